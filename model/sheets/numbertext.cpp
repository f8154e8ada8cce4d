#include "sheets/numbertext.h"

#include <QRegularExpression>
#include <QVarLengthArray>

#include <bit>
#include <charconv>

namespace plib {
namespace {

bool isDigitAt(QStringView text, qsizetype index)
{
    return index < text.size() && text[index] >= u'0' && text[index] <= u'9';
}

qsizetype endOfDigits(QStringView text, qsizetype index)
{
    while (isDigitAt(text, index))
        ++index;
    return index;
}

bool isPointOrComma(QChar character)
{
    return character == u'.' || character == u',';
}

/// Runs of digits, and the marks between them. The first run is empty in ".5".
struct DigitGroups
{
    QVarLengthArray<QStringView, 8> digits;
    QVarLengthArray<QChar, 8> marks;
    qsizetype end = 0;

    explicit DigitGroups(QStringView text)
        : end(endOfDigits(text, 0))
    {
        digits.append(text.first(end));
        while (isDigitAt(text, end + 1)) {
            const QChar mark = text[end];
            const qsizetype next = endOfDigits(text, end + 1);
            const bool onlyGroups = mark.isSpace() || mark == u'\'' || mark == u'’';
            if (onlyGroups ? next - end != 4 : !isPointOrComma(mark))
                break;
            marks.append(mark);
            digits.append(text.sliced(end + 1, next - end - 1));
            end = next;
        }
    }

    bool lastMarkCanGroup() const { return !marks.isEmpty() && areThousands(marks.size()); }

    bool lastMarkCanDivide() const
    {
        return !marks.isEmpty() && isPointOrComma(marks.last()) && areThousands(marks.size() - 1)
               && (marks.size() == 1 || marks.first() != marks.last());
    }

