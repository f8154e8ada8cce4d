#include "dictionary/classorder.h"

namespace plib {

void forEachPrerequisite(const Dictionary &dictionary, const Hierarchy &hierarchy, ElementId ofClass,
                         const std::function<void(ElementId, Prerequisite)> &visit)
{
    const auto *details = dictionary.described<Class>(ofClass);
    if (!details)
        return;
    const auto need = [&](ElementId id, Prerequisite kind) {
        if (id)
            visit(id, kind);
    };
    const auto needMembers = [&](const QList<ElementId> &members, bool areImported) {
        for (const ElementId id : members) {
            need(hierarchy.scopeOf(id), areImported ? Prerequisite::Earlier : Prerequisite::OwnScope);
            for (const DataType *type = hierarchy.hasNeeds(id) ? dictionary[id].dataType() : nullptr; type;
                 type = type->item.get()) {
                if (const Element *target = dictionary.find(type->target))
                    need(target->as<Class>() ? type->target : target->scope,
                         areImported ? Prerequisite::Earlier : Prerequisite::NotLater);
            }
        }
    };
    need(details->superclass, Prerequisite::Earlier);
    if (const CaseOf *caseOf = details->caseOf.get()) {
        for (const ElementId source : caseOf->classes)
            need(source, Prerequisite::Earlier);
        needMembers(caseOf->properties + caseOf->types + caseOf->documents, true);
    }
    needMembers(details->properties, false);
    needMembers(details->types, false);
    for (const DocumentLink &link : details->documentLinks)
        needMembers(link.documents, false);
}

QList<ElementId> inOrderOfNeed(const Dictionary &dictionary, const QList<ElementId> &classes)
{
    enum class State : quint8 { Unseen, Open, Placed };
    const Hierarchy hierarchy(dictionary);
    std::vector<State> states(dictionary.idLimit());
    QList<ElementId> ordered, pending(classes.crbegin(), classes.crend());
    while (!pending.isEmpty()) {
        const ElementId id = pending.last();
        State &state = states[id.index()];
        if (state == State::Unseen) {
            state = State::Open;
            const qsizetype place = pending.size();
            forEachPrerequisite(dictionary, hierarchy, id, [&](ElementId needed, Prerequisite) {
                if (states[needed.index()] == State::Unseen)
                    pending.insert(place, needed);
            });
        } else if (pending.removeLast(); std::exchange(state, State::Placed) == State::Open) {
            ordered.append(id);
        }
    }
    return ordered;
}

} // namespace plib
