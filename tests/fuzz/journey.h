#pragma once

#include "exchange/loadedfile.h"

namespace plib::fuzz {

/// Takes a file through all that a user would do with it: show, check, compare, edit, save and export.
/// `seed` chooses the edits and the export. Throws BrokenPromise.
void travel(const std::shared_ptr<const LoadedFile> &loaded, quint32 seed);

/// Compares, reports, numbers and saves one edited state. With `mustReadAlike`, the saved file has to say the same.
void compareAndSave(const LoadedFile &loaded, const Dictionary &edited, bool mustReadAlike);

/// A folder with files of these names and contents. The next call removes them.
QString folderWith(const QList<std::pair<QString, QByteArray>> &files);

} // namespace plib::fuzz
