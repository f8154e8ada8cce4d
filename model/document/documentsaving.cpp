// Saving and releasing, in the background.
#include "document/document.h"
#include "document/files.h"
#include "document/promises.h"

#include <QFileInfo>
#include <QPointer>
#include <QtConcurrentRun>

namespace plib {
namespace {

/// Nothing if the file is as we know it, or is not there.
std::optional<QByteArray> otherBytesAt(const QString &path, const QByteArray &known)
{
    return fileHolds(path, known) ? std::nullopt : bytesIfReadable(path);
}

} // namespace

/// Outside the future, which forgets its result when it is cancelled too late to stop the save.
struct Document::SaveJob
{
    QString path;
    Draft draft;
    std::optional<QDate> releaseDay;
    bool isSaved = false, hasKeptBaseline = false;
    QString error;
    QByteArray written;
    std::optional<QByteArray> foreign; ///< What stood in the way.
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
    ++m_saveCount;
    m_saveJob = std::make_shared<SaveJob>(SaveJob{path, m_draft, releaseDay});
    m_save.setFuture(QtConcurrent::run([job = m_saveJob, ownPath = m_path, known = m_onDisk](QPromise<void> &promise) {
        try {
            // To choose any other file's name was to be asked about replacing it.
            if (!ownPath.isEmpty() && QFileInfo(ownPath) == QFileInfo(job->path))
                job->foreign = otherBytesAt(job->path, known);
            if (job->foreign)
                return;
            // Not read back afterwards: what someone else wrote in that moment would be taken for ours.
            job->written.reserve(known.size() + known.size() / 16);
            const ByteSink keep = [&job](QByteArrayView piece) { job->written.append(piece); };
            if (job->releaseDay)
                job->draft.release(job->path, *job->releaseDay, progressOf(promise), keep);
            else
                job->hasKeptBaseline = job->draft.save(job->path, QDate::currentDate(), progressOf(promise), keep);
            job->isSaved = true;
        } catch (const Cancelled &) {
            return;
        } catch (const std::exception &error) {
            job->error = sentenceOf(error);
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
        m_onDisk = job->written;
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
    else if (self && job->foreign)
        emit changedOnDisk(*job->foreign, DiskCheck::Saving);
}

void Document::lookAtDisk()
{
    if (m_path.isEmpty() || m_isSaving || m_isReadOnly)
        return;
    if (!QFileInfo::exists(m_path)) {
        if (!m_onDisk.isEmpty()) {
            takeAsSeen({});
            emit goneFromDisk();
        }
        return;
    }
    auto *watcher = new QFutureWatcher<std::optional<QByteArray>>(this);
    connect(watcher, &QFutureWatcherBase::finished, this, [this, watcher, saves = m_saveCount] {
        watcher->deleteLater();
        // After a save of ours, it may have seen that.
        if (const std::optional<QByteArray> bytes = watcher->result();
            bytes && saves == m_saveCount && *bytes != m_onDisk)
            emit changedOnDisk(*bytes, DiskCheck::Watching);
    });
    watcher->setFuture(QtConcurrent::run(otherBytesAt, m_path, m_onDisk));
}

void Document::takeAsSeen(const QByteArray &bytes)
{
    m_onDisk = bytes;
    m_undoStack.resetClean();
}

} // namespace plib
