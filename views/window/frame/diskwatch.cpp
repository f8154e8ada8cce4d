#include "views/window/frame/diskwatch.h"

#include "views/releases/compare/comparewindow.h"
#include "views/releases/merge/mergestart.h"
#include "views/shared/basics/labels.h"
#include "views/shared/files/filecontroller.h"

#include <QDir>
#include <QMessageBox>
#include <QPushButton>

namespace plib {

DiskWatch::DiskWatch(Session &session, FileController &files, QWidget &window)
    : QObject(&session)
    , m_session(session)
    , m_files(files)
    , m_window(window)
{
    Document &document = session.document();
    // Other programs write in pieces, or by way of another name.
    m_pause.setSingleShot(true);
    m_pause.setInterval(500);
    for (const auto changed : {&QFileSystemWatcher::fileChanged, &QFileSystemWatcher::directoryChanged})
        connect(&m_watcher, changed, &m_pause, qOverload<>(&QTimer::start));
    connect(&m_pause, &QTimer::timeout, this, [this, &document] {
        // A file that was replaced is no longer watched.
        if (m_watcher.files().isEmpty() && QFileInfo::exists(document.path()))
            m_watcher.addPath(document.path());
        document.lookAtDisk();
    });
    connect(&document, &Document::pathChanged, this, &DiskWatch::followPath);
    connect(&document, &Document::changedOnDisk, this, &DiskWatch::ask);
    connect(&document, &Document::releaseFollowed, this, [this, &document] {
        emit noticed(tr("Someone else has released “%1”. That release is the baseline now, and your changes are "
                        "numbered from it.")
                         .arg(document.displayName()));
    });
    connect(&document, &Document::goneFromDisk, this, [this, &document] {
        emit noticed(tr("“%1” was moved or deleted. Save to write it again.").arg(document.displayName()));
    });
}

void DiskWatch::followPath()
{
    m_lock.reset();
    for (const QString &watched : m_watcher.files() + m_watcher.directories())
        m_watcher.removePath(watched);
    const QFileInfo file(QFileInfo(m_session.document().path()).canonicalFilePath());
    if (!file.isFile())
        return;
    m_watcher.addPaths({file.filePath(), file.path()});
    m_pause.start();

    m_lock = std::make_unique<QLockFile>(file.dir().filePath(u".%1.lock"_s.arg(file.fileName())));
    m_lock->setStaleLockTime(0);
    qint64 process = 0;
    QString host, program;
    if (m_lock->tryLock() || !m_lock->getLockInfo(&process, &host, &program))
        return;
    const QString where = host == QSysInfo::machineHostName()
                              ? tr("“%1” is also open in another window.").arg(file.fileName())
                              : tr("“%1” is also open on the computer “%2”.").arg(file.fileName(), host);
    emit noticed(tr("%1 If it is saved there, you will be asked whether to reload or merge.").arg(where));
}

void DiskWatch::ask(const DiskState &state, DiskCheck occasion)
{
    // Who has put the question off hears it again only when saving, or when the file changes once more.
    const size_t digest = qHashMulti(1, state.draft, state.record);
    if (m_askedAbout == digest && (occasion == DiskCheck::Watching || m_question))
        return;
    m_askedAbout = digest;
    delete m_question;
    Document &document = m_session.document();
    QString text = tr("Someone else, or another program, has changed “%1” on disk.").arg(document.displayName());
    if (occasion == DiskCheck::Saving)
        text += u"\n\n"_s + tr("It was not saved, since that would undo their work.");
    m_question = makeWarning(tr("Changed on Disk"), text, &m_window);
    const auto offer = [this](const QString &label, const std::function<void()> &act) {
        QPushButton *button = m_question->addButton(label, QMessageBox::ActionRole);
        connect(button, &QPushButton::clicked, this, act, Qt::QueuedConnection);
        return button;
    };
    // This may come up while the user types, and a message box takes a bare letter for its mnemonic.
    QPushButton *reload = offer(tr("Reload"), [this, &document] { m_files.open(document.path()); });
    offer(tr("&Compare"), [this, &document] { CompareWindow::compare(m_session, document.path()); });
    m_question->setDefaultButton(document.isModified() ? offer(tr("&Merge"), [this, state] { merge(state); }) : reload);
    offer(tr("Overwrite with Mine"), [this, &document, state] {
        document.takeAsSeen(state);
        m_files.save();
    });
    m_question->addButton(tr("&Later"), QMessageBox::RejectRole);
    connect(this, &QObject::destroyed, m_question, &QObject::deleteLater);
    m_question->open();
}

void DiskWatch::merge(const DiskState &state)
{
    Document &document = m_session.document();
    MergeStart::read(m_session, {.baseBytes = document.diskState().draft, .theirPath = document.path()}, &m_window,
                     [&document, state] { document.takeAsSeen(state); });
}

} // namespace plib
