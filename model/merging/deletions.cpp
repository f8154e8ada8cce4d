#include "merging/deletions.h"

#include "authoring/editing.h"
#include "authoring/removing.h"
#include "dictionary/rewriter.h"
#include "merging/elementmerge.h"

namespace plib {
namespace {

/// To be left as a mere reference is to lose the description.
bool hasLost(const Dictionary &base, const Dictionary &side, ElementId id)
{
    return base.find(id) && (!side.find(id) || (base[id].isDescribed && !side[id].isDescribed));
}

} // namespace

Deletions::Deletions(Three<Dictionary> &sides, const Language &language, Arbiter &arbiter)
    : m_sides(sides)
{
    const Three<Dictionary> given = sides;
    for (const Resolution deleter : {Resolution::Ours, Resolution::Theirs}) {
        const Dictionary &side = deleter == Resolution::Ours ? given.ours : given.theirs;
        const Dictionary &other = deleter == Resolution::Ours ? given.theirs : given.ours;
        for (const ElementId id : side.changedSince(given.base)) {
            if (hasLost(given.base, side, id)
                && (!hasLost(given.base, other, id) || (other.find(id) && !side.find(id))))
                settle(id, deleter, language, arbiter);
        }
    }
    m_gone -= m_rescued;
}

void Deletions::settle(ElementId id, Resolution deleter, const Language &language, Arbiter &arbiter)
{
    const Dictionary &base = m_sides.base, &side = deleter == Resolution::Ours ? m_sides.ours : m_sides.theirs;
    const Dictionary &other = deleter == Resolution::Ours ? m_sides.theirs : m_sides.ours;
    m_gone.insert(id);
    if (!base[id].isDescribed || !other[id].isDescribed)
        return;

    const Printer printer(other, language);
    QStringList changes, users;
    for (const Change &change : Judge(base, other).changesOf(id, false))
        changes.append(change.description());
    for (const Link &use : side.find(id) && !m_rescued.contains(id) ? QList<Link>() : other.usesOf(id)) {
        if (use.relation != Relation::Contents && !std::ranges::binary_search(base.usesOf(id), use))
            users.append(u"%1 %2"_s.arg(printer.name(use.element), Printer::relation(use.relation)));
    }
    if (changes.isEmpty() && users.isEmpty())
        return;

    Conflict conflict{changes.isEmpty() ? Conflict::Kind::DeletedAndUsed : Conflict::Kind::DeletedAndChanged, {id}};
    conflict.wordings = {Printer(base, language).name(id), tr("(deleted)"), (changes + users).join(u'\n')};
    if (deleter == Resolution::Theirs)
        std::swap(conflict.wordings.ours, conflict.wordings.theirs);
    if (arbiter.ask(conflict, printer) == deleter)
        m_forced.insert(id);
    else
        rescue(id, deleter);
}

/// With all that it refers to.
void Deletions::rescue(ElementId first, Resolution deleter)
{
    Dictionary &side = deleter == Resolution::Ours ? m_sides.ours : m_sides.theirs;
    for (QList pending{first}; !pending.isEmpty();) {
        const ElementId id = pending.takeLast();
        if (!hasLost(m_sides.base, side, id))
            continue;
        m_rescued.insert(id);
        side.replace(id, detached(m_sides.base[id]));
        for (const Link &link : referencesOf(side[id])) {
            if (!side.find(link.element))
                pending.append(link.element);
        }
    }
}

void Deletions::carryOut(Dictionary &merged) const
{
    QSet<ElementId> gone;
    for (const ElementId id : m_gone) {
        const Element *ours = m_sides.ours.find(id), *theirs = m_sides.theirs.find(id);
        if (!ours || !theirs)
            gone.insert(id);
        // For now those that we deleted are back, so that their uses can be seen and removed.
        if (!ours || (theirs && !theirs->isDescribed))
            merged.replace(id, detached(*theirs));
    }

    QList<ElementId> needed;
    for (const ElementId id : gone - m_forced) {
        const auto isUse = [&](const Link &use) {
            return !gone.contains(use.element)
                   && (use.relation != Relation::Contents || (merged[id].as<Supplier>() && !merged[id].isDescribed));
        };
        if (std::ranges::any_of(merged.usesOf(id), isUse))
            needed.append(id);
    }
    while (!needed.isEmpty()) {
        if (const ElementId id = needed.takeLast(); !m_forced.contains(id) && gone.remove(id)) {
            for (const Link &link : referencesOf(merged[id]))
                needed.append(link.element);
        }
    }
    // A class would take its documents along, and those have been settled one by one.
    for (const ElementId id : std::as_const(gone))
        changeDetails<Class>(merged, id, [](Class &details) { details.documentLinks.clear(); });
    removeElements(merged, gone.values());
}

} // namespace plib
