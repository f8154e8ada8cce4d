// Saving and releasing, in the background.
#include "document/document.h"
#include "document/files.h"
#include "document/writelock.h"

#include <QFileInfo>
#include <QPointer>

namespace plib {

/// It is no result of the job, as a job that is cancelled too late to stop the save has none.
struct Document::SaveJob
{
    QString path;
    Draft draft;
    std::optional<QDate> releaseDay;
    bool isSaved = false, hasKeptBaseline = false;
    DiskState written;
    std::optional<DiskChange> foreign; ///< What others had done since we last looked.

    void run(const QString &ownPath, const DiskState &known, const Progress &progress);
};

void Document::SaveJob::run(const QString &ownPath, const DiskState &known, const Progress &progress)
{
    const WriteLock lock(path);
    // To choose any other file's name was to be asked about replacing it.
    if (!ownPath.isEmpty() && QFileInfo(ownPath) == QFileInfo(path))
        foreign = changeOnDisk(path, known, draft);
    if (foreign && foreign->isInTheWay)
        return;
    Draft toWrite = draft;
    if (foreign && foreign->release) {
        // The user has agreed to other numbers than this release would now give.
        if (releaseDay)
            throw FileError(tr("Nothing was released: someone else has just released this dictionary. Their release "
                               "is the baseline now, so look at the changes again."));
        toWrite.followRelease(*foreign->release);
    }
    // Not read back afterwards: what a program that ignores the lock wrote in that moment would be taken for ours.
    QByteArray bytes;
    bytes.reserve(known.draft.size() + known.draft.size() / 16);
    const ByteSink keep = [&bytes](QByteArrayView piece) { bytes.append(piece); };
    if (releaseDay)
        toWrite.release(path, *releaseDay, progress, keep);
    else
        hasKeptBaseline = toWrite.save(path, QDate::currentDate(), progress, keep);
    written = DiskState::withSideFilesOf(path, std::move(bytes));
    isSaved = true;
}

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
    m_save.finishNow();
    finishTyping();
    ++m_saveCount;
    const auto job = std::make_shared<SaveJob>(SaveJob{path, m_draft, releaseDay});
    const auto finish = [this, job](const QString &error = {}) { finishSave(*job, error); };
    const auto write = [job, ownPath = m_path, known = m_onDisk](const Progress &progress) {
        job->run(ownPath, known, progress);
    };
    return m_save.start(write, finish, {.failed = finish, .cancelled = finish});
}

void Document::finishSave(const SaveJob &job, const QString &error)
{
    const bool wasEditedMeanwhile = !m_draft.saysTheSameAs(job.draft);
    if (job.foreign)
        takeNoteOf(*job.foreign);
    if (job.isSaved) {
        m_onDisk = job.written;
        // If the user went on editing, no state of the stack is known to be the one on disk.
        if (wasEditedMeanwhile)
            m_undoStack.resetClean();
        else
            m_undoStack.setClean();
        if (std::exchange(m_path, job.path) != job.path)
            emit pathChanged();
    } else if (job.releaseDay) {
        m_isReadOnly = false;
    }
    if (job.hasKeptBaseline)
        emit baselineKept(SideFiles::forWriting(job.path).baseline());
    const QPointer self(this); // A receiver may close the document.
    emit saveFinished(job.isSaved, error);
    if (self && job.isSaved && job.releaseDay)
        emit released(job.path);
    else if (self && job.foreign && job.foreign->isInTheWay)
        emit changedOnDisk(job.foreign->now, DiskCheck::Saving);
}

void Document::takeNoteOf(const DiskChange &change)
{
    if (!change.isInTheWay)
        m_onDisk = change.now;
    // Two looks at the disk may find the same release.
    if (!change.release
        || (m_foreignRelease && m_foreignRelease->file->bytes() == change.release->file->bytes()
            && m_draft.baseline().file() == m_foreignRelease->file))
        return;
    m_foreignRelease = change.release;
    apply(m_draft);
    emit releaseFollowed();
}

void Document::lookAtDisk()
{
    if (m_path.isEmpty() || isSaving() || m_isReadOnly)
        return;
    if (!QFileInfo::exists(m_path)) {
        if (!m_onDisk.draft.isEmpty()) {
            takeAsSeen({});
            emit goneFromDisk();
        }
        return;
    }
    const auto look = [path = m_path, known = m_onDisk, draft = m_draft](const Progress &) {
        return changeOnDisk(path, known, draft);
    };
    const auto takeChange = [this, saves = m_saveCount](const std::optional<DiskChange> &change) {
        // After a save of ours, it may have seen that.
        if (!change || saves != m_saveCount || change->now == m_onDisk)
            return;
        takeNoteOf(*change);
        if (change->isInTheWay)
            emit changedOnDisk(change->now, DiskCheck::Watching);
    };
    // The next save meets the same failure, and reports it.
    startJob(this, look, takeChange, {.failed = [](const QString &) {}});
}

void Document::takeAsSeen(const DiskState &state)
{
    m_onDisk = state;
    m_undoStack.resetClean();
}

} // namespace plib
