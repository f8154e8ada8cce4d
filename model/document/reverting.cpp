#include "document/reverting.h"

#include "authoring/removing.h"
#include "dictionary/rewriter.h"

namespace plib {
namespace {

/// As it can stand in the draft: with the instances of the draft's file where that has the same, else with none.
Box<Element> releasedStateOf(const Draft &draft, ElementId id)
{
    const Box<Element> &released = draft.baseline().dictionary().shared(id),
                       &asOpened = draft.loaded()->dictionary().shared(id);
    return released == asOpened ? asOpened : Box(detached(*released));
}

void restoreWhatIsNeededBy(Draft &draft, ElementId first)
{
    Dictionary &dictionary = draft.dictionary();
    for (QList pending{first}; !pending.isEmpty();) {
        for (const Link &link : referencesOf(dictionary[pending.takeLast()])) {
            if (!dictionary.find(link.element) && draft.baseline().dictionary().find(link.element)) {
                dictionary.replace(link.element, releasedStateOf(draft, link.element));
                pending.append(link.element);
            }
        }
    }
}

void take(const Draft &draft, ElementId id, const Element &released, const AttributeInfo &info, Element &element)
{
    const Element *asOpened = draft.loaded()->dictionary().find(id);
    if (!info.same(released, element))
        info.copy(asOpened && info.same(released, *asOpened) ? *asOpened : released, element);
}

bool isDerived(Attribute attribute)
{
    return rowFor(ElementKind::Class, attribute, Operation::Modify).verdict == Verdict::None;
}

} // namespace

void revertAttribute(Draft &draft, ElementId id, Attribute attribute)
{
    if (!draft.baseline().dictionary().find(id) || !draft.dictionary().find(id) || attribute == Attribute::None)
        return revertElement(draft, id);
    if (attribute == Attribute::Version || attribute == Attribute::Revision) {
        if (draft.dictionary()[id].isDescribed) {
            draft.choices().derived.insert(id);
            return;
        }
    }
    const Box<Element> released = releasedStateOf(draft, id);
    Element element = draft.dictionary()[id];
    take(draft, id, *released, infoOf(attribute), element);
    if (attribute == Attribute::Definition)
        draft.choices().measuring.remove(id);
    const Box<Element> &asOpened = draft.loaded()->dictionary().shared(id);
    draft.dictionary().replace(id, asOpened && *asOpened == element ? asOpened : Box(std::move(element)));
    restoreWhatIsNeededBy(draft, id);
}

void revertElement(Draft &draft, ElementId id)
{
    Dictionary &dictionary = draft.dictionary();
    if (!draft.baseline().dictionary().find(id)) {
        if (dictionary.find(id))
            removeElements(dictionary, {id});
        return;
    }
    Box<Element> released = releasedStateOf(draft, id);
    // Attribute by attribute, so that the rest keeps its instances, and with them what the model does not read.
    if (dictionary.find(id) && dictionary[id].isDescribed && released->isDescribed && !released->origin) {
        Element element = dictionary[id];
        for (const AttributeInfo &info : attributes()) {
            if (!isDerived(info.attribute) || info.attribute >= Attribute::VersionDate
                || !draft.choices().derived.contains(id))
                take(draft, id, *released, info, element);
        }
        released = std::move(element);
    }
    dictionary.replace(id, std::move(released));
    draft.choices().measuring.remove(id);
    draft.choices().unlocked.remove(id);
    restoreWhatIsNeededBy(draft, id);
}

void recomputeNumbers(Draft &draft)
{
    draft.choices().derived += renumberedIn(draft.baseline().dictionary(), draft.dictionary());
}

} // namespace plib
