#pragma once

#include "views/common/marks.h"
#include "views/common/session.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QStackedLayout;
class QTabBar;

namespace plib {

class ElementTree;

/// The classes, properties, types and documents, with one filter for all. It follows the page in front.
class Navigator : public QWidget
{
    Q_OBJECT

public:
    explicit Navigator(Session &session, QWidget *parent = nullptr);

    void focusFilter();
    void focusTree();
    /// Opens the first element of the tab in front, if it has any.
    void openFirst();

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    struct Tab
    {
        ElementKind kind;
        QString title, whenEmpty;
        std::optional<QList<ElementId>> matches;
        ElementTree *tree = nullptr; ///< Made when first shown.
        bool isStale = false;
        SeverityTally tally;
    };

    Tab &currentTab();
    void applyFilter();
    void showTab();
    QString hintFor(const Tab &tab) const;
    void followFindings();
    void markTabs(const QList<ElementId> &ids);
    void follow(ElementId id);

    Session &m_session;
    std::vector<Tab> m_tabs;
    QTabBar *m_tabBar;
    QLineEdit *m_filter;
    QStackedLayout *m_stack;
    QLabel *m_hint;
    Findings m_findings; ///< As the tallies have them.
    QHash<ElementId, std::pair<Tab *, Severity>> m_counted;
};

} // namespace plib
