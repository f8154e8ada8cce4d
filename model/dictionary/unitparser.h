#pragma once

#include "dictionary/unit.h"

namespace plib {

/// Reads a unit as engineers type it: "mm", "N·m", "Nm", "kg/m^3", "W/(m·K)", "°C", "rpm", "%", "inch".
/// Null if a symbol is unknown, or if the text often means something else than its letters say: "pH", "PS", "Nm3/h".
Box<Unit> parseUnit(const QString &text);
/// Takes every symbol by its letters, so that "pH" is the picohenry. This is only for texts that symbolOf() made, and
/// for those whose dimensions are known from elsewhere.
Box<Unit> parseUnitLiterally(const QString &text);

/// A unit of which nothing is known but its name. No value is ever converted from it or into it.
Box<Unit> unitByName(const QString &name);
/// Whether the text is made of symbols and abbreviations that units are written with, even if parseUnit() refuses it.
/// This tells "pH" and "pcs/h" from a typing mistake.
bool looksLikeUnit(const QString &text);

/// How many of the coherent SI unit one of this unit is. Nothing if the file does not say.
std::optional<double> scaleOf(const Unit &unit);
/// Whether the unit is, or is made of, a unit of angle. Its dimensions do not show that.
bool involvesAngle(const Unit &unit);
/// True only where that is certain: by their dimensions, or because they are for different things that have the same
/// dimensions, as sievert and gray are.
bool measureDifferentQuantities(const Unit &a, const Unit &b);
/// True only where that is certain: by what they measure, or by their scales.
bool areDifferentUnits(const Unit &a, const Unit &b);
/// What a number in one unit is multiplied by to be in the other. Nothing unless a factor is certain to do that, which
/// it is not between kelvin and degree Celsius.
std::optional<double> factorBetween(const Unit &from, const Unit &to);
/// The product is rounded, so that 2 inches are 50.8 millimetres and not 50.79999999999999.
double timesUnitFactor(double number, double factor);

} // namespace plib
