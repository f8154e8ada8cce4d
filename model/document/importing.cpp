#include "document/importing.h"

#include "exchange/patch.h"

namespace plib {

std::shared_ptr<const LoadedFile> importFile(const QString &path, const Format &format, const QStringList &unitFiles,
                                             const Progress &progress)
{
    Converted read = format.read(path, unitFiles, progress.stage(0, 0.6));
    const QByteArray bytes = newFileBytes(std::exchange(read.dictionary, {}), progress.stage(0.6, 0.85));
    return LoadedFile::read(bytes, progress.stage(0.85, 1), std::move(read.losses));
}

} // namespace plib
