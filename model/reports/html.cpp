#include "reports/html.h"

#include <QCoreApplication>

namespace plib::html {
namespace {

constexpr QLatin1StringView forBrowsers(R"(
body { font: 15px/1.45 system-ui, "Segoe UI", sans-serif; color: #1c1c1c; background: #fff; max-width: 66em;
       margin: 2em auto; padding: 0 1.2em; overflow-wrap: anywhere; }
h1 { font-size: 1.7em; margin-bottom: .4em; }
h2 { font-size: 1.3em; margin-top: 1.8em; border-bottom: 1px solid #999; }
h3 { font-size: 1.1em; margin-top: 1.8em; }
table { table-layout: fixed; margin: .6em 0; }
a { color: #1558a6; text-decoration: none; }
a:hover, a:focus { text-decoration: underline; }
:target { background: #fff3c4; }
img { max-width: 100%; max-height: 22em; }
.notice { padding: .6em .8em; border-left: 4px solid #c98a00; }
.chip { padding: 0 .2em; border-radius: 3px; white-space: nowrap; }
.index { columns: 20em; }
.index p, .tree p { margin: 0; }
.block { content-visibility: auto; contain-intrinsic-size: auto 30em; }
.parts { overflow-x: auto; overflow-wrap: normal; font-size: .85em; }
.parts table { table-layout: auto; }
@page { margin: 16mm; }
@media print {
    body { font-size: 9.5pt; max-width: none; margin: 0; padding: 0; print-color-adjust: exact; }
    a { color: inherit; }
    h2, h3, .facts, .attribute { break-after: avoid; }
    tr { break-inside: avoid; }
    .block { content-visibility: visible; }
}
)");

} // namespace

QString attribute(const QString &plain)
{
    QString escaped = plain.toHtmlEscaped();
    // HTML has no way to hold control characters, and Unicode has a picture of each.
    constexpr char16_t firstPicture = u'␀';
    for (QChar &character : escaped) {
        if (character < u' ' && character != u'\n' && character != u'\r' && character != u'\t')
            character = QChar(firstPicture + character.unicode());
    }
    return escaped;
}

QString text(const QString &plain)
{
    return attribute(plain).replace(u"\r\n"_s, u"\n"_s).replace(u'\r', u'\n').replace(u'\n', u"<br>"_s);
}

QString tag(QLatin1StringView name, const QString &content, QLatin1StringView style)
{
    return style.isEmpty() ? u"<%1>%2</%1>"_s.arg(name, content)
                           : u"<%1 class=\"%3\">%2</%1>"_s.arg(name, content, style);
}

QString link(const QString &href, const QString &content)
{
    return href.isEmpty() ? content : u"<a href=\"%1\">%2</a>"_s.arg(attribute(href), content);
}

QString phrase(const Phrase &phrase, const Linker &hrefOf)
{
    QString all;
    for (const Phrase::Span &span : phrase.spans())
        all += link(span.link ? hrefOf(span.link) : QString(), text(span.text));
    return all;
}

QString anchorOf(ElementId id)
{
    return u'e' + QString::number(id.index());
}

QString row(const QStringList &cells)
{
    return u"<tr><td>"_s + cells.join(u"</td><td>") + u"</td></tr>\n"_s;
}

QString tableStart(const QList<std::pair<QString, int>> &headings)
{
    QString start = u"<table width=\"100%\" cellspacing=\"0\"><thead><tr>"_s;
    for (const auto &[heading, width] : headings)
        start += u"<th width=\"%1%\">%2</th>"_s.arg(QString::number(width), text(heading));
    return start + u"</tr></thead>\n"_s;
}

QString styleSheet()
{
    return uR"(
table { border-collapse: collapse; }
td, th { padding: 3px 6px; vertical-align: top; text-align: left; border-bottom: 1px solid #c4c4c4; }
h3 { margin-bottom: 2px; }
.facts { margin-top: 2px; margin-bottom: 4px; }
.quiet { color: #787878; font-weight: normal; }
.attribute { background-color: rgba(128, 128, 128, 14%); }
.notice { background-color: rgba(242, 176, 30, 22%); }
.gone { background-color: rgba(230, 60, 60, 24%); text-decoration: line-through; white-space: pre-wrap; }
.come { background-color: rgba(40, 170, 80, 26%); text-decoration: underline; white-space: pre-wrap; }
.chip { font-weight: bold; }
.new { background-color: rgba(40, 170, 80, 30%); }
.revision { background-color: rgba(47, 124, 208, 30%); }
.version { background-color: rgba(242, 176, 30, 45%); }
.forbidden { background-color: #c62828; color: #ffffff; }
)"_s;
}

void writePage(const ByteSink &write, const QString &title, const std::function<void(const Sink &)> &writeBody)
{
    const QString language = QCoreApplication::translate("Html", "en", "the tag of the language of this translation");
    write(uR"(<!DOCTYPE html>
<html lang="%1"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>%2</title>
<style>%3%4</style></head><body>
)"_s.arg(attribute(language), attribute(title), styleSheet(), forBrowsers)
              .toUtf8());
    writeBody([&write](const QString &piece) { write(piece.toUtf8()); });
    write("</body></html>\n");
}

} // namespace plib::html
