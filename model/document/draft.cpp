#include "document/draft.h"

#include "authoring/upkeep.h"
#include "dictionary/search.h"
#include "document/files.h"
#include "document/importing.h"
#include "document/transaction.h"

#include <QDir>

namespace plib {
namespace {

FileError cannotOpen(const QString &path, const QString &cause)
{
    return FileError(Draft::tr("Cannot open %1: %2").arg(QDir::toNativeSeparators(path), cause));
}

} // namespace

std::shared_ptr<const LoadedFile> readDictionaryFile(const DictionaryFile &file, const Progress &progress)
{
    const QString &path = file.path;
    try {
        const Format &format = formatOfFile(path);
        return &format == &part21Format() ? LoadedFile::read(readWholeFile(path), progress)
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

Draft Draft::read(const DictionaryFile &file, const QString &homePath, KeptBaseline kept, const Progress &progress)
{
    std::optional<Draft> draft;
    readBetweenSaves(homePath, [&] {
        const SideFiles sides = SideFiles::forReading(homePath);
        const bool readsTwo = kept == KeptBaseline::Read && QFileInfo::exists(sides.baseline());
        draft = Draft(file.path, readDictionaryFile(file, progress.stage(0, readsTwo ? 0.5 : 1)));
        // Side files of its name are those of the Part 21 file that was made from it.
        if (draft->isImported())
            return;
        try {
            draft->takeRecord(sides);
        } catch (const FileError &error) {
            throw cannotOpen(homePath, error.message());
        }
        if (readsTwo)
            draft->takeKeptBaseline(sides, progress.stage(0.5, 1));
        draft->m_sideFilesAsOpened = DiskState::withSideFilesOf(homePath, {});
    });
    return std::move(*draft);
}

Draft Draft::openAlone(const DictionaryFile &file, const Progress &progress)
{
    return read(file, file.path, KeptBaseline::Skip, progress);
}

Draft Draft::open(const DictionaryFile &file, const Progress &progress)
{
    return read(file, file.path, KeptBaseline::Read, progress);
}

Draft Draft::openCopyOf(const QString &originalPath, const DictionaryFile &copy)
{
    Draft draft = read(copy, originalPath, KeptBaseline::Read, {});
    // The record may be that of another state than the copy.
    if (draft.baseline().kind() == Baseline::Kind::OtherFile)
        draft.adoptRequiredNumbers();
    return draft;
}

DiskState Draft::diskStateAsOpened() const
{
    DiskState state = m_sideFilesAsOpened;
    state.draft = m_loaded->bytes();
    return state;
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

} // namespace plib
