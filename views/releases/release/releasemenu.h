#pragma once

#include "views/shared/basics/session.h"

#include <QMenu>
#include <QPointer>

namespace plib {

class CompareMenu;
class FileController;

/// Release, baseline and policy, for whichever document is open.
class ReleaseMenu : public QMenu
{
    Q_OBJECT

public:
    ReleaseMenu(FileController &files, QWidget *window);

    /// Asks for a baseline if the document has none that can be used. Dialogs go when the session does.
    void setSession(Session &session);

private:
    void showState();
    void showRelease();
    void askForBaseline();

    FileController &m_files;
    CompareMenu *m_compare;
    QPointer<Session> m_session;
    QAction *m_otherFile, *m_own, *m_neverReleased, *m_revert;
    QList<QAction *> m_policies;
};

} // namespace plib
