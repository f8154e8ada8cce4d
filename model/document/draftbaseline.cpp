// A draft's baseline: the one kept beside it, one that the user chooses, or a release that was made elsewhere.
#include "document/draft.h"

#include <future>

namespace plib {
namespace {

/// Any two files may have a supplier or a header in common.
bool areOfOneDictionary(const Dictionary &baseline, const Dictionary &draft)
{
    const auto hasContent = [](const Dictionary &of, ElementId id) {
        const Element *element = of.find(id);
        return element && element->isDescribed && !element->as<Supplier>() && !element->as<DictionaryHeader>();
    };
    QList<ElementId> ids = baseline.ids();
    ids.removeIf([&](ElementId id) { return !hasContent(baseline, id); });
    return ids.isEmpty() || std::ranges::any_of(ids, [&](ElementId id) { return hasContent(draft, id); })
           || std::ranges::any_of(baseline.ids(ElementKind::Supplier), [&](ElementId id) {
                  return baseline[id].isDescribed && draft.described<Supplier>(id);
              });
}

} // namespace

void Draft::takeRecord(const SideFiles &sides)
{
    m_record = DraftRecord::read(sides);
    m_settings = m_record.settings;
    m_choices.policy = m_record.policy;
    const QFileInfo beside(sides.baseline());
    if (m_record.isNeverReleased)
        setNeverReleased();
    else if (!m_record.baselineHash.isEmpty())
        leaveUndecided(tr("Its baseline, %1, is missing.").arg(beside.fileName()));
    else if (beside.exists())
        leaveUndecided(
            tr("%1 lies beside it, but there is no record that this is its baseline.").arg(beside.fileName()));
}

void Draft::takeKeptBaseline(const SideFiles &sides, const Progress &progress)
{
    const QFileInfo beside(sides.baseline());
    if (!beside.exists() || m_record.baselineHash.isEmpty())
        return;
    try {
        const QByteArray bytes = readWholeFile(beside.filePath());
        auto hash = std::async(std::launch::async | std::launch::deferred, Baseline::hashOf, bytes);
        const std::shared_ptr<const LoadedFile> kept =
            bytes == m_loaded->bytes() ? m_loaded : LoadedFile::read(bytes, progress);
        if (hash.get() != m_record.baselineHash) {
            takeBaselineOfAnotherBranch(kept, beside.filePath());
        } else if (m_record.release == DraftRecord::Release::Untouched && kept != m_loaded) {
            takeReleaseOfReplacedFile(kept, beside.filePath());
        } else {
            setBaseline(kept, beside.filePath());
            m_isBaselineReleasedByUs = m_record.release != DraftRecord::Release::Unknown;
        }
    } catch (const FileError &error) {
        leaveUndecided(tr("Its baseline, %1, cannot be used. %2").arg(beside.fileName(), error.message()));
    }
}

/// Git keeps our record in a merge, and brings the baseline of a branch that has released.
void Draft::takeBaselineOfAnotherBranch(const std::shared_ptr<const LoadedFile> &kept, const QString &path)
{
    const bool isLater = m_record.baselineSums && NumberSums::of(kept->dictionary()) > *m_record.baselineSums;
    const bool isCopyOfDraft = kept == m_loaded && !m_record.written.isEmpty();
    if (!isLater || isCopyOfDraft || isCutShort(*kept))
        throw FileError(tr("It was changed or damaged since it was kept."));
    setBaseline(kept, path);
    catchUpWithBaseline({});
    adoptRequiredNumbers();
}

/// Since its release the file was changed, but not by us: by git, in a text editor, or by copying another over it.
void Draft::takeReleaseOfReplacedFile(const std::shared_ptr<const LoadedFile> &kept, const QString &path)
{
    setBaseline(kept, path, OtherDictionary::Accept);
    const Dictionary released = m_baseline.dictionary();
    const auto isRaised = [&](ElementId id) { return hasHigherNumbers(m_dictionary[id], released[id]); };
    if (!areOfOneDictionary(released, m_dictionary)) {
        setOwnBaseline();
    } else if (std::ranges::any_of(renumberedIn(released, m_dictionary), isRaised)) {
        leaveUndecided(
            tr("The file has higher numbers than its last release (kept as %1), and this program did not give them. So "
               "it may be a draft of that release, as after a merge, or itself a later release.")
                .arg(QFileInfo(path).fileName()));
    } else {
        catchUpWithBaseline({});
    }
}

/// What the baseline has released is no longer a step of the draft. `redated` also take its dates at equal numbers.
void Draft::catchUpWithBaseline(const QSet<ElementId> &redated)
{
    const Dictionary released = m_baseline.dictionary();
    const QList<ElementId> differing = m_dictionary.changedSince(released);
    for (const ElementId id : differing) {
        const Element *ours = m_dictionary.find(id);
        const Element *theirs = released.find(id);
        if (!ours || !theirs || !ours->isDescribed || !theirs->isDescribed || hasHigherNumbers(*ours, *theirs))
            continue;
        if (redated.contains(id) || hasHigherNumbers(*theirs, *ours))
            m_dictionary.replace(id, withNumbersAndDatesOf(*theirs, *ours));
    }
    m_choices.measuring.removeIf([&](ElementId id) {
        return !m_dictionary.find(id) || !released.find(id) || m_dictionary[id].definition == released[id].definition;
    });
    m_choices.unlocked.removeIf(
        [&](ElementId id) { return m_dictionary.find(id) && released.find(id) && m_dictionary[id] == released[id]; });
    m_isBaselineReleasedByUs = true;
}

void Draft::followRelease(const ForeignRelease &release)
{
    const Dictionary former = m_baseline.dictionary();
    const Choices choices = m_choices;
    setBaseline(release.file, release.path, OtherDictionary::Accept);
    m_choices = choices;
    catchUpWithBaseline(renumberedIn(former, m_baseline.dictionary()));
    m_followedRelease = release.file;
}

std::shared_ptr<const LoadedFile> Draft::readIfLaterRelease(const QString &path) const
{
    const std::optional<QByteArray> bytes = bytesIfReadable(path);
    if (!bytes || (m_baseline.file() && *bytes == m_baseline.bytes()))
        return nullptr;
    try {
        std::shared_ptr<const LoadedFile> file = LoadedFile::read(*bytes);
        const bool isLater = NumberSums::of(file->dictionary()) > NumberSums::of(m_baseline.dictionary());
        if (isLater && !isCutShort(*file)
            && areOfOneDictionary(alignedTo(m_dictionary, file->dictionary()), m_dictionary))
            return file;
    } catch (const FileError &) {
        // What is no dictionary is no release.
    }
    return nullptr;
}

void Draft::leaveUndecided(const QString &problem)
{
    takeBaseline({Baseline::Kind::Undecided, m_loaded, m_loaded->dictionary(), m_path, problem});
}

void Draft::setOwnBaseline()
{
    takeBaseline({Baseline::Kind::Own, m_loaded, m_loaded->dictionary(), m_path});
}

void Draft::setNeverReleased()
{
    takeBaseline({Baseline::Kind::NeverReleased, {}, Dictionary(m_dictionary.settings(), {})});
}

void Draft::setBaseline(std::shared_ptr<const LoadedFile> file, const QString &path, OtherDictionary ifOther)
{
    Dictionary aligned = alignedTo(m_dictionary, file->dictionary());
    if (ifOther == OtherDictionary::Refuse && !areOfOneDictionary(aligned, m_dictionary))
        throw FileError(
            tr("%1 is of another dictionary: the two have no element in common.").arg(QFileInfo(path).fileName()));
    // The ids of what was removed stay free for it.
    if (aligned.idLimit() > m_dictionary.idLimit())
        m_dictionary.replace(ElementId(aligned.idLimit() - 1), {});
    takeBaseline({Baseline::Kind::OtherFile, std::move(file), std::move(aligned), path});
    recallChoices();
}

void Draft::takeBaseline(Baseline baseline)
{
    m_baseline = std::move(baseline);
    m_choices = {m_choices.policy};
    m_isBaselineReleasedByUs = false;
}

/// A record names elements with their versions, so under another baseline it holds for those that are the same there.
void Draft::recallChoices()
{
    if (m_record.written.isEmpty() && m_record.measuring.isEmpty() && m_record.unlocked.isEmpty())
        return;
    const Dictionary &baseline = m_baseline.dictionary(), &asOpened = m_loaded->dictionary();
    const QSet<QString> measuring(m_record.measuring.cbegin(), m_record.measuring.cend());
    const QSet<QString> unlocked(m_record.unlocked.cbegin(), m_record.unlocked.cend());
    for (const ElementId id :
         unlocked.isEmpty() && measuring.isEmpty() ? asOpened.changedSince(baseline) : baseline.ids()) {
        if (!baseline.find(id))
            continue;
        const QString key = recordKeyOf(baseline, id);
        if (const auto written = m_record.written.constFind(key);
            written != m_record.written.cend() && asOpened.find(id) && *written == Numbers::of(asOpened[id]))
            m_choices.derived.insert(id);
        if (measuring.contains(key))
            m_choices.measuring.insert(id);
        if (unlocked.contains(key))
            m_choices.unlocked.insert(id);
    }
}

void Draft::adoptRequiredNumbers()
{
    m_choices.derived += withRequiredNumbers(m_baseline.dictionary(), m_dictionary, m_choices);
}

} // namespace plib
