#include "views/catalogue/exchange/partsexchange.h"

#include "dictionary/overlay.h"
#include "document/files.h"
#include "parts/partexport.h"
#include "views/catalogue/exchange/importdialog.h"
#include "views/shared/basics/labels.h"
#include "views/shared/widgets/progressdialog.h"

#include <QFileDialog>
#include <QRegularExpression>

namespace plib {
namespace {

struct PartsExchange
{
    Q_DECLARE_TR_FUNCTIONS(PartsExchange)
};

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
        return showWarning(title, PartsExchange::tr("The name of the file has to end in .xlsx or .csv."), parent);

    const auto write = [world = overlaid(session.dictionary(), session.document().references()), ofClass, path, format,
                        language = session.language()](const Progress &progress) {
        const QByteArray bytes = exportedParts(world, ofClass, language, *format, progress);
        progress(1);
        writeSafely(path, [&bytes](const ByteSink &sink) { sink(bytes); });
    };
    auto *progress = new ProgressDialog(title, PartsExchange::tr("Writing the parts…"), parent);
    progress->setMinimumDuration(300);
    progress->run(write, [] {});
}

} // namespace

void importParts(Session &session, ElementId ofClass, QWidget *parent)
{
    const QString title = PartsExchange::tr("Import Parts");
    if (const QString obstacle = obstacleToParts(session.dictionary(), ofClass); !obstacle.isEmpty())
        return showWarning(title, obstacle, parent);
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
