#pragma once

#include "dictionary/dictionary.h"

#include <QSet>

namespace plib {

/// These elements and all that cannot stay without them: subclasses, catalogues, and what is defined in them.
QList<ElementId> removedWith(const Dictionary &dictionary, const QList<ElementId> &ids);

/// Removes all of removedWith(), and every reference to it. A property of a removed named type keeps that type as its
/// own; one that refers to a removed class refers to its superclass.
void removeElements(Dictionary &dictionary, const QList<ElementId> &ids);

/// What removeElements() makes of an element that uses some of those that go.
Element withoutUsesOf(const QSet<ElementId> &gone, const Element &user, const Dictionary &dictionary);

/// As a file has it that only refers to it.
Element withoutDescription(const Element &element);

} // namespace plib
