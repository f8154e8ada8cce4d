#pragma once

#include "views/shared/basics/marks.h"
#include "views/shared/basics/session.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QLineEdit;
class QMenu;
class QStackedLayout;
class QTabBar;
class QToolButton;

namespace plib {

class ElementTree;
class TreeEditor;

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

    TreeEditor &editor() const { return *m_editor; }
    /// In the tab in front; null if no row is.
    ElementId selected() const;
    /// Shows the element, and lets the user type its name in its row.
    void rename(ElementId id);
    /// The keys of `actions` count while a list has the keyboard.
    void setCommands(const QList<QAction *> &actions, QMenu &addMenu);

signals:
    void contextMenuOpening(QMenu &menu, plib::ElementId id);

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
    void followHint(const QString &link);
    void followFindings();
    void markTabs(const QList<ElementId> &ids);
    void offerCategories(const QList<ElementId> &ids);
    void follow(ElementId id);

    Session &m_session;
    TreeEditor *m_editor;
    std::vector<Tab> m_tabs;
    QTabBar *m_tabBar;
    QLineEdit *m_filter;
    QToolButton *m_add;
    QStackedLayout *m_stack;
    QLabel *m_hint;
    QCheckBox *m_byCategory;
    bool m_hasCategorized = false;
    Findings m_findings; ///< As the tallies have them.
    QHash<ElementId, std::pair<Tab *, Severity>> m_counted;
};

} // namespace plib
