#pragma once

#include "document/draft.h"
#include "rules/checker.h"

namespace plib {

/// Reads the referenced dictionaries. One that cannot be read becomes a finding, and keeps its place as an empty one.
CheckOptions checkOptionsFor(const DraftSettings &settings, const Progress &progress = {});

/// The findings of another state of a dictionary, by the ids of this one: what Checker::setKnown() takes.
Findings findingsMovedTo(const Dictionary &dictionary, const Checker &other);

/// Checks a draft in full, and tells its new findings from those of its baseline.
Checker checkerFor(const Draft &draft, const Progress &progress = {});
Checker checkerFor(const Draft &draft, const CheckOptions &options, const Progress &progress = {});

} // namespace plib
