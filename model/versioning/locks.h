#pragma once

#include "versioning/comparison.h"

namespace plib {

/// A forbidden change to a released element that the user has not unlocked.
struct Lock
{
    ElementId element;
    Change change;

    /// A sentence that names the change and the rule behind it.
    QString explanation(const Comparison &comparison, const Language &language) const;
};

/// Set if the tables allow no change at all to this attribute of the element.
/// Others allow some changes and forbid others, as a value list does: see brokenLocks().
std::optional<Lock> lockOn(const Comparison &comparison, ElementId id, Attribute attribute);

/// The locks that an edit would break, given the comparisons before and after it. `touched` is what update() returned.
QList<Lock> brokenLocks(const Comparison &before, const Comparison &after, const QList<ElementId> &touched);

} // namespace plib
