#include "views/dictionary/tree/elementtree.h"

#include "views/dictionary/tree/editabletreemodel.h"
#include "views/dictionary/tree/treeeditor.h"
#include "views/shared/basics/elementrow.h"
#include "views/shared/basics/richtext.h"
#include "views/shared/basics/roles.h"

#include <QApplication>
#include <QClipboard>
#include <QDrag>
#include <QLineEdit>
#include <QMenu>
#include <QMouseEvent>
#include <QScopedValueRollback>

namespace plib {
namespace {

class RenamableRow : public ElementRow
{
public:
    using ElementRow::ElementRow;

    void setEditorData(QWidget *editor, const QModelIndex &index) const override
    {
        // A row's marks change while the user types, which must not bring back the old name.
        auto *line = static_cast<QLineEdit *>(editor);
        if (line->isModified())
            return;
        line->setFrame(true);
        line->setAccessibleName(infoOf(Attribute::Name).label());
        ElementRow::setEditorData(editor, index);
        line->selectAll();
    }
};

} // namespace

ElementTree::ElementTree(TreeEditor &editor, ElementKind kind, QWidget *parent)
    : QTreeView(parent)
    , m_session(editor.session())
    , m_model(new EditableTreeModel(editor, kind, this))
{
    setHeaderHidden(true);
    setUniformRowHeights(true);
    setRootIsDecorated(kind == ElementKind::Class);
    setIndentation(14);
    setItemDelegate(new RenamableRow(this));
    setEditTriggers(NoEditTriggers);
    setDragDropMode(kind == ElementKind::Class ? DragDrop : DragOnly);
    setDefaultDropAction(Qt::MoveAction);
    setAutoExpandDelay(700);
    setModel(m_model);
    connect(this, &QTreeView::expanded, this, &ElementTree::noteExpansion);
    connect(this, &QTreeView::collapsed, this, &ElementTree::noteExpansion);
    connect(m_model, &QAbstractItemModel::modelReset, this, &ElementTree::restoreExpansion);
    connect(m_model, &ElementTreeModel::restructured, this, [this] { follow(m_session.current()); });
    connect(m_model, &ElementTreeModel::manyRowsChanged, viewport(), qOverload<>(&QWidget::update));
    connect(&m_session, &Session::elementsRemoved, this, [this](const QSet<ElementId> &ids) { m_expanded -= ids; });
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

ElementId ElementTree::selected() const
{
    return dataOf<ElementId>(selectedIndexes().value(0), ElementRole);
}

bool ElementTree::event(QEvent *event)
{
    if (event->type() == QEvent::ShortcutOverride && static_cast<QKeyEvent *>(event)->key() == Qt::Key_F2) {
        event->accept();
        return true;
    }
    return QTreeView::event(event);
}

void ElementTree::keyPressEvent(QKeyEvent *event)
{
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (!selected() || state() == EditingState || (!isEnter && event->key() != Qt::Key_F2))
        QTreeView::keyPressEvent(event);
    else if (isEnter)
        m_session.open(Location{selected(), Attribute::Name, m_session.language()});
    else
        edit(currentIndex(), AllEditTriggers, nullptr);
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
    m_heldAt = event->position().toPoint();
    m_held = openInFor(event->modifiers(), event->button()) == OpenIn::NewTab ? indexAt(m_heldAt) : QModelIndex();
    if (!m_held.isValid())
        QTreeView::mousePressEvent(event);
}

void ElementTree::mouseMoveEvent(QMouseEvent *event)
{
    if (!m_held.isValid()) {
        QTreeView::mouseMoveEvent(event);
        return;
    }
    if (!event->buttons().testFlag(Qt::LeftButton)
        || (event->position().toPoint() - m_heldAt).manhattanLength() < QApplication::startDragDistance())
        return;
    if (QMimeData *data = m_model->mimeData({std::exchange(m_held, {})})) {
        auto *drag = new QDrag(this);
        drag->setMimeData(data);
        drag->exec(Qt::CopyAction);
    }
}

void ElementTree::mouseReleaseEvent(QMouseEvent *event)
{
    if (const QModelIndex held = std::exchange(m_held, {}); held.isValid())
        m_session.open(Location{dataOf<ElementId>(held, ElementRole)}, OpenIn::NewTab);
    else
        QTreeView::mouseReleaseEvent(event);
}

void ElementTree::contextMenuEvent(QContextMenuEvent *event)
{
    const QModelIndex index = event->reason() == QContextMenuEvent::Mouse ? indexAt(event->pos()) : currentIndex();
    const auto id = dataOf<ElementId>(index, ElementRole);
    auto *menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    // The row under the mouse need not be the selected one.
    if (id) {
        const QString name = fontMetrics().elidedText(index.data().toString(), Qt::ElideRight, 260);
        menu->addAction(withoutMnemonics(name))->setEnabled(false);
        menu->addSeparator();
    }
    emit contextMenuOpening(*menu, id);
    if (id)
        addLookups(*menu, id);
    const bool isByKey = event->reason() != QContextMenuEvent::Mouse && id;
    menu->popup(isByKey ? viewport()->mapToGlobal(visualRect(index).bottomLeft()) : event->globalPos());
}

void ElementTree::addLookups(QMenu &menu, ElementId id)
{
    menu.addAction(tr("Open in Ne&w Tab"), this, [this, id] { m_session.open(Location{id}, OpenIn::NewTab); });
    menu.addAction(tr("Cop&y Code"), this,
                   [this, id] { QGuiApplication::clipboard()->setText(m_session.dictionary()[id].code); });
    menu.addAction(tr("Copy Full &Identifier"), this,
                   [this, id] { QGuiApplication::clipboard()->setText(fullIdentifier(m_session.dictionary(), id)); });
}

} // namespace plib
