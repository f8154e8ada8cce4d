#pragma once

#include "reports/sidebyside.h"

namespace plib {

/// The values of its key, or else its place.
QString partLabel(const Printer &printer, const Part &part, const QList<ElementId> &keys, qsizetype row);

/// Gives `sides` a row for each part of the catalogue that was added, removed or changed, with the values that differ.
void listChangedParts(const Review &review, ElementId catalogue, const SideOptions &options, AttributeSides &sides);

} // namespace plib
