#pragma once

#include "dictionary/phrase.h"

namespace plib {

/// Rich text that shows exactly these characters, whatever markup they look like.
QString toHtml(const QString &text);
/// As above, with links that linkTarget() understands. A phrase of many hundred links is cut short.
QString toHtml(const Phrase &phrase);
QString toLink(const QString &text);
ElementId linkTarget(const QString &href);

/// Qt guesses whether a tooltip is rich text, so every tooltip with the user's words goes through here.
QString toToolTip(const QString &text);
/// For the title of a tab, button or menu item, where '&' would mark a shortcut.
QString withoutMnemonics(QString text);
/// For a row of a list.
QString onOneLine(QString text);

} // namespace plib
