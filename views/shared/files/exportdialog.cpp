#include "views/shared/files/exportdialog.h"

#include "document/files.h"
#include "views/shared/basics/labels.h"

#include <QFileDialog>

namespace plib {

void askAndExport(QWidget &parent, const Document &document, const QString &subject, const ExportFormat &format,
                  const std::function<void(const QString &)> &write)
{
    const QString title = QCoreApplication::translate("Export", "Export");
    const QString name =
        u"%1 - %2.%3"_s.arg(QFileInfo(document.displayName()).completeBaseName(), subject, format.suffix);
    auto *dialog = new QFileDialog(&parent, title, QFileInfo(document.path()).dir().filePath(name), format.filter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(format.suffix);
    const auto writeOrTell = [&parent, title, write](const QString &path) {
        try {
            write(path);
        } catch (const FileError &error) {
            showWarning(title, error.message(), &parent);
        }
    };
    // Queued, so that a warning does not come up under the closing dialog.
    QObject::connect(dialog, &QFileDialog::fileSelected, &parent, writeOrTell, Qt::QueuedConnection);
    dialog->open();
}

} // namespace plib
