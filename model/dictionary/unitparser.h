#pragma once

#include "dictionary/unit.h"

namespace plib {

/// Reads a unit as engineers type it: "mm", "N·m", "Nm", "kg/m^3", "W/(m·K)", "°C", "1/min", "%", "inch".
/// Null if a symbol is unknown.
Box<Unit> parseUnit(const QString &text);

/// How many of the coherent SI unit one of this unit is. Nothing if the file does not say.
std::optional<double> scaleOf(const Unit &unit);
/// True only where that is certain: by their dimensions, or by their scales.
bool areDifferentUnits(const Unit &a, const Unit &b);

} // namespace plib
