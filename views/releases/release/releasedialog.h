#pragma once

#include "views/shared/basics/session.h"

#include <QDialog>

class QCheckBox;
class QDateEdit;
class QLabel;
class QListWidget;

namespace plib {

class ReleaseModel;

/// Shows what a release would publish and what blocks it. It can be accepted only if nothing does, or by force.
class ReleaseDialog : public QDialog
{
    Q_OBJECT

public:
    ReleaseDialog(Session &session, QWidget *parent);

    QDate day() const;

private:
    QWidget *makeTable();
    void showState();
    void listObstacles();

    Session &m_session;
    ReleaseModel *m_model;
    QLabel *m_summary;
    QLabel *m_verdict;
    QListWidget *m_obstacles;
    QCheckBox *m_force;
    QDateEdit *m_day;
    QPushButton *m_release = nullptr;
};

} // namespace plib
