#pragma once

#include "exchange/loadedfile.h"
#include "formats/formats.h"

namespace plib {

/// Reads a file of another format, and gives it the Part 21 text that it would be saved as.
/// `unitFiles` are for ECLASS. Throws FileError, with a sentence that does not name the file.
std::shared_ptr<const LoadedFile> importFile(const QString &path, const Format &format, const QStringList &unitFiles,
                                             const Progress &progress);

} // namespace plib
