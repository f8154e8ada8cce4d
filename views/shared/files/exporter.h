#pragma once

#include "base/error.h"
#include "views/shared/files/exportdialog.h"

class QMainWindow;

namespace plib {

class ProgressStrip;

/// Asks for a file and writes it in the background, with progress and Cancel in the window's status bar.
class Exporter : public QObject
{
    Q_OBJECT

public:
    /// It runs on another thread, so it holds copies. It may throw FileError, which the user is then told.
    using Write = std::function<void(const QString &path, const Progress &progress)>;

    explicit Exporter(QMainWindow &window);

    /// `proposal` is a path without its extension.
    void askAndRun(const QString &proposal, const ExportFormat &format, const Write &write);

signals:
    void exported(const QString &path);

private:
    void run(const QString &path, const Write &write);

    QMainWindow &m_window;
    ProgressStrip *m_strip = nullptr;
};

} // namespace plib
