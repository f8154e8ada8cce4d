#pragma once

#include "dictionary/dictionary.h"
#include "merging/three.h"

namespace plib {

/// A class does not list what it inherits, so each side's lists fit only its own tree. This fits them to the merged
/// tree: a class keeps what applies to it in both drafts, and stops listing what only the merge makes it inherit.
void fitMembersToTree(const Three<Dictionary> &sides, Dictionary &merged);

} // namespace plib
