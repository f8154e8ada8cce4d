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
    };

    /// Nothing is made until the first write().
    Recovery();
    /// The newest first. They are locked from now on.
    static QList<std::shared_ptr<Recovery>> abandoned();

    const Note &note() const { return m_note; }
    QString draftPath() const;

    /// Throws FileError, and Cancelled.
    void write(const Draft &draft, const Note &note, const Progress &progress = {});
    void discard();

private:
    explicit Recovery(const QString &folder);

    static QString root();
    bool readNote();

    QString m_folder;
    QLockFile m_lock;
    Note m_note;
};

} // namespace plib
