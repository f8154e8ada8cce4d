#pragma once

#include "views/problems/problemsmodel.h"

#include <QStackedWidget>

class QTableView;

namespace plib {

/// The list of problems. Activating one goes to its field.
class ProblemsPanel : public QStackedWidget
{
    Q_OBJECT

public:
    explicit ProblemsPanel(Session &session, QWidget *parent = nullptr);

    /// "Problems (425, 1 new)".
    QString title() const;
    /// Goes to the problem after the selected one; with a negative step, to the one before.
    void goToNext(int step);

signals:
    void titleChanged();

private:
    void showState();

    Session &m_session;
    ProblemsModel *m_model;
    QTableView *m_table;
};

} // namespace plib
