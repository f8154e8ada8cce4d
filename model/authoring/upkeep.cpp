#include "authoring/upkeep.h"

#include "authoring/editing.h"
#include "authoring/members.h"
#include "authoring/removing.h"
#include "dictionary/classorder.h"
#include "dictionary/inheritance.h"

#include <QSet>

namespace plib {
namespace {

std::vector<Link> authoredLinksOf(const Element *element)
{
    return element && element->kind() < ElementKind::Catalogue ? referencesOf(*element) : std::vector<Link>();
}

void renewImports(Dictionary &dictionary, ElementId ofClass)
{
    for (const ElementId below : branchOf(dictionary, ofClass)) {
        for (const ElementId importer : dictionary.usersOf(below, Relation::CaseOf)) {
            const CaseOf caseOf = *dictionary[importer].as<Class>()->caseOf;
            setCaseOf(dictionary, importer, caseOf.classes, caseOf.properties + caseOf.types + caseOf.documents);
        }
    }
}

void dropIfUnused(Dictionary &dictionary, ElementId id)
{
    const auto isOnlyListed = [](const Link &use) { return use.relation == Relation::Contents; };
    const Element *element = dictionary.find(id);
    if (!element || element->isDescribed || !std::ranges::all_of(dictionary.usesOf(id), isOnlyListed))
        return;
    // A supplier in the header may be its responsible one.
    if (element->as<Supplier>() && !dictionary.usesOf(id).isEmpty())
        return;
    const ElementId scope = element->scope;
    removeElements(dictionary, {id});
    dropIfUnused(dictionary, scope);
}

bool areInOrder(const Dictionary &dictionary, const QList<ElementId> &listed, const QList<ElementId> &suspects)
{
    // All that the last one can need stands before it. That spares a new class the look at the whole tree.
    if (!listed.isEmpty() && suspects.count(listed.last()) == suspects.size())
        return true;
    const Hierarchy hierarchy(dictionary);
    std::vector<qsizetype> positions(dictionary.idLimit(), listed.size());
    for (qsizetype position = 0; position < listed.size(); ++position)
        positions[listed[position].index()] = position;
    bool isInOrder = true;
    for (const ElementId id : suspects) {
        forEachPrerequisite(dictionary, hierarchy, id, [&](ElementId needed, Prerequisite) {
            isInOrder = isInOrder && positions[needed.index()] <= positions[id.index()];
        });
    }
    return isInOrder;
}

} // namespace

void provideForEdit(const Dictionary &before, Dictionary &after)
{
    for (const ElementId id : after.changedSince(before)) {
        const std::vector<Link> oldLinks = authoredLinksOf(before.find(id)), links = authoredLinksOf(after.find(id));
        if (after.described<Property>(id) && oldLinks != links)
            provideNeedsOf(after, id);
        if (const auto *old = before.described<Class>(id), *now = after.described<Class>(id);
            old && now && old->constraints != now->constraints)
            renewImports(after, id);
        std::vector<Link> lost;
        std::ranges::set_difference(oldLinks, links, std::back_inserter(lost));
        for (const Link &link : lost)
            dropIfUnused(after, link.element);
    }
}

void keepContentsInStep(const Dictionary &before, Dictionary &after)
{
    QList<ElementId> added, suspects;
    for (const ElementId id : after.changedSince(before)) {
        const Element *element = after.find(id);
        if (!element || (before.find(id) && authoredLinksOf(before.find(id)) == authoredLinksOf(element)))
            continue;
        if (element->as<Supplier>() || (element->as<Class>() && element->isDescribed && !before.described<Class>(id)))
            added.append(id);
        suspects += element->as<Class>()
                        ? QList{id}
                        : after.usersOf(id, Relation::Applicable) + after.usersOf(id, Relation::Imported);
    }
    if (after.edition() != Edition::Of1998 || (added.isEmpty() && suspects.isEmpty()))
        return;
    // A header lists its suppliers, and that is a much quicker way to it than a look at each element.
    const QList<ElementId> headers = after.usersOf(supplierOf(after, (added + suspects).first()), Relation::Contents);
    for (const ElementId id : headers.isEmpty() ? after.ids(ElementKind::Dictionary) : headers) {
        changeDetails<DictionaryHeader>(after, id, [&](DictionaryHeader &header) {
            if (!header.contents)
                return;
            DictionaryContents contents = *header.contents;
            for (const ElementId each : std::as_const(added)) {
                if (!std::ranges::binary_search(after.usesOf(each), Link{id, Relation::Contents}))
                    (after[each].as<Class>() ? contents.classes : contents.suppliers).append(each);
            }
            if (!areInOrder(after, contents.classes, suspects))
                contents.classes = inOrderOfNeed(after, contents.classes);
            header.contents = std::move(contents);
        });
    }
}

} // namespace plib
