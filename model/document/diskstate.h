#pragma once

#include "document/draftfiles.h"

#include <memory>
#include <optional>

namespace plib {

class Draft;
class LoadedFile;

/// What a draft's files held when a window last read or wrote them. A save replaces nothing else.
struct DiskState
{
    QByteArray draft;
    QByteArray record; ///< Empty if there is none.
    FileStamp baseline;

    /// With the side files as they are now.
    static DiskState withSideFilesOf(const QString &path, QByteArray draft);
    bool operator==(const DiskState &) const = default;
};

/// A release of the open dictionary that someone else has made.
struct ForeignRelease
{
    std::shared_ptr<const LoadedFile> file;
    QString path;
};

/// What others have done to the files of an open draft.
struct DiskChange
{
    DiskState now;
    std::optional<ForeignRelease> release;
    /// Whether a save would undo their work. That they only released what we had saved is no such work.
    bool isInTheWay = false;
};

/// Nothing if the files are as we know them, or the draft is not there. Throws FileError.
std::optional<DiskChange> changeOnDisk(const QString &path, const DiskState &known, const Draft &draft);

} // namespace plib
