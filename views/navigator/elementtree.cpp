#include "views/navigator/elementtree.h"

#include "views/common/elementrow.h"
#include "views/common/roles.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>
#include <QMouseEvent>
#include <QScopedValueRollback>

namespace plib {

ElementTree::ElementTree(Session &session, ElementKind kind, QWidget *parent)
    : QTreeView(parent)
    , m_session(session)
    , m_model(new ElementTreeModel(session, kind, this))
{
    setHeaderHidden(true);
    setUniformRowHeights(true);
    setRootIsDecorated(kind == ElementKind::Class);
    setIndentation(14);
    setItemDelegate(new ElementRow(this));
    setModel(m_model);
    connect(this, &QTreeView::expanded, this, &ElementTree::noteExpansion);
    connect(this, &QTreeView::collapsed, this, &ElementTree::noteExpansion);
    connect(m_model, &QAbstractItemModel::modelReset, this, &ElementTree::restoreExpansion);
    connect(m_model, &ElementTreeModel::restructured, this, [this] { follow(m_session.current()); });
    connect(m_model, &ElementTreeModel::manyRowsChanged, viewport(), qOverload<>(&QWidget::update));
    connect(&session, &Session::elementsRemoved, this, [this](const QSet<ElementId> &ids) { m_expanded -= ids; });
    expand(m_model->index(0, 0));
}

void ElementTree::noteExpansion(const QModelIndex &index)
{
    if (m_isFiltered)
        return;
    if (isExpanded(index))
        m_expanded.insert(dataOf<ElementId>(index, ElementRole));
    else
        m_expanded.remove(dataOf<ElementId>(index, ElementRole));
}

void ElementTree::setMatches(const std::optional<QList<ElementId>> &matches)
{
    if (!matches && !m_isFiltered)
        return;
    m_isFiltered = matches.has_value();
    m_matchCount = matches ? matches->size() : 0;
    m_model->setMatches(matches);
    follow(m_session.current());
}

void ElementTree::restoreExpansion()
{
    if (!m_isFiltered) {
        for (const ElementId id : m_expanded.values())
            expand(m_model->indexOf(id));
    } else if (m_matchCount <= ElementTreeModel::mostMatchesInTree) {
        expandAll();
    }
}

void ElementTree::rowsAboutToBeRemoved(const QModelIndex &parent, int first, int last)
{
    // Qt selects a neighbour, which is not the user asking for its page.
    const QScopedValueRollback following(m_isFollowing, true);
    QTreeView::rowsAboutToBeRemoved(parent, first, last);
}

void ElementTree::follow(ElementId id)
{
    const QScopedValueRollback following(m_isFollowing, true);
    const QModelIndex index = m_model->indexOf(id);
    scrollTo(index, viewport()->rect().intersects(visualRect(index)) ? EnsureVisible : PositionAtCenter);
    selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect);
}

void ElementTree::openFirst()
{
    QModelIndex index = m_model->index(0, 0);
    while (dataOf<bool>(index, IsContextRole))
        index = m_model->index(0, 0, index);
    setCurrentIndex(index);
}

void ElementTree::selectionChanged(const QItemSelection &selected, const QItemSelection &deselected)
{
    QTreeView::selectionChanged(selected, deselected);
    if (!m_isFollowing && !selected.isEmpty())
        m_session.open(Location{dataOf<ElementId>(selected.constFirst().topLeft(), ElementRole)});
}

void ElementTree::mousePressEvent(QMouseEvent *event)
{
    // The context menu offers another tab, so asking for it must not replace this one's page.
    if (event->button() == Qt::RightButton)
        return;
    const auto id = dataOf<ElementId>(indexAt(event->position().toPoint()), ElementRole);
    if (id && openInFor(event->modifiers(), event->button()) == OpenIn::NewTab)
        m_session.open(Location{id}, OpenIn::NewTab);
    else
        QTreeView::mousePressEvent(event);
}

void ElementTree::contextMenuEvent(QContextMenuEvent *event)
{
    const QModelIndex index = event->reason() == QContextMenuEvent::Mouse ? indexAt(event->pos()) : currentIndex();
    const auto id = dataOf<ElementId>(index, ElementRole);
    if (!id)
        return;
    auto *menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("Open in New &Tab"), this, [this, id] { m_session.open(Location{id}, OpenIn::NewTab); });
    menu->addSeparator();
    menu->addAction(tr("Copy &Code"), this,
                    [this, id] { QGuiApplication::clipboard()->setText(m_session.dictionary()[id].code); });
    menu->addAction(tr("Copy Full &Identifier"), this,
                    [this, id] { QGuiApplication::clipboard()->setText(fullIdentifier(m_session.dictionary(), id)); });
    menu->popup(event->globalPos());
}

} // namespace plib
