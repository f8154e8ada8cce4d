#pragma once

#include "dictionary/text.h"

namespace plib {

/// A text that the program writes into a dictionary. It is in the language in which it will be stored, whatever that of
/// the interface; in English if the program has no translation. Mark `english` with QT_TRANSLATE_NOOP and `context`.
QString contentText(const Language &language, const char *context, const char *english);

} // namespace plib
