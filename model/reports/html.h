#pragma once

#include "dictionary/phrase.h"
#include "document/files.h"

/// What the HTML that we write has in common. It keeps to what Qt's rich text also understands.
namespace plib::html {

/// Shows exactly these characters, whatever markup they look like.
QString text(const QString &plain);
/// For the value of an attribute in double quotes.
QString attribute(const QString &plain);
/// `content` is HTML; `style` is one or more classes of styleSheet().
QString tag(QLatin1StringView name, const QString &content, QLatin1StringView style = {});
QString link(const QString &href, const QString &content);

/// The address of an element's description; empty if there is none.
using Linker = std::function<QString(ElementId)>;
QString phrase(const Phrase &phrase, const Linker &hrefOf);
QString anchorOf(ElementId id);

/// Cells are HTML.
QString row(const QStringList &cells);
/// Headings are plain text; their widths are percentages.
QString tableStart(const QList<std::pair<QString, int>> &headings);
inline constexpr QLatin1StringView tableEnd("</table>\n");

/// The classes that the tags use, in colours that hold on light and on dark.
QString styleSheet();

/// Takes a page's body in pieces, each of which is whole blocks.
using Sink = std::function<void(const QString &)>;
/// One page that needs no other file, and lets no script run.
void writePage(const ByteSink &write, const QString &title, const std::function<void(const Sink &)> &writeBody);

} // namespace plib::html
