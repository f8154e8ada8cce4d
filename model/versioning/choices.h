#pragma once

#include "dictionary/basics.h"

#include <QSet>

#include <optional>

namespace plib {

enum class Policy : quint8 {
    Strict,
    Narrow, ///< A class gets no version for the properties and types that are only visible in it.
};

inline QString policyId(Policy policy)
{
    return policy == Policy::Strict ? u"strict"_s : u"narrow"_s;
}

inline std::optional<Policy> policyNamed(const QString &id)
{
    for (const Policy policy : {Policy::Strict, Policy::Narrow}) {
        if (id.compare(policyId(policy), Qt::CaseInsensitive) == 0)
            return policy;
    }
    return std::nullopt;
}

/// What numbering needs to know, and a draft's elements do not say.
struct Choices
{
    Policy policy = Policy::Strict;
    /// Their numbers in the draft were written by this program, and are worked out anew.
    /// Any other that is above the baseline's was raised by hand, and is kept.
    QSet<ElementId> derived;
    /// A change of their definition is one of the measuring process.
    QSet<ElementId> measuring;
    /// The user may change these in forbidden ways.
    QSet<ElementId> unlocked;
    bool operator==(const Choices &) const = default;
};

} // namespace plib
