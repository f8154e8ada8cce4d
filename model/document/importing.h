#pragma once

#include "exchange/loadedfile.h"

namespace plib {

enum class FileFormat : quint8 { Part21, Ontoml, Parcels };

/// Whether a dictionary's name promises another format than Part 21.
bool hasForeignSuffix(const QString &path);

/// By the first bytes, and where those leave a doubt by the name. What is nothing else counts as Part 21.
FileFormat formatOfFile(const QString &path);

/// Reads a file of another format, and gives it the Part 21 text that it would be saved as.
/// `unitFiles` are for ECLASS. Throws FileError, with a sentence that does not name the file.
std::shared_ptr<const LoadedFile> importFile(const QString &path, FileFormat format, const QStringList &unitFiles,
                                             const Progress &progress);

} // namespace plib
