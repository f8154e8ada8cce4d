#pragma once

#include "views/shared/files/filecontroller.h"
#include "views/window/frame/workbench.h"

#include <QMainWindow>
#include <QUndoGroup>

namespace plib {

class BulkActions;
class CatalogueActions;
class NoticeBar;
class ReleaseMenu;
class StartScreen;
class TreeActions;

/// The frame around it all: menus, docks and status bar. It shows the start screen, or a document's workbench.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    /// A read-only window is for one referenced dictionary: it neither saves nor offers other files.
    explicit MainWindow(Access access = Access::ReadWrite, QWidget *parent = nullptr);
    ~MainWindow() override;

    FileController &files() { return m_files; }
    /// Null while no file is open.
    Workbench *workbench() const { return m_workbench.get(); }

    MainWindow *openAnother() const;

    /// Null, as the View menu has the docks: on the start screen they must stay hidden.
    QMenu *createPopupMenu() override { return nullptr; }

protected:
    void closeEvent(QCloseEvent *event) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;

private:
    Frame makeFrame();
    void makeStatusBar();
    void showDocument();
    void guardDocument();
    void showTitle();
    void tellOfBaseline(const QString &path);
    void resetLayout();

    // In mainwindowmenus.cpp.
    void makeFileMenu();
    void makeEditMenu();
    void makeViewMenu();
    void makeDictionaryMenu();
    void makeHelpMenu();
    /// An action that is enabled only while a document is open.
    QAction *addCommand(QMenu *menu, const QString &text, const QList<QKeySequence> &keys,
                        const std::function<void()> &run);
    static void closeAll();
    void listRecentFiles(QMenu *menu);
    void listElements(QMenu *menu, ElementKind kind);
    void enableActions();

    FileController m_files;
    QUndoGroup m_undoGroup;
    StartScreen *m_startScreen;
    NoticeBar *m_notice;
    ReleaseMenu *m_releaseMenu;
    BulkActions *m_bulkActions;
    CatalogueActions *m_catalogueActions;
    Frame m_frame;
    std::unique_ptr<Workbench> m_workbench;

    QList<QAction *> m_documentActions;
    TreeActions *m_treeActions = nullptr;
    QAction *m_back = nullptr;
    QAction *m_forward = nullptr;
    QByteArray m_layout; ///< Of the docks, while the start screen hides them.
    bool m_mayClose = false;
};

} // namespace plib
