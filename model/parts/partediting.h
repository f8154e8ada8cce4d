#pragma once

#include "authoring/maker.h"

/// Changes to the parts of a class that keep its file valid.
/// `world` is always the dictionary with the descriptions of the referenced ones laid over it: see overlaid().
namespace plib {

/// Rows count in the catalogue as it is before the change.
struct PartChanges
{
    QList<std::pair<qsizetype, Box<Part>>> replaced;
    QList<qsizetype> removed;
    QList<Box<Part>> added;
    qsizetype addBefore = -1; ///< A row; -1 adds at the end.
    /// The identifying properties. A class that has no catalogue yet needs them; otherwise, none keeps those it has.
    QList<ElementId> keys;

    bool isEmpty() const { return replaced.isEmpty() && removed.isEmpty() && added.isEmpty() && keys.isEmpty(); }
};

/// Null if the class has no parts.
const Catalogue *partsOf(const Dictionary &dictionary, ElementId ofClass);
/// Why the class cannot be given parts, in a sentence or two; empty if it can, or has some.
QString obstacleToParts(const Dictionary &dictionary, ElementId ofClass);

/// The applicable properties that can identify a part: those with one plain value that the class does not fix.
QList<ElementId> keyCandidates(const Dictionary &world, ElementId ofClass);
/// Gives the class a new text property "article number", to be its key. Work out `world` anew afterwards.
ElementId addArticleNumber(Maker &maker, ElementId ofClass);

/// A part of the class that has no values.
Part blankPart(const Dictionary &dictionary, ElementId ofClass);
/// The same values as a new part, which shares no instance of the file with the original.
Part copyOfPart(const Part &part);

/// Makes the catalogue with its first part, and removes it with its last. The parts may list their values in any order,
/// leave out those that they lack, and use ids that only `world` has, which become references. A catalogue that is
/// marked as a table stays one. A replacement that says the same as the old part changes nothing.
/// Throws InputError: see obstacleToParts(), and for a missing or unsuitable key.
void changeParts(Dictionary &dictionary, const Dictionary &world, ElementId ofClass, const PartChanges &changes);

} // namespace plib
