#pragma once

#include "reports/sidebyside.h"

namespace plib {

/// Gives `sides` a row for each part of the catalogue that was added, removed or changed, with the values that differ.
void listChangedParts(const Review &review, ElementId catalogue, const SideOptions &options, AttributeSides &sides);

} // namespace plib
