#include "tables/numberformat.h"

#include "tables/formatcode.h"

#include <algorithm>
#include <cmath>

namespace plib {
namespace {

using namespace Qt::StringLiterals;
using FormatPart = formatcode::Token::Kind;

bool standsForNumber(const formatcode::Token &token)
{
    return token.kind != FormatPart::Literal && token.kind != FormatPart::Percent;
}

QString literalsUpToNumber(auto token, auto end, Qt::LayoutDirection direction)
{
    QString text;
    for (; token != end && !standsForNumber(*token); ++token) {
        if (token->kind == FormatPart::Literal)
            text.insert(direction == Qt::LeftToRight ? text.size() : 0, token->text);
    }
    return text.trimmed();
}

/// A dash that stands alone is a sign, or the accountants' zero. That in "B-" is a sign only for negative numbers.
QString unsignedAffix(QString affix, bool mayHaveMinus)
{
    const QStringView signs = u"-+−–";
    if (affix.size() == 1 || mayHaveMinus) {
        if (!affix.isEmpty() && signs.contains(affix.front()))
            affix.remove(0, 1);
        else if (!affix.isEmpty() && signs.contains(affix.back()))
            affix.chop(1);
    }
    return affix.trimmed();
}

} // namespace

struct NumberFormat::Sections
{
    struct ForNumbers : formatcode::Section
    {
        bool writesOwnSign = false; ///< It is for negative numbers alone, so no minus is put before it.
        bool showsDateOrTime = false;
        QString prefix, suffix;
    };

    QList<ForNumbers> forNumbers; ///< One to three. The last takes what no condition accepts.
    std::optional<formatcode::Section> forText;

    explicit Sections(QList<formatcode::Section> sections)
    {
        constexpr qsizetype mostForNumbers = 3;
        if (sections.size() > mostForNumbers)
            forText = sections[mostForNumbers];
        else if (sections.last().has(FormatPart::Text))
            forText = sections.size() > 1 ? sections.takeLast() : sections.last();
        for (const formatcode::Section &section : sections.mid(0, mostForNumbers))
            forNumbers.append({section});
        addUsualConditions();
        for (ForNumbers &section : forNumbers) {
            section.showsDateOrTime = section.isDateOrTime();
            findAffixes(section);
        }
    }

    const ForNumbers &of(double number) const
    {
        const auto found = std::ranges::find_if(forNumbers, [number](const ForNumbers &section) {
            return !section.condition || section.condition->accepts(number);
        });
        static const ForNumbers general{{{{FormatPart::General}}}};
        return found == forNumbers.end() ? general : *found;
    }

private:
    void addUsualConditions()
    {
        const qsizetype count = forNumbers.size();
        if (count > 1 && !forNumbers[0].condition)
            forNumbers[0].condition = {.acceptsEqual = count == 2, .acceptsGreater = true};
        if (count > 1 && !forNumbers[1].condition) {
            const formatcode::Condition first = *forNumbers[0].condition;
            if (count == 3)
                forNumbers[1].condition = {.acceptsLess = true};
            else
                forNumbers[1].writesOwnSign = first.acceptsGreater && !first.acceptsLess && first.limit == 0;
        }
        for (ForNumbers &section : forNumbers)
            section.writesOwnSign |= section.condition && section.condition->acceptsOnlyNegatives();
    }

