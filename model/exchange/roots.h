#pragma once

#include "dictionary/element.h"
#include "exchange/source.h"

namespace plib {

/// The instances at which one element starts. All else that it has is reached from these.
struct ElementRoots
{
    ElementKind kind;
    Origin identifier, description;
    /// Instances that refer to the element, and that nothing refers to: document links, files and lone parts.
    std::vector<InstanceIndex> attached;
};

/// Finds the elements of a file, and gives them their ids.
class Roots
{
public:
    explicit Roots(const Source &source);

    const std::vector<ElementRoots> &elements() const { return m_elements; }
    const std::vector<InstanceIndex> &languageInstances() const { return m_languageInstances; }

    /// The element of which this instance is a root, or null.
    ElementId elementAt(InstanceIndex index) const { return m_elementAt[index]; }
    /// Null unless the parameter refers to the identifier of an element of this kind.
    ElementId identifiedBy(part21::Parameter reference, ElementKind kind) const;

private:
    ElementId add(ElementRoots roots);
    void attach(ElementId id, InstanceIndex index);
    void place(const Source &source, InstanceIndex index);

    std::vector<ElementRoots> m_elements;
    std::vector<ElementId> m_elementAt;
    std::vector<InstanceIndex> m_languageInstances;
    QHash<ElementId, ElementId> m_loneParts; // By class.
};

} // namespace plib
