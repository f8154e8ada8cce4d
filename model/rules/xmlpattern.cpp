#include "rules/xmlpattern.h"

#include "dictionary/basics.h"
#include "rules/characterranges.h"

#include <QCoreApplication>
#include <QStringList>

#include <optional>

namespace plib {
namespace {

struct PatternFault
{
    QString sentence;
};

/// A character as Perl's syntax takes it literally, both inside and outside of square brackets.
QString perlLiteral(char32_t character)
{
    return u"\\x{%1}"_s.arg(uint(character), 0, 16);
}

QString perlRange(char32_t first, char32_t last)
{
    return perlLiteral(first) + u'-' + perlLiteral(last);
}

/// For use inside square brackets.
QString perlRanges(const CharacterRanges &ranges, bool isNegated)
{
    QString text;
    for (const CharacterRange &range : isNegated ? complementOf(ranges) : ranges)
        text += perlRange(range.first, range.last);
    return text;
}

/// Translates a pattern from left to right. It does not recurse, so no nesting can overflow the stack.
class PatternTranslator
{
    Q_DECLARE_TR_FUNCTIONS(Rules)

public:
    explicit PatternTranslator(const QString &pattern)
        : m_pattern(pattern.toStdU32String())
    {
    }

    /// Throws PatternFault.
    QString translated()
    {
        QString result;
        qsizetype openGroups = 0;
        bool canRepeat = false;
        while (!atEnd()) {
            const char32_t character = peek();
            if (isOneOf(character, U"?*+{")) {
                if (!canRepeat)
                    fail(tr("“%1” follows nothing that it could repeat.").arg(shown(character)));
                result += quantifier();
                canRepeat = false;
                continue;
            }
            if (take(U'(')) {
                ++openGroups;
                result += u"(?:";
            } else if (take(U')')) {
                if (--openGroups < 0)
                    fail(tr("A “)” has no “(” before it."));
                result += u')';
            } else if (take(U'|')) {
                result += u'|';
            } else {
                result += oneCharacter();
            }
            canRepeat = !isOneOf(character, U"(|");
        }
        if (openGroups > 0)
            fail(tr("A “(” is not closed."));
        return result;
    }

private:
    [[noreturn]] static void fail(const QString &sentence) { throw PatternFault{sentence}; }
    static QString shown(char32_t character) { return QString::fromUcs4(&character, 1); }
    static bool isOneOf(char32_t character, std::u32string_view these) { return these.find(character) != these.npos; }

    bool atEnd() const { return m_at >= m_pattern.size(); }
    /// Zero behind the end.
    char32_t peek(size_t ahead = 0) const { return m_at + ahead < m_pattern.size() ? m_pattern[m_at + ahead] : 0; }

    bool take(char32_t wanted)
    {
        const bool isThere = peek() == wanted;
        if (isThere)
            ++m_at;
        return isThere;
    }

    /// Empty if no digit follows; without leading zeros.
    QString count()
    {
        QString digits;
        while (isOneOf(peek(), U"0123456789")) {
            if (digits == u"0")
                digits.clear();
            digits += shown(m_pattern[m_at++]);
        }
        return digits;
    }

    QString quantifier()
    {
        if (!take(U'{'))
            return shown(m_pattern[m_at++]);
        const QString least = count();
        const QString most = take(U',') ? count() : least;
        if (least.isEmpty() || !take(U'}'))
            fail(tr("A count is written as {2}, {2,} or {2,5}."));
        if (!most.isEmpty() && std::pair(most.size(), most) < std::pair(least.size(), least))
            fail(tr("The least count, %1, is greater than the greatest, %2.").arg(least, most));
        return u"{%1,%2}"_s.arg(least, most);
    }

    /// What matches exactly one character of the text.
    QString oneCharacter()
    {
        if (take(U'['))
            return characterClass();
        if (take(U'.'))
            return u"[^\\n\\r]"_s;
        if (isOneOf(peek(), U"]}"))
            fail(tr("The character “%1” has to be written “\\%1”.").arg(shown(peek())));
        if (const std::optional<QString> set = escapedSet())
            return u'[' + *set + u']';
        return perlLiteral(literal());
    }

    /// Perl cannot subtract, so [a-z-[aeiou]] becomes [a-z] and a look back at the character: (?<![aeiou]).
    QString characterClass()
    {
        QString result = characterGroup();
        qsizetype subtractions = 0;
        while (startsSubtraction()) {
            m_at += 2;
            ++subtractions;
            result += u"(?<!"_s + characterGroup();
        }
        for (qsizetype closed = 0; closed <= subtractions; ++closed) {
            if (!take(U']'))
                fail(tr("A “[” is not closed."));
        }
        return subtractions == 0 ? result : u"(?:"_s + result + QString(subtractions + 1, u')');
    }

