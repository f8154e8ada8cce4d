#pragma once

#include "dictionary/dictionary.h"

namespace plib {

/// For each element of `older`, the same element in `newer`, or null. They match by kind, supplier and code; in the
/// 1998 edition also by definition class, where a code is used in more than one; and by version, where a file holds
/// several of one element.
ElementMap<ElementId> matchElements(const Dictionary &older, const Dictionary &newer);

} // namespace plib
