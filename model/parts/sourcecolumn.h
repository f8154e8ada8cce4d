#pragma once

#include "parts/partimport.h"

namespace plib {

/// What a cell of a table gives its part.
struct SourceReading : CellReading
{
    qsizetype column = -1;  ///< Of the table.
    bool isMissing = false; ///< The row says nothing about the value.
    QString plainText;      ///< What the cell holds, unless a unit around it changes its meaning.
    QList<RaisedDoubt> doubts;
};

/// Reads the cells of one column of a table as values of the property that it goes to. Safe to use from several
/// threads.
class SourceColumn
{
    Q_DECLARE_TR_FUNCTIONS(SourceColumn)

public:
    /// The column is used. The request has to outlive this.
    SourceColumn(const ImportRequest &request, qsizetype column, NumberStyle numbers);

    qsizetype index() const { return m_column; }
    const CellFormat &format() const { return m_format; }
    SourceReading read(qsizetype row) const { return read(row, m_answers); }
    /// The value that the cell would give with that answer, and its unit; empty if it would give none.
    QString resultOf(qsizetype row, Reading reading) const;

private:
    SourceReading read(qsizetype row, const Answers &answers) const;
    CellReading readDitto(qsizetype row, const TableCell &cell, const CellNotation &notation) const;
    CellReading readCell(const TableCell &cell, const CellNotation &notation) const;
    CellReading readText(const QString &text, const CellNotation &notation) const;
    CellReading readNumber(const TableCell &cell, double number, const CellNotation &notation) const;
    CellReading readFormattedNumber(const TableCell &cell, double number, const CellNotation &notation) const;
    CellReading readDate(const TableCell &cell, const CellNotation &notation) const;
    /// The text as it stands, once the user has confirmed that it is not what the doubt fears.
    CellReading readIfConfirmed(Doubt doubt, const QString &text, const CellNotation &notation) const;
    bool holdsText() const { return m_format.column().holdsText(); }

    const ImportRequest &m_request;
    qsizetype m_column;
    CellFormat m_format;
    NumberStyle m_numbers;
    Answers m_answers;
    QString m_ownUnit;
};

/// The columns of a table that go to one column of the parts: mostly one, but a length may be given in two units.
class ImportTarget
{
    Q_DECLARE_TR_FUNCTIONS(ImportTarget)

public:
    /// In the order of the class, so that the order in the table makes no difference to the file.
    static std::vector<ImportTarget> allOf(const ImportRequest &request, NumberStyle numbers);

    const std::vector<SourceColumn> &sources() const { return m_sources; }
    const CellFormat &format() const { return m_sources.front().format(); }
    const PartColumn &column() const { return format().column(); }
    /// Of the cell that is filled. Where several are, they have to agree.
    SourceReading read(qsizetype row) const;

private:
    const Table *m_table = nullptr;
    std::vector<SourceColumn> m_sources;
};

/// What the spelling of the numbers in the used columns proves about the decimal mark.
NumberStyle provenNumberStyle(const ImportRequest &request);

} // namespace plib
