#pragma once

#include "sheets/doubts.h"
#include "sheets/headings.h"

#include <map>

namespace plib {

/// A column of a table, which may stand at different places in different sheets and sections.
struct TableColumn
{
    Heading heading;           ///< As in the first section that has the column.
    qsizetype sheetColumn = 0; ///< There.

    /// It gives each row's unit for other columns, and has no values of its own.
    bool holdsUnits = false;
    bool isCalledUnit = false; ///< Its heading is a word for "unit", and nothing else.
    qsizetype unitColumn = -1; ///< The column that is named as holding this one's units.
    /// Columns of units that do not say whom they serve, the likeliest first.
    QList<qsizetype> nearbyUnitColumns;
};

/// Rows under the same headings, units and title.
struct RowSection
{
    qsizetype sheet = 0;
    /// For each column of the table, its column in the sheet; -1, or no entry, if the section lacks it.
    QList<qsizetype> sheetColumns;
    QList<Heading> headings; ///< For each column of the sheet.
    QList<UnitHint> hints;   ///< From titles and notes, the nearest first.
};

enum class RowKind : quint8 {
    Data,
    Headings, ///< Headings or units, given again further down.
    Title,
    Sum,
    MaybeTitle,
    MaybeSum,
};

struct TableRow
{
    qsizetype section = 0, sheetRow = 0;
    RowKind kind = RowKind::Data;
    bool isHidden = false;
    /// In a CSV file: the first cell beyond the headings that holds something, or -1. A separator has split a cell.
    qsizetype surplusColumn = -1;
};

struct TableCell
{
    SheetCell value; ///< A text is as visibleText() gives it.
    NumberFormat format;
    /// The row has no such cell, which says nothing about its value. An empty cell says that there is none.
    bool isMissing = false;
    bool isHidden = false; ///< Its column is.

    bool isBlank() const { return plib::isBlank(value); }
    /// Valid if the spreadsheet holds the text as a time of day.
    QTime time() const { return timeIn(value, format); }
    /// What the cell shows, in its format.
    QString shown() const;
    /// The same, but a number has all its digits: "2.125 in" where the cell shows "2.1 in".
    QString written() const;
};

/// A table as a person made it, taken apart into columns and rows: see tableIn(). Copies are cheap.
struct Table
{
    QList<std::shared_ptr<const SheetGrid>> sheets; ///< All of the workbook.
    qsizetype sheet = 0, headerRow = 0;             ///< Where the first headings are.
    QList<TableColumn> columns;
    QList<RowSection> sections;
    QList<TableRow> rows;      ///< Those below the first headings, without the empty ones.
    QList<Question> questions; ///< About the file as a whole.
    QChar separator;           ///< Of a CSV file; otherwise null.

    TableCell cell(qsizetype row, qsizetype column) const;
    /// Whether the row holds something in that column itself, rather than as a share in a merged cell above.
    bool isFilled(qsizetype row, qsizetype column) const;
    /// The nearest cell above that is neither empty nor a ditto mark; its row, or -1.
    qsizetype rowMeantByDitto(qsizetype row, qsizetype column) const;
    /// `chosen` replaces the unit of the column's first heading.
    CellUnit unitOf(qsizetype row, qsizetype column, const QString &chosen) const;
    /// Whether the column has neither a heading nor anything below it.
    bool isEmptyColumn(qsizetype column) const;
    /// The text of the row's first filled cell.
    QString labelOf(qsizetype row) const;

    /// The column of the sheet, or -1.
    qsizetype sheetColumnOf(qsizetype row, qsizetype column) const;
    const Sheet &sheetOf(qsizetype row) const { return sheets[sections[rows[row].section].sheet]->sheet(); }
    bool spansSheets() const { return !sections.isEmpty() && sections.first().sheet != sections.last().sheet; }
    /// "7", or "Inch sizes!7" if the table spans several sheets.
    QString rowName(qsizetype row) const;

    /// Replaces what a cell holds. The file stays as it is.
    void correct(qsizetype row, qsizetype column, const QString &text);
    /// By sheet, and by row and column there; so they can be carried over to another reading of the same file.
    std::map<std::tuple<qsizetype, qsizetype, qsizetype>, QString> corrections;
};

} // namespace plib
