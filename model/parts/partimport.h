#pragma once

#include "parts/cells.h"
#include "parts/columnmatcher.h"
#include "parts/partediting.h"
#include "rules/ruleinfo.h"

namespace plib {

/// All that decides what an import does. Copies are cheap, so a worker can take its own.
struct ImportRequest
{
    Dictionary world; ///< See overlaid().
    ElementId ofClass;
    QList<PartColumn> columns; ///< What the layout's targets count in: columnsOf() with ColumnSet::All.
    Language language;
    RuleSelection rules;

    Workbook workbook;
    TableLayout layout;
    QList<ElementId> keys;              ///< None keeps those of the catalogue.
    std::optional<NumberStyle> numbers; ///< Nothing goes by what the table's other numbers prove.

    const Sheet &sheet() const { return workbook.sheets[layout.sheet]; }
};

struct CellRemark
{
    qsizetype column = -1; ///< Of the sheet; -1 for the row as a whole.
    QString message;       ///< A sentence.
    bool isFault = true;   ///< Otherwise a warning, which does not keep the row out.
};

enum class RowStatus : quint8 { New, Changed, Unchanged, Faulty };

struct ImportedRow
{
    qsizetype sheetRow = 0;
    RowStatus status = RowStatus::Unchanged;
    qsizetype partRow = -1; ///< The part of the catalogue that has its key.
    Box<Part> part;         ///< What it makes of that; null if it changes nothing.
    QList<CellRemark> remarks;
};

struct ImportPlan
{
    QList<ImportedRow> rows;   ///< Without the empty ones.
    QList<ElementId> keys;     ///< As in the request.
    QList<qsizetype> unheaded; ///< Columns to the right of the last heading that hold something.
    bool hasAmbiguousNumbers = false;

    qsizetype count(RowStatus status) const;
    /// Without the faulty rows.
    PartChanges changes() const;
};

/// readWorkbook(), but not of .xls: its formulas would read as empty cells, which remove values.
Workbook readPartsTable(const QString &path, const Progress &progress = {});

/// Adds or updates by key; a table without the key's columns updates by order number. An empty cell removes a value,
/// and a column that the table lacks is left alone. A row is faulty if a cell cannot be read, or if it would give its
/// part an error that the part did not have. Throws InputError if the table as a whole cannot be used.
ImportPlan planImport(const ImportRequest &request, const Progress &progress = {});

} // namespace plib
