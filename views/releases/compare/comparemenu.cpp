#include "views/releases/compare/comparemenu.h"

#include "views/releases/compare/comparewindow.h"

namespace plib {

CompareMenu::CompareMenu(QWidget *window)
    : QMenu(tr("Co&mpare"), window)
{
    m_draftActions = {
        addAction(tr("With the &Baseline"), Qt::CTRL | Qt::SHIFT | Qt::Key_B, this,
                  [this] { adopt(CompareWindow::compareWithBaseline(*m_session)); }),
        addAction(tr("With Another &File…"), this, [this] { adopt(CompareWindow::compare(*m_session, {})); })};
    addAction(tr("&Two Files…"), this, [] { CompareWindow::compare(QString(), QString()); });
    for (QAction *action : std::as_const(m_draftActions))
        action->setEnabled(false);
}

void CompareMenu::setSession(Session &session)
{
    m_session = &session;
    for (QAction *action : std::as_const(m_draftActions)) {
        action->setEnabled(true);
        connect(&session, &QObject::destroyed, action, [action] { action->setEnabled(false); });
    }
}

void CompareMenu::adopt(CompareWindow *window)
{
    QWidget *editor = parentWidget()->window();
    connect(window, &CompareWindow::editorRequested, editor, [editor] {
        editor->raise();
        editor->activateWindow();
    });
}

} // namespace plib
