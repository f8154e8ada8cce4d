#include "document/document.h"

#include "dictionary/overlay.h"
#include "document/checking.h"
#include "exchange/excerpts.h"

#include <QFileInfo>
#include <QtConcurrentRun>

namespace plib {
namespace {

template<typename T>
Progress progressOf(QPromise<T> &promise)
{
    promise.setProgressRange(0, 100);
    return Progress([&promise](double share) {
        if (promise.isCanceled())
            throw Cancelled();
        promise.setProgressValue(int(share * 100));
    });
}

OpenedFile prepared(Draft draft, const Progress &progress)
{
    Checker checker = checkerFor(draft, progress);
    SearchIndex index(draft.dictionary());
    return {std::move(draft), std::move(checker), std::move(index)};
}

} // namespace

QFuture<OpenResult> openInBackground(const QString &path)
{
    return QtConcurrent::run([path](QPromise<OpenResult> &promise) {
        const Progress progress = progressOf(promise);
        try {
            promise.addResult(OpenResult(prepared(Draft::open(path, progress.stage(0, 0.7)), progress.stage(0.7, 1))));
        } catch (const FileError &error) {
            promise.addResult(OpenResult(error.message()));
        } catch (const Cancelled &) {
            return;
        }
    });
}

/// Outside the future, which forgets its result when it is cancelled too late to stop the save.
struct Document::SaveJob
{
    QString path;
    Draft draft;
    bool isSaved = false;
    QString error;
};

Document::Document(OpenedFile file, QObject *parent)
    : QObject(parent)
    , m_draft(std::move(file.draft))
    , m_checker(std::move(file.checker))
    , m_searchIndex(std::move(file.searchIndex))
    , m_path(m_draft.path().startsWith(u':') ? QString() : m_draft.path())
    , m_checkedSettings(m_draft.settings())
{
    connect(&m_undoStack, &QUndoStack::cleanChanged, this, [this](bool isClean) { emit modifiedChanged(!isClean); });
    connect(&m_save, &QFutureWatcherBase::finished, this, &Document::finishSave);
    connect(&m_check, &QFutureWatcherBase::finished, this, [this] {
        m_checker = m_check.result();
        m_checkedSettings = m_settingsInCheck;
        m_isChecking = false;
        if (hasUncheckedSettings() || !dictionary().changedSince(m_checker.checked()).isEmpty())
            startCheck();
        emit findingsChanged();
    });
}

Document::~Document()
{
    m_undoStack.disconnect(this);
    m_save.waitForFinished();
}

OpenedFile Document::blank(Edition edition)
{
    return prepared(Draft::fromBytes(LoadedFile::emptyFile(edition)), {});
}

QString Document::displayName() const
{
    const QString &known = m_path.isEmpty() ? m_draft.path() : m_path;
    return known.isEmpty() ? tr("Untitled") : QFileInfo(known).fileName();
}

Step Document::stepOf(ElementId id) const
{
    return plib::stepOf(m_draft.baseline(), dictionary(), id);
}

void Document::setWording(ElementId id, Attribute attribute, const Language &language, const QString &wording)
{
    type({id, attribute, language}, withWording(dictionary(), dictionary()[id], attribute, language, wording));
}

void Document::setSynonyms(ElementId id, const Language &language, const QStringList &synonyms)
{
    type({id, Attribute::Synonyms, language}, withSynonyms(dictionary()[id], language, synonyms));
}

void Document::finishTyping()
{
    ++m_typingRun;
}

void Document::type(const EditedField &field, Element edited)
{
    if (!dictionary()[field.element].isEditable())
        return;
    const QString name = Printer(dictionary(), field.language).name(field.element).simplified();
    Draft after = m_draft;
    after.dictionary().replace(field.element, std::move(edited));
    push(tr("%1 of “%2”").arg(infoOf(field.attribute).label(), name), field, std::move(after), m_typingRun);
}

void Document::applyRemedy(const QList<Finding> &findings, RemedyKind kind)
{
    for (const Finding &first : findings) {
        const QList<Remedy> remedies = remediesFor(dictionary(), first);
        const auto remedy = std::ranges::find(remedies, kind, &Remedy::kind);
        if (remedy == remedies.end())
            continue;
        Draft after = m_draft;
        applyRemedies(after.dictionary(), findings, kind);
        const bool isOne = findings.size() == 1;
        push(isOne ? remedy->label : remedy->labelForAll,
             isOne ? EditedField{first.element, first.attribute, first.language} : EditedField(), std::move(after));
        return;
    }
}

void Document::setRuleOn(const RuleInfo &rule, bool isOn)
{
    Draft after = m_draft;
    after.settings().rules.setOn(rule, isOn);
    push((isOn ? tr("Turn on %1") : tr("Turn off %1")).arg(QLatin1StringView(rule.id)), {}, std::move(after));
}

void Document::setReferencedPaths(const QStringList &paths)
{
    Draft after = m_draft;
    after.settings().referencedPaths = paths;
    push(tr("Referenced dictionaries"), {}, std::move(after));
}

QString Document::referencedPathOf(ElementId id) const
{
    const Element *element = dictionary().find(id);
    if (!element || element->isDescribed)
        return {};
    return m_checkedSettings.referencedPaths.value(
        findDescription(m_checker.options().references, Identity::of(dictionary(), id)).dictionary);
}

void Document::push(const QString &text, const EditedField &field, Draft after, std::optional<quint64> typingRun)
{
    if (!m_isReadOnly && !after.saysTheSameAs(m_draft))
        m_undoStack.push(new EditCommand(*this, text, field, std::move(after), typingRun));
}

void Document::apply(const Draft &draft)
{
    const QList<ElementId> changed = draft.dictionary().changedSince(dictionary());
    const bool hasOtherSettings = draft.settings() != m_draft.settings();
    m_draft = draft;
    m_searchIndex.update(dictionary(), changed);
    if (!m_isChecking)
        startCheck();
    if (!changed.isEmpty())
        emit elementsChanged(changed);
    if (hasOtherSettings)
        emit settingsChanged();
}

bool Document::hasUncheckedSettings() const
{
    return m_draft.settings() != m_checkedSettings;
}

void Document::startCheck()
{
    m_isChecking = true;
    m_settingsInCheck = m_draft.settings();
    m_check.setFuture(
        QtConcurrent::run([checker = m_checker, draft = m_draft, startsAnew = hasUncheckedSettings()]() mutable {
            if (startsAnew)
                return checkerFor(draft);
            checker.update(draft.dictionary());
            return checker;
        }));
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

QFuture<void> Document::save(const QString &path)
{
    m_save.waitForFinished();
    finishSave();
    finishTyping();
    m_isSaving = true;
    m_saveJob = std::make_shared<SaveJob>(SaveJob{path, m_draft});
    m_save.setFuture(QtConcurrent::run([job = m_saveJob](QPromise<void> &promise) {
        try {
            job->draft.save(job->path, QDate::currentDate(), progressOf(promise));
            job->isSaved = true;
        } catch (const FileError &error) {
            job->error = error.message();
        } catch (const Cancelled &) {
            return;
        }
    }));
    return m_save.future();
}

void Document::finishSave()
{
    if (!std::exchange(m_isSaving, false))
        return;
    const std::shared_ptr<SaveJob> job = std::move(m_saveJob);
    if (job->isSaved) {
        // If the user went on editing, no state of the stack is known to be the one on disk.
        if (m_draft.saysTheSameAs(job->draft))
            m_undoStack.setClean();
        else
            m_undoStack.resetClean();
        if (std::exchange(m_path, job->path) != job->path)
            emit pathChanged();
    }
    emit saveFinished(job->isSaved, job->error);
}

} // namespace plib
