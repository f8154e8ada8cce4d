#pragma once

#include "dictionary/dictionary.h"

/// Data types, units and value lists that start valid.
namespace plib {

/// Where a type stands, which limits its kinds.
enum class TypePlace : quint8 { Whole, InLevels, InAggregate };

/// Those that the edition has and that a user can make, in the order in which to offer them.
QList<TypeKind> typeKindsOf(Edition edition, TypePlace place = TypePlace::Whole);

/// A valid type of this kind for a member of `ofClass`. It takes over from `former` what still fits, such as a unit.
/// Throws InputError for a named type where none is visible.
DataType typeOfKind(const Dictionary &dictionary, TypeKind kind, ElementId ofClass, const DataType *former = nullptr);

/// The entities whose instances can be values, as a type names them.
QStringList allowedEntityNames(Edition edition);

/// The distinct units of the dictionary, the most used first.
QList<DictionaryUnit> unitsInUse(const Dictionary &dictionary);
/// The dictionary's own unit of this spelling, if it has one, or else a new one, which only has a name unless its
/// meaning is certain. Throws InputError if the text does not look like a unit at all.
DictionaryUnit unitSpelt(const Dictionary &dictionary, const QString &text);
/// A unit without dimension that only has a name, such as "teeth".
DictionaryUnit countingUnit(const QString &name);

/// A value for the end of a list, with a code that the list does not have yet.
ListedValue nextValue(const ValueList &list, TypeKind kind, const Language &language, const QString &name = {});
/// Throws InputError if a list of integers is given something else.
ValueCode codeFrom(const QString &text, TypeKind kind);
/// A value of a simple type, as a user types it: a number, yes or no, a text, or a listed value's code or name.
/// An empty text is no value. Throws InputError.
Value valueFrom(const Dictionary &dictionary, const QString &text, const DataType *type);

/// The kinds of constraint that suit a type, each as a valid constraint to start from.
QList<DomainConstraint> constraintsFor(const Dictionary &dictionary, const DataType *type);

struct Classification
{
    const char *code, *name;
};
/// The codes of ISO 13584-42, Annex A, for properties that are no quantities.
std::span<const Classification> classifications();

} // namespace plib
