#include "sheets/unitconversion.h"

#include "dictionary/currencies.h"
#include "dictionary/unitparser.h"
#include "sheets/celltext.h"
#include "sheets/unitspellings.h"

#include <QHash>
#include <QRegularExpression>

#include <cmath>
#include <numbers>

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
    Box<Unit> unit; ///< Null for the few that have no structure here.

    bool measuresTheSameAs(const Scale &other) const
    {
        if (unit && other.unit && measureDifferentQuantities(*unit, *other.unit))
            return false;
        return dimensions.exponents == other.dimensions.exponents && isRatio == other.isRatio
               && hasAngle == other.hasAngle;
    }
};

std::optional<Scale> scaleOfUnit(const Unit &unit)
{
    constexpr double freezingPoint = 273.15;
    const std::optional<Dimensions> dimensions = dimensionsOf(unit);
    const std::optional<double> factor = scaleOf(unit);
    if (!dimensions || !factor || *factor == 0)
        return std::nullopt;
    const bool isCelsius = unit.siName && qstrcmp(unit.siName->name, "DEGREE_CELSIUS") == 0;
    return Scale{*dimensions, *factor, isCelsius ? freezingPoint : 0, false, involvesAngle(unit), unit};
}

/// Of a symbol that is properly spelt.
std::optional<Scale> scaleOfSymbol(const QString &symbol)
{
    static const QHash<QString, Scale> others{
        {u"°F"_s, {{{0, 0, 0, 0, 1}}, 5.0 / 9, 459.67 * 5 / 9}},
        {u"r/min"_s, {{{0, 0, -1}}, 2 * std::numbers::pi / 60, 0, false, true}},
        {u"grain"_s, {{{0, 1}}, 64.79891e-6}},
        {u"thou"_s, {{{1}}, 25.4e-6}},
        {u"hp"_s, {{{2, 1, -3}}, 745.69987158227}},
        {u"PS"_s, {{{2, 1, -3}}, 735.49875}},
        {u"%"_s, {{}, 0.01, 0, true}},
        {u"‰"_s, {{}, 0.001, 0, true}},
        {u"ppm"_s, {{}, 1e-6, 0, true}},
    };
    if (const auto found = others.constFind(symbol); found != others.cend())
        return *found;
    const Box<Unit> unit = parseUnit(symbol);
    return unit ? scaleOfUnit(*unit) : std::nullopt;
}

/// People go by the spelling, and files round the factors of their structures. So the structure decides only where the
/// spelling is unknown, or can stand for several units.
std::optional<Scale> scaleOfDictionaryUnit(const DictionaryUnit &unit)
{
    const QStringList spellings = spellingsOfUnit(symbolOf(unit));
    const std::optional<Scale> built = unit.structure ? scaleOfUnit(*unit.structure) : std::nullopt;
    if (spellings.size() > 1 && built)
        return built;
    const bool isProper = spellings.size() > 1 || parseUnit(symbolOf(unit));
    const std::optional<Scale> spelt = scaleOfSymbol(isProper ? symbolOf(unit) : spellings.first());
    return spelt ? spelt : built;
}

QString currencyOfSign(const QString &sign)
{
    static const QHash<QString, QString> codes{{u"€"_s, u"EUR"_s}, {u"$"_s, u"USD"_s}, {u"£"_s, u"GBP"_s}};
    return codes.value(sign);
}

bool isSameFigure(double a, double b)
{
    return std::abs(a - b) <= 1e-9 * std::max(std::abs(a), std::abs(b));
}

/// Of milli and mega, a property in kilowatts means mega, and one in milliwatts milli. One in watts can mean both.
QList<UnitConversion> withoutFarFetched(const QList<UnitConversion> &conversions)
{
    if (conversions.size() != 2 || conversions.last().factor < 1e8 * conversions.first().factor)
        return conversions;
    if (conversions.first().factor < 1e-5)
        return {conversions.last()};
    return conversions.last().factor > 1e8 ? QList{conversions.first()} : conversions;
}

} // namespace

bool UnitConversion::hasSameEffectAs(const UnitConversion &other) const
{
    return isSameFigure(factor, other.factor) && isSameFigure(offset, other.offset);
}

double UnitConversion::operator()(double number) const
{
    if (changesNothing())
        return number;
    if (offset == 0)
        return timesUnitFactor(number, factor);
    // A sum can cancel, and leave nothing but noise.
    constexpr int decimals = 9;
    return QByteArray::number(number * factor + offset, 'f', decimals).toDouble();
}

QString unitSymbolOf(const DataType &type)
{
    return type.unit ? symbolOf(*type.unit) : type.currency.value_or(QString());
}

bool isCurrency(const QString &text)
{
    return !currencyOfSign(text).isEmpty() || (text.size() == 3 && isCurrencyCode(text));
}

bool isKnownUnit(const QString &text)
{
    // "M8", "A1" and "N/A" could be read as units, and never are.
    static const QRegularExpression code(uR"(^[A-Z]+\d+$|\pL(?:[015-9]|\d\d))"_s);
    const bool isAreaOrVolume = text.size() > 2 && (text.endsWith(u"M2") || text.endsWith(u"M3"));
    if (text.isEmpty() || (isNoValueMark(text) && text != u"nA") || (text.contains(code) && !isAreaOrVolume))
        return false;
    if (parseUnit(text) || isCurrency(text))
        return true;
    // One letter is too little to go by: "M" and "G" are sizes and grades more often than metres and grams.
    const bool isLatinLetter = text.size() == 1 && text.front().script() == QChar::Script_Latin;
    return !isLatinLetter && std::ranges::any_of(spellingsOfUnit(text), [](const QString &spelling) {
        return scaleOfSymbol(spelling) || parseUnit(spelling);
    });
}

QList<UnitConversion> conversionsTo(const DataType &type, const QString &from)
{
    const QString own = unitSymbolOf(type);
    if (from == own || (own.isEmpty() ? isCountingWord(from) : currencyOfSign(from) == own))
        return {{own}};
    const QStringList spellings = spellingsOfUnit(from);
    const std::optional<Scale> target = type.unit ? scaleOfDictionaryUnit(*type.unit) : std::nullopt;
    // A unit that is known only by its name can still be recognised.
    if (!target && (spellings.contains(own) || from.compare(own, Qt::CaseInsensitive) == 0))
        return {{own}};

    QList<UnitConversion> conversions;
    for (const QString &spelling : spellings) {
        const std::optional<Scale> source = target ? scaleOfSymbol(spelling) : std::nullopt;
        if (!source || !source->measuresTheSameAs(*target))
            continue;
        const UnitConversion conversion{spelling, source->factor / target->factor,
                                        (source->zero - target->zero) / target->factor};
        const auto isSame = [&conversion](const UnitConversion &other) { return other.hasSameEffectAs(conversion); };
        if (std::ranges::none_of(std::as_const(conversions), isSame))
            conversions.append(conversion.hasSameEffectAs({}) ? UnitConversion{spelling} : conversion);
    }
    if (conversions.isEmpty() && !parseUnitLiterally(from) && from.compare(own, Qt::CaseInsensitive) == 0)
        return {{own}};
    std::ranges::sort(conversions, {}, &UnitConversion::factor);
    return withoutFarFetched(conversions);
}

} // namespace plib
