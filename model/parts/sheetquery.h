#pragma once

#include "parts/partsheet.h"

#include <functional>

/// Sorting and filtering the entries of a sheet, and laying them out along an axis.
namespace plib {

/// Makes of a text one that compares as people would sort it.
using SortKey = std::function<QString(QStringView)>;

/// Numbers by value, then texts. Empty cells come last in both directions, and equal ones keep their order.
void sortEntries(const PartSheet &sheet, QList<int> &entries, int column, Qt::SortOrder order, const SortKey &keyOf);

/// A cell passes if it meets all that is set.
struct ColumnFilter
{
    PartColumn column;
    std::optional<double> least, most;
    QString contained;
    std::optional<QSet<QString>> values; ///< As they are shown.

    bool isEmpty() const { return !least && !most && contained.isEmpty() && !values; }
};

/// The entries that pass all the filters, in their order. A filter of a column that the sheet lacks passes all.
QList<int> filteredEntries(const PartSheet &sheet, const QList<ColumnFilter> &filters);

/// One column of some entries, as a number for each: its value, or the rank of its text.
struct ColumnScale
{
    std::vector<double> positions; ///< NaN for an empty cell.
    QStringList labels;            ///< By rank; empty for numbers.
    bool isWhole = true;           ///< All positions are integers.
};

ColumnScale scaleOf(const PartSheet &sheet, const QList<int> &entries, int column, const SortKey &keyOf);

/// Bins of equal, round width that cover a scale.
struct Bins
{
    double start = 0, width = 1;
    int count = 0;

    static Bins of(const ColumnScale &scale);
    /// -1 for NaN, and outside all bins.
    int indexOf(double position) const;
    double middleOf(int bin) const { return start + (bin + 0.5) * width; }
};

} // namespace plib
