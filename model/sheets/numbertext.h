#pragma once

#include "dictionary/value.h"

namespace plib {

/// How to read the few numbers that do not speak for themselves: one mark with three digits behind it, as in "1,250".
struct NumberStyle
{
    QChar decimalMark = u'.'; ///< Null if it is not known.
    bool isGrouped = false;   ///< The other mark is known to separate thousands.
    bool isAssumed = false;   ///< Nothing proves the decimal mark; it is only the usual one.
    bool operator==(const NumberStyle &) const = default;
};

struct NumberText
{
    std::optional<Number> number; ///< Nothing if the text starts with none, or with an ambiguous one.
    QStringView rest;             ///< What follows it, such as a unit.
    bool isAmbiguous = false;
    bool isFraction = false;
};

/// Reads "2.5", "2,5", "1.250,5", "1 250", "1'250.5", "1e-3", "3/8", "1 1/4" and "1-1/4" from the start of a text.
NumberText readNumberText(QStringView text, NumberStyle style);
/// What the spelling of such a number proves. The mark is null if it proves nothing.
NumberStyle evidenceIn(QStringView text);

/// With "1 1/2" for "1½", and ordinary digits for the wide ones of East Asian keyboards.
QString withPlainDigits(QStringView text);
/// "12" for "Ø12", "12 ⌀" or "dia. 12".
QStringView withoutDiameterSign(QStringView text);

/// A value as it is printed on an electronic component, where the prefix takes the place of the decimal mark.
struct ComponentCode
{
    double number = 0; ///< In `unit`, without a prefix.
    QString unit;
};

/// The ways to read "4k7", "R47", "10k", "2n2" or "3V3": in ohms, farads, henries or volts.
QList<ComponentCode> readComponentCode(QStringView text);

} // namespace plib
