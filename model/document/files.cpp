#include "document/files.h"

#include "document/draftfiles.h"
#include "part21/file.h"

#include <QCoreApplication>
#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

#include <cerrno>
#include <system_error>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <unistd.h>
#endif

namespace plib {
namespace {

/// A disk that is nearly full takes a part of the bytes, and names the cause only when it is given the rest.
void writeWhole(QFileDevice &file, QByteArrayView bytes)
{
    while (!bytes.isEmpty()) {
        const qint64 written = file.write(bytes.data(), bytes.size());
        if (written <= 0)
            throw FileError(file.errorString() + u'.');
        bytes = bytes.sliced(written);
    }
}

/// QSaveFile does this too, but ignores a failure; and a network drive may report a full disk no earlier.
void flushToDisk(const QFileDevice &file)
{
#ifdef Q_OS_WIN
    const bool hasFailed = _commit(file.handle()) != 0;
#else
    const bool hasFailed = fsync(file.handle()) != 0 && errno != EINVAL && errno != ENOTSUP;
#endif
    if (hasFailed)
        throw FileError(QString::fromStdString(std::generic_category().message(errno)) + u'.');
}

} // namespace

QByteArray readWholeFile(const QString &path)
{
    const QFileInfo info(path);
    if (!info.exists())
        throw FileError(QCoreApplication::translate("Files", "There is no such file."));
    if (info.isDir())
        throw FileError(QCoreApplication::translate("Files", "It is a folder."));
    const QString tooLarge = QCoreApplication::translate("Files", "It is larger than the limit of %1 MB.")
                                 .arg(part21::maxFileSize / 1'000'000);
    if (info.size() > part21::maxFileSize)
        throw FileError(tooLarge);

    // Read, not mapped: a mapped file that another program truncates would crash this one.
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw FileError(file.errorString() + u'.');
    QByteArray bytes = file.read(info.size());
    // A pipe has no size.
    for (QByteArray more = file.read(1 << 20); !more.isEmpty(); more = file.read(1 << 20)) {
        bytes += more;
        if (bytes.size() > part21::maxFileSize)
            throw FileError(tooLarge);
    }
    if (file.error() != QFile::NoError)
        throw FileError(file.errorString() + u'.');
    return bytes;
}

std::optional<QByteArray> bytesIfReadable(const QString &path)
{
    try {
        return QFileInfo(path).isFile() ? std::optional(readWholeFile(path)) : std::nullopt;
    } catch (const FileError &) {
        return std::nullopt;
    }
}

bool fileHolds(const QString &path, const QByteArray &bytes)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly) || file.size() != bytes.size())
        return false;
    constexpr qsizetype stride = 1 << 20;
    for (qsizetype at = 0; at < bytes.size(); at += stride) {
        if (file.read(stride) != QByteArrayView(bytes).sliced(at, std::min(stride, bytes.size() - at)))
            return false;
    }
    return true;
}

FileError cannotSave(const QString &path, const QString &cause)
{
    return FileError(
        QCoreApplication::translate("Files", "Cannot save %1: %2").arg(QDir::toNativeSeparators(path), cause));
}

void writeToDisk(QFileDevice &file, const ByteProducer &produce)
{
    constexpr qsizetype bufferSize = 1 << 16;
    QByteArray buffer;
    buffer.reserve(bufferSize);
    produce([&](QByteArrayView piece) {
        if (buffer.size() + piece.size() > bufferSize) {
            writeWhole(file, buffer);
            buffer.resize(0);
        }
        if (piece.size() > bufferSize)
            writeWhole(file, piece);
        else
            buffer.append(piece);
    });
    writeWhole(file, buffer);
    flushToDisk(file);
}

void refuseSideFile(const QString &path)
{
    if (isSideFile(path)) {
        throw cannotSave(path, QCoreApplication::translate("Files", "That name is kept for the baseline or the record "
                                                                    "of a draft. Choose another."));
    }
}

void writeSafely(const QString &path, const ByteProducer &produce)
{
    refuseSideFile(path);
    QSaveFile file(path);
    try {
        if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered))
            throw FileError(file.errorString() + u'.');
        writeToDisk(file, produce);
        if (!file.commit())
            throw FileError(file.errorString() + u'.');
    } catch (const FileError &error) {
        throw cannotSave(path, error.message());
    }
}

} // namespace plib
