#pragma once

#include "document/document.h"

namespace plib {

struct ExportFormat
{
    QString filter; ///< "CSV files (*.csv)"
    QString suffix;
};

/// Asks for a file, proposing one beside the dictionary that is named after it and `subject`.
/// `write` may throw FileError, which the user is then told.
void askAndExport(QWidget &parent, const Document &document, const QString &subject, const ExportFormat &format,
                  const std::function<void(const QString &path)> &write);

} // namespace plib
