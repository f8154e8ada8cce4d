#include "document/document.h"

#include "dictionary/overlay.h"
#include "document/checking.h"
#include "document/files.h"
#include "document/recovery.h"
#include "exchange/excerpts.h"

#include <QDir>

#include <future>

namespace plib {
namespace {

OpenedFile prepared(Draft draft, const Progress &progress)
{
    auto index =
        std::async(std::launch::async | std::launch::deferred, [&draft] { return SearchIndex(draft.dictionary()); });
    Comparison comparison = draft.comparison();
    Checker checker = checkerFor(draft, progress);
    SearchIndex searchIndex = index.get();
    return {std::move(draft), std::move(checker), std::move(comparison), std::move(searchIndex)};
}

/// The bytes that the document's file had before the crash. Empty if no copy of them is left.
QByteArray bytesKnownTo(const Recovery::Note &note, const QString &diskCopyPath, const Draft &recovered)
{
    // Earlier releases of the program kept no copy; but the file may be unchanged, or have been the baseline.
    for (const QString &path : {diskCopyPath, note.path, recovered.baseline().path()}) {
        const std::optional<QByteArray> bytes = bytesIfReadable(path);
        if (bytes && Baseline::hashOf(*bytes) == note.diskHash)
            return *bytes;
    }
    return {};
}

} // namespace

OpenedFile readAndCheck(const QString &path, const Progress &progress)
{
    return prepared(Draft::open(path, progress.stage(0, 0.7)), progress.stage(0.7, 1));
}

OpenedFile readAndCheck(const Recovery &recovery, const Progress &progress)
{
    const Recovery::Note &note = recovery.note();
    OpenedFile file = readAndCheck(recovery.draftPath(), progress);
    const DiskState known{bytesKnownTo(note, recovery.diskCopyPath(), file.draft), note.diskRecord, note.diskBaseline};
    file.recoveredTo = {note.path, note.name, known};
    return file;
}

Document::Document(OpenedFile file, QObject *parent)
    : QObject(parent)
    , m_draft(std::move(file.draft))
    , m_checker(std::move(file.checker))
    , m_comparison(std::move(file.comparison))
    , m_searchIndex(std::move(file.searchIndex))
    , m_path(m_draft.path().startsWith(u':') || m_draft.isImported() ? QString() : m_draft.path())
    , m_nameWithoutPath(QFileInfo(QDir::cleanPath(m_draft.path())).fileName())
    , m_onDisk(m_path.isEmpty() ? DiskState() : m_draft.diskStateAsOpened())
    , m_checked(m_draft)
{
    if (file.recoveredTo) {
        m_path = file.recoveredTo->path;
        m_nameWithoutPath = file.recoveredTo->name;
        m_onDisk = file.recoveredTo->known;
        m_undoStack.resetClean();
    }
    connect(&m_undoStack, &QUndoStack::cleanChanged, this, [this](bool isClean) { emit modifiedChanged(!isClean); });
}

Document::~Document()
{
    m_undoStack.disconnect(this);
    m_save.wait();
}

OpenedFile Document::blank(Edition edition, const DictionaryPlan &plan, const QString &codePattern)
{
    Draft draft = Draft::blank(edition);
    draft.settings().codePattern = codePattern;
    Maker(draft.dictionary(), {}, codePattern, QDate::currentDate()).start(plan);
    return prepared(std::move(draft), {});
}

QString Document::displayName() const
{
    if (!m_path.isEmpty())
        return QFileInfo(m_path).fileName();
    return m_nameWithoutPath.isEmpty() ? tr("Untitled") : m_nameWithoutPath;
}

QString Document::referencedPathOf(ElementId id) const
{
    const Element *element = dictionary().find(id);
    if (!element || element->isDescribed)
        return {};
    return m_checked.settings().referencedPaths.value(
        findDescription(references(), Identity::of(dictionary(), id)).dictionary);
}

void Document::apply(Draft draft)
{
    // Undo steps and open dialogs hold states from before that release, and nothing may take it back.
    if (m_foreignRelease && !draft.hasFollowed(*m_foreignRelease))
        draft.followRelease(*m_foreignRelease);
    const Draft before = std::exchange(m_draft, draft);
    const QList<ElementId> changed = dictionary().changedSince(before.dictionary());
    const bool hasOtherBaseline = draft.baseline() != before.baseline();
    QList<ElementId> stepped;
    if (hasOtherBaseline) {
        stepped = std::exchange(m_comparison, draft.comparison()).affected();
        stepped += without(m_comparison.affected(), stepped);
    } else {
        stepped = m_comparison.update(dictionary(), draft.choices());
    }
    m_searchIndex.update(dictionary(), changed);
    if (!isChecking())
        startCheck();

    if (dictionary().settings() != before.dictionary().settings())
        emit languagesChanged();
    if (!changed.isEmpty())
        emit elementsChanged(changed);
    if (!stepped.isEmpty())
        emit stepsChanged(stepped);
    if (draft.settings() != before.settings() || draft.choices() != before.choices())
        emit settingsChanged();
    if (hasOtherBaseline)
        emit baselineChanged();
}

bool Document::needsFullCheck() const
{
    const DraftSettings &now = m_draft.settings(), &checked = m_checked.settings();
    // A reference to another version may be to a file that has been replaced since it was read.
    const auto isRenumberedReference = [this](ElementId id) {
        const Element *before = m_checked.dictionary().find(id), *after = dictionary().find(id);
        return before && after && !after->isDescribed && before->version != after->version;
    };
    if (!now.referencedPaths.isEmpty()
        && std::ranges::any_of(dictionary().changedSince(m_checked.dictionary()), isRenumberedReference))
        return true;
    return now.rules != checked.rules || now.referencedPaths != checked.referencedPaths
           || m_draft.baseline() != m_checked.baseline();
}

void Document::startCheck()
{
    auto check = [checker = m_checker, draft = m_draft, startsAnew = needsFullCheck()](const Progress &) mutable {
        if (startsAnew)
            return checkerFor(draft);
        checker.update(draft.dictionary());
        return checker;
    };
    m_check.start(std::move(check), [this, draft = m_draft](Checker checker) { takeCheck(std::move(checker), draft); });
}

/// Edits that were made meanwhile go into the next check.
void Document::takeCheck(Checker checker, const Draft &checked)
{
    m_checker = std::move(checker);
    m_checked = checked;
    if (needsFullCheck() || dictionary().settings() != m_checker.checked().settings()
        || !dictionary().changedSince(m_checker.checked()).isEmpty())
        startCheck();
    emit findingsChanged();
}

QList<SourceExcerpt> Document::sourceOf(ElementId id) const
{
    try {
        return excerptsOf(*m_draft.loaded(), dictionary(), id);
    } catch (const FileError &error) {
        return {{0, error.message(), true}};
    }
}

SourceExcerpt Document::sourceAround(qsizetype line) const
{
    return excerptAround(m_draft.loaded()->file(), line);
}

} // namespace plib
