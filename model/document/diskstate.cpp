#include "document/diskstate.h"

#include "document/draft.h"
#include "document/transaction.h"
#include "exchange/patch.h"

namespace plib {
namespace {

/// Nothing if it cannot be read. No bytes are the record of a draft that has none.
std::optional<DraftRecord> recordIn(const QByteArray &bytes, const SideFiles &sides)
{
    try {
        return bytes.isEmpty() ? DraftRecord() : DraftRecord::parse(bytes, sides.record());
    } catch (const FileError &) {
        return std::nullopt;
    }
}

/// Earlier releases of the program leave no baseline after a release: they rename it, and the file is its own.
bool wasBaselineRetired(const SideFiles &sides, const Draft &draft)
{
    const auto holdsOurs = [&draft](const QString &path) { return fileHolds(path, draft.baseline().bytes()); };
    return !QFileInfo::exists(sides.baseline()) && draft.baseline().file()
           && std::ranges::any_of(sides.previousBaselines(), holdsOurs);
}

std::optional<ForeignRelease> releaseOnDisk(const QString &path, const DiskState &known, const DiskState &now,
                                            const Draft &draft)
{
    const SideFiles sides = SideFiles::forReading(path);
    const bool isFileItself = wasBaselineRetired(sides, draft);
    if (!isFileItself && now.baseline == known.baseline)
        return std::nullopt;
    const QString releasePath = isFileItself ? path : sides.baseline();
    if (const std::shared_ptr<const LoadedFile> file = draft.readIfLaterRelease(releasePath))
        return ForeignRelease{file, releasePath};
    return std::nullopt;
}

/// Whether the release is what these bytes become when they are given its numbers and dates.
bool isOnlyReleaseOf(const QByteArray &known, const LoadedFile &release)
{
    try {
        const std::shared_ptr<const LoadedFile> loaded = LoadedFile::read(known);
        Dictionary stamped = loaded->dictionary();
        const Dictionary released = alignedTo(stamped, release.dictionary());
        for (const ElementId id : stamped.changedSince(released)) {
            if (stamped.find(id) && released.find(id))
                stamped.replace(id, withNumbersAndDatesOf(released[id], stamped[id]));
        }
        return patchedBytes(*loaded, stamped) == release.bytes();
    } catch (const FileError &) {
        return false;
    }
}

/// Whether the record holds a choice that someone else has made, and that ours would replace.
bool hasForeignChoices(const QString &path, const DiskState &known, const DiskChange &change, const Draft &draft)
{
    if (change.now.record == known.record || change.now.record.isEmpty())
        return false;
    const SideFiles sides = SideFiles::forReading(path);
    const std::optional<DraftRecord> now = recordIn(change.now.record, sides);
    const DraftRecord before = recordIn(known.record, sides).value_or(DraftRecord());
    if (!now)
        return true;
    if (now->settings != before.settings && now->settings != draft.settings())
        return true;
    if (now->policy != before.policy && now->policy != draft.choices().policy)
        return true;
    if (change.release)
        return false;
    const bool hasOurBaseline = draft.baseline().file() && now->baselineHash == draft.baseline().hash();
    return now->measuring != before.measuring || now->unlocked != before.unlocked
           || now->isNeverReleased != before.isNeverReleased
           || (now->baselineHash != before.baselineHash && !hasOurBaseline);
}

} // namespace

DiskState DiskState::withSideFilesOf(const QString &path, QByteArray draft)
{
    const SideFiles sides = SideFiles::forReading(path);
    return {std::move(draft), bytesIfReadable(sides.record()).value_or(QByteArray()), FileStamp::of(sides.baseline())};
}

std::optional<DiskChange> changeOnDisk(const QString &path, const DiskState &known, const Draft &draft)
{
    std::optional<DiskChange> found;
    readBetweenSaves(path, [&] {
        found.reset();
        const bool isSameDraft = fileHolds(path, known.draft);
        const std::optional<QByteArray> bytes = isSameDraft ? known.draft : bytesIfReadable(path);
        if (!bytes)
            return;
        DiskChange change{DiskState::withSideFilesOf(path, *bytes)};
        if (isSameDraft && change.now.record == known.record && change.now.baseline == known.baseline)
            return;
        change.release = releaseOnDisk(path, known, change.now, draft);
        const auto wasOnlyReleased = [&] {
            return change.release && change.release->file->bytes() == *bytes
                   && isOnlyReleaseOf(known.draft, *change.release->file);
        };
        change.isInTheWay = (!isSameDraft && !wasOnlyReleased()) || hasForeignChoices(path, known, change, draft);
        found = std::move(change);
    });
    return found;
}

} // namespace plib
