#pragma once

#include "authoring/languages.h"

namespace plib {

struct ReplaceQuery
{
    QString wanted, replacement; ///< Both are taken literally.
    std::optional<Language> language;
    bool matchesCase = false;
    bool isWholeWord = false;
};

/// One wording, as it is and as it would be.
struct Replacement
{
    TextPlace place; ///< Its row also counts synonyms.
    Language language;
    QString before, after;
    qsizetype firstMatch = 0;
};

/// In names, synonyms, definitions, notes, remarks and the names of listed values; element by element.
QList<Replacement> findReplacements(const Dictionary &dictionary, const ReplaceQuery &query);
/// They must have been found in this state of the dictionary, and be in that order.
void applyReplacements(Dictionary &dictionary, const QList<Replacement> &replacements);

} // namespace plib
