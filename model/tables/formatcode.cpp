#include "tables/formatcode.h"

#include <QRegularExpression>

#include <algorithm>

namespace plib::formatcode {
namespace {

using namespace Qt::StringLiterals;
using Kind = Token::Kind;

class CodeScanner
{
public:
    explicit CodeScanner(QStringView code)
        : m_rest(code)
    {
    }

    QList<Section> scan()
    {
        while (!m_rest.isEmpty()) {
            if (!scanWord() && !scanLiteral())
                scanSign();
        }
        return m_sections;
    }

private:
    QStringView take(qsizetype length)
    {
        const QStringView taken = m_rest.left(length);
        m_rest = m_rest.sliced(taken.size());
        return taken;
    }

    QStringView takeEnclosed(QChar closing)
    {
        take(1);
        const qsizetype end = m_rest.indexOf(closing);
        const QStringView inner = take(end < 0 ? m_rest.size() : end);
        take(1);
        return inner;
    }

    Tokens &tokens() { return m_sections.last().tokens; }
    bool follows(Kind kind) { return !tokens().isEmpty() && tokens().last().kind == kind; }
    void add(Kind kind, QStringView text) { tokens().append({kind, text.toString()}); }

    bool scanWord()
    {
        // Some programs write the word for "General" in their own language.
        static constexpr std::pair<QStringView, Kind> words[] = {
            {u"General", Kind::General},     {u"Standard", Kind::General}, {u"G/標準", Kind::General},
            {u"G/通用格式", Kind::General},  {u"AM/PM", Kind::HalfOfDay},  {u"A/P", Kind::HalfOfDay},
            {u"上午/下午", Kind::HalfOfDay}, {u"E+", Kind::Exponent},      {u"E-", Kind::Exponent}};
        for (const auto &[word, kind] : words) {
            const bool fits = kind != Kind::Exponent || m_sections.last().has(Kind::Digit);
            if (fits && m_rest.startsWith(word, Qt::CaseInsensitive)) {
                add(kind, take(word.size()));
                return true;
            }
        }
        return false;
    }

    bool scanLiteral()
    {
        const QChar first = m_rest.front();
        if (first == u'"')
            add(Kind::Literal, takeEnclosed(u'"'));
        else if (first == u'\\')
            add(Kind::Literal, take(2).sliced(1));
        else if (first == u'_' || first == u'*')
            take(2); // Padding.
        else if (first == u'[')
            addBracket(takeEnclosed(u']'));
        else
            return false;
        return true;
    }

    void scanSign()
    {
        static constexpr std::pair<char16_t, Kind> signs[] = {
            {u'0', Kind::Digit}, {u'#', Kind::Digit},   {u'?', Kind::Digit}, {u'.', Kind::Point},
            {u',', Kind::Comma}, {u'%', Kind::Percent}, {u'/', Kind::Slash}, {u'@', Kind::Text}};
        const QChar first = m_rest.front();
        const auto *sign = std::ranges::find(signs, first.unicode(), &std::pair<char16_t, Kind>::first);
        if (first == u';') {
            take(1);
            m_sections.emplace_back();
        } else if (follows(Kind::Slash) && first >= u'1' && first <= u'9') {
            add(Kind::Denominator, takeWhile([](QChar each) { return each.isDigit(); }));
        } else if (sign != std::end(signs)) {
            add(sign->second, take(1));
        } else if (QStringView(u"ymdhsegb").contains(first.toLower()) || m_rest.startsWith(u"aaa")) {
            add(Kind::DatePart, takeWhile([first](QChar each) { return each.toLower() == first.toLower(); }));
        } else {
            add(Kind::Literal, take(1));
        }
    }

    QStringView takeWhile(const auto &fits) { return take(std::ranges::find_if_not(m_rest, fits) - m_rest.begin()); }

    /// Colours, and the choice of a country's digits, change nothing of the meaning.
    void addBracket(QStringView inner)
    {
        static const QRegularExpression elapsed(u"^(h+|m+|s+)$"_s, QRegularExpression::CaseInsensitiveOption);
        static const QRegularExpression comparison(u"^([<>=]{1,2})(.+)$"_s);
        const QString text = inner.toString();
        if (text.startsWith(u'$')) {
            add(Kind::Literal, text.sliced(1).section(u'-', 0, 0));
        } else if (text.contains(elapsed)) {
            add(Kind::Elapsed, text.toLower().replace(u'm', u'n'));
        } else if (const QRegularExpressionMatch match = comparison.match(text); match.hasMatch()) {
            const QString signs = match.captured(1);
            m_sections.last().condition = Condition{signs.contains(u'<'), signs.contains(u'='), signs.contains(u'>'),
                                                    match.captured(2).toDouble()};
        }
    }

