#pragma once

#include "views/checking/problems/problemsmodel.h"

#include <QWidget>

class QComboBox;
class QHBoxLayout;
class QLineEdit;
class QToolButton;

namespace plib {

/// The row above the problems: it filters and groups the model, and shows the counts.
class ProblemsBar : public QWidget
{
    Q_OBJECT

public:
    ProblemsBar(Session &session, ProblemsModel &model, QWidget *parent = nullptr);

    /// At the end of the row.
    QToolButton *addButton(const char *name, const QString &text, const QString &toolTip);
    void showOnly(QLatin1StringView rule);
    void clearFilter();

private:
    QToolButton *addToggle(const char *name, const QString &text, const QString &toolTip);
    void follow(ElementId id);
    void apply();
    void showCounts();
    void showBranch();
    void listRules();

    Session &m_session;
    ProblemsModel &m_model;
    QHBoxLayout *m_layout;
    std::array<QToolButton *, 3> m_severities{};
    QToolButton *m_onlyNew = nullptr;
    QToolButton *m_onlyBranch = nullptr;
    QLineEdit *m_text;
    QComboBox *m_rule;
    QComboBox *m_grouping;
    QList<QLatin1StringView> m_rules; ///< Of the items of m_rule.
    ElementId m_class;                ///< The one last selected; opening one of its properties does not change it.
    bool m_isClearing = false;
};

} // namespace plib
