#pragma once

#include "base/error.h"
#include "dictionary/dictionary.h"

namespace plib {

struct DictionaryPageOptions
{
    QString fileName;     ///< The title, if the dictionary has no name.
    Language language;    ///< Of the names in headings and links. Texts are given in every language.
    QString figureFolder; ///< Images that are found there become part of the page.
};

/// Writes the whole dictionary as one linked page. Throws FileError, and whatever `progress` throws.
void saveDictionaryAsHtml(const QString &path, const Dictionary &dictionary, const DictionaryPageOptions &options,
                          const Progress &progress = {});

} // namespace plib
