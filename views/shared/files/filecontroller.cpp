#include "views/shared/files/filecontroller.h"

#include "document/autosaver.h"
#include "formats/formats.h"
#include "views/shared/basics/labels.h"
#include "views/shared/dialogs/dictionarydialogs.h"
#include "views/shared/dialogs/lossesdialog.h"
#include "views/shared/files/recentfiles.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QStandardPaths>

namespace plib {

FileController::FileController(QWidget &window, Access access)
    : m_window(window)
    , m_access(access)
{
}

FileController::~FileController() = default;

bool FileController::hasUnsavedWork() const
{
    return m_document && (m_document->isModified() || m_document->isSaving());
}

void FileController::create(Edition edition)
{
    // Asked first, so that nobody fills in the dialog only to cancel afterwards.
    whenSafeToDiscard([this, edition] {
        m_opening.cancel();
        DictionaryDialogs::askForNew(&m_window, edition, [this](auto... answers) {
            replaceDocument(std::make_unique<Document>(Document::blank(answers...)));
        });
    });
}

void FileController::browse()
{
    auto *dialog = new QFileDialog(&m_window, tr("Open Dictionary"), lastFolder(), filterOfAllFormats());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::fileSelected, this, &FileController::open, Qt::QueuedConnection);
    dialog->open();
}

void FileController::browseForFolder()
{
    auto *dialog = new QFileDialog(&m_window, tr("Open a Folder of Parcel Sheets"), lastFolder());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::Directory);
    connect(dialog, &QFileDialog::fileSelected, this, &FileController::open, Qt::QueuedConnection);
    dialog->open();
}

void FileController::open(const QString &path)
{
    // A double click on a recent file asks twice.
    if (path != m_openingPath || !m_opening.isRunning())
        whenSafeToDiscard([this, path] { startOpening(path); });
}

void FileController::recover(const std::shared_ptr<Recovery> &recovery)
{
    whenSafeToDiscard([this, recovery] { startOpening(recovery->note().name, recovery); });
}

void FileController::close()
{
    whenSafeToDiscard([this] { replaceDocument(nullptr); });
}

void FileController::startOpening(const QString &path, const std::shared_ptr<Recovery> &recovery)
{
    // The release that an earlier opening was to bring will not come now.
    if (path != m_releasedPath)
        m_releasedPath.clear();
    m_openingPath = path;
    const auto read = [path, recovery](const Progress &progress) {
        return recovery ? readAndCheck(*recovery, progress) : readAndCheck(path, progress);
    };
    const auto take = [this, path, recovery,
                       givenUp = m_document ? m_document->dictionary() : Dictionary()](OpenedFile file) {
        // Editing went on meanwhile, and the user has not been asked about that.
        if (!hasUnsavedWork() || m_document->dictionary().changedSince(givenUp).isEmpty())
            finishOpening(path, std::move(file), recovery);
        else if (recovery)
            recover(recovery);
        else
            open(path);
    };
    const QFuture<void> job =
        m_opening.start(read, take,
                        {.failed = [this, path](const QString &why) { tellWhyNotOpened(path, why); },
                         .cancelled = [this, path] { dropReleasedDraft(path); }});
    emit openingStarted(tr("Opening %1…").arg(QFileInfo(path).fileName()), job);
}

void FileController::tellWhyNotOpened(const QString &path, const QString &why)
{
    if (!QFileInfo::exists(path))
        removeRecentFile(path);
    QMessageBox *message = makeMessage(why);
    connect(message, &QDialog::finished, this, &FileController::refusalRead);
    message->open();
    dropReleasedDraft(path);
    emit recentFilesChanged();
}

void FileController::finishOpening(const QString &path, OpenedFile file, const std::shared_ptr<Recovery> &recovery)
{
    replaceDocument(std::make_unique<Document>(std::move(file)), recovery);
    const std::optional<Losses> &losses = m_document->draft().loaded()->importLosses();
    if ((!m_document->path().isEmpty() || losses) && !isReadOnly())
        addRecentFile(losses ? path : m_document->path());
    if (losses && !isReadOnly()) {
        (new LossesDialog(tr("Import"),
                          tr("“%1” was imported. It is never overwritten: Save asks for the name of a Part 21 "
                             "file, and File › Export writes other formats.")
                              .arg(m_document->displayName()),
                          *losses, &m_window))
            ->open();
    }
    if (std::exchange(m_releasedPath, {}) == path)
        emit released();
    emit recentFilesChanged();
}

void FileController::dropReleasedDraft(const QString &path)
{
    // Its release could not be opened in its place, and it takes no more edits.
    if (path != m_releasedPath)
        return;
    m_releasedPath.clear();
    if (m_document && m_document->isReadOnly() && !m_opening.isRunning())
        replaceDocument(nullptr);
}

