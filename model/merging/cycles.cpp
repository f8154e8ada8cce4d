#include "merging/cycles.h"

#include "authoring/editing.h"
#include "authoring/members.h"
#include "dictionary/inheritance.h"
#include "dictionary/rewriter.h"

#include <set>

namespace plib {
namespace {

/// Null unless the element is a property or type that refers to a class.
ElementId classReferredToBy(const Dictionary &dictionary, ElementId member)
{
    const Element *element = dictionary.find(member);
    if (!element)
        return {};
    const DataType &type = ownInnermostType(*element);
    return type.kind == TypeKind::ClassReference ? type.target : ElementId();
}

bool listsItsClasses(const Dictionary &dictionary)
{
    return std::ranges::any_of(dictionary.ids(ElementKind::Dictionary),
                               [&](ElementId id) { return bool(dictionary[id].as<DictionaryHeader>()->contents); });
}

/// The classes whose needs may differ from those in an earlier state.
std::set<ElementId> classesTouchedSince(const Dictionary &earlier, const Dictionary &dictionary)
{
    std::set<ElementId> classes;
    for (const ElementId id : dictionary.changedSince(earlier)) {
        if (dictionary.described<Class>(id))
            classes.insert(id);
        for (const Link &use : dictionary.usesOf(id)) {
            if (use.relation == Relation::Applicable || use.relation == Relation::Imported)
                classes.insert(use.element);
        }
    }
    return classes;
}

} // namespace

Cycles::Cycles(const Three<Dictionary> &sides, Language language, Arbiter &arbiter)
    : m_sides(sides)
    , m_language(std::move(language))
    , m_arbiter(arbiter)
{
}

void Cycles::breakAllIn(Dictionary &merged)
{
    const bool needsAnOrder = listsItsClasses(merged);
    // To break one may close another.
    while (breakOne(merged, Reach::Superclasses) || (needsAnOrder && breakOne(merged, Reach::AllNeeds))) {
    }
}

QList<Cycles::Need> Cycles::needsOf(const Dictionary &dictionary, ElementId ofClass, Reach reach)
{
    const auto *details = dictionary.described<Class>(ofClass);
    QList<Need> needs;
    if (details && details->superclass)
        needs.append({ofClass, details->superclass});
    if (!details || reach == Reach::Superclasses)
        return needs;
    const CaseOf caseOf = details->caseOf.valueOrDefault();
    for (const ElementId source : caseOf.classes)
        needs.append({ofClass, source, Need::Reason::CaseOf});
    for (const ElementId member : details->properties + details->types + caseOf.properties + caseOf.types) {
        if (const ElementId target = classReferredToBy(dictionary, member); target && target != ofClass)
            needs.append({ofClass, target, Need::Reason::Member, member});
    }
    return needs;
}

bool Cycles::has(const Dictionary &dictionary, const Need &need)
{
    return needsOf(dictionary, need.ofClass, Reach::AllNeeds).contains(need);
}

/// The shortest one; empty if there is none.
QList<Cycles::Need> Cycles::cycleThrough(const Dictionary &dictionary, const Need &first, Reach reach)
{
    QHash<ElementId, Need> reachedBy{{first.needed, first}};
    for (QList pending{first.needed}; !pending.isEmpty() && !reachedBy.contains(first.ofClass);) {
        for (const Need &need : needsOf(dictionary, pending.takeFirst(), reach)) {
            if (!reachedBy.contains(need.needed)) {
                reachedBy.insert(need.needed, need);
                pending.append(need.needed);
            }
        }
    }
    if (!reachedBy.contains(first.ofClass))
        return {};
    QList cycle{reachedBy.value(first.ofClass)};
    while (cycle.first() != first)
        cycle.prepend(reachedBy.value(cycle.first().ofClass));
    return cycle;
}

/// Cycles may overlap, so they are ordered by length and by codes: then it does not matter which draft is ours.
QList<QList<Cycles::Need>> Cycles::newCyclesIn(const Dictionary &merged, Reach reach) const
{
    const auto isTheirs = [this](const Need &need) { return has(m_sides.theirs, need); };
    QList<QList<Need>> cycles;
    for (const ElementId id : classesTouchedSince(m_sides.ours, merged)) {
        if (!m_sides.ours.described<Class>(id))
            continue;
        const QList<Need> ours = needsOf(m_sides.ours, id, reach);
        for (const Need &need : needsOf(merged, id, reach)) {
            const QList<Need> cycle = ours.contains(need) ? QList<Need>() : cycleThrough(merged, need, reach);
            if (!std::ranges::all_of(cycle, isTheirs))
                cycles.append(cycle);
        }
    }
    std::ranges::stable_sort(cycles, {}, [&merged](const QList<Need> &cycle) {
        QStringList codes;
        for (const Need &need : cycle)
            codes.append(merged[need.ofClass].code);
        codes.sort();
        return std::pair(cycle.size(), codes.join(u' '));
    });
    return cycles;
}

bool Cycles::breakOne(Dictionary &merged, Reach reach)
{
    for (const QList<Need> &cycle : newCyclesIn(merged, reach)) {
        const Resolution winner = m_arbiter.ask(conflictOver(cycle, reach), {merged, m_language});
        const Dictionary &side = winner == Resolution::Ours ? m_sides.ours : m_sides.theirs;
        const qsizetype countBefore = m_takenBack.size();
        for (const Need &need : cycle) {
            if (side.described<Class>(need.ofClass) && !has(side, need) && !m_takenBack.contains(need)) {
                takeBack(merged, need, winner);
                m_takenBack.append(need);
            }
        }
        if (m_takenBack.size() > countBefore)
            return true;
    }
    return false;
}

Conflict Cycles::conflictOver(const QList<Need> &cycle, Reach reach) const
{
    const Need &first = cycle.first();
    if (reach == Reach::Superclasses) {
        return {.kind = Conflict::Kind::Cycle,
                .place = {first.ofClass, Attribute::Superclass, u"cycle"_s},
                .wordings = m_sides.map([&](const Dictionary &side) { return lineageIn(side, first.ofClass); })};
    }
    return {.kind = Conflict::Kind::CycleOfNeeds,
            .place = {first.ofClass, Attribute::None, u"needs %1"_s.arg(first.needed.index())},
            .wordings = m_sides.map([&](const Dictionary &side) { return needsIn(side, cycle); })};
}

QString Cycles::lineageIn(const Dictionary &side, ElementId ofClass) const
{
    const QList<ElementId> classes = side.described<Class>(ofClass) ? lineageOf(side, ofClass) : QList<ElementId>();
    return Printer(side, m_language).print(QList(classes.rbegin(), classes.rend()), u" › "_s).toString();
}

/// Those of the cycle that the side has, a line each.
QString Cycles::needsIn(const Dictionary &side, const QList<Need> &cycle) const
{
    const Printer printer(side, m_language);
    QStringList lines;
    for (const Need &need : cycle) {
        if (!has(side, need))
            continue;
        const QString name = printer.name(need.ofClass), needed = printer.name(need.needed);
        if (need.reason == Need::Reason::Superclass)
            lines.append(tr("“%1” is a subclass of “%2”").arg(name, needed));
        else if (need.reason == Need::Reason::CaseOf)
            lines.append(tr("“%1” is a case of “%2”").arg(name, needed));
        else
            lines.append(tr("“%1” has “%2”, which refers to “%3”").arg(name, printer.name(need.member), needed));
    }
    return lines.join(u'\n');
}

void Cycles::takeBack(Dictionary &merged, const Need &need, Resolution winner) const
{
    const Dictionary &side = winner == Resolution::Ours ? m_sides.ours : m_sides.theirs;
    const auto copyFromWinner = [&](ElementId id, std::initializer_list<Attribute> attributes) {
        const Element source = winner == Resolution::Ours ? side[id] : detached(side[id]);
        changeElement(merged, id, [&](Element &element) {
            for (const Attribute attribute : attributes)
                infoOf(attribute).copy(source, element);
        });
    };
    if (need.reason == Need::Reason::Superclass) {
        copyFromWinner(need.ofClass, {Attribute::Superclass});
    } else if (need.reason == Need::Reason::CaseOf) {
        copyFromWinner(need.ofClass, {Attribute::CaseOf, Attribute::Imports});
    } else if (const Element *member = side.find(need.member);
               member && member->isDescribed && classReferredToBy(side, need.member) != need.needed) {
        copyFromWinner(need.member, {Attribute::DataType});
    } else {
        dropMember(merged, need.ofClass, need.member);
    }
}

} // namespace plib
