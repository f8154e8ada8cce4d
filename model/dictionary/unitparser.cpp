#include "dictionary/unitparser.h"

#include <QHash>
#include <QRegularExpression>

#include <cmath>
#include <numbers>

namespace plib {
namespace {

struct CustomaryUnit
{
    const char16_t *symbols; ///< Separated by spaces; the first is its name.
    double factor;
    const char16_t *of; ///< Null for a pure number.
    const char *measure;
};

constexpr double pi = std::numbers::pi;
constexpr CustomaryUnit customaryUnits[] = {
    {u"inch in inches \"", 25.4, u"mm", "length_measure"},
    {u"ft foot feet", 0.3048, u"m", "length_measure"},
    {u"yd yard", 0.9144, u"m", "length_measure"},
    {u"mile", 1609.344, u"m", "length_measure"},
    {u"min minute", 60, u"s", "time_measure"},
    {u"h hour", 3600, u"s", "time_measure"},
    {u"d day", 86400, u"s", "time_measure"},
    {u"t tonne", 1000, u"kg", "mass_measure"},
    {u"lb pound", 0.45359237, u"kg", "mass_measure"},
    {u"oz ounce", 28.349523125, u"g", "mass_measure"},
    {u"° deg degree degrees", pi / 180, u"rad", "plane_angle_measure"},
    {u"r rev revolution", 2 * pi, u"rad", "plane_angle_measure"},
    {u"l L litre liter", 1, u"dm³", "volume_measure"},
    {u"ml mL", 1, u"cm³", "volume_measure"},
    {u"bar", 100, u"kPa", "numeric_measure"},
    {u"mbar", 100, u"Pa", "numeric_measure"},
    {u"psi", 6894.757293168, u"Pa", "numeric_measure"},
    {u"lbf", 4.4482216152605, u"N", "numeric_measure"},
    {u"% percent", 0.01, nullptr, ""},
    {u"‰", 0.001, nullptr, ""},
    {u"ppm", 1e-6, nullptr, ""},
    {u"dB", 1, nullptr, ""},
};

Box<Unit> siUnit(QStringView symbol)
{
    // Without a prefix first: "Pa" is no peta-year, and "cd" no centi-day.
    for (const SiName &name : siNames()) {
        if (symbol == name.symbol)
            return Unit{.siName = &name};
    }
    for (const SiPrefix &prefix : siPrefixes()) {
        for (const SiName &name : siNames()) {
            if (symbol.startsWith(prefix.symbol) && symbol.sliced(QStringView(prefix.symbol).size()) == name.symbol)
                return Unit{.prefix = &prefix, .siName = &name};
        }
    }
    return {};
}

Box<Unit> namedUnit(const QString &symbol)
{
    for (const CustomaryUnit &known : customaryUnits) {
        const QStringList symbols = QString::fromUtf16(known.symbols).split(u' ');
        if (!symbols.contains(symbol))
            continue;
        if (!known.of)
            return Unit{.kind = UnitKind::ContextDependent, .name = symbols.first(), .dimensions = Dimensions()};
        const Box<Unit> base = parseUnit(QString::fromUtf16(known.of));
        return Unit{.kind = UnitKind::ConversionBased,
                    .name = symbols.first(),
                    .dimensions = dimensionsOf(*base).value_or(Dimensions()),
                    .conversion = Conversion{known.factor, base, QString::fromLatin1(known.measure)}};
    }
    static const QHash<QString, QString> spellings{
        {u"um"_s, u"µm"_s}, {u"micron"_s, u"µm"_s}, {u"microns"_s, u"µm"_s}, {u"uF"_s, u"µF"_s}, {u"uA"_s, u"µA"_s},
        {u"us"_s, u"µs"_s}, {u"degC"_s, u"°C"_s},   {u"Cel"_s, u"°C"_s},     {u"℃"_s, u"°C"_s},  {u"sec"_s, u"s"_s}};
    // Greek letters have twins among the signs, and keyboards give either.
    return siUnit(spellings.value(symbol, symbol)
                      .replace(u"ohm"_s, u"Ω"_s, Qt::CaseInsensitive)
                      .replace(QChar(0x2126), u'Ω')
                      .replace(QChar(0x3BC), u'µ'));
}

/// Also two symbols written as one: "Nm", "kWh".
bool appendSymbol(QList<UnitFactor> &factors, const QString &symbol, double sign, double exponent)
{
    if (const Box<Unit> unit = namedUnit(symbol)) {
        factors.append({unit, sign * exponent});
        return true;
    }
    static const QRegularExpression pair(uR"(^([mkMG]?[NWVA]|m?Pa)(m|mm|cm|h|s|A)$)"_s);
    const QRegularExpressionMatch match = pair.match(symbol);
    return match.hasMatch() && appendSymbol(factors, match.captured(1), sign, 1)
           && appendSymbol(factors, match.captured(2), sign, exponent);
}

bool appendProduct(QList<UnitFactor> &factors, QString text, double sign)
{
    static const QRegularExpression separator(uR"([\s·⋅*×]+|\.(?!\d))"_s);
    static const QRegularExpression power(uR"(^([^\d^+-]+)(?:\^?([+-]?\d{1,2}(?:\.\d+)?))?$)"_s);
    text = text.trimmed();
    if (text.startsWith(u'(') && text.endsWith(u')'))
        text = text.mid(1).chopped(1);
    const QStringList terms = text.split(separator, Qt::SkipEmptyParts);
    return !terms.isEmpty() && std::ranges::all_of(terms, [&](const QString &term) {
        const QRegularExpressionMatch match = power.match(term);
        return term == u"1"
               || (match.hasMatch()
                   && appendSymbol(factors, match.captured(1), sign,
                                   match.hasCaptured(2) ? match.captured(2).toDouble() : 1));
    });
}

Box<Unit> parsed(QString text)
{
    constexpr QStringView raised = u"⁰¹²³⁴⁵⁶⁷⁸⁹⁻−", plain = u"0123456789--";
    for (qsizetype index = 0; index < raised.size(); ++index)
        text.replace(raised[index], plain[index]);
    text.replace(u"**"_s, u"^"_s).replace(u"rpm"_s, u"r/min"_s);
    QList<UnitFactor> factors;
    for (double sign = 1; const QString &product : text.split(u'/')) {
        if (!appendProduct(factors, product, std::exchange(sign, -1)))
            return {};
    }
    if (factors.isEmpty())
        return {};
    if (factors.size() == 1 && factors.first().exponent == 1)
        return factors.first().unit;
    return Unit{.kind = UnitKind::Derived, .factors = factors};
}

bool countsTurns(const Unit &unit)
{
    return unit.name == u"r" || std::ranges::any_of(unit.factors, [](const UnitFactor &each) {
               return each.unit && countsTurns(*each.unit);
           });
}

} // namespace

Box<Unit> parseUnit(const QString &text)
{
    // A dictionary has a few dozen units, each thousands of times.
    thread_local QHash<QString, Box<Unit>> known;
    if (const auto found = known.constFind(text); found != known.cend())
        return *found;
    Box<Unit> unit = text.size() > 80 ? Box<Unit>() : parsed(text);
    if (known.size() > 1000)
        known.clear();
    known.insert(text, unit);
    return unit;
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

bool areDifferentUnits(const Unit &a, const Unit &b)
{
    const std::optional<Dimensions> one = dimensionsOf(a), other = dimensionsOf(b);
    if (one && other && *one != *other)
        return true;
    // A turn is built as 1 as often as 2π. Files round their factors.
    constexpr double tolerance = 0.005;
    const std::optional<double> x = scaleOf(a), y = scaleOf(b);
    return x && y && !countsTurns(a) && !countsTurns(b) && std::abs(*x - *y) > tolerance * std::abs(*x);
}

} // namespace plib
