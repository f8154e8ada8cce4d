#pragma once

#include "dictionary/datatype.h"

namespace plib {

struct UnitConversion
{
    QString from; ///< Properly spelt.
    double factor = 1, offset = 0;

    bool changesNothing() const { return factor == 1 && offset == 0; }
    bool hasSameEffectAs(const UnitConversion &other) const;
    /// Without the noise in the last digits: 0.3 in is 7.62 mm.
    double operator()(double number) const;
};

/// The unit or currency of a simple type, as its dictionary spells it.
QString unitSymbolOf(const DataType &type);
/// Whether the text is a unit or currency at all, in any of the ways that people write one.
bool isKnownUnit(const QString &text);
bool isCurrency(const QString &text);
/// From a unit as it was written to that of a simple type. None unless both measure the same. Two, the smaller unit
/// first, where capitals hide which one is meant: "MV".
QList<UnitConversion> conversionsTo(const DataType &type, const QString &from);

} // namespace plib
