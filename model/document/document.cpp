#include "document/document.h"

#include "document/editelement.h"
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
    Checker checker(draft.loaded(), progress);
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
    Dictionary dictionary;
    bool isSaved = false;
    QString error;
};

Document::Document(OpenedFile file, QObject *parent)
    : QObject(parent)
    , m_draft(std::move(file.draft))
    , m_checker(std::move(file.checker))
    , m_searchIndex(std::move(file.searchIndex))
    , m_path(m_draft.path().startsWith(u':') ? QString() : m_draft.path())
{
    connect(&m_undoStack, &QUndoStack::cleanChanged, this, [this](bool isClean) { emit modifiedChanged(!isClean); });
    connect(&m_save, &QFutureWatcherBase::finished, this, &Document::finishSave);
    connect(&m_check, &QFutureWatcherBase::finished, this, [this] {
        m_checker = m_check.result();
        m_isChecking = false;
        if (!dictionary().changedSince(m_checker.checked()).isEmpty())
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
    edit(id, attribute, language, withWording(dictionary(), dictionary()[id], attribute, language, wording));
}

void Document::setSynonyms(ElementId id, const Language &language, const QStringList &synonyms)
{
    edit(id, Attribute::Synonyms, language, withSynonyms(dictionary()[id], language, synonyms));
}

void Document::finishTyping()
{
    ++m_typingRun;
}

void Document::edit(ElementId id, Attribute attribute, const Language &language, Element edited)
{
    if (dictionary()[id].isEditable() && edited != dictionary()[id])
        m_undoStack.push(new EditElement(*this, {id, attribute, language, m_typingRun}, std::move(edited)));
}

void Document::apply(ElementId id, Box<Element> element)
{
    m_draft.replace(id, std::move(element));
    m_searchIndex.update(dictionary(), {id});
    if (!m_isChecking)
        startCheck();
    emit elementsChanged({id});
}

void Document::startCheck()
{
    m_isChecking = true;
    m_check.setFuture(QtConcurrent::run([checker = m_checker, snapshot = dictionary()]() mutable {
        checker.update(snapshot);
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
    m_saveJob = std::make_shared<SaveJob>(SaveJob{path, dictionary()});
    m_save.setFuture(QtConcurrent::run([draft = m_draft, job = m_saveJob](QPromise<void> &promise) {
        try {
            draft.save(job->path, QDate::currentDate(), progressOf(promise));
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
        if (dictionary().changedSince(job->dictionary).isEmpty())
            m_undoStack.setClean();
        else
            m_undoStack.resetClean();
        if (std::exchange(m_path, job->path) != job->path)
            emit pathChanged();
    }
    emit saveFinished(job->isSaved, job->error);
}

} // namespace plib
