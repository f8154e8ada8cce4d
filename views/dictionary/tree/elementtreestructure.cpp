// Which row stands under which, and how that follows edits.
#include "views/dictionary/tree/elementtreemodel.h"

namespace plib {

ElementId ElementTreeModel::categoryOf(const Dictionary &dictionary, ElementId id)
{
    const auto *details = dictionary.described<Class>(id);
    if (!details || !details->caseOf)
        return {};
    for (const ElementId each : details->caseOf->classes) {
        if (const auto *other = dictionary.described<Class>(each); other && other->kind == ClassKind::Categorization)
            return each;
    }
    return {};
}

void ElementTreeModel::setByCategory(bool isByCategory)
{
    if (std::exchange(m_isByCategory, isByCategory) != isByCategory)
        restructure({}, {});
}

ElementId ElementTreeModel::statedParentOf(ElementId id) const
{
    const Dictionary &dictionary = m_session.dictionary();
    const auto *details = dictionary.described<Class>(id);
    if (!details)
        return {};
    if (const ElementId category = m_isByCategory ? categoryOf(dictionary, id) : ElementId())
        return category;
    // A row has one place, so a class in several categories stands under the first.
    const ElementId parent = details->superclass ? details->superclass : details->categories.value(0);
    return dictionary.find(parent) && dictionary[parent].as<Class>() ? parent : ElementId();
}

std::vector<ElementTreeModel::Place> ElementTreeModel::findPlaces()
{
    constexpr int unseen = -1, onPath = -2;
    std::vector<Place> places(m_nodes.size());
    std::vector<ElementId> path;
    for (const ElementId start : std::as_const(m_sorted)) {
        ElementId above = start;
        for (; above && places[above.index()].depth == unseen; above = node(above).statedParent) {
            places[above.index()].depth = onPath;
            node(above).statedParent = statedParentOf(above);
            node(above).closesCycle = false;
            path.push_back(above);
        }
        if (above && places[above.index()].depth == onPath) {
            node(path.back()).closesCycle = true;
            above = {};
        }
        for (; !path.empty(); path.pop_back()) {
            if (above && places[above.index()].depth == deepestLevel)
                above = places[above.index()].parent;
            places[path.back().index()] = {above, above ? places[above.index()].depth + 1 : 0};
            above = path.back();
        }
    }
    return places;
}

void ElementTreeModel::takePlaces(const std::vector<Place> &places)
{
    for (const ElementId id : std::as_const(m_sorted))
        node(id).parent = places[id.index()].parent;
}

void ElementTreeModel::followElements(const QList<ElementId> &ids)
{
    const Dictionary &dictionary = m_session.dictionary();
    m_nodes.resize(std::max(m_nodes.size(), size_t(dictionary.idLimit() + 1)));
    QList<ElementId> added;
    QSet<ElementId> removed;
    bool hasOtherParents = false;
    for (const ElementId id : ids) {
        if (const Element *element = dictionary.find(id); !element || element->kind() != m_kind) {
            if (has(id))
                removed.insert(id);
        } else if (has(id)) {
            m_edited.insert(id);
            hasOtherParents |= statedParentOf(id) != node(id).statedParent;
        } else {
            added.append(id);
        }
    }
    const bool onlyAdds = !hasOtherParents && removed.isEmpty();
    if (onlyAdds && added.size() == 1 && addAsLeaf(added.first()))
        emit restructured();
    else if (!onlyAdds || !added.isEmpty())
        restructure(added, removed);
    m_typingPause.start();
    announce(ids);
}

bool ElementTreeModel::addAsLeaf(ElementId id)
{
    const Dictionary &dictionary = m_session.dictionary();
    const ElementId parent = statedParentOf(id);
    const auto isChild = [&](const Link &use) { return statedParentOf(use.element) == id; };
    int depth = 0;
    for (ElementId above = parent; has(above); above = node(above).parent)
        ++depth;
    if (m_matches || (parent && !has(parent)) || depth > deepestLevel || Marks::worstOn(m_session.document(), id)
        || std::ranges::any_of(dictionary.usesOf(id), isChild))
        return false;
    node(id) = {.key = keyOf(id), .statedParent = parent};
    m_sorted.insert(
        std::ranges::lower_bound(std::as_const(m_sorted), id, std::bind_front(&ElementTreeModel::isBefore, this)), id);
    putUnder(id, parent);
    return true;
}

void ElementTreeModel::restructure(const QList<ElementId> &added, const QSet<ElementId> &removed)
{
    constexpr qsizetype mostSingleSteps = 300;
    const auto byName = std::bind_front(&ElementTreeModel::isBefore, this);
    m_sorted.removeIf([&removed](ElementId id) { return removed.contains(id); });
    for (const ElementId id : added)
        node(id) = {.key = keyOf(id), .worst = Marks::worstOn(m_session.document(), id)};
    m_sorted += added;
    const auto firstAdded = m_sorted.end() - added.size();
    std::sort(firstAdded, m_sorted.end(), byName);
    std::inplace_merge(m_sorted.begin(), firstAdded, m_sorted.end(), byName);

    const std::vector<Place> places = findPlaces();
    QList<ElementId> displaced = m_sorted;
    displaced.removeIf([&](ElementId id) { return node(id).row >= 0 && node(id).parent == places[id.index()].parent; });

    // Under a filter a move also changes which ancestors are shown.
    if (m_matches || displaced.size() + removed.size() > mostSingleSteps) {
        beginResetModel();
        for (const ElementId id : removed)
            node(id) = {};
        takePlaces(places);
        arrange();
        recountBelow();
        endResetModel();
    } else {
        // From the top down, so that no row is ever moved into its own branch.
        std::ranges::stable_sort(displaced, {}, [&places](ElementId id) { return places[id.index()].depth; });
        for (const ElementId id : std::as_const(displaced))
            putUnder(id, places[id.index()].parent);
        for (const ElementId id : removed) {
            if (!removed.contains(node(id).parent))
                takeOut(id);
        }
        for (const ElementId id : removed)
            node(id) = {};
        announce(recountBelow());
    }
    emit restructured();
}

void ElementTreeModel::putUnder(ElementId id, ElementId parent)
{
    QList<ElementId> &siblings = node(parent).children;
    const auto place = std::ranges::lower_bound(siblings, id, std::bind_front(&ElementTreeModel::isBefore, this));
    const int from = node(id).row, to = int(place - siblings.begin());
    const ElementId formerParent = node(id).parent;
    if (from < 0) {
        beginInsertRows(indexOf(parent), to, to);
    } else {
        beginMoveRows(indexOf(formerParent), from, from, indexOf(parent), to);
        node(formerParent).children.removeAt(from);
        renumber(formerParent);
    }
    node(id).parent = parent;
    siblings.insert(to, id);
    renumber(parent);
    if (from < 0)
        endInsertRows();
    else
        endMoveRows();
}

void ElementTreeModel::takeOut(ElementId id)
{
    const ElementId parent = node(id).parent;
    const int row = node(id).row;
    beginRemoveRows(indexOf(parent), row, row);
    node(parent).children.removeAt(row);
    node(id).row = -1;
    renumber(parent);
    endRemoveRows();
}

void ElementTreeModel::renumber(ElementId parent)
{
    int row = 0;
    for (const ElementId id : std::as_const(node(parent).children))
        node(id).row = row++;
}

/// Returns the rows whose mark is another now.
QList<ElementId> ElementTreeModel::recountBelow()
{
    std::vector<SeverityTally> tallies(m_nodes.size());
    for (const ElementId id : std::as_const(m_sorted)) {
        for (ElementId above = node(id).parent; above && node(id).worst; above = node(above).parent)
            tallies[above.index()].move({}, node(id).worst);
    }
    QList<ElementId> marked;
    for (const ElementId id : std::as_const(m_sorted)) {
        if (node(id).below.worst() != tallies[id.index()].worst())
            marked.append(id);
        node(id).below = tallies[id.index()];
    }
    return marked;
}

} // namespace plib
