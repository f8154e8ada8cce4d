#include "views/partsexchange/partsexchange.h"

#include "dictionary/overlay.h"
#include "document/files.h"
#include "document/promises.h"
#include "parts/partexport.h"
#include "views/common/labels.h"
#include "views/partsexchange/importdialog.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QProgressDialog>
#include <QRegularExpression>
#include <QtConcurrentRun>

namespace plib {
namespace {

struct PartsExchange
{
    Q_DECLARE_TR_FUNCTIONS(PartsExchange)
};

void tellWhyNot(const QString &title, const QString &why, QWidget *parent)
{
    QMessageBox *box = makeWarning(title, why, parent);
    box->addButton(QMessageBox::Ok);
    box->open();
}

QFileDialog *makeTableChooser(const Session &session, const QString &title, const QString &fileName, QWidget *parent)
{
    auto *dialog = new QFileDialog(parent, title, QFileInfo(session.document().path()).dir().filePath(fileName));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    return dialog;
}

void exportInBackground(const Session &session, ElementId ofClass, const QString &path, QWidget *parent)
{
    const QString title = PartsExchange::tr("Export Parts");
    const std::optional<TableFormat> format = tableFormatOf(path);
    if (!format)
        return tellWhyNot(title, PartsExchange::tr("The name of the file has to end in .xlsx or .csv."), parent);

    auto *progress =
        new QProgressDialog(PartsExchange::tr("Writing the parts…"), PartsExchange::tr("Cancel"), 0, 100, parent);
    progress->setWindowTitle(title);
    progress->setMinimumDuration(300);
    progress->setAutoReset(false);
    auto *watcher = new QFutureWatcher<QString>(progress);
    QObject::connect(watcher, &QFutureWatcherBase::progressValueChanged, progress, &QProgressDialog::setValue);
    QObject::connect(progress, &QProgressDialog::canceled, watcher, &QFutureWatcherBase::cancel);
    QObject::connect(watcher, &QFutureWatcherBase::finished, progress, [=] {
        if (!watcher->isCanceled() && watcher->future().resultCount() > 0)
            tellWhyNot(title, watcher->result(), parent);
        progress->deleteLater();
    });
    // Its one result is why it failed.
    watcher->setFuture(
        QtConcurrent::run([world = overlaid(session.dictionary(), session.document().references()), ofClass, path,
                           format, language = session.language()](QPromise<QString> &promise) {
            try {
                const Progress share = progressOf(promise);
                const QByteArray bytes = exportedParts(world, ofClass, language, *format, share);
                share(1);
                writeSafely(path, [&bytes](const ByteSink &write) { write(bytes); });
            } catch (const Cancelled &) {
                return;
            } catch (const std::exception &error) {
                promise.addResult(sentenceOf(error));
            }
        }));
}

} // namespace

void importParts(Session &session, ElementId ofClass, QWidget *parent)
{
    const QString title = PartsExchange::tr("Import Parts");
    if (const QString obstacle = obstacleToParts(session.dictionary(), ofClass); !obstacle.isEmpty())
        return tellWhyNot(title, obstacle, parent);
    QFileDialog *dialog = makeTableChooser(session, title, {}, parent);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->setNameFilters({PartsExchange::tr("Spreadsheets (*.xlsx *.xlsm *.xls *.csv *.tsv *.txt)"),
                            PartsExchange::tr("All files (*)")});
    // Queued, so that the next dialog does not come up under the closing one.
    QObject::connect(
        dialog, &QFileDialog::fileSelected, parent,
        [&session, ofClass, parent](const QString &path) {
            (new ImportDialog(session, ofClass, path, parent))->open();
        },
        Qt::QueuedConnection);
    dialog->open();
}

void exportParts(Session &session, ElementId ofClass, QWidget *parent)
{
    static const QRegularExpression forbidden(uR"([\\/:*?"<>|.])"_s);
    const QString name = session.printer().name(ofClass).replace(forbidden, u" "_s).simplified();
    QFileDialog *dialog = makeTableChooser(session, PartsExchange::tr("Export Parts"), name + u".xlsx"_s, parent);
    const QString csvFilter = PartsExchange::tr("CSV files (*.csv)");
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setNameFilters({PartsExchange::tr("Excel workbooks (*.xlsx)"), csvFilter});
    dialog->setDefaultSuffix(u"xlsx"_s);
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog, [dialog, csvFilter](const QString &filter) {
        dialog->setDefaultSuffix(filter == csvFilter ? u"csv"_s : u"xlsx"_s);
    });
    QObject::connect(
        dialog, &QFileDialog::fileSelected, parent,
        [&session, ofClass, parent](const QString &path) { exportInBackground(session, ofClass, path, parent); },
        Qt::QueuedConnection);
    dialog->open();
}

} // namespace plib