void FileController::replaceDocument(std::unique_ptr<Document> document, const std::shared_ptr<Recovery> &recovery)
{
    m_opening.cancel();
    m_afterSave = {};
    m_autosaver.reset();
    m_document.swap(document);
    if (m_document && isReadOnly())
        m_document->setReadOnly();
    else if (m_document)
        m_autosaver = std::make_unique<Autosaver>(*m_document, recovery);
    if (m_document) {
        connect(m_document.get(), &Document::saveFinished, this, &FileController::finishSaving);
        connect(m_document.get(), &Document::released, this, [this](const QString &path) {
            m_releasedPath = path;
            startOpening(path);
        });
    }
    emit documentReplaced();
}

void FileController::save(const Continuation &next)
{
    if (m_document->isSaving())
        afterRunningSave([this, next] { save(next); });
    else if (m_document->path().isEmpty())
        saveAs(next);
    else
        write(m_document->path(), next);
}

void FileController::saveAs(const Continuation &next)
{
    askForPath(tr("Save Dictionary As"), [this, next](const QString &path) { write(path, next); });
}

void FileController::release(QDate day)
{
    if (m_document->path().isEmpty())
        askForPath(tr("Release Dictionary As"), [this, day](const QString &path) { writeRelease(path, day); });
    else
        writeRelease(m_document->path(), day);
}

void FileController::writeRelease(const QString &path, QDate day)
{
    if (m_document->isSaving())
        afterRunningSave([this, path, day] { writeRelease(path, day); });
    else
        emit savingStarted(tr("Releasing %1…").arg(QFileInfo(path).fileName()), m_document->release(path, day));
}

void FileController::browseForBaseline()
{
    auto *dialog = new QFileDialog(&m_window, tr("Choose the Last Release"), lastFolder(), filterOfAllFormats());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::fileSelected, m_document.get(), [this](const QString &path) {
        emit openingStarted(tr("Reading %1…").arg(QFileInfo(path).fileName()), m_document->chooseBaseline(path));
    });
    connect(m_document.get(), &QObject::destroyed, dialog, &QDialog::reject);
    dialog->open();
}

void FileController::askForPath(const QString &title, const std::function<void(const QString &)> &next)
{
    const QString name = QFileInfo(m_document->displayName()).completeBaseName() + u".p21"_s;
    const QString suggestion = m_document->path().isEmpty() ? QDir(lastFolder()).filePath(name) : m_document->path();
    auto *dialog = new QFileDialog(&m_window, title, suggestion, filterOf(part21Format()));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(u"p21"_s);
    // Both end with the document that they were meant for.
    connect(dialog, &QFileDialog::fileSelected, m_document.get(), next);
    connect(m_document.get(), &QObject::destroyed, dialog, &QDialog::reject);
    dialog->open();
}

void FileController::write(const QString &path, const Continuation &next)
{
    if (m_document->isSaving()) {
        afterRunningSave([this, path, next] { write(path, next); });
        return;
    }
    // A draft that was just released must not be written over its release.
    if (m_document->isReadOnly())
        return;
    m_afterSave = next;
    emit savingStarted(tr("Saving %1…").arg(QFileInfo(path).fileName()), m_document->save(path));
}

void FileController::finishSaving(bool isSaved, const QString &error)
{
    const Continuation next = std::exchange(m_afterSave, {});
    if (!error.isEmpty())
        makeMessage(error)->open();
    if (!isSaved)
        return;
    addRecentFile(m_document->path());
    emit recentFilesChanged();
    emit saved();
    // Queued, since what follows may destroy the document that is still sending this signal.
    if (next)
        QMetaObject::invokeMethod(this, next, Qt::QueuedConnection);
}

void FileController::afterRunningSave(const Continuation &next)
{
    // The user's latest wish replaces any earlier one.
    m_afterSave = next;
}

void FileController::whenSafeToDiscard(const Continuation &next)
{
    // Editing may go on during a save, so after one the question stands anew.
    const Continuation askAgain = [this, next] { whenSafeToDiscard(next); };
    if (!hasUnsavedWork()) {
        next();
        return;
    }
    if (m_document->isSaving()) {
        afterRunningSave(askAgain);
        return;
    }

    QMessageBox *question =
        makeMessage(tr("Save the changes to “%1”?\n\nThey are lost if you do not.").arg(m_document->displayName()));
    question->setStandardButtons(QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    question->setDefaultButton(QMessageBox::Save);
    connect(question, &QDialog::finished, m_document.get(), [this, next, askAgain](int answer) {
        if (answer == QMessageBox::Save)
            save(askAgain);
        else if (answer == QMessageBox::Discard)
            QMetaObject::invokeMethod(this, next, Qt::QueuedConnection);
    });
    connect(m_document.get(), &QObject::destroyed, question, &QObject::deleteLater);
    question->open();
}

QMessageBox *FileController::makeMessage(const QString &text)
{
    QMessageBox *box = makeWarning(tr("PLIB Studio"), text, &m_window);
    box->setStandardButtons(QMessageBox::Ok);
    return box;
}

QString FileController::lastFolder()
{
    const QStringList recent = recentFiles();
    return recent.isEmpty() ? QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation)
                            : QFileInfo(recent.constFirst()).path();
}

} // namespace plib
