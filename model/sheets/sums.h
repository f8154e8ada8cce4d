#pragma once

#include "sheets/sheetgrid.h"

namespace plib {

enum class SumVerdict : quint8 { NoSum, Sum, Unsure };

/// Recognises rows of totals and subtotals: by their formulas, their label, and whether their numbers add up.
/// It is shown the rows of a sheet from top to bottom.
class SumRowFinder
{
public:
    explicit SumRowFinder(const SheetGrid &grid);

    /// `filled` are the columns in which the row has something. A total without a label leaves `firstColumn` empty.
    SumVerdict judge(qsizetype row, const QList<qsizetype> &filled, qsizetype firstColumn);
    /// The row counts towards the sums below it.
    void addRow(qsizetype row) { m_rows.append(row); }
    /// A subtotal may count from here.
    void startGroup() { m_groupStart = m_rows.size(); }

private:
    std::optional<double> numberAt(qsizetype row, qsizetype column) const;
    /// Over how many rows the number is the sum of its column; 0 if it is no such sum.
    qsizetype rowsSummedBy(double number, qsizetype column);

    const SheetGrid &m_grid;
    QList<qsizetype> m_rows;
    qsizetype m_groupStart = 0;
    /// For each column, the sum of none, one, two… of `m_rows`. Worked out only as far as it is needed.
    QHash<qsizetype, QList<double>> m_runningSums;
};

} // namespace plib
