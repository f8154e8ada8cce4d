#pragma once

#include "views/shared/basics/session.h"

#include <QMenu>
#include <QPointer>

namespace plib {

class CompareWindow;

/// Release › Compare. Two files can be compared while no document is open.
class CompareMenu : public QMenu
{
    Q_OBJECT

public:
    explicit CompareMenu(QWidget *window);

    void setSession(Session &session);

private:
    void adopt(CompareWindow *window);

    QPointer<Session> m_session;
    QList<QAction *> m_draftActions;
};

} // namespace plib
