#include "dictionary/unitparser.h"

#include "dictionary/unitdoubts.h"

#include <QHash>
#include <QRegularExpression>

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
        const Box<Unit> base = parseUnitLiterally(QString::fromUtf16(known.of));
        return Unit{.kind = UnitKind::ConversionBased,
                    .name = symbols.first(),
                    .dimensions = dimensionsOf(*base).value_or(Dimensions()),
                    .conversion = Conversion{known.factor, base, QString::fromLatin1(known.measure)}};
    }
    static const QHash<QString, QString> spellings{{u"um"_s, u"µm"_s},  {u"micron"_s, u"µm"_s}, {u"microns"_s, u"µm"_s},
                                                   {u"uF"_s, u"µF"_s},  {u"uA"_s, u"µA"_s},     {u"uH"_s, u"µH"_s},
                                                   {u"uV"_s, u"µV"_s},  {u"us"_s, u"µs"_s},     {u"degC"_s, u"°C"_s},
                                                   {u"Cel"_s, u"°C"_s}, {u"℃"_s, u"°C"_s},      {u"sec"_s, u"s"_s}};
    // Greek letters have twins among the signs, and keyboards give either.
    return siUnit(spellings.value(symbol, symbol)
                      .replace(u"ohm"_s, u"Ω"_s, Qt::CaseInsensitive)
                      .replace(QChar(0x2126), u'Ω')
                      .replace(QChar(0x3BC), u'µ'));
}

bool appendProduct(QList<UnitFactor> &factors, QString text, double sign)
{
    static const QRegularExpression separator(uR"([\s·⋅*×]+|\.(?!\d))"_s);
    static const QRegularExpression power(uR"(^([^\d^+-]+)(?:\^?([+-]?\d{1,2}(?:\.\d+)?))?$)"_s);
    text = text.trimmed();
    if (text.startsWith(u'(') && text.endsWith(u')'))
        text = text.mid(1).chopped(1);
    const QStringList terms = text.split(separator, Qt::SkipEmptyParts);
    for (const QString &term : terms) {
        if (term == u"1")
            continue;
        const QRegularExpressionMatch match = power.match(term);
        const Box<Unit> unit = match.hasMatch() ? namedUnit(match.captured(1)) : Box<Unit>();
        if (!unit)
            return false;
        const double exponent = match.hasCaptured(2) ? match.captured(2).toDouble() : 1;
        factors.append({unit, sign * exponent});
    }
    return !terms.isEmpty();
}

QString withPlainExponents(QString text)
{
    constexpr QStringView raised = u"⁰¹²³⁴⁵⁶⁷⁸⁹⁻−", plain = u"0123456789--";
    for (qsizetype index = 0; index < raised.size(); ++index)
        text.replace(raised[index], plain[index]);
    return text.replace(u"**"_s, u"^"_s);
}

/// Spells out the shorthands that have only one meaning.
QString withoutShorthands(QString text)
{
    static const QRegularExpression celsius(uR"((?:[°º]|\bdeg(?:\.|rees?)?)\s*C\b)"_s);
    static const QRegularExpression perMinute(uR"(\b(?:rpm|RPM)\b)"_s);
    static const QRegularExpression turnsPerTime(uR"(^(?:r|rev|U|tr)\s*/\s*(min|s)$)"_s);
    // Two symbols that are written as one, such as Nm and kWh. With a power they mean something else: Nm3 is a cubic
    // metre of gas, and Nm-1 is a newton per metre. Only Nm2, a stiffness, is what it seems.
    static const QRegularExpression joined(uR"((?<!\p{L})(?|(daN|[cmkM]?N)(mm|cm|m|s)|([mkMGT]?W|[mk]?A|[kM]?VA)(h))"
                                           uR"(|([mk]?[WVA]|[md]?Pa)(s)|([mkM]?V)(A))(?!\p{L}|\^?[-013-9]))"_s);
    text.replace(celsius, u"°C"_s);
    text.replace(perMinute, u"min^-1"_s);
    text.replace(turnsPerTime, u"1/\\1"_s);
    // Twice, for the three symbols of kVAh.
    text.replace(joined, u"\\1·\\2"_s);
    text.replace(joined, u"\\1·\\2"_s);
    return text;
}

/// "picohenry", for the units whose symbols are not certain.
Box<Unit> unitInWords(const QString &text)
{
    for (const SiPrefix &prefix : siPrefixes()) {
        const QLatin1StringView start(prefix.name);
        if (!text.startsWith(start, Qt::CaseInsensitive))
            continue;
        for (const SiName &name : siNames()) {
            if (text.sliced(start.size()).compare(QLatin1StringView(name.name), Qt::CaseInsensitive) == 0)
                return Unit{.prefix = &prefix, .siName = &name};
        }
    }
    return {};
}

Box<Unit> certainUnit(const QString &text)
{
    if (Box<Unit> unit = unitInWords(text))
        return unit;
    const QString symbols = withoutShorthands(withPlainExponents(text));
    const Box<Unit> unit = parseUnitLiterally(symbols);
    return unit && !mayMeanSomethingElse(symbols, *unit) ? unit : Box<Unit>();
}

constexpr qsizetype longestUnitText = 80;

} // namespace

Box<Unit> parseUnitLiterally(const QString &text)
{
    if (text.size() > longestUnitText)
        return {};
    QList<UnitFactor> factors;
    const QStringList products = withPlainExponents(text).split(u'/');
    for (qsizetype index = 0; index < products.size(); ++index) {
        if (!appendProduct(factors, products[index], index == 0 ? 1 : -1))
            return {};
    }
    if (factors.isEmpty())
        return {};
    if (factors.size() == 1 && factors.first().exponent == 1)
        return factors.first().unit;
    return Unit{.kind = UnitKind::Derived, .factors = factors};
}

Box<Unit> parseUnit(const QString &text)
{
    // A dictionary has a few dozen units, each thousands of times.
    thread_local QHash<QString, Box<Unit>> known;
    if (const auto found = known.constFind(text); found != known.cend())
        return *found;
    Box<Unit> unit = text.size() > longestUnitText ? Box<Unit>() : certainUnit(text.trimmed());
    if (known.size() > 1000)
        known.clear();
    known.insert(text, unit);
    return unit;
}

Box<Unit> unitByName(const QString &name)
{
    return Unit{.kind = UnitKind::NonSi, .name = name, .dimensions = Dimensions()};
}

bool looksLikeUnit(const QString &text)
{
    static const QRegularExpression unfinished(uR"(^[/^*·]|[/^*·.(-]$)"_s);
    static const QRegularExpression word(uR"([\p{L}°%‰℃"]+)"_s);
    static const QRegularExpression twoSymbols(uR"(^([mkMG]?[NWVA]|m?Pa)(m|mm|cm|h|s|A)$)"_s);
    if (text.size() > longestUnitText || text.contains(unfinished) || text.count(u'(') != text.count(u')'))
        return false;
    for (const QRegularExpressionMatch &match : word.globalMatch(text)) {
        const QString symbol = match.captured();
        if (!namedUnit(symbol) && !parseUnit(symbol) && !symbol.contains(twoSymbols) && !isTradeUnit(symbol))
            return false;
    }
    return text.contains(word);
}

} // namespace plib
