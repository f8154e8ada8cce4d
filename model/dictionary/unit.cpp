#include "dictionary/unit.h"

#include <QStringList>

#include <cmath>

namespace plib {
namespace {

constexpr SiPrefix prefixTable[] = {
    {"EXA", u"E", 18},  {"PETA", u"P", 15},  {"TERA", u"T", 12},   {"GIGA", u"G", 9},
    {"MEGA", u"M", 6},  {"KILO", u"k", 3},   {"HECTO", u"h", 2},   {"DECA", u"da", 1},
    {"DECI", u"d", -1}, {"CENTI", u"c", -2}, {"MILLI", u"m", -3},  {"MICRO", u"µ", -6},
    {"NANO", u"n", -9}, {"PICO", u"p", -12}, {"FEMTO", u"f", -15}, {"ATTO", u"a", -18},
};

constexpr SiName nameTable[] = {
    {"METRE", u"m", {1}},
    {"GRAM", u"g", {0, 1}},
    {"SECOND", u"s", {0, 0, 1}},
    {"AMPERE", u"A", {0, 0, 0, 1}},
    {"KELVIN", u"K", {0, 0, 0, 0, 1}},
    {"MOLE", u"mol", {0, 0, 0, 0, 0, 1}},
    {"CANDELA", u"cd", {0, 0, 0, 0, 0, 0, 1}},
    {"RADIAN", u"rad", {}},
    {"STERADIAN", u"sr", {}},
    {"HERTZ", u"Hz", {0, 0, -1}},
    {"NEWTON", u"N", {1, 1, -2}},
    {"PASCAL", u"Pa", {-1, 1, -2}},
    {"JOULE", u"J", {2, 1, -2}},
    {"WATT", u"W", {2, 1, -3}},
    {"COULOMB", u"C", {0, 0, 1, 1}},
    {"VOLT", u"V", {2, 1, -3, -1}},
    {"FARAD", u"F", {-2, -1, 4, 2}},
    {"OHM", u"Ω", {2, 1, -3, -2}},
    {"SIEMENS", u"S", {-2, -1, 3, 2}},
    {"WEBER", u"Wb", {2, 1, -2, -1}},
    {"TESLA", u"T", {0, 1, -2, -1}},
    {"HENRY", u"H", {2, 1, -2, -2}},
    {"DEGREE_CELSIUS", u"°C", {0, 0, 0, 0, 1}},
    {"LUMEN", u"lm", {0, 0, 0, 0, 0, 0, 1}},
    {"LUX", u"lx", {-2, 0, 0, 0, 0, 0, 1}},
    {"BECQUEREL", u"Bq", {0, 0, -1}},
    {"GRAY", u"Gy", {2, 0, -2}},
    {"SIEVERT", u"Sv", {2, 0, -2}},
};

QString raised(const QString &symbol, double exponent)
{
    constexpr QStringView superscripts = u"⁰¹²³⁴⁵⁶⁷⁸⁹";
    if (exponent == 1)
        return symbol;
    if (exponent < 10 && exponent == std::floor(exponent))
        return symbol + superscripts[qsizetype(exponent)];
    return symbol + u'^' + QString::number(exponent);
}

QString symbolOfProduct(const QList<UnitFactor> &factors)
{
    QStringList above, below;
    for (const UnitFactor &factor : factors) {
        const QString symbol = factor.unit ? symbolOf(*factor.unit) : u"?"_s;
        (factor.exponent < 0 ? below : above).append(raised(symbol, std::abs(factor.exponent)));
    }
    const QString numerator = above.isEmpty() ? u"1"_s : above.join(u'·');
    if (below.isEmpty())
        return numerator;
    return (below.size() == 1 ? u"%1/%2"_s : u"%1/(%2)"_s).arg(numerator, below.join(u'·'));
}

} // namespace

std::span<const SiPrefix> siPrefixes()
{
    return prefixTable;
}

std::span<const SiName> siNames()
{
    return nameTable;
}

QString symbolOf(const Unit &unit)
{
    if (unit.kind == UnitKind::Derived)
        return symbolOfProduct(unit.factors);
    if (unit.kind != UnitKind::Si)
        return unit.kind == UnitKind::Unnamed ? u"[%1]"_s.arg(unit.quantity.isEmpty() ? u"?"_s : unit.quantity)
                                              : unit.name;
    return QString::fromUtf16(unit.prefix ? unit.prefix->symbol : u"")
           + QString::fromUtf16(unit.siName ? unit.siName->symbol : u"?");
}

QString symbolOf(const DictionaryUnit &unit)
{
    if (unit.spelling && !unit.spelling->text.isEmpty())
        return unit.spelling->text;
    return unit.structure ? symbolOf(*unit.structure) : QString();
}

QString symbolOf(const Dimensions &dimensions)
{
    const SiPrefix *kilo = std::ranges::find(prefixTable, 3, &SiPrefix::power);
    QList<UnitFactor> factors;
    for (size_t index = 0; index < dimensions.exponents.size(); ++index) {
        if (dimensions.exponents[index] != 0)
            factors.append({Unit{.prefix = index == 1 ? kilo : nullptr, .siName = &nameTable[index]},
                            dimensions.exponents[index]});
    }
    return symbolOfProduct(factors);
}

std::optional<Dimensions> dimensionsOf(const Unit &unit)
{
    Dimensions result;
    if (unit.kind == UnitKind::Si) {
        if (!unit.siName)
            return std::nullopt;
        std::ranges::copy(unit.siName->exponents, result.exponents.begin());
        return result;
    }
    if (unit.kind != UnitKind::Derived)
        return unit.dimensions ? std::optional(*unit.dimensions) : std::nullopt;
    for (const UnitFactor &factor : unit.factors) {
        const std::optional<Dimensions> part = factor.unit ? dimensionsOf(*factor.unit) : std::nullopt;
        if (!part)
            return std::nullopt;
        for (size_t index = 0; index < result.exponents.size(); ++index)
            result.exponents[index] += part->exponents[index] * factor.exponent;
    }
    return result;
}

} // namespace plib
