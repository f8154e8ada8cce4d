#pragma once

#include "dictionary/dictionary.h"

/// What applies to a class: its properties, types and documents, its imports and its class values.
namespace plib {

/// Lists a property, type or document in the class, with the conditions and the named type that it needs.
/// Subclasses that list it stop doing so, which makes this "move up" too. If it is not visible in the class, its
/// definition class becomes their common ancestor.
void makeApplicable(Dictionary &dictionary, ElementId ofClass, ElementId member);
/// Takes it off the class's list or imports, with the class values and constraints below that rest on it.
void dropMember(Dictionary &dictionary, ElementId ofClass, ElementId member);
/// Gives it another definition class. Classes outside that one's branch stop listing it.
void moveMember(Dictionary &dictionary, ElementId id, ElementId target);
/// From the class into these of its descendants.
void moveDown(Dictionary &dictionary, ElementId ofClass, ElementId member, const QList<ElementId> &descendants);
/// Makes the conditions and the named type of a property applicable wherever the property is listed.
void provideNeedsOf(Dictionary &dictionary, ElementId property);

/// What is visible in the class and does not apply to it yet.
QList<ElementId> addableMembers(const Dictionary &dictionary, ElementId ofClass, ElementKind kind);
/// What is visible or applicable in a class, and so can be imported from it.
QList<ElementId> importableMembers(const Dictionary &dictionary, ElementId source, ElementKind kind);
/// The class-valued properties of the class and its ancestors.
QList<ElementId> selectorsOf(const Dictionary &dictionary, ElementId ofClass);

/// Turning it off also drops the values that the class and its descendants give the property.
void setClassValued(Dictionary &dictionary, ElementId ofClass, ElementId property, bool isClassValued);
/// std::monostate removes it.
void setClassValue(Dictionary &dictionary, ElementId ofClass, ElementId property, const Value &value);

/// Makes the class a case of `sources`, importing `members` with all that they need: conditions, named types,
/// constraints, and being class-valued. No sources makes it a plain class again.
void setCaseOf(Dictionary &dictionary, ElementId ofClass, const QList<ElementId> &sources,
               const QList<ElementId> &members);

/// Whether `parent`, which may be null, can take the class: one of a fitting kind, and not in the class's own branch.
bool canMoveClass(const Dictionary &dictionary, ElementId id, ElementId parent);
/// Drops from its branch what is inherited now, and keeps visible what it lists.
void moveClass(Dictionary &dictionary, ElementId id, ElementId parent);

/// The class, then all below it, each after its superclass.
QList<ElementId> branchOf(const Dictionary &dictionary, ElementId ofClass);

} // namespace plib
