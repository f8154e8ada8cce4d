#pragma once

#include "authoring/inputerror.h"
#include "parts/cells.h"
#include "parts/columnmatcher.h"
#include "parts/partediting.h"
#include "rules/ruleinfo.h"

#include <QMap>

namespace plib {

/// All that decides what an import does. Copies are cheap, so a worker can take its own.
struct ImportRequest
{
    Dictionary world; ///< See overlaid().
    ElementId ofClass;
    QList<PartColumn> columns; ///< What the mappings' targets count in: columnsOf() with ColumnSet::All.
    Language language;
    RuleSelection rules;

    Table table;
    QList<ColumnMapping> mappings;      ///< One for each column of the table.
    QList<ElementId> keys;              ///< None keeps those of the catalogue.
    std::optional<NumberStyle> numbers; ///< Nothing goes by what the table's other numbers prove.
    /// By column of the table: only rows that show one of these texts there are wanted.
    QMap<qsizetype, QStringList> wanted;
    Answers answers;                        ///< About the file, about rows, and for every column.
    QMap<qsizetype, Answers> columnAnswers; ///< These go before the general ones.

    Answers answersFor(qsizetype column) const { return columnAnswers.value(column).over(answers); }
    bool usesColumns() const;
    /// -1 leaves the column unused. Another column that went to the target no longer does, unless its unit differs.
    void sendColumn(qsizetype column, qsizetype target);
};

/// The unit of a column is not known, or cannot be converted to that of its property.
struct ColumnUnitError : InputError
{
    QString letters; ///< Of the column.
};

struct CellRemark
{
    qsizetype column = -1;      ///< Of the table; -1 for the row as a whole.
    QString message;            ///< A sentence.
    bool isFault = true;        ///< Otherwise a warning, which does not keep the row out.
    std::optional<Doubt> doubt; ///< If the answer to a question would settle it.
};

enum class RowStatus : quint8 { New, Changed, Unchanged, Faulty, Skipped };

/// What becomes of a row of the table.
struct ImportedRow
{
    qsizetype tableRow = 0;
    RowStatus status = RowStatus::Unchanged;
    qsizetype partRow = -1; ///< The part of the catalogue that has its key.
    Box<Part> part;         ///< What it makes of that; null if it changes nothing.
    QList<CellRemark> remarks;
    QString whySkipped;      ///< A sentence.
    bool isUnwanted = false; ///< It is skipped because of ImportRequest::wanted.
    bool keepsKey = false;   ///< It spells the part's key differently, and the part's spelling stays.
    QList<std::pair<qsizetype, RaisedDoubt>> doubts; ///< Each with its column, or -1.

    bool isFaulty() const { return std::ranges::any_of(remarks, &CellRemark::isFault); }
    /// Notes the doubts that the inquiry has met. An open one is a fault of the row.
    void takeDoubts(qsizetype column, const QList<RaisedDoubt> &raised);
};

struct ImportPlan
{
    QList<ImportedRow> rows;   ///< Without those that have nothing in a used column.
    QList<ElementId> keys;     ///< As in the request.
    NumberStyle numbers;       ///< That of the request, or what the table proves.
    QList<Question> questions; ///< Those about the file first. Answered ones too, so that an answer can be changed.

    qsizetype count(RowStatus status) const;
    /// While one of these is open, it is not even certain what the table is.
    bool hasOpenQuestionAboutFile() const;
    bool isFaultless() const { return count(RowStatus::Faulty) == 0 && !hasOpenQuestionAboutFile(); }
    /// Without the faulty rows.
    PartChanges changes() const;
};

/// Adds or updates by key; a table without the key's columns updates by order number. An empty cell removes a value,
/// and a cell or column that the table lacks leaves it alone. A row is faulty if a cell cannot be read, if a question
/// about it is open, or if it would give its part an error that the part did not have. Throws InputError if the table
/// as a whole cannot be used.
ImportPlan planImport(const ImportRequest &request, const Progress &progress = {});

} // namespace plib
