#pragma once

#include "views/navigator/elementtreemodel.h"

#include <QTreeView>

namespace plib {

/// One tab of the navigator. Selecting a row opens its page.
class ElementTree : public QTreeView
{
    Q_OBJECT

public:
    ElementTree(Session &session, ElementKind kind, QWidget *parent = nullptr);

    /// As ElementTreeModel::setMatches(). The branches that were open come back when the filter goes.
    void setMatches(const std::optional<QList<ElementId>> &matches);
    /// Selects the element, or nothing if it has no row here, without opening it.
    void follow(ElementId id);
    /// Opens the first row that is more than the ancestor of a match.
    void openFirst();

protected:
    void selectionChanged(const QItemSelection &selected, const QItemSelection &deselected) override;
    void rowsAboutToBeRemoved(const QModelIndex &parent, int first, int last) override;
    void mousePressEvent(QMouseEvent *event) override;
    void contextMenuEvent(QContextMenuEvent *event) override;

private:
    void noteExpansion(const QModelIndex &index);
    void restoreExpansion();

    Session &m_session;
    ElementTreeModel *m_model;
    QSet<ElementId> m_expanded;
    qsizetype m_matchCount = 0;
    bool m_isFiltered = false;
    bool m_isFollowing = false;
};

} // namespace plib
