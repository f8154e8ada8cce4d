#pragma once

#include "formats/format.h"

#include <functional>

namespace plib {

const Format &parcelsFormat();

/// Reads IEC 62656-1 sheets into a dictionary of the 2012 edition. A path is a .csv, .xlsx or .xls file, or a folder,
/// whose other files are passed over and listed. So is each cell that cannot be read. Throws FileError, with file,
/// sheet, cell and cause, if a whole file or sheet cannot be.
Converted readParcels(const QStringList &paths, const Progress &progress = {});

/// Writes a dictionary of the 2012 edition as one .xlsx workbook. Throws FileError beyond the limits of Excel.
Losses writeParcels(const Dictionary &dictionary, const std::function<void(QByteArrayView)> &write,
                    const Progress &progress = {});

} // namespace plib
