#pragma once

#include <QList>
#include <QString>

namespace plib {

/// A text in which the words that another text lacks are marked.
struct MarkedText
{
    struct Run
    {
        QString text;
        bool isMarked = false;
        bool operator==(const Run &) const = default;
    };

    MarkedText() = default;
    explicit MarkedText(const QString &text, bool isMarked = false) { append(text, isMarked); }

    void append(QStringView text, bool isMarked);
    QString toString() const;

    QList<Run> runs;
};

/// Both texts, each with what the other lacks marked. Whole words are marked, or characters in scripts without spaces.
std::pair<MarkedText, MarkedText> withChangedWords(const QString &older, const QString &newer);

} // namespace plib
