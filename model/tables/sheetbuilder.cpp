#include "tables/sheetbuilder.h"

#include "tables/formatcode.h"

#include <algorithm>
#include <cmath>

namespace plib {

SheetCell dateCell(const QDateTime &moment)
{
    return moment.time() == QTime(0, 0) ? SheetCell(moment.date()) : moment;
}

void BookStyles::addStyle(int formatId)
{
    if (!m_formatsOfIds.contains(formatId)) {
        constexpr qsizetype most = 10'000; // Excel allows some hundreds.
        if (m_formats.size() > most)
            throw FileError(tr("It has more than %L1 number formats, which is the limit.").arg(most));
        const QString code = m_codes.value(formatId);
        const NumberFormat format = code.isEmpty() ? NumberFormat::builtIn(formatId) : NumberFormat(code);
        m_formatsOfIds.insert(formatId, format.isGeneral() ? 0 : quint16(m_formats.size()));
        if (!format.isGeneral())
            m_formats.append(format);
    }
    m_formatsOfStyles.append(m_formatsOfIds.value(formatId));
}

SheetBuilder::SheetBuilder(const QString &name, const BookStyles &styles, CellCount &count)
    : m_styles(styles)
    , m_count(count)
    , m_sheet{name}
{
}

void SheetBuilder::store(CellPlace place, SheetCell &&cell, int style, bool isSum)
{
    SheetCell &stored = makeRoomFor(place);
    stored = std::move(cell);
    const quint16 formatIndex = m_styles.formatOfStyle(style);
    if (formatIndex != 0 || isSum) {
        storeTraits(place, {formatIndex, isSum});
        const NumberFormat &format = m_styles.formats()[formatIndex];
        if (const auto *number = std::get_if<double>(&stored); number && format.isDateOrTime(*number))
            stored = dateOrTime(*number, format);
    }
}

Sheet SheetBuilder::finish()
{
    if (!m_sheet.traits.isEmpty())
        m_sheet.formats = m_styles.formats();
    clipMerges();
    for (const qsizetype row : std::as_const(m_hiddenRows)) {
        if (row >= 0 && row < m_sheet.rows.size())
            m_sheet.hiddenRows.insert(row);
    }
    // In order, so that no column is visited twice, however many ranges name it.
    std::ranges::sort(m_hiddenColumns);
    qsizetype column = 0;
    for (const auto &[first, last] : std::as_const(m_hiddenColumns)) {
        for (column = std::max(column, first); column <= last && column < m_width; ++column)
            m_sheet.hiddenColumns.insert(column);
    }
    return std::move(m_sheet);
}

void SheetBuilder::failForMissingText(CellPlace place) const
{
    fail(place, tr("the workbook is damaged, and lacks the cell's text."));
}

void SheetBuilder::fail(CellPlace place, const QString &cause) const
{
    throw FileError(tr("Sheet “%1”, row %2, column %3: %4")
                        .arg(m_sheet.name, QString::number(place.row + 1), columnLetters(place.column), cause));
}

SheetCell SheetBuilder::dateOrTime(double serial, const NumberFormat &format) const
{
    constexpr double secondsOfDay = 86'400, daysFrom1900To1904 = 1462;
    const double days = std::round(serial * secondsOfDay) / secondsOfDay;
    const QDateTime moment = formatcode::momentOfSerial(days + (m_styles.countsFrom1904 ? daysFrom1900To1904 : 0));
    if (serial < 0 || !moment.isValid())
        return serial;
    if (serial < 1)
        return moment.time().toString(Qt::ISODate);
    return format.isDuration(serial) ? format.shown(serial) : dateCell(moment);
}

SheetCell &SheetBuilder::makeRoomFor(CellPlace place)
{
    if (place.row < 0 || place.row >= sheetlimits::rows || place.column < 0 || place.column >= sheetlimits::columns)
        fail(place, tr("no sheet has such a cell."));
    QList<SheetRow> &rows = m_sheet.rows;
    if (place.row >= rows.size()) {
        const qsizetype likelyWidth = rows.isEmpty() ? 0 : rows.constLast().size();
        m_count.all += place.row - rows.size();
        rows.resize(place.row + 1);
        rows.last().reserve(likelyWidth);
    }
    SheetRow &row = rows[place.row];
    m_count.all += std::max(place.column + 1 - row.size(), qsizetype(0));
    ++m_count.filled;
    if (m_count.all > sheetlimits::cells)
        fail(place, tr("a workbook may have at most %L1 cells.").arg(sheetlimits::cells));
    // A few bytes can name the last cell of a row, and all before it take memory.
    constexpr qint64 allowance = 5'000'000, cellsForEachFilled = 100;
    if (m_count.all > allowance + cellsForEachFilled * m_count.filled)
        fail(place, tr("too many empty cells lie before it. Delete what stands far outside the table."));
    m_width = std::max(m_width, place.column + 1);
    if (place.column == row.size())
        return row.emplace_back();
    if (place.column > row.size())
        row.resize(place.column + 1);
    return row[place.column];
}

void SheetBuilder::storeTraits(CellPlace place, CellTraits traits)
{
    if (place.row >= m_sheet.traits.size())
        m_sheet.traits.resize(place.row + 1);
    QList<CellTraits> &row = m_sheet.traits[place.row];
    if (place.column >= row.size())
        row.resize(place.column + 1);
    row[place.column] = traits;
}

/// Whoever reads the sheet may then visit every merged cell, even if the file merges all that a sheet can have.
void SheetBuilder::clipMerges()
{
    QList<MergedCells> clipped;
    for (const auto &[first, named] : std::as_const(m_sheet.merges)) {
        const CellPlace last{std::min(named.row, m_sheet.rows.size() - 1), std::min(named.column, m_width - 1)};
        if (last.row < first.row || last.column < first.column || last == first)
            continue;
        m_count.merged += qint64(last.row - first.row + 1) * (last.column - first.column + 1);
        constexpr qint64 allowance = 5'000'000;
        if (m_count.merged > allowance + m_count.all)
            fail(first, tr("too many cells are merged. Unmerge what reaches far outside the table."));
        clipped.append({first, last});
    }
    m_sheet.merges = clipped;
}

} // namespace plib
