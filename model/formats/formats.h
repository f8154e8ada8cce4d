#pragma once

#include "formats/format.h"

/// The table of formats.
namespace plib {

/// The format that is edited. It is read and saved by `exchange`, so it has no functions of its own.
const Format &part21Format();
/// The formats that are imported and exported.
const QList<const Format *> &foreignFormats();

/// By the first bytes, and where those leave a doubt by the name. What is nothing else counts as Part 21.
const Format &formatOfFile(const QString &path);
/// The format that a file of this name is to be written in; null if there is none.
const Format *formatNamedBy(const QString &path);
/// Whether a dictionary's name promises another format than Part 21.
bool hasForeignSuffix(const QString &path);

/// The filters of a file dialog that opens dictionaries.
QString filterOfAllFormats();
/// The filters of one that takes only this format.
QString filterOf(const Format &format);
/// "Part 21 files: .p21, .stp; …", for help and messages.
QString listOfWrittenFormats();

} // namespace plib
