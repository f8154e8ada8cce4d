#pragma once

#include "parts/partsheet.h"

namespace plib {

/// A part for each combination of the values that are chosen for the columns of a sheet.
class Combinations
{
    Q_DECLARE_TR_FUNCTIONS(Combinations)

public:
    static constexpr qsizetype most = 100'000;

    /// `lines` has one for each column: values between semicolons, and for numbers also ranges, "10..50 step 5".
    /// A text may instead be a pattern, "HS-{d}x{l}", where a symbol, name or code in braces stands for that column's
    /// value, and {#} for a running number. The line of an aggregate is one value.
    Combinations(PartSheet sheet, const QStringList &lines, NumberStyle numbers = {});

    /// A sentence that names the column; empty if all lines can be read, and do not give too many parts.
    const QString &fault() const { return m_fault; }
    qsizetype count() const { return m_count; }
    /// Counted from 0; the last column varies fastest. `blank` is the part to start from.
    Part part(qsizetype number, Part blank) const;
    /// All, but for those whose key the group has already, or an earlier one of them has.
    QList<Box<Part>> newPartsFor(const PartSheet::Group &group, const Part &blank) const;

private:
    /// Plain text, then the value of a column.
    struct Piece
    {
        static constexpr int nothing = -1, runningNumber = -2;
        QString text;
        int column = nothing;
    };

    QString readLine(int column, const QString &line);
    QString readRange(int column, const QString &first, const QString &last, const QString &step);
    QString readPattern(int column, const QString &line);
    int columnNamed(const QString &name) const;

    PartSheet m_sheet;
    CellNotation m_notation;
    QList<QList<Value>> m_values;   // By column.
    QList<QList<Piece>> m_patterns; // By column.
    QString m_fault;
    qsizetype m_count = 1;
};

} // namespace plib
