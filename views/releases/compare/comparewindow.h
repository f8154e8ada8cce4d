#pragma once

#include "base/job.h"
#include "document/taking.h"
#include "views/releases/compare/comparejob.h"
#include "views/shared/basics/session.h"

#include <QMainWindow>
#include <QPointer>

class QBoxLayout;
class QComboBox;
class QLabel;
class QPushButton;
class QStackedWidget;

namespace plib {

class CompareView;
class Exporter;
class NoticeBar;
class ProgressStrip;

/// Two versions of a dictionary, old beside new. It is a window of its own, and deletes itself when closed.
class CompareWindow : public QMainWindow
{
    Q_OBJECT

public:
    /// Shows a window for two files. It asks for a path that is empty.
    static CompareWindow *compare(const QString &olderPath, const QString &newerPath);
    /// The same for the open draft and a file, which counts as the older one. It follows edits, and closes with the
    /// session.
    static CompareWindow *compare(Session &session, const QString &otherPath);
    static CompareWindow *compareWithBaseline(Session &session);
    /// Null closes those that compare two files.
    static void closeAllOf(const Session *session);

    CompareView &view() const { return *m_view; }
    /// What it shows is not yet what it was last asked for.
    bool isBusy() const { return m_job.isRunning() || m_afterEdit.isActive(); }

signals:
    /// An element was opened in the session, whose window should come to the front.
    void editorRequested();

protected:
    void closeEvent(QCloseEvent *event) override;

private:
    enum Side : quint8 { Older, Newer };

    CompareWindow(CompareRequest request, Session *session);

    CompareSide &side(Side which) { return which == Older ? m_request.older : m_request.newer; }
    void follow(Session &session);
    void showSides();
    void askFor(Side which);
    void swapSides();
    void compareAnew();
    void start();
    void finish(const Compared &compared);
    void take(const ChangeToTake &toTake);
    void edit(ElementId id);

    // In comparewindowparts.cpp.
    QBoxLayout *makeFileRow();
    /// The most used items also get buttons in `row`.
    void makeMenus(QBoxLayout *row);
    void enableActions();
    void exportReport(const QString &filter, const QString &suffix);

    CompareRequest m_request;
    QPointer<Session> m_session;
    Job m_job;
    QTimer m_afterEdit;
    bool m_hasOtherSides = true; // Than those on show.

    std::array<QPushButton *, 2> m_files{};
    QComboBox *m_policy;
    NoticeBar *m_notice;
    QStackedWidget *m_stack;
    QLabel *m_hint, *m_conclusion;
    CompareView *m_view;
    ProgressStrip *m_progress;
    Exporter *m_exporter;
    QList<QAction *> m_resultActions;
    QAction *m_take = nullptr;
};

} // namespace plib
