#pragma once

#include "views/checking/rules/rulesmodel.h"
#include "views/shared/basics/session.h"
#include "views/window/frame/referencewindows.h"

class QAction;
class QDockWidget;
class QLabel;
class QMainWindow;
class QStackedWidget;
class QToolBar;

namespace plib {

class ChangesPanel;
class GoToBox;
class Navigator;
class PageTabs;
class ProblemsPanel;
class RefusalHandler;
class SourcePanel;

/// The places in the window that stay from one document to the next, so that the user's layout does.
struct Frame
{
    QMainWindow *window;
    QStackedWidget *center;
    QToolBar *toolBar;
    QDockWidget *navigator, *problems, *changes, *source;
    QLabel *summary, *baseline;

    std::array<QDockWidget *, 4> docks() const { return {navigator, problems, changes, source}; }
};

/// Fills the frame with the panels for one document, and takes them out again when it goes.
class Workbench : public QObject
{
    Q_OBJECT

public:
    Workbench(Document &document, const Frame &frame);
    ~Workbench() override;

    Session &session() { return m_session; }
    Navigator &navigator() const { return *m_navigator; }
    PageTabs &pages() const { return *m_pages; }
    ProblemsPanel &problems() const { return *m_problems; }
    GoToBox &goToBox() const { return *m_goTo; }
    void focusFilter() const;
    void focusNavigator() const;
    /// Among the navigator, the page and the panels that are shown.
    void focusNextPane() const;
    /// Of the field that has the keyboard, or else of the selected problem.
    void offerFixes() const;
    void showRules(RuleScope scope);
    void showReferences();
    void closeReferenceWindows() { m_referenceWindows.closeAll(); }

private:
    QWidget *makeTools();
    static QString contentsOf(const Dictionary &dictionary);
    void showSummary();
    void showBaseline();

    Session m_session;
    ReferenceWindows m_referenceWindows;
    Frame m_frame;
    std::unique_ptr<RefusalHandler> m_refusals;
    PageTabs *m_pages;
    Navigator *m_navigator;
    ProblemsPanel *m_problems;
    ChangesPanel *m_changes;
    SourcePanel *m_source;
    GoToBox *m_goTo;
    QAction *m_tools;
    QString m_contents; ///< The edition and the counts, for the status bar.
};

} // namespace plib
