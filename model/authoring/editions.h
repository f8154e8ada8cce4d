#pragma once

#include "dictionary/losses.h"

namespace plib {

/// A class, property or type of `from`, detached from its file, as a file of this edition can hold it.
Element inEdition(Edition edition, const Dictionary &from, Element element, Losses &losses);

/// The kind that a class of `from` has in this edition.
ClassKind kindInEdition(Edition edition, const Dictionary &from, ElementId ofClass);

} // namespace plib
