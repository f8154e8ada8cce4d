#pragma once

#include "dictionary/dictionary.h"

namespace plib {

/// How much a file describes. What it only refers to does not count, and a shared value list counts once.
struct Counts
{
    qsizetype suppliers = 0, classes = 0, properties = 0, types = 0, documents = 0, values = 0, parts = 0;
};

Counts countsOf(const Dictionary &dictionary);

} // namespace plib
