#pragma once

#include "dictionary/dictionary.h"

namespace plib {

/// A class, property or type of `from`, detached from its file, as a file of this edition can hold it.
/// Appends a sentence to `losses` for each kind of thing that it has to leave out.
Element inEdition(Edition edition, const Dictionary &from, Element element, QStringList &losses);

} // namespace plib
