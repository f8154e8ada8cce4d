#include "views/dictionary/tree/elementtreemodel.h"

#include "base/parallel.h"
#include "dictionary/describedname.h"
#include "views/shared/basics/elementrow.h"
#include "views/shared/basics/naturalorder.h"
#include "views/shared/basics/richtext.h"
#include "views/shared/basics/roles.h"

namespace plib {

ElementTreeModel::ElementTreeModel(const Session &session, ElementKind kind, QObject *parent)
    : QAbstractItemModel(parent)
    , m_session(session)
    , m_kind(kind)
    , m_nodes(session.dictionary().idLimit() + 1)
    , m_sorted(session.dictionary().ids(kind))
{
    sortAll();
    if (kind == ElementKind::Class)
        takePlaces(findPlaces());
    markFindings();
    arrange();

    // A row that moved with every letter of its new name would be hard to watch.
    m_typingPause.setSingleShot(true);
    m_typingPause.setInterval(700);
    connect(&m_typingPause, &QTimer::timeout, this, &ElementTreeModel::placeRenamed);

    connect(&session.document(), &Document::elementsChanged, this, &ElementTreeModel::followElements);
    connect(&session.document(), &Document::stepsChanged, this, &ElementTreeModel::announce);
    connect(&session.document(), &Document::findingsChanged, this, &ElementTreeModel::markFindings);
    connect(&session, &Session::languageChanged, this, [this] {
        sortAll();
        rearrange();
    });
}

QString ElementTreeModel::keyOf(ElementId id) const
{
    // What the file describes comes before what it only refers to.
    const QChar group = m_session.dictionary()[id].isDescribed ? u'a' : u'b';
    return group + naturalKey(describedName(m_session.printer(), id, m_session.document().references()));
}

bool ElementTreeModel::isBefore(ElementId a, ElementId b) const
{
    const int order = node(a).key.compare(node(b).key);
    return order != 0 ? order < 0 : a < b;
}

void ElementTreeModel::sortAll()
{
    forEachBatch(m_sorted.size(), [this](qsizetype begin, qsizetype end) {
        for (qsizetype at = begin; at < end; ++at)
            node(m_sorted.at(at)).key = keyOf(m_sorted.at(at));
    });
    std::ranges::sort(m_sorted, std::bind_front(&ElementTreeModel::isBefore, this));
}

void ElementTreeModel::arrange()
{
    for (Node &each : m_nodes) {
        each.row = m_matches ? -1 : 0;
        each.isContext = m_matches.has_value();
        each.children.clear();
    }
    if (m_matches)
        m_matches->removeIf([this](ElementId id) { return !has(id); });
    m_isFlat = m_matches && m_matches->size() > mostMatchesInTree;
    for (const ElementId match : m_matches.value_or(QList<ElementId>())) {
        node(match).isContext = false;
        for (ElementId id = match; id && node(id).row < 0; id = m_isFlat ? ElementId() : node(id).parent)
            node(id).row = 0;
    }
    for (const ElementId id : std::as_const(m_sorted)) {
        if (node(id).row < 0)
            continue;
        QList<ElementId> &siblings = node(m_isFlat ? ElementId() : node(id).parent).children;
        node(id).row = int(siblings.size());
        siblings.append(id);
    }
}

void ElementTreeModel::rearrange()
{
    emit layoutAboutToBeChanged({}, VerticalSortHint);
    arrange();
    for (const QModelIndex &index : persistentIndexList())
        changePersistentIndex(index, indexOf(idOf(index)));
    emit layoutChanged({}, VerticalSortHint);
}

void ElementTreeModel::placeRenamed()
{
    bool hasMoved = false;
    for (const ElementId id : std::exchange(m_edited, {})) {
        if (!has(id))
            continue;
        const QString key = keyOf(id);
        if (key == node(id).key)
            continue;
        const qsizetype from = m_sorted.indexOf(id);
        m_sorted.removeAt(from);
        node(id).key = key;
        const auto place = std::ranges::lower_bound(m_sorted, id, std::bind_front(&ElementTreeModel::isBefore, this));
        const qsizetype to = place - m_sorted.begin();
        m_sorted.insert(to, id);
        hasMoved |= to != from;
    }
    if (hasMoved)
        rearrange();
}

void ElementTreeModel::markFindings()
{
    const Findings earlier = std::exchange(m_findings, m_session.document().findings());
    QList<ElementId> marked;
    for (ElementId id : m_findings.changedSince(earlier)) {
        if (const Element *element = m_session.dictionary().find(id); element && element->as<Catalogue>())
            id = element->scope;
        if (!has(id))
            continue;
        const auto now = Marks::worstOn(m_session.document(), id), before = std::exchange(node(id).worst, now);
        if (now == before)
            continue;
        marked.append(id);
        for (ElementId above = node(id).parent; above; above = node(above).parent) {
            SeverityTally &below = node(above).below;
            const auto worstBefore = below.worst();
            below.move(before, now);
            if (below.worst() != worstBefore)
                marked.append(above);
        }
    }
    announce(marked);
}

void ElementTreeModel::announce(const QList<ElementId> &ids)
{
    constexpr qsizetype mostAnnounced = 300;
    if (ids.size() > mostAnnounced) {
        emit manyRowsChanged();
        return;
    }
    for (const ElementId id : ids) {
        if (const QModelIndex index = indexOf(id); index.isValid())
            emit dataChanged(index, index);
    }
}

void ElementTreeModel::setMatches(std::optional<QList<ElementId>> matches)
{
    beginResetModel();
    m_matches = std::move(matches);
    arrange();
    endResetModel();
}

ElementId ElementTreeModel::idOf(const QModelIndex &index)
{
    return index.isValid() ? ElementId(qsizetype(index.internalId())) : ElementId();
}

QModelIndex ElementTreeModel::indexOf(ElementId id) const
{
    if (!has(id) || node(id).row < 0)
        return {};
    return createIndex(node(id).row, 0, quintptr(id.index()));
}

QModelIndex ElementTreeModel::index(int row, int column, const QModelIndex &parent) const
{
    const ElementId id = column == 0 ? node(idOf(parent)).children.value(row) : ElementId();
    return id ? createIndex(row, 0, quintptr(id.index())) : QModelIndex();
}

QModelIndex ElementTreeModel::parent(const QModelIndex &child) const
{
    return m_isFlat ? QModelIndex() : indexOf(node(idOf(child)).parent);
}

int ElementTreeModel::rowCount(const QModelIndex &parent) const
{
    return int(node(idOf(parent)).children.size());
}

int ElementTreeModel::columnCount(const QModelIndex & /*parent*/) const
{
    return 1;
}

QVariant ElementTreeModel::data(const QModelIndex &index, int role) const
{
    const ElementId id = idOf(index);
    if (!id)
        return {};
    if (role == IsContextRole)
        return node(id).isContext;
    if (role == DetailRole && node(id).closesCycle)
        return tr("its own ancestor");
    if (const auto below = node(id).below.worst(); below && !m_isFlat) {
        if (role == SeverityBelowRole)
            return QVariant::fromValue(*below);
        if (role == Qt::ToolTipRole || role == Qt::AccessibleDescriptionRole) {
            const QString text = ElementRow::data(m_session, id, Qt::AccessibleDescriptionRole).toString() + u'\n'
                                 + tr("%1 in a subclass").arg(Marks::name(*below));
            return role == Qt::ToolTipRole ? toToolTip(text) : text;
        }
    }
    return ElementRow::data(m_session, id, role);
}

} // namespace plib