    /// Whether the first `count` marks can all separate thousands.
    bool areThousands(qsizetype count) const
    {
        if (count > 0 && (digits[0].isEmpty() || digits[0].size() > 3 || digits[0].front() == u'0'))
            return false;
        for (qsizetype index = 0; index < count; ++index) {
            if (marks[index] != marks[0] || digits[index + 1].size() != 3)
                return false;
        }
        return true;
    }
};

QStringView withoutSign(QStringView text)
{
    const QChar sign = text.isEmpty() ? QChar() : text.front();
    return sign == u'+' || sign == u'-' || sign == u'−' || sign == u'–' ? text.sliced(1) : text;
}

/// "3/8", "1 1/4" or "1-1/4", as sizes in inches are given.
std::optional<double> takeFraction(QStringView &text)
{
    qsizetype start = 0, slash = endOfDigits(text, 0);
    if (slash > 0 && isDigitAt(text, slash + 1) && (text[slash].isSpace() || text[slash] == u'-')) {
        start = slash + 1;
        slash = endOfDigits(text, start);
    }
    if (slash == start || !isDigitAt(text, slash + 1) || text[slash] != u'/')
        return std::nullopt;
    const qsizetype end = endOfDigits(text, slash + 1);
    const double above = text.sliced(start, slash - start).toDouble();
    const double below = text.sliced(slash + 1, end - slash - 1).toDouble();
    // "10/12" is more likely two sizes, or a date.
    if (above >= below || below > 128 || !std::has_single_bit(unsigned(below)))
        return std::nullopt;
    const double whole = start > 0 ? text.first(start - 1).toDouble() : 0;
    text = text.sliced(end);
    return whole + above / below;
}

qsizetype endOfExponent(QStringView text, qsizetype index)
{
    if (index + 1 >= text.size() || text[index].toLower() != u'e')
        return index;
    const qsizetype digits = index + (text[index + 1] == u'+' || text[index + 1] == u'-' ? 2 : 1);
    return isDigitAt(text, digits) ? endOfDigits(text, digits) : index;
}

std::optional<Number> numberSpelt(const char *begin, const char *end)
{
    qint64 whole = 0;
    if (const auto [stop, error] = std::from_chars(begin, end, whole); stop == end && error == std::errc())
        return whole;
    double real = 0;
    const auto [stop, error] = std::from_chars(begin, end, real);
    return stop == end && error == std::errc() ? std::optional<Number>(real) : std::nullopt;
}

} // namespace

NumberText readNumberText(QStringView text, NumberStyle style)
{
    NumberText result;
    text = text.trimmed();
    const bool isNegative = withoutSign(text).size() < text.size() && text.front() != u'+';
    text = withoutSign(text);
    if (const std::optional<double> fraction = takeFraction(text)) {
        result.number = isNegative ? -*fraction : *fraction;
        result.rest = text.trimmed();
        result.isFraction = true;
        return result;
    }

    const DigitGroups groups(text);
    const bool canGroup = groups.lastMarkCanGroup(), canDivide = groups.lastMarkCanDivide();
    const bool isDivided = canDivide && (!canGroup || groups.marks.last() == style.decimalMark);
    result.isAmbiguous = canGroup && canDivide && !isDivided && !style.isGrouped;
    if (result.isAmbiguous || (groups.marks.isEmpty() ? groups.end == 0 : !canGroup && !canDivide))
        return result;
    QVarLengthArray<char, 64> plain;
    const auto append = [&plain](QStringView piece) {
        for (const QChar character : piece)
            plain.append(character.toLatin1());
    };
    if (isNegative)
        plain.append('-');
    for (qsizetype index = 0; index < groups.digits.size(); ++index) {
        if (isDivided && index == groups.marks.size())
            plain.append('.');
        append(groups.digits[index]);
    }
    const qsizetype end = endOfExponent(text, groups.end);
    append(text.sliced(groups.end, end - groups.end));
    result.number = numberSpelt(plain.cbegin(), plain.cend());
    result.rest = text.sliced(end).trimmed();
    if (result.rest == u"." && !isDivided)
        result.rest = {};
    return result;
}

NumberStyle evidenceIn(QStringView text)
{
    const DigitGroups groups(withoutSign(text.trimmed()));
    const bool canDivide = groups.lastMarkCanDivide();
    if (canDivide == groups.lastMarkCanGroup() || !isPointOrComma(groups.marks.last()))
        return {QChar(), false};
    if (canDivide)
        return {groups.marks.last(), groups.marks.size() > 1 && isPointOrComma(groups.marks.first())};
    return {groups.marks.last() == u'.' ? u',' : u'.', true};
}

QString withPlainDigits(QStringView text)
{
    constexpr char16_t fractionSlash = 0x2044;
    QString plain;
    for (const QChar character : text) {
        const QChar::Decomposition kind = character.decompositionTag();
        if (kind == QChar::Fraction && !plain.isEmpty() && plain.back().isDigit())
            plain += u' ';
        plain += kind == QChar::Fraction || kind == QChar::Wide ? character.decomposition() : QString(character);
    }
    return plain.replace(fractionSlash, u'/');
}

QStringView withoutDiameterSign(QStringView text)
{
    constexpr QStringView signs[] = {u"Ø", u"⌀", u"∅", u"Φ", u"ϕ", u"dia.", u"dia"};
    for (const QStringView sign : signs) {
        if (text.startsWith(sign, Qt::CaseInsensitive))
            return text.sliced(sign.size()).trimmed();
        if (text.endsWith(sign, Qt::CaseInsensitive))
            return text.chopped(sign.size()).trimmed();
    }
    return text;
}

QList<ComponentCode> readComponentCode(QStringView text)
{
    struct Letter
    {
        QStringView letters, units;
        int power;
    };
    // Only what is printed on real components. So "m" and "M" differ, while "P" is no peta.
    constexpr Letter meanings[] = {{u"Rr", u"Ω", 0},   {u"kK", u"Ω", 3},   {u"M", u"Ω", 6},
                                   {u"G", u"Ω", 9},    {u"m", u"ΩFH", -3}, {u"uUµμ", u"FH", -6},
                                   {u"nN", u"FH", -9}, {u"pP", u"F", -12}, {u"Vv", u"V", 0}};
    static const QRegularExpression code(
        uR"(^(\d*)(?:(\pL)(\d{1,3})|(?<=\d)([.,]\d\d?)? ?(\pL)) ?(Ω|[Oo]hms?|F|H)?$)"_s);
    const QRegularExpressionMatch match = code.match(text);
    if (!match.hasMatch())
        return {};
    const bool hasLetterInside = match.hasCaptured(2);
    const QChar letter = match.capturedView(hasLetterInside ? 2 : 5).front();
    const QStringView decimals = hasLetterInside ? match.capturedView(3) : match.capturedView(4).mid(1);
    const QString written = match.capturedLength(6) > 1 ? u"Ω"_s : match.captured(6);

    QList<ComponentCode> codes;
    for (const Letter &meaning : meanings) {
        if (!meaning.letters.contains(letter))
            continue;
        const QString number = u"0%1.%2e%3"_s.arg(match.capturedView(1), decimals, QString::number(meaning.power));
        for (const QChar unit : meaning.units) {
            if (written.isEmpty() || written == unit)
                codes.append({number.toDouble(), unit});
        }
    }
    return codes;
}

} // namespace plib
