#pragma once

#include "part21/error.h"

#include <QByteArray>

#include <optional>

namespace plib {

/// Throws FileError, with a sentence that does not name the file.
QByteArray readWholeFile(const QString &path);

std::optional<QByteArray> bytesIfReadable(const QString &path);
/// False also if it cannot be read.
bool fileHolds(const QString &path, const QByteArray &bytes);

using ByteSink = std::function<void(QByteArrayView)>;

/// The one place that writes users' files. Either all that `produce` gives is written, or the old file stays.
/// Throws FileError, with a sentence that names the file.
void writeSafely(const QString &path, const std::function<void(const ByteSink &)> &produce);

} // namespace plib
