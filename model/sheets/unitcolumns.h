#pragma once

#include "sheets/table.h"

namespace plib {

/// Marks the columns that give each row's unit, and tells the other columns which of them may serve them.
void findUnitColumns(Table &table, const HeadingVocabulary &vocabulary);

} // namespace plib
