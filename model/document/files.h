#pragma once

#include "base/error.h"

#include <QByteArray>

#include <optional>

class QFileDevice;

namespace plib {

/// Throws FileError, with a sentence that does not name the file.
QByteArray readWholeFile(const QString &path);

std::optional<QByteArray> bytesIfReadable(const QString &path);
/// False also if it cannot be read.
bool fileHolds(const QString &path, const QByteArray &bytes);

using ByteSink = std::function<void(QByteArrayView)>;
using ByteProducer = std::function<void(const ByteSink &)>;

/// "Cannot save PATH: CAUSE", where the cause is a sentence.
FileError cannotSave(const QString &path, const QString &cause);

/// Writes all that `produce` gives to a file that was opened unbuffered, and waits until the disk has it.
/// Throws FileError, with a sentence that does not name the file.
void writeToDisk(QFileDevice &file, const ByteProducer &produce);

/// Throws FileError if the path is a draft's baseline or record: only a save or release of that draft writes those.
void refuseSideFile(const QString &path);

/// Writes any file but a draft and its side files, for which there is Transaction. Either all that `produce` gives is
/// written, or the old file stays. Throws FileError, with a sentence that names the file.
void writeSafely(const QString &path, const ByteProducer &produce);

} // namespace plib
