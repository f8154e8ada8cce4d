#pragma once

#include "views/dictionary/tree/elementtreemodel.h"

#include <QTreeView>

class QMenu;

namespace plib {

class TreeEditor;

/// One tab of the navigator. Selecting a row opens its page.
class ElementTree : public QTreeView
{
    Q_OBJECT

public:
    ElementTree(TreeEditor &editor, ElementKind kind, QWidget *parent = nullptr);

    /// As ElementTreeModel::setMatches(). The branches that were open come back when the filter goes.
    void setMatches(const std::optional<QList<ElementId>> &matches);
    void setByCategory(bool isByCategory) { m_model->setByCategory(isByCategory); }
    /// Selects the element, or nothing if it has no row here, without opening it.
    void follow(ElementId id);
    /// Opens the first row that is more than the ancestor of a match.
    void openFirst();
    /// Null if no row is.
    ElementId selected() const;

signals:
    /// For the commands that go above the tree's own. `id` is null beside the rows.
    void contextMenuOpening(QMenu &menu, plib::ElementId id);

protected:
    bool event(QEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void selectionChanged(const QItemSelection &selected, const QItemSelection &deselected) override;
    void rowsAboutToBeRemoved(const QModelIndex &parent, int first, int last) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void contextMenuEvent(QContextMenuEvent *event) override;

private:
    void addLookups(QMenu &menu, ElementId id);
    void noteExpansion(const QModelIndex &index);
    void restoreExpansion();

    Session &m_session;
    ElementTreeModel *m_model;
    QSet<ElementId> m_expanded;
    /// The row that was pressed with Ctrl: a click opens another tab, and a drag copies it.
    QPersistentModelIndex m_held;
    QPoint m_heldAt;
    qsizetype m_matchCount = 0;
    bool m_isFiltered = false;
    bool m_isFollowing = false;
};

} // namespace plib
