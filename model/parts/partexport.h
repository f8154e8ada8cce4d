#pragma once

#include "parts/columns.h"
#include "tables/workbook.h"

namespace plib {

enum class TableFormat : quint8 { Csv, Xlsx };

/// By the extension, in any letter case.
std::optional<TableFormat> tableFormatOf(const QString &path);

/// The parts of a class under one row of headings, and a second sheet with the value lists that its drop-downs offer.
Workbook workbookOfParts(const Dictionary &world, ElementId ofClass, const Language &language,
                         const Progress &progress = {});
/// That as a file; CSV takes the first sheet. Throws FileError.
QByteArray exportedParts(const Dictionary &world, ElementId ofClass, const Language &language, TableFormat format,
                         const Progress &progress = {});

} // namespace plib
