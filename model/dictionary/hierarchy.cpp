#include "dictionary/hierarchy.h"

namespace plib {

Hierarchy::Hierarchy(const Dictionary &dictionary)
    : m_nodes(dictionary.idLimit())
{
    Node *nodes = m_nodes.data();
    const auto size = size_t(m_nodes.size());
    std::vector<ElementId> superclasses(size), firstChild(size), nextSibling(size), pending;
    for (qsizetype index = 0; index < m_nodes.size(); ++index) {
        const ElementId id(index);
        const Element *element = dictionary.find(id);
        const Class *details = element ? element->as<Class>() : nullptr;
        if (element && !details) {
            const auto *property = element->as<Property>();
            const DataType *type = element->dataType();
            nodes[index].scope = element->scope;
            nodes[index].hasNeeds =
                (property && !property->conditions.isEmpty()) || (type && (type->target || type->item));
        }
        if (!details)
            continue;
        nodes[index].withSelectors = details->selectors.isEmpty() ? ElementId() : id;
        if (dictionary.find(details->superclass)) {
            superclasses[index] = details->superclass;
            nextSibling[index] = std::exchange(firstChild[details->superclass.index()], id);
        } else {
            nodes[index].isComplete = element->isDescribed && !element->isMisaligned && !details->hasLostSuperclass;
            pending.push_back(id);
        }
    }

    std::vector<ElementId> preorder;
    while (!pending.empty()) {
        const ElementId id = preorder.emplace_back(pending.back());
        pending.pop_back();
        Node &own = nodes[id.index()];
        own.first = own.last = quint32(preorder.size());
        for (ElementId child = firstChild[id.index()]; child; child = nextSibling[child.index()]) {
            Node &below = nodes[child.index()];
            below.parent = id;
            below.depth = own.depth + 1;
            below.isComplete = own.isComplete && !dictionary[child].isMisaligned;
            below.withSelectors = below.withSelectors ? below.withSelectors : own.withSelectors;
            pending.push_back(child);
        }
    }
    std::ranges::reverse(preorder);
    for (const ElementId id : preorder) {
        if (const Node &own = nodes[id.index()]; own.parent)
            nodes[own.parent.index()].last = std::max(nodes[own.parent.index()].last, own.last);
    }
    markCycles(superclasses);
}

/// A class that no root leads to is on a cycle, or below one.
void Hierarchy::markCycles(const std::vector<ElementId> &superclasses)
{
    std::vector<ElementId> walkedFrom(superclasses.size());
    for (qsizetype index = 0; index < m_nodes.size(); ++index) {
        const ElementId start(index);
        if (!superclasses[index] || node(start).first > 0)
            continue;
        ElementId id = start;
        for (; !walkedFrom[id.index()]; id = superclasses[id.index()])
            walkedFrom[id.index()] = start;
        for (; walkedFrom[id.index()] == start && !isOnCycle(id); id = superclasses[id.index()])
            m_nodes[id.index()].isOnCycle = true;
    }
}

ElementId Hierarchy::nearestUser(const Dictionary &dictionary, ElementId ofClass, ElementId member,
                                 Relation relation) const
{
    // Either can be long: a tree 10,000 deep, or a property that 50,000 classes list.
    const QList<Link> &uses = dictionary.usesOf(member);
    if (qsizetype(node(ofClass).depth) * 4 < uses.size()) {
        for (ElementId id = ofClass; id; id = parentOf(id)) {
            if (std::binary_search(uses.cbegin(), uses.cend(), Link{id, relation}))
                return id;
        }
        return {};
    }
    ElementId nearest;
    for (const Link &use : uses) {
        if (use.relation == relation && isAtOrBelow(ofClass, use.element)
            && (!nearest || node(use.element).depth > node(nearest).depth))
            nearest = use.element;
    }
    return nearest;
}

Truth Hierarchy::applies(const Dictionary &dictionary, ElementId member, ElementId ofClass) const
{
    if (nearestUser(dictionary, ofClass, member, Relation::Applicable)
        || nearestUser(dictionary, ofClass, member, Relation::Imported))
        return Truth::True;
    return member && isComplete(ofClass) ? Truth::False : Truth::Unknown;
}

Truth Hierarchy::isVisible(ElementId member, ElementId ofClass) const
{
    if (!scopeOf(member))
        return Truth::Unknown;
    if (isAtOrBelow(ofClass, scopeOf(member)))
        return Truth::True;
    return isComplete(ofClass) ? Truth::False : Truth::Unknown;
}

} // namespace plib
