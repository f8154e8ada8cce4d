#pragma once

#include "tables/workbook.h"

namespace plib {

/// The text of a CSV file, and how it was decoded.
struct TableText
{
    QString text, encoding;
    EncodingBasis basis = EncodingBasis::Certain;
    QString rival;
};

/// Finds the encoding.
TableText tableTextOf(const QByteArray &bytes);
/// A byte order mark overrules the given encoding. Throws FileError if that is unknown, or if a byte is invalid in it.
TableText tableTextIn(const QString &encodingName, const QByteArray &bytes);

} // namespace plib
