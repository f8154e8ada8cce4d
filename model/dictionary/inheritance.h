#pragma once

#include "dictionary/dictionary.h"

namespace plib {

/// The class, then its superclass, and so on up. Ends at a root, at a class that is not described, or before a repeat.
QList<ElementId> lineageOf(const Dictionary &dictionary, ElementId ofClass);

/// A property, type or document as a class has it.
struct Member
{
    ElementId element;
    ElementId from; ///< The class that lists, imports or defines it: this one or an ancestor.
    bool isImported = false;
    bool operator==(const Member &) const = default;
};

/// What applies to a class: its own members first, then those of each ancestor. `kind` is Property, Type or Document.
QList<Member> applicableMembers(const Dictionary &dictionary, ElementId ofClass, ElementKind kind);
/// What has the class or an ancestor as its definition class, in the same order.
QList<Member> visibleMembers(const Dictionary &dictionary, ElementId ofClass, ElementKind kind);

/// The catalogue element of a class, or null.
ElementId catalogueOf(const Dictionary &dictionary, ElementId ofClass);
/// Null if the file does not tell.
ElementId supplierOf(const Dictionary &dictionary, ElementId id);

/// Follows named types to the type that they stand for. Null if one is not described, or they form a cycle.
const DataType *resolvedType(const Dictionary &dictionary, const DataType *type);
/// As resolvedType(), and on through levels and aggregates: the type that has the unit, format or value list.
const DataType *innermostType(const Dictionary &dictionary, const DataType *type);

} // namespace plib
