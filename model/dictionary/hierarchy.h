#pragma once

#include "dictionary/dictionary.h"

namespace plib {

/// An answer that may rest on an element which is described elsewhere.
enum class Truth : quint8 { False, Unknown, True };

/// The class tree of one snapshot, numbered so that no question needs a walk up to the root.
class Hierarchy
{
public:
    Hierarchy() = default;
    explicit Hierarchy(const Dictionary &dictionary);

    /// The class and all its ancestors are described, up to a root.
    bool isComplete(ElementId ofClass) const { return node(ofClass).isComplete; }
    /// The class is its own ancestor.
    bool isOnCycle(ElementId ofClass) const { return node(ofClass).isOnCycle; }
    bool isLeaf(ElementId ofClass) const { return node(ofClass).last == node(ofClass).first; }
    /// Null for a root, and on or below a cycle.
    ElementId parentOf(ElementId ofClass) const { return node(ofClass).parent; }
    /// The class itself or its nearest ancestor that has class-valued properties, or null.
    ElementId nearestWithSelectors(ElementId ofClass) const { return node(ofClass).withSelectors; }

    bool isAtOrBelow(ElementId ofClass, ElementId ancestor) const
    {
        const Node &lower = node(ofClass), &upper = node(ancestor);
        return ofClass == ancestor ? bool(ofClass)
                                   : upper.first > 0 && upper.first <= lower.first && lower.first <= upper.last;
    }

    /// The nearest of the class and its ancestors that refers to `member` in this way, or null.
    ElementId nearestUser(const Dictionary &dictionary, ElementId ofClass, ElementId member, Relation relation) const;
    /// Whether the class or an ancestor lists or imports a property, type or document.
    Truth applies(const Dictionary &dictionary, ElementId member, ElementId ofClass) const;
    /// Whether the class or an ancestor is its definition class.
    Truth isVisible(ElementId member, ElementId ofClass) const;

    /// These two spare a look at the element, which is slow when it is done for each property of each class.
    ElementId scopeOf(ElementId member) const { return node(member).scope; }
    /// A property or type refers to a class, a named type or conditions.
    bool hasNeeds(ElementId member) const { return node(member).hasNeeds; }

private:
    struct Node
    {
        quint32 first = 0, last = 0; // The numbers of its subtree, in preorder from 1; 0 on or below a cycle.
        quint32 depth = 0;
        ElementId parent, withSelectors, scope;
        bool isComplete = false, isOnCycle = false, hasNeeds = false;
    };

    const Node &node(ElementId id) const
    {
        static const Node none{0, 0, 0, {}, {}, {}, false, false, false};
        return id && id.index() < m_nodes.size() ? m_nodes[id.index()] : none;
    }

    void markCycles(const std::vector<ElementId> &superclasses);

    QList<Node> m_nodes;
};

} // namespace plib
