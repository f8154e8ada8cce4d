#include "document/draftmerge.h"

#include "document/checking.h"
#include "exchange/patch.h"
#include "exchange/unmodelled.h"

#include <QDir>

namespace plib {
namespace {

FileError cannotMerge(const QString &path, const QString &cause)
{
    return FileError(DraftMerge::tr("Cannot merge %1: %2").arg(QDir::toNativeSeparators(path), cause));
}

std::shared_ptr<const LoadedFile> baseOf(const Draft &ours, const MergeFiles &files, const Progress &progress)
{
    if (!files.baseBytes.isEmpty())
        return LoadedFile::read(files.baseBytes, progress);
    if (files.basePath.isEmpty() && ours.baseline().file())
        return ours.baseline().file();
    // Git gives an empty file where two branches have added one each.
    if (const QFileInfo base(files.basePath); files.basePath.isEmpty() || (base.isFile() && base.size() == 0))
        return LoadedFile::read(LoadedFile::emptyFile(ours.dictionary().edition()));
    return readDictionaryFile(files.basePath, progress);
}

/// What cannot be read would count as deleted.
void refuseNewDamage(const LoadedFile &file, const QString &path, const LoadedFile &base)
{
    const auto isDamage = [](const part21::Fault &fault) { return fault.isError(); };
    const QList<part21::Fault> &faults = file.file().faults();
    if (std::ranges::count_if(faults, isDamage) <= std::ranges::count_if(base.file().faults(), isDamage))
        return;
    const part21::Fault &first = *std::ranges::find_if(faults, isDamage);
    throw cannotMerge(path, DraftMerge::tr("Line %1 has to be repaired first. %2")
                                .arg(file.file().position(first.offset).line)
                                .arg(first.message));
}

void refuseIfCutShort(const LoadedFile &file, const QString &path)
{
    if (isCutShort(file))
        throw cannotMerge(path, cutShortNotice(QFileInfo(path).fileName()));
}

/// If they have released since our baseline, the merged draft is numbered from their release.
void followTheirRelease(Draft &ours, const QString &theirPath)
{
    const SideFiles sides = SideFiles::forReading(theirPath);
    if (DraftRecord::read(sides).release == DraftRecord::Release::Unknown)
        return;
    if (const std::shared_ptr<const LoadedFile> release = ours.readIfLaterRelease(sides.baseline()))
        ours.followRelease({release, sides.baseline()});
}

/// Those that rose in the base, and again on their side. With the same side files that takes a release in between.
QSet<ElementId> raisedAgainByThem(const Dictionary &baseline, const Three<Dictionary> &sides)
{
    QSet<ElementId> ids = renumberedIn(baseline, sides.base) & renumberedIn(sides.base, sides.theirs);
    ids.removeIf([&](ElementId id) {
        return !hasHigherNumbers(sides.base[id], baseline[id]) || !hasHigherNumbers(sides.theirs[id], sides.base[id]);
    });
    return ids.isEmpty() ? ids : ids - withRequiredNumbers(baseline, sides.theirs, {});
}

void refuseOtherEdition(const LoadedFile &file, const QString &path, Edition ours)
{
    if (file.dictionary().edition() != ours)
        throw cannotMerge(path, DraftMerge::tr("It is in the %1 edition, and the draft in that of %2.")
                                    .arg(editionYear(file.dictionary().edition()), editionYear(ours)));
}

bool sharesContent(const Dictionary &base, const Dictionary &side)
{
    const QList<ElementId> classes = base.ids(ElementKind::Class);
    const auto isIn = [](const Dictionary &dictionary) {
        return [&dictionary](ElementId id) { return dictionary.described<Class>(id) != nullptr; };
    };
    return std::ranges::none_of(classes, isIn(base))
           || std::ranges::any_of(classes, [&](ElementId id) { return isIn(base)(id) && isIn(side)(id); });
}

/// From the record beside their file, if it came along.
Choices theirChoices(const QString &path, const Dictionary &theirs, const Draft &ours)
{
    const DraftRecord record = DraftRecord::read(SideFiles::forReading(path));
    const Dictionary &baseline = ours.baseline().dictionary();
    Choices choices{record.baselineHash.isEmpty() ? ours.choices().policy : record.policy};
    for (const ElementId id : record.baselineHash.isEmpty() ? QList<ElementId>() : theirs.changedSince(baseline)) {
        if (!baseline.find(id))
            continue;
        const QString key = recordKeyOf(baseline, id);
        if (theirs.find(id) && record.written.contains(key) && record.written[key] == Numbers::of(theirs[id]))
            choices.derived.insert(id);
        if (record.measuring.contains(key))
            choices.measuring.insert(id);
        if (record.unlocked.contains(key))
            choices.unlocked.insert(id);
    }
    return choices;
}

std::vector<Unmodelled> lacking(const std::vector<Unmodelled> &these, const std::vector<Unmodelled> &others)
{
    std::vector<Unmodelled> rest;
    std::ranges::set_difference(these, others, std::back_inserter(rest), {}, &Unmodelled::digest, &Unmodelled::digest);
    return rest;
}

QString linesOf(std::vector<Unmodelled> instances, const part21::File &file)
{
    constexpr qsizetype mostShown = 20;
    std::ranges::sort(instances, {}, &Unmodelled::instance);
    QStringList lines;
    for (const Unmodelled &each : std::span(instances).first(std::min<size_t>(instances.size(), mostShown))) {
        const part21::Instance &instance = file[each.instance];
        lines.append(DraftMerge::tr("line %1: %2")
                         .arg(file.lineOf(instance.begin))
                         .arg(QString::fromUtf8(QByteArrayView(file.source(instance))).left(80).simplified()));
    }
    if (std::ssize(instances) > mostShown)
        lines.append(DraftMerge::tr("and %1 more").arg(std::ssize(instances) - mostShown));
    return lines.join(u'\n');
}

std::optional<Conflict> conflictOutsideModel(const Three<const LoadedFile *> &files)
{
    const auto found = files.map([](const LoadedFile *file) { return unmodelledIn(*file); });
    const std::vector<Unmodelled> added = lacking(lacking(found.theirs, found.base), found.ours);
    const std::vector<Unmodelled> removed = lacking(found.base, found.theirs);
    const std::vector<Unmodelled> left = lacking(removed, lacking(removed, found.ours));
    if (added.empty() && left.empty())
        return std::nullopt;
    return Conflict{Conflict::Kind::Untransferable,
                    {},
                    DraftMerge::tr("Instances outside the dictionary's model"),
                    {linesOf(left, files.base->file()), {}, linesOf(added, files.theirs->file())},
                    {Resolution::Ours}};
}

} // namespace

DraftMerge::DraftMerge(Draft ours, Merge merge, std::optional<Losses> theirLosses)
    : m_ours(std::move(ours))
    , m_ourChecker(m_ours.loaded(), m_ours.dictionary(), checkOptionsFor(m_ours.settings()))
    , m_merge(std::move(merge))
    , m_theirLosses(std::move(theirLosses))
{
}

DraftMerge DraftMerge::prepare(Draft ours, const MergeFiles &files, const Progress &progress)
{
    const QString &basePath = files.basePath, &theirPath = files.theirPath;
    if (ours.baseline().kind() == Baseline::Kind::Undecided)
        throw cannotMerge(ours.path(), ours.baseline().problem());
    const Edition edition = ours.dictionary().edition();
    const std::shared_ptr<const LoadedFile> base = baseOf(ours, files, progress.stage(0, 0.3));
    const std::shared_ptr<const LoadedFile> theirs = readDictionaryFile(theirPath, progress.stage(0.3, 0.6));
    refuseOtherEdition(*base, basePath.isEmpty() ? ours.baseline().path() : basePath, edition);
    refuseOtherEdition(*theirs, theirPath, edition);
    refuseIfCutShort(*base, basePath.isEmpty() ? ours.baseline().path() : basePath);
    refuseIfCutShort(*theirs, theirPath);
    refuseIfCutShort(*ours.loaded(), ours.path());
    refuseNewDamage(*theirs, theirPath, *base);
    refuseNewDamage(*ours.loaded(), ours.path(), *base);

    if (ours.baseline().kind() == Baseline::Kind::Own && !basePath.isEmpty()) {
        base->dictionary().idLimit() == 0 ? ours.setNeverReleased() : ours.setBaseline(base, basePath);
        ours.adoptRequiredNumbers();
    }
    if (!theirs->importLosses())
        followTheirRelease(ours, theirPath);
    progress(0.7);
    const Three<Dictionary> sides =
        alignedForMerge(base->dictionary(), ours.dictionary(), theirs->dictionary(), ours.baseline().dictionary());
    for (const auto &[side, path] : {std::pair(&sides.theirs, theirPath), std::pair(&sides.ours, ours.path())}) {
        if (!sharesContent(sides.base, *side))
            throw cannotMerge(path, tr("It is another dictionary than the base: the two have no class in common."));
    }
    progress(0.85);
    Merge merge(sides,
                {sides, ours.baseline().dictionary(), ours.choices(), theirChoices(theirPath, sides.theirs, ours)},
                ours.settings().codePattern);
    if (const auto conflict = conflictOutsideModel({base.get(), ours.loaded().get(), theirs.get()}))
        merge.addConflict(*conflict);
    DraftMerge prepared(std::move(ours), std::move(merge), theirs->importLosses());
    if (files.areBranches)
        prepared.m_keptNumbers = raisedAgainByThem(prepared.m_ours.baseline().dictionary(), sides);
    return prepared;
}

Draft DraftMerge::draftOf(const MergeResult &result) const
{
    Draft draft = m_ours;
    draft.dictionary() = result.dictionary;
    draft.choices() = result.choices;
    draft.choices().derived -= m_keptNumbers;
    return draft;
}

QList<Finding> DraftMerge::newErrorsOf(const MergeResult &result) const
{
    // Some faults lie between the instances of several elements, and show only in the file as it would be written.
    Checker checker(LoadedFile::read(patchedBytes(*m_ours.loaded(), result.dictionary)), m_ourChecker.options());
    checker.setKnown(findingsMovedTo(checker.checked(), m_ourChecker));
    QList<Finding> errors = findingsMovedTo(result.dictionary, checker).all();
    errors.removeIf([](const Finding &each) { return !each.isNew || each.severity != Severity::Error; });
    return errors;
}

} // namespace plib
