#pragma once

#include "views/shared/basics/session.h"

#include <QFileSystemWatcher>
#include <QLockFile>
#include <QPointer>

class QMessageBox;

namespace plib {

class FileController;

/// Notices that the open file is also open elsewhere, or was changed on disk, and asks what is to be done.
class DiskWatch : public QObject
{
    Q_OBJECT

public:
    /// It goes with the session.
    DiskWatch(Session &session, FileController &files, QWidget &window);

    /// Starts to watch, and to hold the file's lock.
    void followPath();

signals:
    void noticed(const QString &text);

private:
    void ask(const DiskState &state, DiskCheck occasion);
    void merge(const DiskState &state);

    Session &m_session;
    FileController &m_files;
    QWidget &m_window;
    std::unique_ptr<QLockFile> m_lock;
    QFileSystemWatcher m_watcher;
    QTimer m_pause;
    QPointer<QMessageBox> m_question;
    size_t m_askedAbout = 0;
};

} // namespace plib
