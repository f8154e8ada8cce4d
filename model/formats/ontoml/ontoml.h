#pragma once

#include "formats/format.h"

/// OntoML (ISO 13584-32), and ECLASS XML, which wraps and extends it.
namespace plib {

const Format &ontomlFormat();

/// Whether the file is UnitsML, by its first bytes.
bool isUnitsFile(const QString &path);

/// The dictionary in the 2012 edition. Units that it names by identifier alone are looked up in `unitFiles`, and then
/// in the UnitsML files beside it. Throws FileError with the line, the column and the cause, but not the file's name.
Converted readOntoml(const QString &path, const QStringList &unitFiles, const Progress &progress);

/// Writes a dictionary of the 2012 edition as UTF-8, a piece at a time.
Losses writeOntoml(const Dictionary &dictionary, const std::function<void(QByteArrayView)> &write,
                   const Progress &progress);

} // namespace plib
