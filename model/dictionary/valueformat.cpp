#include "dictionary/valueformat.h"

#include <QRegularExpression>

#include <charconv>
#include <cmath>

namespace plib {
namespace {

constexpr QStringView textLetters = u"AMNXB";

bool isLetterOfFormat(char32_t character, Edition edition)
{
    if (QChar::isLetter(character) || QChar::isMark(character))
        return true;
    const bool isOfAnnexD =
        character == U' ' || (character >= U'@' && character <= U'~') || (character >= 0xC0 && character <= 0xFF);
    return edition == Edition::Of2012 && isOfAnnexD;
}

bool isDigitOfFormat(char32_t character, Edition edition)
{
    const bool isOfAnnexD = character == U'+' || character == U'-' || character == U'E';
    return QChar::isDigit(character) || (edition == Edition::Of2012 && isOfAnnexD);
}

bool hasCharactersOf(ValueFormat::Kind kind, const QString &text, Edition edition)
{
    using enum ValueFormat::Kind;
    return kind == Mixed || std::ranges::all_of(text.toUcs4(), [kind, edition](char32_t character) {
               if (kind == Binary)
                   return character == U'0' || character == U'1';
               return (kind != Digits && isLetterOfFormat(character, edition))
                      || (kind != Letters && isDigitOfFormat(character, edition));
           });
}

/// Whether some exponent that the format allows leaves few enough digits on both sides of the point.
bool fitsWithExponent(double magnitude, const ValueFormat &format)
{
    if (magnitude == 0 || !std::isfinite(magnitude))
        return true;
    // Digits beyond these are the noise of binary arithmetic.
    constexpr int precision = 12;
    std::array<char, 32> buffer{};
    std::to_chars(buffer.data(), buffer.data() + buffer.size() - 1, magnitude, std::chars_format::scientific,
                  precision);
    const QByteArrayView written(buffer.data()); // "1.230000000000e-05"
    const QByteArrayView decimals = written.sliced(2, precision);
    const int firstDigitPower = written.sliced(written.indexOf('e') + 1).toInt();
    const int lastDigitPower =
        firstDigitPower - int(std::string_view(decimals.data(), precision).find_last_not_of('0') + 1);

    const int largest = int(std::pow(10, std::min(format.exponentLength, 4))) - 1;
    const int smallest = format.hasSignedExponent ? -largest : 0;
    return std::max(firstDigitPower + 1 - format.length, smallest)
           <= std::min(lastDigitPower + format.decimals, largest);
}

} // namespace

std::optional<ValueFormat> ValueFormat::readLeniently(const QString &text)
{
    static const QRegularExpression ofText(uR"(^([AMNXB])(\.\.)?(?:(\d{1,6})|\((\d{1,3}|N)X(\d{1,3})\))$)"_s);
    static const QRegularExpression ofNumber(
        uR"(^NR([1-4])(S)?(\.\.)?(\d{1,3})(?:\.(\d{1,3}))?(?:E(S)?(\d{1,2}))?(?:N(\d{1,3})D(\d{1,3}))?$)"_s);
    const QString plain = text.simplified().remove(u' ').toUpper().replace(u',', u'.').replace(u'…', u".."_s);
    ValueFormat format;
    if (const QRegularExpressionMatch match = ofText.match(plain); match.hasMatch()) {
        format.kind = Kind(textLetters.indexOf(match.captured(1)));
        format.isFixed = !match.hasCaptured(2);
        format.factor = match.captured(5).toInt();
        format.length = match.captured(3).toInt() + match.captured(4).toInt() * format.factor;
        if (match.hasCaptured(4))
            format.multiple = u"(%1x%2)"_s.arg(match.captured(4).toLower(), match.captured(5));
        return format.length > 0 || match.captured(4) == u"N" ? std::optional(format) : std::nullopt;
    }
    const QRegularExpressionMatch match = ofNumber.match(plain);
    if (!match.hasMatch())
        return std::nullopt;
    format = {.kind = Kind(int(Kind::Whole) + match.captured(1).toInt() - 1),
              .isFixed = !match.hasCaptured(3),
              .isSigned = match.hasCaptured(2),
              .hasSignedExponent = match.hasCaptured(6),
              .length = match.captured(4).toInt(),
              .decimals = match.captured(5).toInt(),
              .exponentLength = match.captured(7).toInt(),
              .numeratorLength = match.captured(8).toInt(),
              .denominatorLength = match.captured(9).toInt()};
    const bool hasDecimals = format.kind == Kind::Decimal || format.kind == Kind::Scientific;
    if (match.hasCaptured(5) != hasDecimals || match.hasCaptured(7) != (format.kind == Kind::Scientific)
        || match.hasCaptured(8) != (format.kind == Kind::Fraction)
        || format.length + format.decimals + format.numeratorLength == 0)
        return std::nullopt;
    return format;
}

std::optional<ValueFormat> ValueFormat::read(const QString &text)
{
    // A dictionary has a few dozen formats, each thousands of times.
    thread_local QHash<QString, std::optional<ValueFormat>> known;
    if (const auto found = known.constFind(text); found != known.cend())
        return *found;
    if (known.size() > 1000)
        known.clear();
    std::optional<ValueFormat> format = readLeniently(text);
    if (format && text != format->spelling(Edition::Of1998) && text != format->spelling(Edition::Of2012))
        format.reset();
    return *known.insert(text, format);
}

ValueFormat ValueFormat::usualFor(TypeKind type)
{
    if (type == TypeKind::Boolean)
        return {.kind = Kind::Binary, .isFixed = true, .length = 1};
    if (type == TypeKind::Rational || type == TypeKind::RationalMeasure)
        return {.kind = Kind::Fraction, .length = 3, .numeratorLength = 2, .denominatorLength = 2};
    if (isInteger(type))
        return {.kind = Kind::Whole, .length = 4};
    if (isNumber(type))
        return {.kind = Kind::Decimal, .length = 3, .decimals = 3};
    return {.length = type == TypeKind::CodeList ? 17 : type == TypeKind::Uri ? 255 : 35};
}

QString ValueFormat::spelling(Edition edition) const
{
    const QString lead = isFixed ? u" "_s : u".."_s;
    if (!isNumeric())
        return textLetters[qsizetype(kind)] + lead + (multiple.isEmpty() ? QString::number(length) : multiple);
    QString text = u"NR"_s + QString::number(int(kind) - int(Kind::Whole) + 1);
    if (isSigned)
        text += edition == Edition::Of1998 ? u" S"_s : u"S"_s;
    text += lead + QString::number(length);
    if (kind == Kind::Decimal || kind == Kind::Scientific)
        text += u'.' + QString::number(decimals);
    if (kind == Kind::Scientific)
        text += (hasSignedExponent ? u"ES"_s : u"E"_s) + QString::number(exponentLength);
    if (kind == Kind::Fraction)
        text += u"N%1D%2"_s.arg(numeratorLength).arg(denominatorLength);
    return text;
}

QString ValueFormat::explanation() const
{
    QString count = isFixed ? tr("exactly %1").arg(length) : tr("up to %1").arg(length);
    if (length == 0 && !isNumeric())
        count = isFixed ? tr("a multiple of %1").arg(factor) : tr("any number of");
    const QString patterns[] = {tr("Letters: %1"),
                                tr("Characters of any kind: %1"),
                                tr("Digits: %1"),
                                tr("Letters and digits: %1"),
                                tr("Binary digits: %1"),
                                tr("A whole number; digits: %1"),
                                tr("A decimal number; digits: %1 before the point, %2 behind it"),
                                tr("A number with an exponent; digits: %1 before the point, %2 behind it"),
                                tr("A whole number and a fraction; digits: %1 before the fraction")};
    QString text = patterns[size_t(kind)];
    text.replace(u"%1"_s, count).replace(u"%2"_s, QString::number(decimals));
    return !isNumeric() ? text : isSigned ? tr("%1; may be negative").arg(text) : tr("%1; never negative").arg(text);
}

QString ValueFormat::example() const
{
    const auto filled = [](const QString &pattern, int count) { return pattern.repeated(5).left(std::min(count, 12)); };
    if (!isNumeric()) {
        const QString patterns[] = {u"ABCDEF"_s, u"Ab-12/"_s, u"123456"_s, u"AB12CD"_s, u"101"_s};
        return filled(patterns[size_t(kind)], length > 0 ? length : 12);
    }
    QString text = (isSigned ? u"-"_s : QString()) + filled(u"123456789"_s, length);
    if (kind == Kind::Fraction)
        return text + u" 3/4"_s;
    if (kind != Kind::Whole)
        text += u'.' + filled(u"456789"_s, decimals);
    if (kind == Kind::Scientific)
        text += (hasSignedExponent ? u"E-"_s : u"E"_s) + filled(u"12"_s, exponentLength);
    return text;
}

bool ValueFormat::suits(TypeKind type) const
{
    // The 1998 edition has no format for booleans, so dictionaries spell them as they like.
    if (type == TypeKind::Boolean)
        return !isNumeric() || kind == Kind::Whole;
    if (isString(type))
        return !isNumeric();
    if (isInteger(type))
        return kind == Kind::Whole || kind == Kind::Digits;
    if (isReal(type))
        return kind == Kind::Decimal || kind == Kind::Scientific;
    return type == TypeKind::Number ? isNumeric() : kind == Kind::Fraction;
}

bool ValueFormat::admits(const ValueCode &code, Edition edition) const
{
    const auto *number = std::get_if<qint64>(&code);
    const QString text = number ? QString::number(*number) : std::get<QString>(code);
    const bool hasSign = isNumeric() && text.startsWith(u'-');
    const qsizetype count = characterCount(text) - (hasSign ? 1 : 0);
    if ((hasSign && !isSigned) || (length > 0 && count > length))
        return false;
    if (isNumeric())
        return true;
    if (edition == Edition::Of2012 && !number) {
        const bool isFilled = length > 0 ? count == length : factor == 0 || count % factor == 0;
        if (count == 0 || (isFixed && !isFilled))
            return false;
    }
    return hasCharactersOf(kind, text, edition);
}

bool ValueFormat::admits(double number) const
{
    static constexpr double powers[] = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12};
    const auto isListed = [](int power) { return size_t(power) < std::size(powers); };
    const double magnitude = std::abs(number);
    if (number < 0 && !isSigned)
        return false;
    if (kind == Kind::Scientific)
        return fitsWithExponent(magnitude, *this);
    if (kind == Kind::Fraction)
        return true;
    if (isListed(length) && magnitude >= powers[length])
        return false;
    const double scaled = isListed(decimals) ? magnitude * powers[decimals] : 0;
    return std::abs(scaled - std::floor(scaled + 0.5)) <= scaled * 1e-13;
}

} // namespace plib
