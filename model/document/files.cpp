#include "document/files.h"

#include "part21/file.h"

#include <QCoreApplication>
#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

namespace plib {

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

void writeSafely(const QString &path, const std::function<void(const ByteSink &)> &produce)
{
    QSaveFile file(path);
    try {
        const auto require = [&file](bool succeeded) {
            if (!succeeded)
                throw FileError(file.errorString() + u'.');
        };
        require(file.open(QIODevice::WriteOnly));
        produce([&](QByteArrayView piece) { require(file.write(piece.data(), piece.size()) == piece.size()); });
        // Flushed first, so that a full disk shows before the old file is replaced.
        require(file.flush() && file.commit());
    } catch (const FileError &error) {
        throw FileError(QCoreApplication::translate("Files", "Cannot save %1: %2")
                            .arg(QDir::toNativeSeparators(path), error.message()));
    }
}

} // namespace plib
