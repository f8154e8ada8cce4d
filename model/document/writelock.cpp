#include "document/writelock.h"

#include "document/draftfiles.h"
#include "document/files.h"
#include "document/transaction.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QHash>
#include <QTemporaryFile>
#include <QThread>

#include <mutex>

namespace plib {

using namespace Qt::StringLiterals;

namespace {

/// The outermost locks of this process, by thread and lock file, each with its failure if it has one.
struct HeldLocks
{
    std::mutex mutex;
    QHash<QString, QString> failures;
};

HeldLocks &heldLocks()
{
    static HeldLocks locks;
    return locks;
}

/// QLockFile does not say why it failed, so this tries the same and reports what the system says.
QString whyNoFileCanBeMadeAt(const QString &path)
{
    QTemporaryFile probe(path);
    if (!probe.open() || probe.write("?") < 0 || !probe.flush())
        return probe.errorString() + u'.';
    return WriteLock::tr("Its lock file, %1, cannot be made.").arg(QFileInfo(path).fileName());
}

} // namespace

WriteLock::WriteLock(const QString &draftPath)
    : m_draftPath(draftPath)
{
    const QFileInfo draft(withoutSymbolicLink(draftPath));
    if (draft.exists() && !draft.isFile()) {
        m_failure = draft.isDir() ? tr("It is a folder.") : tr("It is not an ordinary file.");
        return;
    }
    const QFileInfo lockFile(Transaction::folderFor(draftPath) + u".lock"_s);
    m_key = u"%1 %2/%3"_s.arg(QString::number(quintptr(QThread::currentThreadId())), lockFile.dir().canonicalPath(),
                              lockFile.fileName());
    HeldLocks &held = heldLocks();
    {
        const std::scoped_lock guard(held.mutex);
        if (held.failures.contains(m_key)) {
            m_failure = held.failures.value(m_key);
            return;
        }
    }
    acquire(lockFile.absoluteFilePath());
    if (m_failure.isEmpty())
        Transaction::takeBackInterrupted(draftPath);
    const std::scoped_lock guard(held.mutex);
    held.failures.insert(m_key, m_failure);
}

WriteLock::~WriteLock()
{
    if (!m_file)
        return;
    const std::scoped_lock guard(heldLocks().mutex);
    heldLocks().failures.remove(m_key);
}

void WriteLock::acquire(const QString &lockPath)
{
    using namespace std::chrono_literals;
    m_file = std::make_unique<QLockFile>(lockPath);
    // The lock of a process that has ended is stale at once. Age decides only where that cannot be told, as for another
    // computer; and the system keeps a lock that is still held from being removed, however old it is.
    m_file->setStaleLockTime(5s);
    const QDeadlineTimer patience(60s);
    while (!m_file->tryLock()) {
        if (m_file->error() != QLockFile::LockFailedError) {
            m_failure = whyNoFileCanBeMadeAt(lockPath);
            return;
        }
        if (patience.hasExpired()) {
            throw cannotSave(m_draftPath, tr("Another program has been writing it for a minute. If none is, delete %1.")
                                              .arg(QDir::toNativeSeparators(lockPath)));
        }
        QThread::msleep(20);
    }
}

void WriteLock::require() const
{
    if (!m_failure.isEmpty())
        throw cannotSave(m_draftPath, m_failure);
}

} // namespace plib
