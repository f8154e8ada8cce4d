#include "sheets/sheetgrid.h"

#include "sheets/celltext.h"

#include <QCoreApplication>

namespace plib {
namespace {

qsizetype firstRowOfGroup(const MergedCells &group)
{
    return group.first.row;
}

} // namespace

bool looksBlank(const SheetCell &cell)
{
    const auto *text = std::get_if<QString>(&cell);
    if (!text || text->isEmpty())
        return isBlank(cell);
    return !text->front().isLetterOrNumber() && visibleText(*text).isEmpty();
}

SheetGrid::SheetGrid(Sheet sheet)
    : m_sheet(std::move(sheet))
{
    for (const SheetRow &row : std::as_const(m_sheet.rows)) {
        qsizetype end = row.size();
        while (end > m_width && looksBlank(row[end - 1]))
            --end;
        m_width = std::max(m_width, end);
    }

    constexpr qsizetype mostEntries = 5'000'000;
    QList<MergedCells> groups = m_sheet.merges;
    std::ranges::sort(groups, {}, firstRowOfGroup);
    qsizetype entries = 0;
    for (const MergedCells &group : std::as_const(groups)) {
        const qsizetype lastColumn = std::min(group.last.column, m_width - 1);
        for (qsizetype column = group.first.column; column <= lastColumn; ++column, ++entries)
            m_groupsByColumn[column].append({group.first, {group.last.row, lastColumn}});
        if (entries > mostEntries)
            throw FileError(QCoreApplication::translate("SheetGrid", "The sheet “%1” has too many merged cells.")
                                .arg(m_sheet.name));
    }
}

MergedCells SheetGrid::groupAt(qsizetype row, qsizetype column) const
{
    if (const auto groups = m_groupsByColumn.constFind(column); groups != m_groupsByColumn.cend()) {
        const auto below = std::ranges::upper_bound(*groups, row, {}, firstRowOfGroup);
        if (below != groups->begin() && std::prev(below)->last.row >= row)
            return *std::prev(below);
    }
    return {{row, column}, {row, column}};
}

QString SheetGrid::text(qsizetype row, qsizetype column) const
{
    const CellPlace place = groupAt(row, column).first;
    QString text = visibleText(toText(m_sheet.at(place.row, place.column))).simplified();
    // East Asian keyboards give wide brackets and colons.
    for (QChar &character : text) {
        if (character.decompositionTag() == QChar::Wide)
            character = character.decomposition().front();
    }
    return text;
}

QList<qsizetype> SheetGrid::filledColumns(qsizetype row) const
{
    QList<qsizetype> columns;
    const qsizetype size = row >= 0 && row < rowCount() ? m_sheet.rows[row].size() : 0;
    columns.reserve(size);
    for (qsizetype column = 0; column < size; ++column) {
        if (!looksBlank(m_sheet.rows[row][column]) && groupAt(row, column).first == CellPlace{row, column})
            columns.append(column);
    }
    return columns;
}

bool SheetGrid::holdsFigure(qsizetype row, qsizetype column) const
{
    const SheetCell &cell = m_sheet.at(row, column);
    const auto *written = std::get_if<QString>(&cell);
    if (!written)
        return !isBlank(cell);
    QStringView text = QStringView(*written).trimmed();
    while (!text.isEmpty() && QStringView(u"+-−.,").contains(text.front()))
        text = text.sliced(1);
    const bool isReciprocalUnit = text.size() > 2 && text.startsWith(u"1/") && text[2].isLetter();
    return !text.isEmpty() && text.front().isNumber() && !isReciprocalUnit;
}

bool SheetGrid::holdsOnlyWords(qsizetype row) const
{
    for (qsizetype column = 0; column < m_sheet.rows[row].size(); ++column) {
        if (holdsFigure(row, column))
            return false;
    }
    return true;
}

} // namespace plib
