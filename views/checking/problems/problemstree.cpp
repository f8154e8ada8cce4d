#include "views/checking/problems/problemstree.h"

#include <QHeaderView>
#include <QKeyEvent>

namespace plib {
namespace {

constexpr qsizetype mostOpenAtOnce = 8;

} // namespace

ProblemsTree::ProblemsTree(ProblemsModel &model, QWidget *parent)
    : QTreeView(parent)
    , m_model(model)
{
    setAccessibleName(tr("Problems"));
    setUniformRowHeights(true);
    setAlternatingRowColors(true);
    setAllColumnsShowFocus(true);
    setIndentation(14);
    setModel(&model);
    // The columns explain themselves, and the dock is low.
    setHeaderHidden(true);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(ProblemsModel::Message, QHeaderView::Stretch);
    setColumnWidth(ProblemsModel::Subject, 34 * fontMetrics().averageCharWidth());
    setColumnWidth(ProblemsModel::Rule, 22 * fontMetrics().averageCharWidth());

    connect(this, &QTreeView::expanded, this,
            [this](const QModelIndex &group) { m_openGroups.insert(m_model.keyOf(group)); });
    connect(this, &QTreeView::collapsed, this,
            [this](const QModelIndex &group) { m_openGroups.erase(m_model.keyOf(group)); });
    connect(&model, &ProblemsModel::modelAboutToBeReset, this, &ProblemsTree::remember);
    connect(&model, &ProblemsModel::modelReset, this, &ProblemsTree::restore);
    connect(&model, &ProblemsModel::problemCaused, this, &ProblemsTree::showCaused);
    // A group that a fix took away comes back open with undo.
    connect(&model, &ProblemsModel::rowsInserted, this, [this](const QModelIndex &under, int row) {
        const QModelIndex added = m_model.index(row, 0, under);
        if (m_model.isGroup(added)
            && (m_model.shownCount() <= mostOpenAtOnce || m_openGroups.contains(m_model.keyOf(added))))
            expand(added);
    });
    restore();
}

QModelIndex ProblemsTree::selected() const
{
    return selectedIndexes().value(0).siblingAtColumn(0);
}

void ProblemsTree::selectNext(int step)
{
    if (m_model.shownCount() == 0)
        return;
    const auto endOf = [this, step](const QModelIndex &under) {
        return m_model.index(step > 0 ? 0 : m_model.rowCount(under) - 1, 0, under);
    };
    QModelIndex next = selected();
    if (!m_model.isGroup(next) || step < 0) {
        const QModelIndex group = next.parent();
        next = next.siblingAtRow(next.row() + step);
        if (!next.isValid())
            next = group.siblingAtRow(group.row() + step);
        if (!next.isValid())
            next = endOf({});
    }
    if (m_model.isGroup(next))
        next = endOf(next);
    expand(next.parent());
    setCurrentIndex(next);
}

void ProblemsTree::selectionChanged(const QItemSelection &added, const QItemSelection &removed)
{
    QTreeView::selectionChanged(added, removed);
    emit selectedChanged();
}

void ProblemsTree::keyPressEvent(QKeyEvent *event)
{
    const QModelIndex index = selected();
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter)
        QTreeView::keyPressEvent(event);
    else if (m_model.isGroup(index))
        setExpanded(index, !isExpanded(index));
    else if (index.isValid())
        emit activated(index);
}

void ProblemsTree::remember()
{
    if (const QModelIndex index = selected(); m_model.isGroup(index))
        m_selected = m_model.keyOf(index);
    else if (index.isValid())
        m_selected = m_model.finding(index);
}

void ProblemsTree::restore()
{
    setRootIsDecorated(m_model.grouping() != Grouping::None);
    setColumnHidden(ProblemsModel::Rule, m_model.grouping() == Grouping::ByRule);
    // With a layout pending, opening a group only takes a note.
    scheduleDelayedItemsLayout();
    for (const ProblemsModel::GroupKey &key : std::set(m_openGroups))
        expand(m_model.indexOf(key));
    if (m_model.shownCount() <= mostOpenAtOnce) {
        // Not the user's choice, so not remembered.
        const QSignalBlocker unnoticed(this);
        expandAll();
    }

    const QModelIndex index = std::visit(Overloaded{[](std::monostate) { return QModelIndex(); },
                                                    [this](const auto &row) { return m_model.indexOf(row); }},
                                         m_selected);
    if (index.isValid()) {
        m_selected = {};
        setCurrentIndex(index);
    }
}

void ProblemsTree::showCaused(const QModelIndex &index)
{
    expand(index.parent());
    scrollTo(index.parent());
    scrollTo(index);
}

} // namespace plib
