#pragma once

#include "document/draft.h"

namespace plib {

/// Gives one attribute the value that it has in the baseline. Removed elements that this refers to come back too.
void revertAttribute(Draft &draft, ElementId id, Attribute attribute);
/// Restores an element whole, numbers raised by hand included; removes one that is new.
void revertElement(Draft &draft, ElementId id);
/// Drops every number that was raised, or lowered, by hand.
void recomputeNumbers(Draft &draft);

} // namespace plib
