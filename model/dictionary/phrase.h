#pragma once

#include "dictionary/basics.h"

#include <QList>

namespace plib {

/// Plain words, of which some name elements. The window shows those as links. Lines are separated by '\n'.
class Phrase
{
public:
    struct Span
    {
        QString text;
        ElementId link;
        bool operator==(const Span &) const = default;
    };

    Phrase() = default;
    Phrase(const QString &text, ElementId link = {});

    /// Puts the arguments in place of %1, %2, … of a translated pattern.
    static Phrase format(const QString &pattern, const QList<Phrase> &arguments);
    /// Leaves empty phrases out.
    static Phrase join(const QList<Phrase> &phrases, const QString &separator);

    bool isEmpty() const { return m_spans.isEmpty(); }
    const QList<Span> &spans() const { return m_spans; }
    QString toString() const;

    Phrase &operator+=(const Phrase &other);
    bool operator==(const Phrase &) const = default;

private:
    QList<Span> m_spans;
};

} // namespace plib
