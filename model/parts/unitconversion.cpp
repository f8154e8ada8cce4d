#include "parts/unitconversion.h"

#include "dictionary/unitparser.h"

#include <QHash>

namespace plib {
namespace {

/// A unit as so many of the coherent SI unit, from a zero of its own.
struct Scale
{
    Dimensions dimensions;
    double factor = 1, zero = 0;
    /// Angles and ratios have no dimensions, and yet are not the same.
    bool isRatio = false;
    bool hasAngle = false;
};

bool involvesAngle(const Unit &unit)
{
    return (unit.siName && qstrcmp(unit.siName->name, "RADIAN") == 0)
           || (unit.conversion && unit.conversion->unit && involvesAngle(*unit.conversion->unit))
           || std::ranges::any_of(unit.factors,
                                  [](const UnitFactor &each) { return each.unit && involvesAngle(*each.unit); });
}

std::optional<Scale> scaleOfUnit(const Unit &unit)
{
    constexpr double freezingPoint = 273.15;
    const std::optional<Dimensions> dimensions = dimensionsOf(unit);
    const std::optional<double> factor = scaleOf(unit);
    if (!dimensions || !factor || *factor == 0)
        return std::nullopt;
    const bool isCelsius = unit.siName && qstrcmp(unit.siName->name, "DEGREE_CELSIUS") == 0;
    return Scale{*dimensions, *factor, isCelsius ? freezingPoint : 0, false, involvesAngle(unit)};
}

std::optional<Scale> scaleOfSymbol(const QString &symbol)
{
    static const QHash<QString, Scale> others{
        {u"°F"_s, {{{0, 0, 0, 0, 1}}, 5.0 / 9, 459.67 * 5 / 9}},
        {u"degF"_s, {{{0, 0, 0, 0, 1}}, 5.0 / 9, 459.67 * 5 / 9}},
        {u"″"_s, {{{1}}, 0.0254}},
        {u"Zoll"_s, {{{1}}, 0.0254}},
        {u"%"_s, {{}, 0.01, 0, true}},
        {u"‰"_s, {{}, 0.001, 0, true}},
        {u"ppm"_s, {{}, 1e-6, 0, true}},
    };
    if (const auto found = others.constFind(symbol); found != others.cend())
        return *found;
    // Headers in capitals say "MM" and "INCH". One letter is too little to go by: "S" is no second.
    Box<Unit> unit = parseUnit(symbol);
    if (!unit && symbol.size() > 1)
        unit = parseUnit(symbol.toLower());
    return unit ? scaleOfUnit(*unit) : std::nullopt;
}

QString currencyOfSign(const QString &sign)
{
    static const QHash<QString, QString> codes{{u"€"_s, u"EUR"_s}, {u"$"_s, u"USD"_s}, {u"£"_s, u"GBP"_s}};
    return codes.value(sign);
}

} // namespace

double UnitConversion::operator()(double number) const
{
    constexpr int digits = 13;
    if (changesNothing())
        return number;
    // A sum can cancel, and leave nothing but noise.
    return QByteArray::number(number * factor + offset, offset == 0 ? 'g' : 'f', offset == 0 ? digits : 9).toDouble();
}

QString unitSymbolOf(const DataType &type)
{
    return type.unit ? symbolOf(*type.unit) : type.currency.value_or(QString());
}

bool isKnownUnit(const QString &text)
{
    return scaleOfSymbol(text) || parseUnit(text) || !currencyOfSign(text).isEmpty();
}

std::optional<UnitConversion> conversionTo(const DataType &type, const QString &from)
{
    const QString own = unitSymbolOf(type);
    if (from == own || (!own.isEmpty() && currencyOfSign(from) == own))
        return UnitConversion();
    const std::optional<Scale> source = scaleOfSymbol(from);
    // "mV" and "MV" differ, so letter case is forgiven only in what is no unit as it stands.
    if (!parseUnit(from) && from.compare(own, Qt::CaseInsensitive) == 0)
        return UnitConversion();
    if (!source || !type.unit)
        return std::nullopt;
    // People go by the spelling, and files round the factors of their structures.
    std::optional<Scale> target = scaleOfSymbol(own);
    if (!target && type.unit->structure)
        target = scaleOfUnit(*type.unit->structure);
    if (!target || source->dimensions != target->dimensions || source->isRatio != target->isRatio
        || source->hasAngle != target->hasAngle)
        return std::nullopt;
    return UnitConversion{source->factor / target->factor, (source->zero - target->zero) / target->factor};
}

} // namespace plib
