#pragma once

#include "exchange/loadedfile.h"
#include "exchange/sourceexcerpt.h"

namespace plib {

/// The instances of an element as they would be saved. Of a very long element, only the first.
QList<SourceExcerpt> excerptsOf(const LoadedFile &loaded, const Dictionary &edited, ElementId id);
SourceExcerpt excerptAround(const part21::File &file, qsizetype line);

} // namespace plib
