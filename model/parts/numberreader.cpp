#include "parts/numberreader.h"

#include "dictionary/printer.h"

#include <QRegularExpression>

#include <cmath>

namespace plib {

namespace {

/// "1.25" for "1,250".
QString asDecimal(QStringView text)
{
    const NumberText read = readNumberText(text, {text.contains(u',') ? u',' : u'.'});
    return read.number ? Printer::number(*read.number) : text.toString();
}

} // namespace

NumberReader::NumberReader(const CellFormat &format, const CellNotation &notation)
    : m_format(format)
    , m_type(*format.column().type)
    , m_notation(notation)
{
}

CellReading NumberReader::read(const QString &text)
{
    m_text = text;
    QString unitInCell;
    bool isFraction = false;
    const std::optional<Number> number = numberInText(unitInCell, isFraction);
    if (!number)
        return {{}, m_fault};
    if (!unitInCell.isEmpty())
        return converted(*number, unitInCell, true);
    std::optional<QString> unit = unitOfColumn();
    if (unit && isFraction)
        unit = unitOfFraction(*unit);
    return unit ? converted(*number, *unit, false) : CellReading{{}, m_fault};
}

CellReading NumberReader::read(double number)
{
    m_number = number;
    const std::optional<QString> unit = unitOfColumn();
    return unit ? converted(number, *unit, false) : CellReading{{}, m_fault};
}

QString NumberReader::quoted() const
{
    return m_text.isEmpty() ? Printer::number(m_number) : m_text;
}

std::optional<Reading> NumberReader::ask(Doubt doubt, const QString &subject, const QString &detail,
                                         std::optional<Reading> usual)
{
    m_fault = sentenceAbout(doubt, subject, detail);
    return m_notation.ask(doubt, m_fault, usual);
}

bool NumberReader::measures(const QString &unit) const
{
    return !conversionsTo(m_type, unit).isEmpty();
}

bool NumberReader::haveSameEffect(const QString &unit, const QString &other) const
{
    const QList<UnitConversion> one = conversionsTo(m_type, unit.isEmpty() ? unitSymbolOf(m_type) : unit);
    const QList<UnitConversion> two = conversionsTo(m_type, other);
    return one.size() == 1 && two.size() == 1 && one.first().hasSameEffectAs(two.first());
}

std::optional<Number> NumberReader::numberInText(QString &unit, bool &isFraction)
{
    const bool isAscii = std::ranges::all_of(std::as_const(m_text), [](QChar each) { return each.unicode() < 0x80; });
    const QString plain = isAscii ? m_text : withPlainDigits(m_text);
    QStringView text = plain;
    if (const QStringView bare = withoutDiameterSign(text); bare.size() < text.size() && measures(u"mm"_s))
        text = bare;
    static const QRegularExpression tolerance(u"toleran|tolérance|accuracy|deviation|genauigkeit|abweichung|допуск"_s,
                                              QRegularExpression::CaseInsensitiveOption);
    if (text.startsWith(u'±') && m_format.isNamedLike(tolerance))
        text = text.sliced(1).trimmed();
    // Sums of money carry their sign in front.
    const bool hasSign = m_type.currency && !text.isEmpty() && text.front().category() == QChar::Symbol_Currency;
    const QStringView digits = hasSign ? text.sliced(1) : text;

    NumberText read = readNumberText(digits, m_notation.numbers);
    if (read.isAmbiguous) {
        const std::optional<Reading> mark = ask(Doubt::DecimalMark, m_text, asDecimal(digits));
        if (!mark)
            return std::nullopt;
        read = readNumberText(digits, {mark == Reading::DecimalComma ? u',' : u'.', true});
    }
    unit = (hasSign && read.rest.isEmpty() ? text.first(1) : read.rest).toString();
    isFraction = read.isFraction;
    if (read.number && (unit.isEmpty() || measures(unit)))
        return read.number;

    for (const ComponentCode &code : readComponentCode(text)) {
        if (measures(code.unit)) {
            unit = code.unit;
            return code.number;
        }
    }
    // A unit that does not fit gets a message of its own.
    if (read.number && (unit.front().isLetter() || isKnownUnit(unit)))
        return read.number;
    m_fault = tr("“%1” is not a number.").arg(m_text);
    return std::nullopt;
}

std::optional<QString> NumberReader::unitOfColumn()
{
    QString unit = m_notation.unit.stated;
    if (m_notation.unit.hints.isEmpty())
        return unit;
    QList<UnitHint> hints = m_notation.unit.hints;
    hints.removeIf([this](const UnitHint &hint) {
        // Another currency or an unknown unit cannot be converted, but must not be overlooked either.
        const bool isUnconvertible =
            (m_type.currency && isCurrency(hint.unit)) || (hint.isInPlaceOfUnit && m_type.unit);
        return hint.factor != 1 || (!measures(hint.unit) && !isUnconvertible);
    });
    std::ranges::stable_partition(hints,
                                  [](const UnitHint &hint) { return hint.weight != UnitHint::Weight::Unlikely; });
    const auto certain = std::ranges::find(hints, UnitHint::Weight::Certain, &UnitHint::weight);
    if (unit.isEmpty() && certain != hints.end())
        unit = certain->unit;

    const auto rival =
        std::ranges::find_if(hints, [&unit](const UnitHint &hint) { return unit.isEmpty() || hint.rivalsHeading; });
    if (rival == hints.end() || haveSameEffect(unit, rival->unit))
        return unit;
    std::optional<Reading> usual;
    if (unit.isEmpty() && rival->weight != UnitHint::Weight::Open)
        usual = rival->weight == UnitHint::Weight::Likely ? Reading::NearbyUnit : Reading::ColumnUnit;
    const std::optional<Reading> reading = ask(Doubt::UnitElsewhere, quoted(), rival->source, usual);
    if (!reading)
        return std::nullopt;
    return reading == Reading::NearbyUnit ? rival->unit : unit;
}

std::optional<Number> NumberReader::multiplied(Number number)
{
    const auto concerns = [this](const UnitHint &hint) {
        return hint.factor != 1 && (hint.unit.isEmpty() || measures(hint.unit));
    };
    const auto hint = std::ranges::find_if(m_notation.unit.hints, concerns);
    if (hint == m_notation.unit.hints.end())
        return number;
    const std::optional<Reading> reading = ask(Doubt::Multiplier, quoted(), hint->source);
    if (reading != Reading::Scaled)
        return reading ? std::optional(number) : std::nullopt;
    m_isMultiplied = true;
    return UnitConversion{{}, hint->factor}(toDouble(number));
}

std::optional<QString> NumberReader::unitOfFraction(const QString &ofColumn)
{
    const QString inch = u"inch"_s;
    if (!measures(inch) || haveSameEffect(ofColumn, inch) || haveSameEffect(ofColumn, u"ft"_s))
        return ofColumn;
    const std::optional<Reading> reading =
        ask(Doubt::BareFraction, m_text, ofColumn.isEmpty() ? unitSymbolOf(m_type) : ofColumn);
    if (!reading)
        return std::nullopt;
    return reading == Reading::Inches ? inch : ofColumn;
}

/// Kelvins serve for differences far more often than degrees do, and few temperatures lie below 200 K.
bool NumberReader::mayBeDifference(const UnitConversion &conversion, double number) const
{
    constexpr double coldest = 200;
    static const QRegularExpression difference(
        u"rise|increase|drop|differen|delta|Δ|∆|hysteres|toleran|accuracy|deviation|drift|span|resolution|uniformity|"
        "superheat|subcool|erwärmung|erhöhung|anstieg|übertemperatur|abweichung|genauigkeit|spreizung|échauffement|"
        "écart|élévation|перегрев|разност|перепад|погрешност"_s,
        QRegularExpression::CaseInsensitiveOption);
    return haveSameEffect({}, u"K"_s) || (conversion.from == u"K" && number < coldest)
           || m_format.isNamedLike(difference);
}

std::optional<UnitConversion> NumberReader::conversionFrom(const QString &unit, double number)
{
    const QString own = unitSymbolOf(m_type);
    if (own.isEmpty() && unit == u"%") {
        const std::optional<Reading> reading = ask(Doubt::Percentage, Printer::number(number) + unit, {});
        if (!reading)
            return std::nullopt;
        return UnitConversion{unit, reading == Reading::Ratio ? 0.01 : 1};
    }

    const QList<UnitConversion> conversions = conversionsTo(m_type, unit);
    if (conversions.isEmpty()) {
        m_fault = tr("“%1” cannot be read. %2").arg(quoted(), m_format.whyNotIn(unit));
        return std::nullopt;
    }
    UnitConversion conversion = conversions.first();
    if (conversions.size() > 1) {
        const QString both = conversions.first().from + u", "_s + conversions.last().from;
        const std::optional<Reading> reading = ask(Doubt::UnitSpelling, unit, both);
        if (!reading)
            return std::nullopt;
        conversion = reading == Reading::SmallerUnit ? conversions.first() : conversions.last();
    }
    if (conversion.offset != 0 && mayBeDifference(conversion, number)) {
        const QString given = Printer::number(number) + u' ' + conversion.from;
        const std::optional<Reading> reading = ask(Doubt::TemperatureDifference, given, own);
        if (!reading)
            return std::nullopt;
        conversion.offset = reading == Reading::Difference ? 0 : conversion.offset;
    }
    return conversion;
}

CellReading NumberReader::converted(Number given, const QString &unit, bool isUnitInCell)
{
    const std::optional<Number> scaled = multiplied(given);
    if (!scaled)
        return {{}, m_fault};
    const Number number = *scaled;
    const QString unconverted = m_isMultiplied ? quoted() : QString();
    if (unit.isEmpty())
        return fitted(number, unconverted);
    const std::optional<UnitConversion> conversion = conversionFrom(unit, toDouble(number));
    if (!conversion)
        return {{}, m_fault};
    if (conversion->changesNothing())
        return fitted(number, unconverted);
    return fitted((*conversion)(toDouble(number)), isUnitInCell ? quoted() : quoted() + u' ' + unit);
}

CellReading NumberReader::fitted(Number number, const QString &original) const
{
    constexpr double largestExact = 9007199254740992.0;
    const double real = toDouble(number);
    const bool isWhole = real == std::floor(real);
    if (!std::isfinite(real))
        return {{}, tr("“%1” is too large.").arg(quoted())};
    if (isReal(m_type.kind))
        return {real, {}, original};
    if (const auto *whole = std::get_if<qint64>(&number))
        return {*whole, {}, original};
    if (isWhole && std::abs(real) <= largestExact)
        return {qint64(real), {}, original};
    if (!isInteger(m_type.kind))
        return {real, {}, original};
    if (isWhole)
        return {{}, tr("“%1” is too large.").arg(quoted())};
    if (original.isEmpty())
        return {{}, tr("“%1” is not a whole number.").arg(quoted())};
    return {
        {},
        tr("“%1” is %2 %3, which is not a whole number.").arg(original, Printer::number(real), unitSymbolOf(m_type))};
}

} // namespace plib
