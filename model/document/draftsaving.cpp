// Writing a draft, and the files that go with it.
#include "document/draft.h"
#include "document/files.h"
#include "document/importing.h"
#include "document/transaction.h"
#include "exchange/patch.h"

#include <QDir>

#include <future>

namespace plib {
namespace {

/// Ends a save or a release. `baseline` is what NAME.baseline.p21 is to hold, if anything; `isKept` that it does so.
void commitWithSideFiles(Transaction &transaction, const QString &path, const std::optional<QByteArray> &baseline,
                         bool isKept, const DraftRecord &record)
{
    const SideFiles sides = SideFiles::forWriting(path);
    // A baseline that is no longer in force may be the only copy of a release, so it is renamed and never deleted.
    if (baseline && !isKept)
        transaction.writeSideFile(sides.baseline(), *baseline, sides.nextPreviousBaseline());
    else if (!baseline)
        transaction.removeSideFile(sides.baseline(), sides.nextPreviousBaseline());

    if (record == DraftRecord())
        transaction.removeSideFile(sides.record());
    else if (const QByteArray bytes = record.bytesFor(path); !fileHolds(sides.record(), bytes))
        transaction.writeSideFile(sides.record(), bytes);
    transaction.commit();

    const QStringList sideFiles = sides.previousBaselines() + QStringList{sides.baseline(), sides.record()};
    for (const QString &sideFile : sideFiles)
        restrictToPermissionsOf(path, sideFile);
}

QStringList keysOf(const Dictionary &baseline, const QSet<ElementId> &ids)
{
    QStringList keys;
    for (const ElementId id : ids) {
        if (baseline.find(id))
            keys.append(recordKeyOf(baseline, id));
    }
    keys.sort();
    return keys;
}

QMap<QString, Numbers> writtenBy(const Comparison &comparison, const Dictionary &numbered)
{
    QMap<QString, Numbers> written;
    for (const ElementId id : renumberedIn(comparison.baseline(), numbered)) {
        const auto isByHand = [](const Change &change) {
            return change.row == rows::versionByHand || change.row == rows::revisionByHand;
        };
        const Numbers numbers = Numbers::of(numbered[id]);
        const bool wasStated =
            !comparison.choices().derived.contains(id) && Numbers::of(comparison.draft()[id]) == numbers;
        if (!wasStated && std::ranges::none_of(comparison.stepOf(id).changes, isByHand)
            && (comparison.choices().derived.contains(id)
                || comparison.draft()[id].version == comparison.baseline()[id].version))
            written.insert(recordKeyOf(comparison.baseline(), id), numbers);
    }
    return written;
}

} // namespace

void Draft::requireWritable(const QString &path) const
{
    if (hasForeignSuffix(path) || (QFileInfo(path).isFile() && &formatOfFile(path) != &part21Format()))
        throw FileError(tr("Cannot save %1: a draft is saved as Part 21, and never over a file of another format. Give "
                           "it a name that ends in .p21, or export it.")
                            .arg(QDir::toNativeSeparators(path)));
    if (m_baseline.kind() == Baseline::Kind::Undecided)
        throw FileError(tr("Cannot save %1 until a baseline is chosen. %2")
                            .arg(QDir::toNativeSeparators(path), m_baseline.problem()));
    refuseSideFile(path);
    // The baseline may be a link to a file of any name.
    if (m_baseline.kind() == Baseline::Kind::OtherFile && QFileInfo::exists(path)
        && QFileInfo(path) == QFileInfo(SideFiles::forReading(m_path).baseline()))
        throw FileError(tr("Cannot save %1: that is the draft's baseline.").arg(QDir::toNativeSeparators(path)));
}

QString Draft::whyNotReleasable() const
{
    if (isCutShort(*m_loaded))
        return cutShortNotice(QFileInfo(m_path).fileName());
    if (m_baseline.file() && isCutShort(*m_baseline.file()))
        return cutShortNotice(QFileInfo(m_baseline.path()).fileName());
    return {};
}

void Draft::write(Transaction &transaction, const Dictionary &numbered, const Progress &progress,
                  const ByteSink &copy) const
{
    const auto size = double(m_loaded->file().text().size());
    transaction.writeDraft([&](const ByteSink &write) {
        constexpr qsizetype stride = 4 << 20;
        qsizetype done = 0;
        writePatched(*m_loaded, numbered, [&](QByteArrayView piece) {
            for (qsizetype at = 0; at < piece.size(); at += stride) {
                const QByteArrayView part = piece.sliced(at, std::min(stride, piece.size() - at));
                write(part);
                if (copy)
                    copy(part);
                progress(std::min(1.0, double(done += part.size()) / size));
            }
        });
    });
}

bool Draft::save(const QString &path, QDate today, const Progress &progress, const ByteSink &copy) const
{
    requireWritable(path);
    const Comparison changes = comparison();
    const Dictionary &released = m_baseline.dictionary();
    const Dictionary result = numbered(changes, m_loaded->dictionary(), today, Occasion::Saving);
    DraftRecord record{m_settings,
                       m_choices.policy,
                       m_baseline.kind() == Baseline::Kind::NeverReleased,
                       {},
                       writtenBy(changes, result),
                       keysOf(released, m_choices.measuring),
                       keysOf(released, m_choices.unlocked)};

    Transaction transaction(path);
    const bool isKept = m_baseline.file() && fileHolds(SideFiles::forWriting(path).baseline(), m_baseline.bytes());
    const bool hasChanges = !changes.affected().isEmpty();
    const bool hasChoices = !record.unlocked.isEmpty() || !record.measuring.isEmpty();
    const bool needsBaseline =
        m_baseline.file() && (m_baseline.kind() == Baseline::Kind::OtherFile || isKept || hasChanges || hasChoices);
    auto described = std::async(std::launch::async | std::launch::deferred, [&] {
        if (needsBaseline) {
            record.baselineHash = m_baseline.hash();
            record.baselineSums = NumberSums::of(released);
        }
    });
    write(transaction, result, progress, copy);
    described.get();
    if (m_isBaselineReleasedByUs)
        record.release = hasChanges ? DraftRecord::Release::Edited : DraftRecord::Release::Untouched;
    commitWithSideFiles(transaction, path, needsBaseline ? std::optional(m_baseline.bytes()) : std::nullopt, isKept,
                        record);
    return needsBaseline && !isKept;
}

void Draft::release(const QString &path, QDate day, const Progress &progress, const ByteSink &copy) const
{
    requireWritable(path);
    if (const QString why = whyNotReleasable(); !why.isEmpty())
        throw FileError(tr("Nothing was released. %1").arg(why));
    const Dictionary result = numbered(comparison(), m_loaded->dictionary(), day, Occasion::Releasing);

    Transaction transaction(path);
    // Where the work goes on, a copy of the release stays. A release on the day of the last save changes no byte of the
    // draft, so without that copy neither git nor an open window could tell that there was one.
    const SideFiles sides = SideFiles::forReading(path);
    const bool isWorkingFile = (QFileInfo::exists(path) && QFileInfo(path) == QFileInfo(m_path))
                               || QFileInfo::exists(sides.baseline()) || QFileInfo::exists(sides.record());
    QByteArray bytes;
    write(transaction, result, progress, [&](QByteArrayView piece) {
        if (isWorkingFile)
            bytes.append(piece);
        if (copy)
            copy(piece);
    });
    DraftRecord record{m_settings, m_choices.policy};
    if (!isWorkingFile) {
        commitWithSideFiles(transaction, path, std::nullopt, false, record);
        return;
    }
    record.baselineHash = Baseline::hashOf(bytes);
    record.baselineSums = NumberSums::of(result);
    record.release = DraftRecord::Release::Untouched;
    commitWithSideFiles(transaction, path, bytes, fileHolds(SideFiles::forWriting(path).baseline(), bytes), record);
}

} // namespace plib