    bool startsSubtraction(size_t ahead = 0) const { return peek(ahead) == U'-' && peek(ahead + 1) == U'['; }
    bool endsGroup(size_t ahead = 0) const
    {
        return m_at + ahead >= m_pattern.size() || peek(ahead) == U']' || startsSubtraction(ahead);
    }

    QString characterGroup()
    {
        const QString opening = take(U'^') ? u"[^"_s : u"["_s;
        if (endsGroup() && !atEnd())
            fail(tr("There is no character between “[” and “]”."));
        QString members;
        while (!endsGroup()) {
            const std::optional<QString> set = escapedSet();
            members += set ? *set : characterOrRange();
        }
        return opening + members + u']';
    }

    QString characterOrRange()
    {
        const bool startsWithHyphen = peek() == U'-';
        const char32_t first = literal();
        if (peek() != U'-' || endsGroup() || endsGroup(1))
            return perlLiteral(first);
        ++m_at;
        if (startsWithHyphen || peek() == U'-')
            fail(tr("The character “%1” has to be written “\\%1”.").arg(u'-'));
        if (escapedSet())
            fail(tr("A range has to end with a single character."));
        const char32_t last = literal();
        if (last < first)
            fail(tr("The range from “%1” to “%2” runs backwards.").arg(shown(first), shown(last)));
        return perlRange(first, last);
    }

    char32_t literal()
    {
        const char32_t character = m_pattern[m_at++];
        if (character == U'[')
            fail(tr("The character “%1” has to be written “\\%1”.").arg(u'['));
        if (character != U'\\')
            return character;
        if (atEnd())
            fail(tr("The character “%1” has to be written “\\%1”.").arg(u'\\'));
        if (take(U'n'))
            return U'\n';
        if (take(U'r'))
            return U'\r';
        if (take(U't'))
            return U'\t';
        if (!isOneOf(peek(), U"\\|.?*+(){}-[]^"))
            fail(tr("“\\%1” has no meaning in XML Schema.").arg(shown(peek())));
        return m_pattern[m_at++];
    }

    /// Takes an escape such as \d or \p{Lu}, if one follows. The result is for use inside square brackets.
    std::optional<QString> escapedSet()
    {
        const char32_t letter = peek(1);
        if (peek() != U'\\' || !isOneOf(letter, U"dDwWsSiIcCpP"))
            return std::nullopt;
        m_at += 2;
        const bool isNegated = QChar::isUpper(letter);
        switch (QChar::toLower(letter)) {
        case U'd':
            return isNegated ? u"\\P{Nd}"_s : u"\\p{Nd}"_s;
        case U'w':
            return isNegated ? uR"(\p{P}\p{Z}\p{C})"_s : uR"(\p{L}\p{M}\p{N}\p{S})"_s;
        case U's':
            return perlRanges(xmlSpaces(), isNegated);
        case U'i':
            return perlRanges(xmlNameStarts(), isNegated);
        case U'c':
            return perlRanges(xmlNameCharacters(), isNegated);
        default:
            return categoryOrBlock(isNegated);
        }
    }

    QString categoryOrBlock(bool isNegated)
    {
        static const QStringList categories = u"L Lu Ll Lt Lm Lo M Mn Mc Me N Nd Nl No P Pc Pd Ps Pe Pi Pf Po "
                                              "Z Zs Zl Zp S Sm Sc Sk So C Cc Cf Co Cn"_s.split(u' ');
        const size_t end = m_pattern.find(U'}', m_at);
        if (!take(U'{') || end == std::u32string::npos)
            fail(tr("A category of characters is written as \\p{Lu}, and a block as \\p{IsBasicLatin}."));
        const QString name = QString::fromStdU32String(m_pattern.substr(m_at, end - m_at));
        m_at = end + 1;
        if (categories.contains(name))
            return (isNegated ? u"\\P{%1}"_s : u"\\p{%1}"_s).arg(name);
        const CharacterRanges block = name.startsWith(u"Is") ? unicodeBlock(name.mid(2)) : CharacterRanges();
        if (block.isEmpty())
            fail(tr("XML Schema has no category or block of characters “%1”.").arg(name));
        return perlRanges(block, isNegated);
    }

    std::u32string m_pattern;
    size_t m_at = 0;
};

} // namespace

XmlPattern XmlPattern::read(const QString &pattern)
{
    try {
        return {.perlStyle = PatternTranslator(pattern).translated()};
    } catch (const PatternFault &fault) {
        return {.fault = fault.sentence};
    }
}

} // namespace plib
