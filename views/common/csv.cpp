#include "views/common/csv.h"

#include "document/files.h"

namespace plib {
namespace {

QByteArray recordOfCells(QStringList cells)
{
    for (QString &cell : cells) {
        // A spreadsheet would take these for formulas.
        if (!cell.isEmpty() && QStringView(u"=+-@\t\r").contains(cell.front()))
            cell.prepend(u'\'');
        // Semicolons and tabs too, as spreadsheets in many countries split at them.
        if (std::ranges::any_of(std::as_const(cell),
                                [](QChar each) { return QStringView(u",;\t\"\r\n").contains(each); }))
            cell = u'"' + cell.replace(u'"', QStringLiteral("\"\"")) + u'"';
    }
    return cells.join(u',').toUtf8() + "\r\n";
}

} // namespace

void writeCsvFile(const QString &path, const QStringList &headings, qsizetype rowCount,
                  const std::function<QStringList(qsizetype)> &cellsOf)
{
    writeSafely(path, [&](const ByteSink &write) {
        // Without the byte order mark, Excel reads UTF-8 as the local code page.
        write("\xEF\xBB\xBF");
        write(recordOfCells(headings));
        for (qsizetype row = 0; row < rowCount; ++row)
            write(recordOfCells(cellsOf(row)));
    });
}

} // namespace plib
