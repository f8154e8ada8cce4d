#include "views/shared/files/exporter.h"

#include "base/job.h"
#include "views/shared/basics/labels.h"
#include "views/shared/widgets/progressstrip.h"

#include <QFileDialog>
#include <QMainWindow>
#include <QMessageBox>
#include <QStatusBar>

namespace plib {

Exporter::Exporter(QMainWindow &window)
    : QObject(&window)
    , m_window(window)
{
}

void Exporter::askAndRun(const QString &proposal, const ExportFormat &format, const Write &write)
{
    auto *dialog = new QFileDialog(&m_window, tr("Export"), proposal + u'.' + format.suffix, format.filter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(format.suffix);
    connect(dialog, &QFileDialog::fileSelected, this, [this, write](const QString &path) { run(path, write); });
    dialog->open();
}

void Exporter::run(const QString &path, const Write &write)
{
    const QString name = QFileInfo(path).fileName();
    const auto announce = [this, path, name] {
        m_window.statusBar()->showMessage(tr("Exported %1").arg(name), 5000);
        emit exported(path);
    };
    const auto fail = [this](const QString &why) { showWarning(tr("Export"), why, &m_window); };
    const QFuture<void> job =
        startJob(this, [path, write](const Progress &progress) { write(path, progress); }, announce, {.failed = fail});
    if (!m_strip) {
        m_strip = new ProgressStrip;
        m_window.statusBar()->addPermanentWidget(m_strip);
    }
    m_strip->watch(tr("Writing %1…").arg(name), job);
}

} // namespace plib
