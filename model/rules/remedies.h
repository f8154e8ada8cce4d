#pragma once

#include "rules/finding.h"

namespace plib {

enum class RemedyKind : quint8 {
    RespellDate,
    RespellDateDayFirst, ///< This and the next are both offered where the date can be read either way.
    RespellDateMonthFirst,
    TrimSpaces,
    RespellFormat,
    DropRepeat,
    MakeApplicable,
    SortLevels,
    AddLowerBound,
    OrderClasses,
};

/// A quick fix.
struct Remedy
{
    RemedyKind kind;
    QString label;       ///< For this finding: "Respell as 2024-02-06".
    QString labelForAll; ///< For every finding of its rule: "Respell dates, reading the day first".
};

/// None where the remedy is not certain.
QList<Remedy> remediesFor(const Dictionary &dictionary, const Finding &finding);
/// Passes over a finding that has no such remedy, or is gone.
void applyRemedies(Dictionary &dictionary, const QList<Finding> &findings, RemedyKind kind);

} // namespace plib
