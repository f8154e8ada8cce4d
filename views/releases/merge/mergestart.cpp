#include "views/releases/merge/mergestart.h"

#include "formats/formats.h"
#include "views/releases/merge/mergedialog.h"
#include "views/shared/basics/labels.h"
#include "views/shared/dialogs/formdialog.h"
#include "views/shared/dialogs/lossesdialog.h"
#include "views/shared/widgets/progressdialog.h"

#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace plib {
namespace {

QLineEdit *addMergeFile(FormDialog &dialog, const QString &label, const char *name, const QString &folder)
{
    auto *line = new QLineEdit;
    line->setObjectName(name);
    line->setAccessibleName(QString(label).remove(u'&'));
    auto *browse = new QPushButton(MergeStart::tr("Browse…"));
    browse->setAutoDefault(false);
    auto *row = new QHBoxLayout;
    row->addWidget(line, 1);
    row->addWidget(browse);
    QLabel *caption = makePlainLabel(label);
    caption->setBuddy(line);
    dialog.form().addRow(caption, row);
    QObject::connect(line, &QLineEdit::textChanged, &dialog, &FormDialog::changed);
    QObject::connect(browse, &QPushButton::clicked, line, [line, folder] {
        auto *chooser = new QFileDialog(line->window(), line->accessibleName(), folder, filterOfAllFormats());
        chooser->setAttribute(Qt::WA_DeleteOnClose);
        chooser->setFileMode(QFileDialog::ExistingFile);
        QObject::connect(chooser, &QFileDialog::fileSelected, line,
                         [line](const QString &path) { line->setText(QDir::toNativeSeparators(path)); });
        chooser->open();
    });
    return line;
}

} // namespace

void MergeStart::askForFiles(Session &session, QWidget *window)
{
    const Document &document = session.document();
    const Baseline &baseline = document.draft().baseline();
    const QDir folder = QFileInfo(document.path()).dir();
    auto *dialog = new FormDialog(tr("Merge Another Draft"), window);
    dialog->form().addRow(
        makeParagraph(tr("What another group has changed in its copy is brought into “%1”. Their file stays as it is.")
                          .arg(document.displayName())));
    const QLineEdit *theirs = addMergeFile(*dialog, tr("&Their draft"), "theirs", folder.path());
    QLineEdit *base = addMergeFile(*dialog, tr("Both started &from"), "base", folder.path());

    // A file that was just opened is its own baseline, and as the base it would make all our changes theirs to undo.
    const bool isDecided = baseline.kind() == Baseline::Kind::OtherFile || baseline.kind() == Baseline::Kind::Own;
    const bool hasDefault = isDecided && (baseline.file() != document.draft().loaded() || document.isModified());
    base->setPlaceholderText(hasDefault ? tr("The baseline: %1").arg(baseline.description())
                                        : tr("The file that both groups were given"));
    const auto pathIn = [folder](const QLineEdit *line) {
        const QString typed = QDir::fromNativeSeparators(line->text().trimmed());
        return typed.isEmpty() ? typed : folder.absoluteFilePath(typed);
    };
    QObject::connect(&session, &QObject::destroyed, dialog, [dialog] { delete dialog; });
    dialog->ask(
        [=]() -> QString {
            if (pathIn(theirs).isEmpty())
                return tr("Choose their draft.");
            if (pathIn(base).isEmpty() && !hasDefault)
                return tr("Choose the file that both drafts started from.");
            for (const QLineEdit *line : {theirs, static_cast<const QLineEdit *>(base)}) {
                if (!pathIn(line).isEmpty() && !QFileInfo(pathIn(line)).isFile())
                    return tr("There is no file “%1”.").arg(line->text());
            }
            return {};
        },
        [=, &session] { read(session, {.basePath = pathIn(base), .theirPath = pathIn(theirs)}, window); });
}

void MergeStart::read(Session &session, const MergeFiles &files, QWidget *window, const std::function<void()> &then)
{
    session.document().finishTyping();
    const auto prepare = [files, draft = session.document().draft()](const Progress &progress) {
        return DraftMerge::prepare(draft, files, progress);
    };
    const auto offer = [=, &session](const DraftMerge &merge) {
        const QString name = QFileInfo(files.theirPath).fileName();
        auto *dialog = new MergeDialog(session, merge, name, window);
        if (then)
            QObject::connect(dialog, &QDialog::accepted, &session, then);
        session.openDialog(dialog);
        if (merge.theirLosses() && !merge.theirLosses()->isEmpty())
            (new LossesDialog(tr("Import"), tr("“%1” was imported.").arg(name), *merge.theirLosses(), dialog))->open();
    };
    auto *progress = new ProgressDialog(tr("Merge Another Draft"), tr("Reading the drafts…"), window);
    progress->run(prepare, offer);
    session.openDialog(progress);
}

} // namespace plib
