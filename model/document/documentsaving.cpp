// Saving and releasing, in the background.
#include "document/document.h"
#include "document/promises.h"

#include <QPointer>
#include <QtConcurrentRun>

namespace plib {

/// Outside the future, which forgets its result when it is cancelled too late to stop the save.
struct Document::SaveJob
{
    QString path;
    Draft draft;
    std::optional<QDate> releaseDay;
    bool isSaved = false, hasKeptBaseline = false;
    QString error;
};

QFuture<void> Document::save(const QString &path)
{
    return startSave(path, std::nullopt);
}

QFuture<void> Document::release(const QString &path, QDate day)
{
    const QFuture<void> future = startSave(path, day);
    m_isReadOnly = true;
    return future;
}

QFuture<void> Document::startSave(const QString &path, std::optional<QDate> releaseDay)
{
    m_save.waitForFinished();
    finishSave();
    finishTyping();
    m_isSaving = true;
    m_saveJob = std::make_shared<SaveJob>(SaveJob{path, m_draft, releaseDay});
    m_save.setFuture(QtConcurrent::run([job = m_saveJob](QPromise<void> &promise) {
        try {
            if (job->releaseDay)
                job->draft.release(job->path, *job->releaseDay, progressOf(promise));
            else
                job->hasKeptBaseline = job->draft.save(job->path, QDate::currentDate(), progressOf(promise));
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
    } else if (job->releaseDay) {
        m_isReadOnly = false;
    }
    if (job->hasKeptBaseline)
        emit baselineKept(DraftRecord::baselinePathFor(job->path));
    const QPointer self(this); // A receiver may close the document.
    emit saveFinished(job->isSaved, job->error);
    if (self && job->isSaved && job->releaseDay)
        emit released(job->path);
}

} // namespace plib
