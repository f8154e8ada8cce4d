// How large units are, and which of them can stand for one another.
#include "dictionary/unitparser.h"

#include <cmath>
#include <numbers>

namespace plib {
namespace {

using SiNameList = std::initializer_list<const char *>;

/// Whether the unit is, or is made of, an SI unit of one of these names.
bool isBuiltOn(const Unit &unit, SiNameList names)
{
    if (unit.siName)
        return std::ranges::any_of(names, [&unit](const char *name) { return qstrcmp(unit.siName->name, name) == 0; });
    if (unit.conversion && unit.conversion->unit)
        return isBuiltOn(*unit.conversion->unit, names);
    return std::ranges::any_of(unit.factors,
                               [names](const UnitFactor &each) { return each.unit && isBuiltOn(*each.unit, names); });
}

/// Whether one unit is built on the first names alone, and the other on the second alone.
bool takeOppositeSides(const Unit &a, const Unit &b, SiNameList first, SiNameList second)
{
    const auto sideOf = [&](const Unit &unit) { return int(isBuiltOn(unit, first)) - int(isBuiltOn(unit, second)); };
    return sideOf(a) * sideOf(b) < 0;
}

bool countsTurns(const Unit &unit)
{
    return unit.name == u"r" || std::ranges::any_of(unit.factors, [](const UnitFactor &each) {
               return each.unit && countsTurns(*each.unit);
           });
}

/// Files round their factors.
bool areAboutEqual(double a, double b)
{
    constexpr double tolerance = 0.005;
    return std::abs(a - b) <= tolerance * std::abs(a);
}

} // namespace

bool involvesAngle(const Unit &unit)
{
    return isBuiltOn(unit, {"RADIAN"});
}

std::optional<double> scaleOf(const Unit &unit)
{
    if (unit.kind == UnitKind::Si && unit.siName)
        return std::pow(10.0,
                        (unit.prefix ? unit.prefix->power : 0) - (qstrcmp(unit.siName->name, "GRAM") == 0 ? 3 : 0));
    if (unit.conversion && unit.conversion->unit) {
        const std::optional<double> base = scaleOf(*unit.conversion->unit);
        return base ? std::optional(*base * unit.conversion->factor) : std::nullopt;
    }
    if (unit.kind != UnitKind::Derived)
        return std::nullopt;
    double scale = 1;
    for (const UnitFactor &factor : unit.factors) {
        const std::optional<double> part = factor.unit ? scaleOf(*factor.unit) : std::nullopt;
        if (!part)
            return std::nullopt;
        scale *= std::pow(*part, factor.exponent);
    }
    return scale;
}

bool measureDifferentQuantities(const Unit &a, const Unit &b)
{
    const std::optional<Dimensions> one = dimensionsOf(a), other = dimensionsOf(b);
    if (one && other && *one != *other)
        return true;
    return takeOppositeSides(a, b, {"SIEVERT"}, {"GRAY"}) || takeOppositeSides(a, b, {"BECQUEREL"}, {"HERTZ"})
           || takeOppositeSides(a, b, {"RADIAN"}, {"STERADIAN"})
           || takeOppositeSides(a, b, {"LUMEN", "LUX", "STERADIAN"}, {"CANDELA"});
}

bool areDifferentUnits(const Unit &a, const Unit &b)
{
    if (measureDifferentQuantities(a, b))
        return true;
    const std::optional<double> x = scaleOf(a), y = scaleOf(b);
    if (!x || !y || countsTurns(a) || countsTurns(b))
        return false;
    // A turn is built as 1 as often as 2π.
    constexpr double turn = 2 * std::numbers::pi;
    if (involvesAngle(a) != involvesAngle(b) && (areAboutEqual(*x, *y * turn) || areAboutEqual(*y, *x * turn)))
        return false;
    return !areAboutEqual(*x, *y);
}

std::optional<double> factorBetween(const Unit &from, const Unit &to)
{
    const std::optional<double> source = scaleOf(from), target = scaleOf(to);
    if (!source || !target || *target == 0 || measureDifferentQuantities(from, to))
        return std::nullopt;
    // An angle is no plain number. A temperature in degrees Celsius has another zero, unless it is a difference.
    for (const char *name : {"RADIAN", "DEGREE_CELSIUS"}) {
        if (isBuiltOn(from, {name}) != isBuiltOn(to, {name}))
            return std::nullopt;
    }
    // A file can build the degree Fahrenheit only by its factor, and not by its zero.
    const bool isTemperature = dimensionsOf(from) == Dimensions{{0, 0, 0, 0, 1}};
    if (isTemperature && (from.kind != UnitKind::Si || to.kind != UnitKind::Si))
        return std::nullopt;
    return *source / *target;
}

double timesUnitFactor(double number, double factor)
{
    constexpr int digits = 13;
    return QByteArray::number(number * factor, 'g', digits).toDouble();
}

} // namespace plib
