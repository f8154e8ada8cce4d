#include "tables/csvwriter.h"

#include "tables/workbook.h"

#include <QCoreApplication>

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

struct CsvExport
{
    Q_DECLARE_TR_FUNCTIONS(CsvExport)
};

/// What is written has to be readable again, here and in a spreadsheet.
void requireReadableAsCsv(const Sheet &sheet)
{
    qint64 cells = 0;
    for (qsizetype row = 0; row < sheet.rows.size(); ++row) {
        const qsizetype width = sheet.rows[row].size();
        cells += width;
        if (row >= sheetlimits::rows || width > sheetlimits::columns || cells > sheetlimits::cells) {
            throw FileError(CsvExport::tr("Row %1: a table may have at most %L2 columns, %L3 rows and %L4 cells.")
                                .arg(row + 1)
                                .arg(sheetlimits::columns)
                                .arg(sheetlimits::rows)
                                .arg(sheetlimits::cells));
        }
        for (qsizetype column = 0; column < width; ++column) {
            const auto *text = std::get_if<QString>(&sheet.rows[row][column]);
            if (text && (text->contains(QChar::Null) || !text->isValidUtf16())) {
                throw FileError(
                    CsvExport::tr(
                        "Row %1, column %2: the text has a character that CSV cannot hold. Export to .xlsx instead.")
                        .arg(row + 1)
                        .arg(columnLetters(column)));
            }
        }
    }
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
    requireReadableAsCsv(sheet);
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
