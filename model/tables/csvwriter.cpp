#include "tables/csvwriter.h"

#include "tables/workbook.h"

#include <algorithm>

namespace plib {
namespace {

// Without the byte order mark, Excel reads UTF-8 as the local code page.
constexpr char utf8Mark[] = "\xEF\xBB\xBF";

QString csvField(QString text)
{
    if (CsvWriter::needsGuard(text))
        text.prepend(u'\'');
    // Semicolons and tabs too, as spreadsheets in many countries split at them.
    const auto isSpecial = [](QChar each) { return QStringView(u",;|\t\"\r\n").contains(each); };
    const bool hasLeadingZero = text.size() > 1 && text.front() == u'0' && text[1].isDigit();
    if (hasLeadingZero || std::ranges::any_of(std::as_const(text), isSpecial))
        return u'"' + text.replace(u'"', QStringLiteral("\"\"")) + u'"';
    return text;
}

} // namespace

CsvWriter::CsvWriter(Sink write, const QStringList &headings)
    : m_write(std::move(write))
{
    m_write(utf8Mark);
    writeRow(headings);
}

void CsvWriter::writeRow(QStringList cells) const
{
    for (QString &cell : cells)
        cell = csvField(std::move(cell));
    m_write(cells.join(u',').toUtf8() + "\r\n");
}

bool CsvWriter::needsGuard(QStringView text)
{
    while (text.startsWith(u'\''))
        text = text.sliced(1);
    return !text.isEmpty() && QStringView(u"=+-@\t\r").contains(text.front());
}

QByteArray toCsv(const Sheet &sheet, const Progress &progress)
{
    QByteArray bytes = utf8Mark;
    for (qsizetype row = 0; row < sheet.rows.size(); ++row) {
        if (row % 4096 == 0)
            progress(double(row) / double(sheet.rows.size()));
        QStringList fields;
        for (const SheetCell &cell : sheet.rows[row])
            fields.append(std::holds_alternative<double>(cell) ? toText(cell) : csvField(toText(cell)));
        bytes += fields.join(u',').toUtf8() + "\r\n";
    }
    return bytes;
}

} // namespace plib
