#pragma once

#include "dictionary/dictionary.h"

namespace plib {

/// How many wordings, synonyms and keywords would go with a language.
qsizetype countWordings(const Dictionary &dictionary, const Language &language);

} // namespace plib
