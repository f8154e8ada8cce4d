// Shows a number in one section of a format code.
#include "tables/formatcode.h"

#include <QLocale>

#include <algorithm>
#include <cmath>
#include <ranges>
#include <span>

namespace plib::formatcode {
namespace {

using namespace Qt::StringLiterals;
using TokenSpan = std::span<const Token>;

constexpr int keptDigits = 15;

/// Rounding works on decimal digits, as in Excel: 1.005 goes up, though the nearest double lies below it.
struct DecimalDigits
{
    QString digits;
    qsizetype point = 0; ///< How many of the digits stand before the point.

    explicit DecimalDigits(double magnitude)
    {
        const QString scientific = QString::number(magnitude, 'e', keptDigits - 1);
        digits = scientific.section(u'e', 0, 0).remove(u'.');
        point = scientific.section(u'e', 1).toInt() + 1;
    }

    /// The number times ten to the power of `decimals`, rounded half away from zero. Empty for zero.
    QString rounded(qsizetype decimals) const
    {
        const qsizetype length = point + decimals;
        if (length < 0)
            return {};
        qint64 kept = digits.left(length).toLongLong();
        if (length < digits.size() && digits[length] >= u'5')
            ++kept;
        const QString zeros(std::max(length - digits.size(), qsizetype(0)), u'0');
        return kept == 0 ? QString() : QString::number(kept) + zeros;
    }
};

bool isDigitToken(const Token &token)
{
    return token.kind == Token::Kind::Digit;
}

qsizetype digitsIn(TokenSpan tokens)
{
    return std::ranges::count_if(tokens, isDigitToken);
}

/// The size if there is none.
size_t indexOfKind(TokenSpan tokens, Token::Kind kind)
{
    return std::ranges::find(tokens, kind, &Token::kind) - tokens.begin();
}

QString literalsIn(TokenSpan tokens)
{
    QString text;
    for (const Token &token : tokens)
        text += isDigitToken(token) ? QString() : token.text;
    return text;
}

/// Fills the places from the right. The first place takes all the digits that are left.
QString filledWhole(TokenSpan tokens, QString digits, bool groupsThousands = false)
{
    QString text;
    qsizetype placesLeft = digitsIn(tokens), written = 0;
    if (placesLeft == 0)
        return literalsIn(tokens) + digits;
    const auto write = [&](QChar digit) {
        if (groupsThousands && written > 0 && written % 3 == 0)
            text.prepend(u',');
        text.prepend(digit);
        ++written;
    };
    for (const Token &token : std::views::reverse(tokens)) {
        if (!isDigitToken(token)) {
            text.prepend(token.text);
            continue;
        }
        if (digits.isEmpty() && token.text == u"0")
            write(u'0');
        --placesLeft;
        const qsizetype taken = placesLeft == 0 ? digits.size() : std::min(digits.size(), qsizetype(1));
        std::for_each(digits.crbegin(), digits.crbegin() + taken, write);
        digits.chop(taken);
    }
    return text;
}

QString filledDecimals(TokenSpan tokens, QString digits)
{
    while (digits.endsWith(u'0'))
        digits.chop(1);
    QString text;
    qsizetype place = 0;
    for (const Token &token : tokens) {
        if (isDigitToken(token) && place < digits.size())
            text += digits[place++];
        else if (!isDigitToken(token) || token.text == u"0")
            text += token.text;
    }
    return text;
}

ShownNumber shownFixed(TokenSpan tokens, const DecimalDigits &number, bool groupsThousands)
{
    const size_t point = indexOfKind(tokens, Token::Kind::Point);
    const qsizetype decimals = digitsIn(tokens.subspan(point));
    const QString rounded = number.rounded(decimals);
    const QString padded = rounded.rightJustified(decimals, u'0');
    return {filledWhole(tokens.first(point), padded.chopped(decimals), groupsThousands)
                + filledDecimals(tokens.subspan(point), padded.last(decimals)),
            rounded.isEmpty()};
}

ShownNumber shownScientific(TokenSpan tokens, const DecimalDigits &number)
{
    const size_t letter = indexOfKind(tokens, Token::Kind::Exponent);
    const TokenSpan mantissa = tokens.first(letter);
    const size_t point = indexOfKind(mantissa, Token::Kind::Point);
    const qsizetype wholePlaces = digitsIn(mantissa.first(point)), decimals = digitsIn(mantissa.subspan(point));
    // With several places before the point, the exponent is a multiple of their number, as engineers write it.
    const qsizetype step = std::max(wholePlaces, qsizetype(1));
    const double leadingPower = double(number.point - (wholePlaces > 0 ? 1 : 0));
    qsizetype exponent = qsizetype(std::floor(leadingPower / double(step))) * step;
    DecimalDigits scaled = number;
    scaled.point -= exponent;
    if (scaled.rounded(decimals).size() > wholePlaces + decimals) {
        exponent += step;
        scaled.point -= step;
    }
    ShownNumber shown = shownFixed(mantissa, scaled, false);
    if (shown.isZero)
        exponent = 0;
    shown.text += tokens[letter].text.front();
    if (exponent < 0 || tokens[letter].text.endsWith(u'+'))
        shown.text += exponent < 0 ? u'-' : u'+';
    shown.text += filledWhole(tokens.subspan(letter + 1), QString::number(std::abs(exponent)));
    return shown;
}

/// Excel follows the continued fraction while the denominator fits its places. So it shows 0.3 as 1/3, though 2/7 is
/// nearer.
double bestDenominator(double magnitude, qsizetype places)
{
    constexpr qsizetype mostPlaces = 7;
    constexpr double negligible = 1e-9;
    const double limit = std::pow(10, std::min(places, mostPlaces));
    double before = 0, denominator = 1;
    for (double rest = magnitude - std::floor(magnitude); rest > negligible;) {
        const double term = std::floor(1 / rest + negligible);
        const double next = term * denominator + before;
        if (next >= limit)
            break;
        before = denominator;
        denominator = next;
        rest = 1 / rest - term;
    }
    return denominator;
}

QString wholeDigits(double magnitude)
{
    return DecimalDigits(magnitude).rounded(0);
}

ShownNumber shownFraction(TokenSpan tokens, double magnitude, bool groupsThousands)
{
    // The tokens are: what is before, the whole number, a gap, numerator, slash, denominator, and what is after.
    const size_t slash = indexOfKind(tokens, Token::Kind::Slash);
    size_t numeratorStart = slash, end = slash + 2;
    while (numeratorStart > 0 && isDigitToken(tokens[numeratorStart - 1]))
        --numeratorStart;
    while (end < tokens.size() && isDigitToken(tokens[end]))
        ++end;
    size_t gapStart = numeratorStart;
    while (gapStart > 0 && !isDigitToken(tokens[gapStart - 1]))
        --gapStart;

    const Token &below = tokens[slash + 1];
    const double denominator =
        isDigitToken(below) ? bestDenominator(magnitude, qsizetype(end - slash - 1)) : below.text.toDouble();
    const double parts = std::round(magnitude * denominator);
    if (!std::isfinite(parts))
        return {shownInGeneral(magnitude)};
    const bool hasWhole = gapStart > 0;
    const double whole = hasWhole ? std::floor(parts / denominator) : 0;
    const double numerator = hasWhole ? std::fmod(parts, denominator) : parts;

    QString text =
        filledWhole(tokens.first(gapStart), hasWhole && parts == 0 ? u"0"_s : wholeDigits(whole), groupsThousands);
    if (!hasWhole || numerator > 0) {
        const bool showsWhole = !text.isEmpty() && text.back().isDigit();
        if (showsWhole || !hasWhole)
            text += literalsIn(tokens.subspan(gapStart, numeratorStart - gapStart));
        text += filledWhole(tokens.subspan(numeratorStart, slash - numeratorStart),
                            wholeDigits(numerator).rightJustified(1, u'0'));
        text += u'/' + wholeDigits(denominator);
    }
    return {text + literalsIn(tokens.subspan(end)), parts == 0};
}

} // namespace

QString shownInGeneral(double number)
{
    const double kept = QString::number(number, 'e', keptDigits - 1).toDouble();
    if (kept == 0 && std::abs(number) < 1)
        return u"0"_s;
    const bool isPlain = std::abs(kept) >= 1e-9 && std::abs(kept) < 1e15;
    return isPlain ? QString::number(kept, 'f', QLocale::FloatingPointShortest)
                   : QString::number(number, 'G', keptDigits);
}

ShownNumber shownMagnitude(const Section &section, double magnitude)
{
    const TokenSpan tokens(section.tokens.constData(), size_t(section.tokens.size()));
    const qsizetype powerOfTen = 2 * section.count(Token::Kind::Percent) - 3 * qsizetype(section.scalingCommas);
    const double scaled = magnitude * std::pow(10, powerOfTen);
    if (!section.has(Token::Kind::Digit)) {
        QString text;
        for (const Token &token : tokens) {
            const bool isNumber = token.kind == Token::Kind::General || token.kind == Token::Kind::Text;
            text += isNumber ? shownInGeneral(scaled) : token.text;
        }
        return {text, magnitude == 0 || text.isEmpty()};
    }
    if (section.has(Token::Kind::Slash))
        return shownFraction(tokens, scaled, section.groupsThousands);
    DecimalDigits number(magnitude);
    number.point += powerOfTen;
    return section.has(Token::Kind::Exponent) ? shownScientific(tokens, number)
                                              : shownFixed(tokens, number, section.groupsThousands);
}

} // namespace plib::formatcode
