#pragma once

#include "merging/conflict.h"

namespace plib {

/// Gives all three dictionaries the languages that the merged one has.
void mergeLanguages(Three<Dictionary> &sides, Arbiter &arbiter);

} // namespace plib
