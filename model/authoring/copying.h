#pragma once

#include "authoring/maker.h"

namespace plib {

enum class Reach : quint8 { ElementOnly, WithBranch };

struct Copied
{
    QList<ElementId> elements; ///< The copies of those that were asked for, in their order.
    qsizetype broughtAlong = 0;
    QStringList losses; ///< What the other edition cannot say: a sentence each.
};

/// Copies classes, properties, types or documents of `from` into a class, or to the top if that is null and they are
/// classes. `from` may be a snapshot of the same dictionary. The copies are new elements with codes of their own.
/// What they need and would not find there comes along; classes that they only mention become references.
/// Throws InputError.
Copied copyElements(Maker &maker, const Dictionary &from, const QList<ElementId> &ids, ElementId intoClass,
                    Reach reach);

/// A copy beside the original.
ElementId duplicate(Maker &maker, ElementId id, Reach reach);

/// The lawful way round a forbidden change: a copy of the element as `edited` has it, listed wherever the original is.
/// In the 2012 edition the original is deprecated.
ElementId replaceWithNew(Maker &maker, const Dictionary &edited, ElementId id);

/// The element of this dictionary that stands for one of another: a mere reference, added if there is none yet.
ElementId referenceTo(Dictionary &dictionary, const Dictionary &other, ElementId foreign);

} // namespace plib
