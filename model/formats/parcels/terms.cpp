#include "formats/parcels/terms.h"

#include <QCoreApplication>
#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace plib::parcels {
namespace {

bool isPunctuation(QChar character)
{
    return QStringView(u",(){}").contains(character);
}

class TermParser
{
    Q_DECLARE_TR_FUNCTIONS(Parcels)

public:
    explicit TermParser(QStringView text)
        : m_text(text)
    {
    }

    QList<Term> items(QChar closer = {}, int depth = 0)
    {
        constexpr int deepest = 32;
        if (depth > deepest)
            throw BadCell{tr("Its brackets are nested too deeply.")};
        QList<Term> terms{term(depth)};
        while (take(u','))
            terms.append(term(depth));
        if (m_at == m_text.size() && !closer.isNull())
            throw BadCell{tr("A closing “%1” is missing.").arg(closer)};
        if (m_at < m_text.size() && !take(closer))
            throw BadCell{tr("“%1” at character %2 is out of place.").arg(m_text[m_at]).arg(m_at + 1)};
        return terms.size() == 1 && terms.first().isEmpty() ? QList<Term>() : terms;
    }

private:
    bool take(QChar wanted)
    {
        while (m_at < m_text.size() && m_text[m_at].isSpace())
            ++m_at;
        const bool isThere = m_at < m_text.size() && m_text[m_at] == wanted;
        m_at += isThere ? 1 : 0;
        return isThere;
    }

    Term term(int depth)
    {
        Term term;
        const qsizetype start = m_at;
        term.isQuoted = take(u'"');
        term.word = term.isQuoted ? quotedWord() : plainWord();
        for (const auto &[opener, closer] : {std::pair(u'(', u')'), std::pair(u'{', u'}')}) {
            if (!term.hasBrackets && take(opener)) {
                term.hasBrackets = true;
                term.items = items(closer, depth + 1);
                term.source = m_text.sliced(start, m_at - start).trimmed().toString();
            }
        }
        return term;
    }

    QString plainWord()
    {
        const qsizetype start = m_at;
        while (m_at < m_text.size() && !isPunctuation(m_text[m_at]))
            ++m_at;
        return m_text.sliced(start, m_at - start).trimmed().toString();
    }

    QString quotedWord()
    {
        QString word;
        for (; m_at < m_text.size(); ++m_at) {
            if (m_text[m_at] == u'"' && !m_text.sliced(++m_at).startsWith(u'"'))
                return word;
            word += m_text[m_at];
        }
        throw BadCell{tr("A closing quotation mark is missing.")};
    }

    QStringView m_text;
    qsizetype m_at = 0;
};

} // namespace

const Term &Term::operator[](qsizetype index) const
{
    static const Term none;
    return index < items.size() ? items[index] : none;
}

std::optional<qint64> Term::integer() const
{
    if (isEmpty() || word == u"?")
        return std::nullopt;
    bool isNumber = false;
    const qint64 number = word.toLongLong(&isNumber);
    if (!isNumber)
        throw BadCell{TermParser::tr("“%1” is not a whole number.").arg(text())};
    return number;
}

double Term::real() const
{
    bool isNumber = false;
    const double number = word.toDouble(&isNumber);
    if (!isNumber || !std::isfinite(number))
        throw BadCell{TermParser::tr("“%1” is not a number.").arg(text())};
    return number;
}

std::optional<bool> Term::truth() const
{
    if (isEmpty())
        return std::nullopt;
    const bool isTrue = is(u"true") || is(u"yes") || is(u"1");
    if (!isTrue && !is(u"false") && !is(u"no") && !is(u"0"))
        throw BadCell{TermParser::tr("“%1” is neither TRUE nor FALSE.").arg(text())};
    return isTrue;
}

Term parseTerm(const QString &text)
{
    const QList<Term> terms = TermParser(text).items();
    if (terms.size() > 1)
        throw BadCell{TermParser::tr("It holds a list, where one thing is expected.")};
    return terms.value(0);
}

QList<Term> parseList(const QString &text)
{
    QList<Term> terms = TermParser(text).items();
    if (terms.size() == 1 && terms.first().hasBrackets && terms.first().word.isEmpty())
        terms = QList(terms.first().items);
    terms.removeIf([](const Term &term) { return term.isEmpty(); });
    return terms;
}

QString withCommas(QString text)
{
    // After a space or a bracket it is rather the start of a colour, such as #002C84.
    static const QRegularExpression comma(uR"((?<=[^\s(])#002C)"_s, QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression identifier(uR"(^\d{3,4}[/-]\S*#)"_s);
    if (text.contains(u"#002") && !text.contains(identifier))
        text.replace(comma, u","_s);
    return text;
}

Term withCommas(Term term)
{
    term.word = withCommas(term.word);
    term.source = withCommas(term.source);
    for (Term &item : term.items)
        item = withCommas(item);
    return term;
}

QString inQuotes(QString text)
{
    return u'"' + text.replace(u'"', u"\"\""_s) + u'"';
}

QString wordOf(const QString &text)
{
    const bool isPlain = !text.isEmpty() && !text.front().isSpace() && !text.back().isSpace() && text.front() != u'"'
                         && std::ranges::none_of(text, isPunctuation);
    return isPlain ? text : inQuotes(text);
}

QString callOf(QStringView name, const QStringList &arguments)
{
    return name.toString() + u'(' + arguments.join(u',') + u')';
}

QString setOf(const QStringList &items)
{
    return items.isEmpty() ? QString() : u'{' + items.join(u',') + u'}';
}

QString setOfWords(QStringList texts)
{
    for (QString &text : texts)
        text = wordOf(text);
    return setOf(texts);
}

QString realOf(double number)
{
    const QString text = QString::number(number, 'g', QLocale::FloatingPointShortest);
    return text.contains(u'.') || text.contains(u'e') ? text : text + u".0"_s;
}

QString integerOf(std::optional<qint64> number)
{
    return number ? QString::number(*number) : u"?"_s;
}

QString truthOf(std::optional<bool> truth)
{
    if (!truth)
        return {};
    return *truth ? u"TRUE"_s : u"FALSE"_s;
}

} // namespace plib::parcels
