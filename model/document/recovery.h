#pragma once

#include "document/draft.h"

#include <QDateTime>
#include <QLockFile>

namespace plib {

/// A folder that holds one document's unsaved state, as a draft with its side files.
/// It is locked while this lasts, so one that is found unlocked was left by a program that did not end properly.
class Recovery
{
public:
    struct Note
    {
        QString path; ///< Of the document; empty if it was never saved.
        QString name;
        QByteArray diskHash; ///< Of what we last read from or wrote to that path.
        QDateTime time;
        QByteArray diskRecord; ///< The side files there at that time: see DiskState.
        FileStamp diskBaseline;
    };

    /// Nothing is made until the first write().
    Recovery();
    /// The newest first. They are locked from now on.
    static QList<std::shared_ptr<Recovery>> abandoned();

    const Note &note() const { return m_note; }
    QString draftPath() const;
    /// What the document's file held when it was last read or written: the base for a merge with what is there now.
    QString diskCopyPath() const;

    /// `onDisk` has the note's hash. Throws FileError, and Cancelled.
    void write(const Draft &draft, const Note &note, const QByteArray &onDisk, const Progress &progress = {});
    void discard();

private:
    explicit Recovery(const QString &folder);

    static QString root();
    bool readNote();

    QString m_folder;
    QLockFile m_lock;
    Note m_note;
    QByteArray m_hashOfDiskCopy;
};

} // namespace plib
