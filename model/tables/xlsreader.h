#pragma once

#include "tables/workbook.h"

namespace plib {

/// Also true for other files of the old Office, and for an XLSX workbook with a password; readXls() says what they are.
bool startsLikeXls(const QByteArray &bytes);

/// A workbook of Excel 5 to 2003. Throws FileError.
Workbook readXls(const QByteArray &bytes, const Progress &progress = {});

} // namespace plib
