#pragma once

#include "tables/workbook.h"

namespace plib {

/// A workbook of Excel 97–2003, read through FreeXL. Throws FileError.
Workbook readXls(const QByteArray &bytes, const Progress &progress = {});

} // namespace plib
