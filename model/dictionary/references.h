#pragma once

#include "dictionary/element.h"

#include <vector>

namespace plib {

/// The part that an element plays for the one that refers to it.
enum class Relation : quint8 {
    Scope, ///< Its supplier or definition class, or the class of a catalogue.
    Superclass,
    Category,
    Applicable, ///< A property, type or document that a class lists.
    CaseOf,
    Imported,
    Selector,
    Constant,
    Constraint,
    Domain, ///< The named type or class that a data type refers to.
    Condition,
    Source,
    Figure,
    Translator,
    PartValue,
    Contents, ///< Listed by the dictionary's header.
    Mapping,
};

struct Link
{
    ElementId element;
    Relation relation = Relation::Scope;
    auto operator<=>(const Link &) const = default;
};

/// All that the element refers to: sorted, and each link once.
std::vector<Link> referencesOf(const Element &element);

} // namespace plib

Q_DECLARE_TYPEINFO(plib::Link, Q_RELOCATABLE_TYPE);