    static void findAffixes(ForNumbers &section)
    {
        const formatcode::Tokens &tokens = section.tokens;
        if (section.showsDateOrTime || std::ranges::none_of(tokens, standsForNumber))
            return;
        QString prefix = literalsUpToNumber(tokens.begin(), tokens.end(), Qt::LeftToRight);
        QString suffix = literalsUpToNumber(tokens.rbegin(), tokens.rend(), Qt::RightToLeft);
        if (prefix.contains(u'(') && !prefix.contains(u')') && suffix.contains(u')')) {
            prefix.remove(prefix.indexOf(u'('), 1);
            suffix.remove(suffix.lastIndexOf(u')'), 1);
        }
        section.prefix = unsignedAffix(prefix.trimmed(), section.writesOwnSign);
        section.suffix = unsignedAffix(suffix.trimmed(), section.writesOwnSign);
    }
};

NumberFormat::NumberFormat(const QString &code)
{
    const QList<formatcode::Section> sections = formatcode::sectionsOf(code);
    const auto addsNothing = [](const formatcode::Section &section) {
        return section.tokens.size() == 1 && (section.has(FormatPart::General) || section.has(FormatPart::Text));
    };
    const bool isPlain = addsNothing(sections.first()) && sections.size() == 1;
    if (!isPlain && !code.trimmed().isEmpty())
        m_sections = std::make_shared<const Sections>(sections);
}

NumberFormat NumberFormat::builtIn(int id)
{
    // ECMA-376, part 1, 18.8.30. The currency of 5 to 8, 42 and 44 is that of the reader's country, and so unknown.
    // From 27 to 36 and from 50 to 58 are the dates and times of East Asia, and from 59 on the formats of Thailand.
    static const std::pair<QList<int>, QString> codes[] = {
        {{1, 59}, u"0"_s},
        {{2, 60}, u"0.00"_s},
        {{3, 61}, u"#,##0"_s},
        {{4, 62}, u"#,##0.00"_s},
        {{5, 6, 37, 38}, u"#,##0;(#,##0)"_s},
        {{7, 8, 39, 40}, u"#,##0.00;(#,##0.00)"_s},
        {{9, 67}, u"0%"_s},
        {{10, 68}, u"0.00%"_s},
        {{11}, u"0.00E+00"_s},
        {{12, 69}, u"# ?/?"_s},
        {{13, 70}, u"# ?\?/?\?"_s},
        {{14, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58, 71, 81}, u"yyyy-mm-dd"_s},
        {{15, 72}, u"d-mmm-yy"_s},
        {{16, 73}, u"d-mmm"_s},
        {{17, 74}, u"mmm-yy"_s},
        {{18}, u"h:mm AM/PM"_s},
        {{19}, u"h:mm:ss AM/PM"_s},
        {{20, 32, 75}, u"h:mm"_s},
        {{21, 33, 76}, u"h:mm:ss"_s},
        {{22, 77}, u"yyyy-mm-dd h:mm"_s},
        {{41, 42}, u"#,##0;(#,##0);-"_s},
        {{43, 44}, u"#,##0.00;(#,##0.00);-"_s},
        {{45, 78}, u"mm:ss"_s},
        {{46, 79}, u"[h]:mm:ss"_s},
        {{47, 80}, u"mm:ss.0"_s},
        {{48}, u"##0.0E+0"_s},
    };
    for (const auto &[ids, code] : codes) {
        if (ids.contains(id))
            return NumberFormat(code);
    }
    return {};
}

QString NumberFormat::shown(double number) const
{
    if (isGeneral() || !std::isfinite(number))
        return formatcode::shownInGeneral(number);
    const Sections::ForNumbers &section = m_sections->of(number);
    if (section.showsDateOrTime) {
        const QDateTime moment = formatcode::momentOfSerial(number);
        return moment.isValid() ? formatcode::shownMoment(section, moment).trimmed()
                                : formatcode::shownInGeneral(number);
    }
    const formatcode::ShownNumber magnitude = formatcode::shownMagnitude(section, std::abs(number));
    const bool needsMinus = number < 0 && !section.writesOwnSign && !magnitude.isZero;
    return (needsMinus ? u"-"_s : QString()) + magnitude.text.trimmed();
}

QString NumberFormat::shown(const QDateTime &moment) const
{
    const double serial = std::max(formatcode::serialOfMoment(moment), 0.0);
    if (isDateOrTime(serial))
        return formatcode::shownMoment(m_sections->of(serial), moment).trimmed();
    return moment.toString(moment.time() == QTime(0, 0) ? u"yyyy-MM-dd"_s : u"yyyy-MM-ddTHH:mm:ss"_s);
}

QString NumberFormat::shown(const QString &text) const
{
    if (isGeneral() || !m_sections->forText || !m_sections->forText->has(FormatPart::Text))
        return text;
    QString whole;
    for (const formatcode::Token &token : m_sections->forText->tokens)
        whole += token.kind == FormatPart::Text ? text : token.text;
    return whole;
}

bool NumberFormat::isDateOrTime(double number) const
{
    return !isGeneral() && m_sections->of(number).showsDateOrTime;
}

bool NumberFormat::isDuration(double number) const
{
    return isDateOrTime(number) && m_sections->of(number).has(FormatPart::Elapsed);
}

bool NumberFormat::isPercent(double number) const
{
    return !isGeneral() && !isDateOrTime(number) && m_sections->of(number).has(FormatPart::Percent);
}

QString NumberFormat::prefix(double number) const
{
    return isGeneral() ? QString() : m_sections->of(number).prefix;
}

QString NumberFormat::suffix(double number) const
{
    return isGeneral() ? QString() : m_sections->of(number).suffix;
}

double NumberFormat::divisor(double number) const
{
    return isGeneral() ? 1 : std::pow(1000, m_sections->of(number).scalingCommas);
}

} // namespace plib
