#include "document/draft.h"

#include "authoring/upkeep.h"
#include "dictionary/search.h"
#include "document/files.h"
#include "document/importing.h"

#include <QDir>

#include <future>

namespace plib {
namespace {

FileError cannotOpen(const QString &path, const QString &cause)
{
    return FileError(Draft::tr("Cannot open %1: %2").arg(QDir::toNativeSeparators(path), cause));
}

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

std::shared_ptr<const LoadedFile> readDictionaryFile(const DictionaryFile &file, const Progress &progress)
{
    const QString &path = file.path;
    try {
        const FileFormat format = formatOfFile(path);
        return format == FileFormat::Part21 ? LoadedFile::read(readWholeFile(path), progress)
                                            : importFile(path, format, file.unitFiles, progress);
    } catch (const FileError &error) {
        throw cannotOpen(path, error.message());
    } catch (const std::bad_alloc &) {
        throw cannotOpen(path, Draft::tr("There is not enough memory."));
    }
}

QString recordKeyOf(const Dictionary &baseline, ElementId id)
{
    const ElementKind kind = baseline[id].kind();
    return kindId(kind) + u' ' + fullIdentifier(baseline, kind == ElementKind::Catalogue ? baseline[id].scope : id);
}

Draft::Draft(QString path, std::shared_ptr<const LoadedFile> loaded)
    : m_path(std::move(path))
    , m_loaded(std::move(loaded))
    , m_dictionary(m_loaded->dictionary())
    , m_baseline(Baseline::Kind::Own, m_loaded, m_dictionary, m_path)
{
}

Draft Draft::blank(Edition edition)
{
    Draft draft({}, LoadedFile::read(LoadedFile::emptyFile(edition)));
    draft.setNeverReleased();
    return draft;
}

Draft Draft::openAlone(const DictionaryFile &file, const Progress &progress)
{
    const QString &path = file.path;
    Draft draft(path, readDictionaryFile(file, progress));
    // Side files of its name are those of the Part 21 file that was made from it.
    if (draft.isImported())
        return draft;
    try {
        draft.m_record = DraftRecord::read(path);
    } catch (const FileError &error) {
        throw cannotOpen(path, error.message());
    }
    draft.m_settings = draft.m_record.settings;
    draft.m_choices.policy = draft.m_record.policy;
    const QFileInfo beside(DraftRecord::baselinePathFor(path));
    if (draft.m_record.isNeverReleased)
        draft.setNeverReleased();
    else if (!draft.m_record.baselineHash.isEmpty())
        draft.leaveUndecided(tr("Its baseline, %1, is missing.").arg(beside.fileName()));
    else if (beside.exists())
        draft.leaveUndecided(
            tr("%1 lies beside it, but there is no record that this is its baseline.").arg(beside.fileName()));
    return draft;
}

Draft Draft::open(const DictionaryFile &file, const Progress &progress)
{
    const QFileInfo beside(DraftRecord::baselinePathFor(file.path));
    const bool isBeside = beside.exists();
    Draft draft = openAlone(file, progress.stage(0, isBeside ? 0.5 : 1));
    if (!isBeside || draft.m_record.baselineHash.isEmpty())
        return draft;
    try {
        const QByteArray bytes = readWholeFile(beside.filePath());
        auto hash = std::async(std::launch::async | std::launch::deferred, Baseline::hashOf, bytes);
        std::shared_ptr<const LoadedFile> released = LoadedFile::read(bytes, progress.stage(0.5, 1));
        if (hash.get() != draft.m_record.baselineHash)
            throw FileError(tr("It was changed or damaged since it was kept."));
        draft.setBaseline(std::move(released), beside.filePath());
    } catch (const FileError &error) {
        draft.leaveUndecided(tr("Its baseline, %1, cannot be used. %2").arg(beside.fileName(), error.message()));
    }
    return draft;
}

void Draft::concludeEdit(const Dictionary &before)
{
    provideForEdit(before, m_dictionary);
    keepContentsInStep(before, m_dictionary);
    for (const ElementId id : renumberedIn(before, m_dictionary))
        m_choices.derived.remove(id);
}

bool Draft::saysTheSameAs(const Draft &other) const
{
    const auto isEqual = [&](ElementId id) { return m_dictionary.shared(id) == other.m_dictionary.shared(id); };
    return m_settings == other.m_settings && m_choices == other.m_choices && m_baseline == other.m_baseline
           && m_dictionary.settings() == other.m_dictionary.settings()
           && std::ranges::all_of(m_dictionary.changedSince(other.m_dictionary), isEqual);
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

void Draft::setBaseline(std::shared_ptr<const LoadedFile> file, const QString &path, Stranger stranger)
{
    Dictionary aligned = alignedTo(m_dictionary, file->dictionary());
    if (stranger == Stranger::Refuse && !areOfOneDictionary(aligned, m_dictionary))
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
