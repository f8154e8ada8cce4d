#pragma once

#include <QCoreApplication>
#include <QLockFile>

#include <memory>

namespace plib {

/// Keeps other programs and threads from writing a draft or its side files, by whatever name they know it.
/// Whoever reads a draft in order to write it back takes this before reading. A thread may take it more than once.
class WriteLock
{
    Q_DECLARE_TR_FUNCTIONS(WriteLock)

public:
    /// Waits for another writer, and then takes back any save that was interrupted. Throws FileError if either fails.
    /// A folder that takes no lock file is no error yet, since the caller may end up writing nothing: see require().
    explicit WriteLock(const QString &draftPath);
    ~WriteLock();
    Q_DISABLE_COPY_MOVE(WriteLock)

    /// Throws FileError, with the cause, if the lock file could not be made.
    void require() const;

private:
    void acquire(const QString &lockPath);

    QString m_draftPath;
    QString m_key;
    QString m_failure;
    std::unique_ptr<QLockFile> m_file; // Null if an outer lock of this thread has it.
};

} // namespace plib
