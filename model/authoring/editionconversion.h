#pragma once

#include "dictionary/losses.h"

namespace plib {

/// The whole dictionary, detached from its file, as a new file of this edition can hold it. Ids stay.
Converted convertedTo(Edition edition, const Dictionary &from);

} // namespace plib