    QStringView m_rest;
    QList<Section> m_sections{Section()};
};

/// Programs other than Excel leave the letters of a unit unquoted, as in `0.0 mm`. A date has no such digits.
bool hasDigitsOfNumber(const Section &section)
{
    bool isAfterSeconds = false;
    for (const Token &token : section.tokens) {
        if (token.kind == Kind::General || token.kind == Kind::Text || (token.kind == Kind::Digit && !isAfterSeconds))
            return true;
        if (token.kind == Kind::DatePart || token.kind == Kind::Elapsed)
            isAfterSeconds = token.text.startsWith(u's', Qt::CaseInsensitive);
    }
    return false;
}

/// An m means minutes after hours or before seconds, and otherwise the month.
void settleDateParts(Section &section)
{
    QList<Token *> parts;
    for (Token &token : section.tokens) {
        if (token.kind == Kind::DatePart || token.kind == Kind::Elapsed) {
            token.text = token.text.toLower();
            parts.append(&token);
        }
    }
    for (qsizetype index = 0; index < parts.size(); ++index) {
        const bool followsHours = index > 0 && parts[index - 1]->text.startsWith(u'h');
        const bool precedesSeconds = index + 1 < parts.size() && parts[index + 1]->text.startsWith(u's');
        if (parts[index]->text.size() <= 2 && (followsHours || precedesSeconds))
            parts[index]->text.replace(u'm', u'n');
    }
}

/// A comma between digits groups thousands, and one after the digits divides by a thousand.
void settleCommas(Section &section)
{
    Tokens settled;
    for (qsizetype index = 0; index < section.tokens.size(); ++index) {
        const Token &token = section.tokens[index];
        const bool followsDigit =
            !settled.isEmpty() && (settled.last().kind == Kind::Digit || settled.last().kind == Kind::Point);
        if (token.kind != Kind::Comma)
            settled.append(token);
        else if (!followsDigit)
            settled.append({Kind::Literal, token.text});
        else if (section.tokens.value(index + 1).kind == Kind::Digit)
            section.groupsThousands = true;
        else
            ++section.scalingCommas;
    }
    section.tokens = settled;
}

void dropSpacesInFraction(Tokens &tokens)
{
    for (qsizetype index = 1; index + 3 < tokens.size(); ++index) {
        if (tokens[index - 1].text == u"?" && tokens[index].text == u" " && tokens[index + 1].kind == Kind::Slash
            && tokens[index + 2].text == u" " && tokens[index + 3].kind == Kind::Digit) {
            tokens.remove(index + 2);
            tokens.remove(index);
        }
    }
}

/// Points, slashes and letters that are no part of the number are plain text.
void settleNumberParts(Section &section)
{
    Tokens &tokens = section.tokens;
    dropSpacesInFraction(tokens);
    bool hasPoint = false, hasSlash = false;
    for (qsizetype index = 0; index < tokens.size(); ++index) {
        const Kind before = tokens.value(index - 1).kind, after = tokens.value(index + 1).kind;
        Kind &kind = tokens[index].kind;
        if (kind == Kind::Point && !hasPoint
            && (before == Kind::Digit || before == Kind::Comma || after == Kind::Digit))
            hasPoint = true;
        else if (kind == Kind::Slash && !hasSlash && !hasPoint && before == Kind::Digit
                 && (after == Kind::Digit || after == Kind::Denominator))
            hasSlash = true;
        else if (kind == Kind::Point || kind == Kind::Slash || kind == Kind::DatePart || kind == Kind::Elapsed
                 || kind == Kind::HalfOfDay || (kind == Kind::Denominator && before != Kind::Slash))
            kind = Kind::Literal;
    }
    settleCommas(section);
}

} // namespace

bool Condition::accepts(double number) const
{
    if (number == limit)
        return acceptsEqual;
    return number < limit ? acceptsLess : acceptsGreater;
}

bool Condition::acceptsOnlyNegatives() const
{
    return !acceptsGreater && limit <= 0 && !accepts(0);
}

qsizetype Section::count(Token::Kind kind) const
{
    return std::ranges::count(tokens, kind, &Token::kind);
}

bool Section::isDateOrTime() const
{
    return has(Kind::DatePart) || has(Kind::Elapsed) || has(Kind::HalfOfDay);
}

QList<Section> sectionsOf(QStringView code)
{
    constexpr qsizetype longestCode = 255; // Excel's own limit.
    QList<Section> sections = CodeScanner(code.left(longestCode)).scan();
    for (Section &section : sections) {
        section.tokens.removeIf([](const Token &token) { return token.text.isEmpty(); });
        if (section.isDateOrTime() && !hasDigitsOfNumber(section))
            settleDateParts(section);
        else
            settleNumberParts(section);
    }
    return sections;
}

} // namespace plib::formatcode
