#pragma once

#include "tables/workbook.h"

#include <QHash>

namespace plib {

/// A sheet as its author sees it: each of a group of merged cells has the value of the group.
class SheetGrid
{
public:
    /// Throws FileError if the merged cells overlap so much that they cannot be laid out.
    explicit SheetGrid(Sheet sheet);

    const Sheet &sheet() const { return m_sheet; }
    qsizetype rowCount() const { return m_sheet.rows.size(); }
    /// Up to the last column in which anything stands.
    qsizetype width() const { return m_width; }

    /// The group that the cell belongs to; or the cell alone.
    MergedCells groupAt(qsizetype row, qsizetype column) const;
    /// The visible text, on one line.
    QString text(qsizetype row, qsizetype column) const;
    /// The columns in which the row has something of its own, rather than a share in a merged cell.
    QList<qsizetype> filledColumns(qsizetype row) const;
    /// Whether the cell holds a number or a date, or a text that starts with a number.
    bool holdsFigure(qsizetype row, qsizetype column) const;
    /// Whether no cell of the row holds a figure, as in a row of headings or units.
    bool holdsOnlyWords(qsizetype row) const;

private:
    Sheet m_sheet;
    qsizetype m_width = 0;
    QHash<qsizetype, QList<MergedCells>> m_groupsByColumn; ///< From top to bottom.
};

/// Also a text that has only invisible characters.
bool looksBlank(const SheetCell &cell);

} // namespace plib
