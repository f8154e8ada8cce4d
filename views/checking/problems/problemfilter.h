#pragma once

#include "dictionary/printer.h"
#include "rules/finding.h"

#include <QBitArray>

namespace plib {

/// Which problems the user wants to see. The default lets all through.
struct ProblemFilter
{
    std::array<bool, 3> severities{true, true, true}; ///< By Severity.
    QLatin1StringView rule;
    QStringList words; ///< Each is in the message, the rule, or the element's name or code.
    ElementId branch;
    bool isOnlyNew = false;
    bool operator==(const ProblemFilter &) const = default;
};

/// A filter, made ready for one state of a dictionary.
class ProblemSieve
{
public:
    ProblemSieve() = default;
    ProblemSieve(ProblemFilter filter, const Dictionary &dictionary);

    const ProblemFilter &filter() const { return m_filter; }
    /// Calls `take` with the position of each of an element's findings that passes.
    void sift(const Printer &printer, ElementId id, const QList<Finding> &findings,
              const std::function<void(qsizetype)> &take) const;

    bool operator==(const ProblemSieve &) const = default;

private:
    ProblemFilter m_filter;
    QBitArray m_isInBranch; ///< By id.
};

} // namespace plib
