#include "views/export/exporter.h"

#include "document/promises.h"
#include "views/common/labels.h"
#include "views/window/progressstrip.h"

#include <QFileDialog>
#include <QMainWindow>
#include <QMessageBox>
#include <QStatusBar>
#include <QtConcurrentRun>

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
    const QFuture<QString> job = QtConcurrent::run([path, write](QPromise<QString> &promise) {
        try {
            write(path, progressOf(promise));
            promise.addResult(QString());
        } catch (const Cancelled &) {
            return;
        } catch (const std::exception &error) {
            promise.addResult(sentenceOf(error));
        }
    });
    const QString name = QFileInfo(path).fileName();
    if (!m_strip)
        m_window.statusBar()->addPermanentWidget(m_strip = new ProgressStrip);
    m_strip->watch(tr("Writing %1…").arg(name), QFuture<void>(job));

    auto *watcher = new QFutureWatcher<QString>(this);
    connect(watcher, &QFutureWatcherBase::finished, this, [this, watcher, path, name] {
        watcher->deleteLater();
        if (watcher->isCanceled())
            return;
        if (watcher->result().isEmpty()) {
            m_window.statusBar()->showMessage(tr("Exported %1").arg(name), 5000);
            emit exported(path);
            return;
        }
        QMessageBox *box = makeWarning(tr("Export"), watcher->result(), &m_window);
        box->addButton(QMessageBox::Ok);
        box->open();
    });
    watcher->setFuture(job);
}

} // namespace plib
