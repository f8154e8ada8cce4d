#pragma once

#include "views/checking/problems/problemsmodel.h"

#include <QWidget>

class QLabel;
class QMenu;
class QStackedWidget;
class QToolButton;

namespace plib {

class ProblemsBar;
class ProblemsTree;
class RuleView;

/// The problems, the rule behind the selected one, and what can be done about it. Activating one goes to its field.
class ProblemsPanel : public QWidget
{
    Q_OBJECT

public:
    explicit ProblemsPanel(Session &session, QWidget *parent = nullptr);

    /// "Problems (425, 1 new)".
    QString title() const;
    /// Goes to the problem after the selected one; with a negative step, to the one before.
    void goToNext(int step);
    /// Opens the quick fixes of the selected problem, if it has any.
    void offerFixes();
    /// Asks for a file, and writes the problems shown to it.
    void exportShown();

signals:
    void titleChanged();

private:
    void showState();
    void showSelected();
    QString whyEmpty() const;
    QList<Finding> selectedFindings() const;
    void addFixes(QMenu &menu);
    void showContextMenu(QPoint position);
    void writeCsv(const QString &path);

    Session &m_session;
    ProblemsModel *m_model;
    ProblemsBar *m_bar;
    QToolButton *m_fix, *m_export, *m_rulesOff;
    QLabel *m_hiddenNew, *m_hint;
    QStackedWidget *m_stack;
    ProblemsTree *m_tree;
    RuleView *m_explanation;
};

} // namespace plib
