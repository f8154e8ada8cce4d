#pragma once

#include "dictionary/names.h"

#include <array>

namespace plib {

/// The exponents of length, mass, time, current, temperature, amount of substance and luminous intensity.
struct Dimensions
{
    std::array<double, 7> exponents{};
    Origin origin;
    bool operator==(const Dimensions &) const = default;
};

struct SiPrefix
{
    const char *name; ///< As Part 21 spells it.
    const char16_t *symbol;
    int power;
};

struct SiName
{
    const char *name;
    const char16_t *symbol;
    std::array<qint8, 7> exponents;
};

std::span<const SiPrefix> siPrefixes();
std::span<const SiName> siNames();

enum class UnitKind : quint8 { Si, Derived, ConversionBased, NonSi, ContextDependent, Unnamed };

struct Unit;

struct UnitFactor
{
    Box<Unit> unit;
    double exponent = 1;
    Origin origin;
    bool operator==(const UnitFactor &) const = default;
};

/// One of a conversion-based unit is `factor` times `unit`.
struct Conversion
{
    double factor = 1;
    Box<Unit> unit;
    QString measure;  ///< The kind of the factor, such as "length_measure".
    QString quantity; ///< Such as "length", where the file says that the conversion is one of lengths.
    Origin origin;
    bool operator==(const Conversion &) const = default;
};

struct Unit
{
    UnitKind kind = UnitKind::Si;
    const SiPrefix *prefix = nullptr;
    const SiName *siName = nullptr;
    QString name;     ///< Of a unit that is neither SI nor derived.
    QString quantity; ///< Such as "length", where the file says that it is a unit of length.
    Box<Dimensions> dimensions;
    QList<UnitFactor> factors;
    Box<Conversion> conversion;
    Origin origin;
    bool operator==(const Unit &) const = default;
};

/// A unit with its spelling.
struct DictionaryUnit
{
    Box<Unit> structure;
    Box<MathString> spelling;
    Origin origin;
    bool operator==(const DictionaryUnit &) const = default;
};

/// From the structure alone: "mm", "kg/m³", "inch".
QString symbolOf(const Unit &unit);
/// The file's own spelling if it has one, else from the structure.
QString symbolOf(const DictionaryUnit &unit);
/// In base units: "kg·m/s²", or "1".
QString symbolOf(const Dimensions &dimensions);
/// Nothing if a part of the unit is unreadable.
std::optional<Dimensions> dimensionsOf(const Unit &unit);

} // namespace plib
