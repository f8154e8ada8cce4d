#pragma once

#include "document/files.h"
#include "document/writelock.h"

#include <QDir>

namespace plib {

/// Changes a draft and its side files together, or not at all.
///
/// The new files are first written to a hidden folder beside the draft, with a plan of the renames that put the side
/// files in place. The draft is renamed last, and that one step decides: while the new draft is still in the hidden
/// folder, whoever finds the plan takes its renames back.
class Transaction
{
    Q_DECLARE_TR_FUNCTIONS(Transaction)

public:
    /// It holds the draft's WriteLock. This and all that follows throw FileError, with a sentence that names the file.
    explicit Transaction(const QString &draftPath);
    /// Without a commit(), it leaves every file as it was.
    ~Transaction();
    Q_DISABLE_COPY_MOVE(Transaction)

    /// This comes first, since the side files get the permissions of the draft.
    void writeDraft(const ByteProducer &produce);
    /// A file that has this name is replaced, or renamed to `keepFormerAs` if that is given.
    void writeSideFile(const QString &path, const QByteArray &bytes, const QString &keepFormerAs = {});
    /// The same without a new file.
    void removeSideFile(const QString &path, const QString &keepFormerAs = {});
    void commit();

    /// The hidden folder. Drafts that differ only in their suffix share it, as they may contend for side files.
    static QString folderFor(const QString &draftPath);
    /// Whether the side files are half changed: by a save that is under way, or one that was interrupted.
    static bool isUnfinished(const QString &draftPath);
    /// For WriteLock, once it is held.
    static void takeBackInterrupted(const QString &draftPath);

    /// For tests: it is called before each step that changes the disk, and may throw FileError to make that step fail.
    static void setStepObserver(std::function<void()> observer);

private:
    struct Rename
    {
        QString from, to;
    };

    void stage(const QString &stagedPath, const QString &finalPath, const ByteProducer &produce);
    void writePlan();
    static QList<Rename> readPlan(const QString &draftPath);

    QString m_givenPath; // For messages.
    QString m_draftPath;
    WriteLock m_lock;
    QDir m_folder;
    QString m_permissionModel; // The file whose permissions new ones get.
    QList<Rename> m_renames;
};

/// Runs `read` on a draft and its side files as one save has left them: after any save that is under way, and again if
/// another came in between. It makes no lock file unless a save is unfinished. Throws FileError.
void readBetweenSaves(const QString &draftPath, const std::function<void()> &read);

/// Takes from a side file any permission to read or write that its draft does not give.
void restrictToPermissionsOf(const QString &draftPath, const QString &sideFile);

} // namespace plib
