#include "rules/impact.h"

namespace plib {
namespace {

enum class Extent : quint8 {
    Words,   ///< No rule of another element reads them.
    Members, ///< Also the properties and types that a class lists: that matters only to what refers to those.
    All,
};

Extent extentOf(const Element *before, const Element *after)
{
    if (!before || !after)
        return Extent::All;
    Element trial = *before;
    trial.names.preferred = after->names.preferred;
    trial.names.shortName = after->names.shortName;
    trial.names.synonyms = after->names.synonyms;
    trial.definition = after->definition;
    trial.note = after->note;
    trial.remark = after->remark;
    trial.dates = after->dates;
    if (trial == *after)
        return Extent::Words;
    if (auto *details = trial.as<Class>(); details && after->as<Class>()) {
        details->properties = after->as<Class>()->properties;
        details->types = after->as<Class>()->types;
    }
    return trial == *after ? Extent::Members : Extent::All;
}

/// These elements and those that lead to them. The search ends at a user for which `passesOn` is false.
template<typename PassesOn>
QList<ElementId> dependentsOf(const Dictionary &dictionary, QList<ElementId> pending, PassesOn passesOn)
{
    QList<ElementId> found;
    std::vector<bool> isSeen(dictionary.idLimit());
    while (!pending.isEmpty()) {
        const ElementId id = pending.takeLast();
        if (id.index() >= dictionary.idLimit() || isSeen[id.index()])
            continue;
        isSeen[id.index()] = true;
        found.append(id);
        for (const Link &use : dictionary.usesOf(id)) {
            if (!isSeen[use.element.index()])
                (passesOn(use) ? pending : found).append(use.element);
        }
    }
    return found;
}

std::vector<Link> linksOf(const Element *element)
{
    return element ? referencesOf(*element) : std::vector<Link>();
}

} // namespace

Impact impactOf(const Dictionary &before, const Dictionary &after, const QList<ElementId> &changed)
{
    Impact impact;
    QList<ElementId> seeds, renamed;
    for (const ElementId id : changed) {
        const Element *old = before.find(id), *now = after.find(id);
        const Extent extent = extentOf(old, now);
        const bool isInBoth = old && now;
        impact.isStructural = impact.isStructural || extent != Extent::Words;
        if (extent == Extent::All)
            seeds.append(id);
        if (isInBoth && (old->names.preferred != now->names.preferred || old->code != now->code))
            renamed.append(id);

        const std::vector<Link> links = linksOf(now);
        for (const Link &link : links)
            (isInBoth && old->isDeprecated() != now->isDeprecated() ? impact.affected : impact.mayNameThem)
                .append(link.element);
        std::vector<Link> toggled;
        std::ranges::set_symmetric_difference(linksOf(old), links, std::back_inserter(toggled));
        for (const Link &link : toggled) {
            (extent == Extent::Members ? seeds : impact.affected).append(link.element);
            if (link.relation == Relation::Constant)
                seeds += after.usersOf(link.element, Relation::Selector);
        }
    }
    // No rule of a subclass looks into the members that it only inherits.
    impact.affected += dependentsOf(after, seeds, [](const Link &use) {
        return use.relation != Relation::Applicable && use.relation != Relation::Imported;
    });
    impact.mayNameThem += dependentsOf(after, renamed, [](const Link &) { return true; });
    return impact;
}

} // namespace plib
