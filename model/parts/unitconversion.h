#pragma once

#include "dictionary/datatype.h"

namespace plib {

struct UnitConversion
{
    double factor = 1, offset = 0;

    bool changesNothing() const { return factor == 1 && offset == 0; }
    /// Without the noise in the last digits: 0.3 in is 7.62 mm.
    double operator()(double number) const;
};

/// The unit or currency of a simple type, as its dictionary spells it.
QString unitSymbolOf(const DataType &type);
/// Whether the text is a unit or currency at all.
bool isKnownUnit(const QString &text);
/// From a unit as it was typed to that of a simple type. Nothing unless both measure the same.
std::optional<UnitConversion> conversionTo(const DataType &type, const QString &from);

} // namespace plib
