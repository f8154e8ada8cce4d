#include "tables/csvwriter.h"

#include <algorithm>

namespace plib {

CsvWriter::CsvWriter(Sink write, const QStringList &headings)
    : m_write(std::move(write))
{
    // Without the byte order mark, Excel reads UTF-8 as the local code page.
    m_write("\xEF\xBB\xBF");
    writeRow(headings);
}

void CsvWriter::writeRow(QStringList cells) const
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
    m_write(cells.join(u',').toUtf8() + "\r\n");
}

} // namespace plib
