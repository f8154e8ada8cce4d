#pragma once

#include "views/releases/changes/changesmodel.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QToolButton;
class QTreeView;

namespace plib {

/// What has changed since the baseline and what follows from it, with Revert and the choice of policy.
class ChangesPanel : public QWidget
{
    Q_OBJECT

public:
    explicit ChangesPanel(Session &session, QWidget *parent = nullptr);

    QString title() const;
    /// "4 versions · 1 revision".
    static QString totalsOf(const Comparison &comparison);

signals:
    void titleChanged();

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    void makeTree();
    void showState();
    void enableRevert();
    void adviseOnPolicy();

    Session &m_session;
    ChangesModel *m_model;
    QTreeView *m_tree;
    QAction *m_revert;
    QLabel *m_totals;
    QComboBox *m_policy;
    QLabel *m_advice;
    QLabel *m_hint;
    QTimer m_advicePause;
    bool m_isAdviceStale = false;
};

} // namespace plib
