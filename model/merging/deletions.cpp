#include "merging/deletions.h"

#include "authoring/editing.h"
#include "authoring/removing.h"
#include "dictionary/remap.h"
#include "dictionary/rewriter.h"
#include "merging/elementmerge.h"

namespace plib {
namespace {

/// To be left as a mere reference is to lose the description.
bool hasLost(const Dictionary &base, const Dictionary &side, ElementId id)
{
    return base.find(id) && (!side.find(id) || (base[id].isDescribed && !side[id].isDescribed));
}

template<typename Sides>
auto &draftOfSide(Sides &sides, Resolution which)
{
    return which == Resolution::Ours ? sides.ours : sides.theirs;
}

const Dictionary &draftOpposite(const Three<Dictionary> &sides, Resolution which)
{
    return which == Resolution::Ours ? sides.theirs : sides.ours;
}

/// The state of the base without its uses of the rescued elements. Where the deleter did not just drop such a use,
/// but put something else in its place, that is an edit like any other, and the base stays as it is.
Element asTheDeletionLeftIt(const QSet<ElementId> &rescued, ElementId id, const Dictionary &base,
                            const Element &deleters)
{
    using enum Attribute;
    Element element = withoutUsesOf(rescued, base[id], base);
    for (const Attribute attribute : {Scope, Superclass, Source, Figure, Icon, DataType}) {
        if (const AttributeInfo &info = infoOf(attribute); !info.same(element, deleters))
            info.copy(base[id], element);
    }
    return element;
}

} // namespace

Deletions::Deletions(Three<Dictionary> &sides, const Language &language, Arbiter &arbiter)
    : m_sides(sides)
    , m_given(sides)
{
    for (const Resolution deleter : {Resolution::Ours, Resolution::Theirs}) {
        const Dictionary &base = m_given.base, &side = draftOfSide(m_given, deleter),
                         &other = draftOpposite(m_given, deleter);
        QList<ElementId> staying;
        for (const ElementId id : side.changedSince(base)) {
            const bool isOnlyDeleter = !hasLost(base, other, id) || (other.find(id) && !side.find(id));
            if (hasLost(base, side, id) && isOnlyDeleter && settle(id, deleter, language, arbiter))
                staying.append(id);
        }
        rescue(staying, deleter);
    }
}

bool Deletions::settle(ElementId id, Resolution deleter, const Language &language, Arbiter &arbiter)
{
    const Dictionary &base = m_given.base, &side = draftOfSide(m_given, deleter),
                     &other = draftOpposite(m_given, deleter);
    m_gone.insert(id);
    if (!base[id].isDescribed || !other[id].isDescribed)
        return false;

    const Printer printer(other, language);
    QStringList changes, users;
    for (const Change &change : Judge(base, other).changesOf(id, false))
        changes.append(change.description());
    for (const Link &use : side.find(id) ? QList<Link>() : other.usesOf(id)) {
        if (use.relation != Relation::Contents && !std::ranges::binary_search(base.usesOf(id), use))
            users.append(u"%1 %2"_s.arg(printer.name(use.element), Printer::relation(use.relation)));
    }
    if (changes.isEmpty() && users.isEmpty())
        return false;

    Conflict conflict{changes.isEmpty() ? Conflict::Kind::DeletedAndUsed : Conflict::Kind::DeletedAndChanged, {id}};
    conflict.wordings = {Printer(base, language).name(id), tr("(deleted)"), (changes + users).join(u'\n')};
    if (deleter == Resolution::Theirs)
        std::swap(conflict.wordings.ours, conflict.wordings.theirs);
    if (arbiter.ask(conflict, printer) != deleter)
        return true;
    m_forced.insert(id);
    return false;
}

/// With all that they refer to on the side that kept them.
void Deletions::rescue(const QList<ElementId> &ids, Resolution deleter)
{
    const Dictionary &base = m_given.base, &before = draftOfSide(m_given, deleter),
                     &keeper = draftOpposite(m_given, deleter);
    QSet<ElementId> rescued, seen;
    for (QList<ElementId> pending = ids; !pending.isEmpty();) {
        const ElementId id = pending.takeLast();
        if (seen.contains(id) || !keeper.find(id))
            continue;
        seen.insert(id);
        if (base.find(id))
            rescued.insert(id);
        for (const Link &link : referencesOf(keeper[id])) {
            // It can do without what the user chose to delete, unless that is the class in which it stands.
            const bool standsInIt = link.relation == Relation::Scope || link.relation == Relation::Superclass;
            if (!before.find(link.element) && (standsInIt || !m_forced.contains(link.element)))
                pending.append(link.element);
        }
    }
    m_gone -= rescued;
    m_forced -= rescued;

    const auto ifPresent = [&](ElementId id) { return before.find(id) || rescued.contains(id) ? id : ElementId(); };
    for (const ElementId id : std::as_const(rescued)) {
        // With the base the same, the element merges to just what the keeper has.
        const Box<Element> restored = detached(remapped(base[id], ifPresent));
        draftOfSide(m_sides, deleter).replace(id, restored);
        m_sides.base.replace(id, restored);
    }
    erase_if(rescued, [&before](ElementId id) { return before.find(id) != nullptr; });
    forgetUsesInBase(rescued, before);
}

void Deletions::forgetUsesInBase(const QSet<ElementId> &rescued, const Dictionary &deleter)
{
    const Dictionary base = m_sides.base;
    QSet<ElementId> users;
    for (const ElementId id : rescued) {
        for (const Link &use : base.usesOf(id))
            users.insert(use.element);
    }
    for (const ElementId id : std::as_const(users)) {
        if (!hasLost(base, deleter, id) && base[id].isDescribed)
            m_sides.base.replace(id, asTheDeletionLeftIt(rescued, id, base, deleter[id]));
    }
}

void Deletions::prepare(Dictionary &merged) const
{
    for (const ElementId id : m_gone) {
        const Element *ours = m_sides.ours.find(id), *theirs = m_sides.theirs.find(id);
        if (!ours || (theirs && !theirs->isDescribed))
            merged.replace(id, detached(*theirs));
    }
    for (const ElementId id : m_forced)
        moveSurvivorsOutOf(id, merged);
}

/// What the other side has moved into the class, and the deleter still has, goes back to where the deleter has it.
void Deletions::moveSurvivorsOutOf(ElementId deletedClass, Dictionary &merged) const
{
    const Dictionary &deleter = m_sides.ours.find(deletedClass) ? m_sides.theirs : m_sides.ours;
    if (deleter.find(deletedClass))
        return;
    for (const Link &use : QList(merged.usesOf(deletedClass))) {
        const Element *survivor = deleter.find(use.element);
        if (!survivor || (use.relation != Relation::Superclass && use.relation != Relation::Scope))
            continue;
        const AttributeInfo &place = infoOf(use.relation == Relation::Scope ? Attribute::Scope : Attribute::Superclass);
        changeElement(merged, use.element, [&](Element &element) { place.copy(*survivor, element); });
    }
}

void Deletions::carryOut(Dictionary &merged) const
{
    QSet<ElementId> gone = m_gone;
    erase_if(gone, [this](ElementId id) { return m_sides.ours.find(id) && m_sides.theirs.find(id); });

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
