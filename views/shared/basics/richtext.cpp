#include "views/shared/basics/richtext.h"

namespace plib {
namespace {

// A label lays out all of its text at once, and a dictionary's contents may name 50,000 classes.
constexpr qsizetype mostSpans = 600;
constexpr qsizetype longestToolTip = 1000;

QString escaped(const QString &text)
{
    return text.toHtmlEscaped().replace(u'\n', u"<br>"_s);
}

QString keepingSpaces(const QString &html)
{
    return u"<span style=\"white-space: pre-wrap\">%1</span>"_s.arg(html);
}

} // namespace

QString toHtml(const QString &text)
{
    return keepingSpaces(escaped(text));
}

QString toHtml(const Phrase &phrase)
{
    QString html;
    for (const Phrase::Span &span : phrase.spans().mid(0, mostSpans)) {
        html += span.link ? u"<a href=\"%1\">%2</a>"_s.arg(QString::number(span.link.index()), escaped(span.text))
                          : escaped(span.text);
    }
    if (phrase.spans().size() > mostSpans)
        html += u'…';
    return keepingSpaces(html);
}

QString toLink(const QString &text)
{
    return u"<a href=\"go\">%1</a>"_s.arg(escaped(text));
}

ElementId linkTarget(const QString &href)
{
    bool isNumber = false;
    const qsizetype index = href.toLongLong(&isNumber);
    return isNumber ? ElementId(index) : ElementId();
}

QString toToolTip(const QString &text)
{
    if (text.isEmpty())
        return {};
    return u"<qt>%1</qt>"_s.arg(toHtml(text.size() > longestToolTip ? text.left(longestToolTip) + u'…' : text));
}

QString withoutMnemonics(QString text)
{
    return text.replace(u'&', u"&&"_s);
}

QString onOneLine(QString text)
{
    for (const QChar lineBreak : {u'\n', u'\r', u'\t', u'\u2028', u'\u2029'})
        text.replace(lineBreak, u' ');
    return text;
}

} // namespace plib
