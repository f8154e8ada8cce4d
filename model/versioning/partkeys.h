#pragma once

#include "dictionary/element.h"

namespace plib {

/// Equal for parts that agree in these properties, or in all their values if none is given. Not for people to read.
QString keyOfPart(const Part &part, const QList<ElementId> &keys);

/// Whether they list the same properties in the same order, also in conditions and nested parts.
bool haveSameColumns(const QList<PropertyValue> &a, const QList<PropertyValue> &b);
/// Whether a catalogue of these may be marked as a table.
bool fitInTable(const QList<Box<Part>> &parts);

/// For each part of `newer`, the row of the same part in `older`, or -1. The ids of the two must agree.
/// Parts match by the keys of `newer`; where a key is repeated, in their order.
QList<qsizetype> matchParts(const Catalogue &older, const Catalogue &newer);

} // namespace plib
