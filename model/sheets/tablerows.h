#pragma once

#include "sheets/table.h"

namespace plib {

/// Adds the rows below the headings to the table, with their sections and with the columns that it still lacks.
/// If `isUnseen`, they all count as hidden.
void appendRowsOfSheet(Table &table, qsizetype sheet, const HeadingRows &headings, const HeadingVocabulary &vocabulary,
                       bool isUnseen);

} // namespace plib
