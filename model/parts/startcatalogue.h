#pragma once

#include "authoring/maker.h"

/// A supplier's own classes, as cases of those of a standard dictionary. The supplier's file only refers to that.
namespace plib {

/// The classes of items that the standard describes.
QList<ElementId> standardClassesOf(const Dictionary &standard);

/// Fills an empty dictionary of the 1998 edition, and returns the cases of `classes`. Several of them get a common
/// root, which is named as the plan is.
QList<ElementId> startCatalogue(Maker &maker, const DictionaryPlan &plan, const Dictionary &standard,
                                const QList<ElementId> &classes);

/// Adds a case of a class of the standard, under its name and with all its properties. Null `parent` makes a root.
ElementId addCaseOf(Maker &maker, ElementId parent, const Dictionary &standard, ElementId source);

/// The properties and named types that apply to `source`, with all that they need.
QList<ElementId> importsFor(const Dictionary &standard, ElementId source);
/// Adds those members of the standard to the imports of a case-of class that it does not have yet.
void importMembers(Dictionary &dictionary, ElementId ofClass, const Dictionary &standard,
                   const QList<ElementId> &members);

/// Names the standard among the referenced dictionaries of the header, in place of an earlier release of it.
/// A standard that has no code cannot be named.
void citeStandard(Dictionary &dictionary, const Dictionary &standard);

} // namespace plib
