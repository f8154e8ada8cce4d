#include "dictionary/phrase.h"

namespace plib {

Phrase::Phrase(const QString &text, ElementId link)
{
    if (!text.isEmpty())
        m_spans.append({text, link});
}

Phrase Phrase::format(const QString &pattern, const QList<Phrase> &arguments)
{
    Phrase result;
    qsizetype done = 0;
    for (qsizetype at = 0; at + 1 < pattern.size(); ++at) {
        const int number = pattern[at + 1].digitValue();
        if (pattern[at] != u'%' || number < 1 || number > arguments.size())
            continue;
        result += pattern.mid(done, at - done);
        result += arguments[number - 1];
        done = at + 2;
    }
    return result += pattern.mid(done);
}

Phrase Phrase::join(const QList<Phrase> &phrases, const QString &separator)
{
    Phrase result;
    for (const Phrase &phrase : phrases) {
        if (!result.isEmpty() && !phrase.isEmpty())
            result += separator;
        result += phrase;
    }
    return result;
}

QString Phrase::toString() const
{
    QString text;
    for (const Span &span : m_spans)
        text += span.text;
    return text;
}

Phrase &Phrase::operator+=(const Phrase &other)
{
    m_spans += other.m_spans;
    return *this;
}

} // namespace plib
