#include "versioning/comparison.h"

#include "base/parallel.h"
#include "dictionary/identity.h"
#include "dictionary/matching.h"
#include "dictionary/remap.h"
#include "versioning/crossedition.h"

namespace plib {
namespace {

/// The step from one pair of numbers to another; Forbidden if it leads down.
Verdict stepBetween(const Numbers &from, const Numbers &to)
{
    const auto order = [](const QString &a, const QString &b) {
        return a.isEmpty() || b.isEmpty() ? std::strong_ordering::equal : compareNumbers(b, a);
    };
    const std::strong_ordering versions = order(from.version, to.version),
                               revisions = order(from.revision, to.revision);
    if (std::is_neq(versions))
        return std::is_gt(versions) ? Verdict::Version : Verdict::Forbidden;
    return std::is_eq(revisions) ? Verdict::None : std::is_gt(revisions) ? Verdict::Revision : Verdict::Forbidden;
}

/// The editions start a version at different revisions.
Verdict statedStep(const Numbers &from, Edition older, const Numbers &to, Edition newer)
{
    const bool isFirstInBoth =
        older != newer && isFirstRevision(from.revision, older) && isFirstRevision(to.revision, newer);
    return isFirstInBoth ? stepBetween({from.version}, {to.version}) : stepBetween(from, to);
}

bool haveSameLinks(const Element *a, const Element *b)
{
    if (!a || !b)
        return a == b;
    // No step passes along the links of these, and they have thousands.
    return a->kind() >= ElementKind::Catalogue ? a->scope == b->scope : referencesOf(*a) == referencesOf(*b);
}

QList<ElementId> differenceOf(const QSet<ElementId> &a, const QSet<ElementId> &b)
{
    return a == b ? QList<ElementId>() : ((a - b) + (b - a)).values();
}

} // namespace

Comparison::Comparison(const Dictionary &baseline, const Dictionary &draft, const Choices &choices)
    : m_baseline(baseline)
    , m_draft(draft)
    , m_choices(choices)
    , m_headers(baseline.ids(ElementKind::Dictionary))
{
    judge(draft.changedSince(baseline));
    propagate();
}

QList<ElementId> Comparison::update(const Dictionary &draft, const Choices &choices)
{
    QList<ElementId> ids = draft.changedSince(m_draft);
    QList<ElementId> relinked = ids;
    relinked.removeIf([&](ElementId id) { return haveSameLinks(m_draft.find(id), draft.find(id)); });
    const bool hasOtherLinks = !relinked.isEmpty();
    const bool hasOtherNames = std::ranges::any_of(ids, [&](ElementId id) {
        const Element *before = m_draft.find(id), *after = draft.find(id);
        return before && after && (before->names.preferred != after->names.preferred || before->code != after->code);
    });
    ids += differenceOf(choices.derived, m_choices.derived) + differenceOf(choices.measuring, m_choices.measuring);
    for (auto entry = m_entries.cbegin(); (hasOtherLinks || hasOtherNames) && entry != m_entries.cend(); ++entry) {
        // These changes name other elements, and whether a class has lost something depends on its ancestors.
        const auto restsOnOthers = [](const Change &change) {
            return change.attribute >= Attribute::Superclass && change.attribute <= Attribute::Imports;
        };
        if (std::ranges::any_of(entry->changes, restsOnOthers))
            ids.append(entry.key());
    }
    const bool hasOtherPolicy = choices.policy != m_choices.policy;
    m_draft = draft;
    m_choices = choices;
    // No step reaches a class that was never released, and none comes from it.
    const auto isNewClass = [this](ElementId id) { return !m_baseline.find(id) && m_draft.described<Class>(id); };
    if (std::ranges::all_of(judge(ids) + relinked, isNewClass) && !hasOtherPolicy) {
        if (m_outcomes.size() < m_draft.idLimit())
            m_outcomes.resize(m_draft.idLimit());
    } else {
        const QList<Outcome> before = m_outcomes;
        propagate();
        for (qsizetype index = 0; index < std::max(before.size(), m_outcomes.size()); ++index) {
            if (before.value(index) != m_outcomes.value(index))
                ids.append(ElementId(index));
        }
    }
    std::ranges::sort(ids);
    ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
    return ids;
}

QList<ElementId> Comparison::judge(const QList<ElementId> &ids)
{
    std::vector<Entry> entries(ids.size());
    forEachBatch(ids.size(), [&](qsizetype begin, qsizetype end) {
        Judge judge(m_baseline, m_draft);
        for (qsizetype index = begin; index < end; ++index)
            entries[index] = entryOf(ids[index], judge);
    });
    QList<ElementId> withOtherEffect;
    for (qsizetype index = 0; index < ids.size(); ++index) {
        const Entry old = m_entries.value(ids[index]);
        Entry &now = entries[index];
        if (std::tie(old.status, old.verdict, old.byHand) != std::tie(now.status, now.verdict, now.byHand))
            withOtherEffect.append(ids[index]);
        if (now == old)
            continue;
        if (now == Entry())
            m_entries.remove(ids[index]);
        else
            m_entries[ids[index]] = std::move(now);
    }
    return withOtherEffect;
}

Comparison::Entry Comparison::entryOf(ElementId id, Judge &judge) const
{
    const Element *before = m_baseline.find(id), *after = m_draft.find(id);
    const bool wasDescribed = before && before->isDescribed, isDescribed = after && after->isDescribed;
    if (before == after)
        return {};
    Entry entry;
    if (isDescribed && !wasDescribed) {
        entry.status = Status::Added;
    } else if (wasDescribed && !isDescribed) {
        // Neither is something that other dictionaries or parts can refer to.
        const bool isHarmless = before->as<Supplier>() || before->as<DictionaryHeader>();
        const Row &row = before->as<Catalogue>() ? rows::catalogueRemoved
                         : isHarmless            ? rows::supplierRemoved
                                                 : rows::elementRemoved;
        entry = {Status::Removed, {}, {}, {{Attribute::None, rowFor(before->kind(), row)}}};
    } else if (before && after) {
        entry.changes = judge.changesOf(id, m_choices.measuring.contains(id));
        entry.byHand = statedStep(Numbers::of(*before), m_baseline.edition(), statedNumbers(id), m_draft.edition());
        if (entry.byHand == Verdict::Forbidden) {
            entry.changes.append({Attribute::Version, rows::numberLowered, statedNumbers(id).toString()});
            entry.byHand = Verdict::None;
        }
        entry.status = entry.changes.isEmpty() ? Status::Unchanged : Status::Changed;
    }
    for (const Change &change : std::as_const(entry.changes))
        entry.verdict = std::max(entry.verdict, change.verdict());
    return entry;
}

Numbers Comparison::statedNumbers(ElementId id) const
{
    return Numbers::of(m_choices.derived.contains(id) ? m_baseline[id] : m_draft[id]);
}

bool Comparison::isOutOfRevisions(ElementId id) const
{
    const Numbers released = Numbers::of(m_baseline[id]);
    return !released.version.isEmpty() && released.revision == QString(limitsOf(m_draft.edition()).revision, u'9');
}

Status Comparison::statusOf(ElementId id) const
{
    const auto entry = m_entries.constFind(id);
    if (entry != m_entries.cend() && entry->status != Status::Unchanged)
        return entry->status;
    return verdictOf(id) == Verdict::None ? Status::Unchanged : Status::Changed;
}

Step Comparison::stepOf(ElementId id) const
{
    const Element *before = m_baseline.find(id), *after = m_draft.find(id);
    const Outcome outcome = m_outcomes.value(id.index());
    const Entry entry = m_entries.value(id);
    Step step{statusOf(id), outcome.verdict, entry.changes, outcome.cause};
    if (!before || !after || step.status >= Status::Added) {
        if (const Element *only = step.status == Status::Removed || !after ? before : after)
            step.released = step.next = Numbers::of(*only);
        return step;
    }

    const Edition edition = m_draft.edition();
    const Numbers stated = statedNumbers(id);
    step.released = Numbers::of(*before);
    step.next = step.released.raised(step.verdict, edition);
    const Numbers least = step.next;
    if (step.verdict == Verdict::None) {
        step.released = step.next = stated; // They may differ in their leading zeros.
    } else if (entry.byHand == Verdict::Version) {
        step.next = {stated.version, stated.revision == step.released.revision ? least.revision : stated.revision};
    } else if (entry.byHand == step.verdict) {
        step.next = stated;
    }
    if (entry.byHand == Verdict::Version
        && (outcome.isByHand || std::is_neq(compareNumbers(stated.version, least.version))))
        step.changes.append({Attribute::Version, rows::versionByHand, stated.version});
    else if (entry.byHand == step.verdict && step.verdict == Verdict::Revision
             && (outcome.isByHand || std::is_neq(compareNumbers(stated.revision, least.revision))))
        step.changes.append({Attribute::Revision, rows::revisionByHand, stated.revision});
    if (step.verdict == Verdict::Version && entry.verdict == Verdict::Revision && !step.cause.row && !outcome.isByHand)
        step.changes.append({Attribute::Revision, rows::revisionsUsedUp, step.released.revision});
    return step;
}

bool Comparison::isNumberedEnough(ElementId id) const
{
    if (statusOf(id) != Status::Changed)
        return true;
    const Numbers released = Numbers::of(m_baseline[id]), stated = Numbers::of(m_draft[id]);
    const Numbers least = released.raised(verdictOf(id), m_draft.edition());
    return stated == least
           || statedStep(released, m_baseline.edition(), stated, m_draft.edition()) >= stepBetween(released, least);
}

QList<ElementId> Comparison::affected() const
{
    QList<ElementId> ids = edited() + m_reached;
    std::ranges::sort(ids);
    ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
    return ids;
}

QList<ElementId> Comparison::edited() const
{
    QList<ElementId> ids;
    for (auto entry = m_entries.cbegin(); entry != m_entries.cend(); ++entry) {
        if (entry->status != Status::Unchanged || m_outcomes[entry.key().index()].isByHand)
            ids.append(entry.key());
    }
    return ids;
}

QHash<ElementId, QList<ElementId>> Comparison::followers() const
{
    QHash<ElementId, QList<ElementId>> byRoot;
    std::vector<ElementId> roots(m_outcomes.size());
    for (const ElementId id : m_reached) {
        const ElementId from = m_outcomes[id.index()].cause.element;
        roots[id.index()] = roots[from.index()] && !startsChain(from, id) ? roots[from.index()] : from;
        byRoot[roots[id.index()]].append(id);
    }
    return byRoot;
}

bool Comparison::startsChain(ElementId id, ElementId follower) const
{
    const Row *row = m_outcomes[follower.index()].cause.row;
    return !m_outcomes[id.index()].cause.row || row == &rows::viaNewVisible || row == &rows::viaLostVisible;
}

Phrase Comparison::linkTo(ElementId id, const Language &language) const
{
    return {Printer(holderOf(id), language).name(id), m_draft.find(id) ? id : ElementId()};
}

Phrase Comparison::reasonOf(ElementId id, const Language &language) const
{
    const Cause cause = m_outcomes.value(id.index()).cause;
    return cause.row ? Phrase::format(QCoreApplication::translate("Versioning", cause.row->wording),
                                      {linkTo(cause.element, language)})
                     : Phrase();
}

QList<Phrase> Comparison::chainOf(ElementId id, const Language &language) const
{
    QList<Phrase> chain{linkTo(id, language)};
    for (Cause cause = m_outcomes.value(id.index()).cause; cause.row; cause = m_outcomes[id.index()].cause) {
        chain.append(reasonOf(id, language));
        const ElementId follower = std::exchange(id, cause.element);
        if (startsChain(id, follower))
            break;
    }
    const QList<Change> changes = stepOf(id).changes;
    if (!changes.isEmpty())
        chain.append(std::ranges::max_element(changes, {}, &Change::verdict)->summary());
    else if (statusOf(id) == Status::Added)
        chain.append(QCoreApplication::translate("Versioning", "Added"));
    return chain;
}

qsizetype Comparison::count(Verdict verdict) const
{
    return std::ranges::count(m_outcomes, verdict, &Outcome::verdict);
}

Dictionary alignedTo(const Dictionary &newer, const Dictionary &older)
{
    ElementMap<ElementId> moved = matchElements(older, newer);
    matchHeadersAcrossEditions(older, newer, moved);
    const QList<ElementId> ids = older.ids();
    qsizetype limit = newer.idLimit();
    bool keepsIds = true;
    for (const ElementId id : ids) {
        if (!moved.at(id))
            moved[id] = ElementId(limit++);
        keepsIds = keepsIds && moved.at(id) == id;
    }
    std::vector<Box<Element>> elements(limit);
    forEachBatch(ids.size(), [&](qsizetype begin, qsizetype end) {
        for (const ElementId id : ids.mid(begin, end - begin)) {
            const Box<Element> element =
                keepsIds ? older.shared(id) : remapped(older[id], [&moved](ElementId each) { return moved.at(each); });
            // What is equal is shared, so that "unchanged" stays a pointer test.
            const Box<Element> &twin = newer.shared(moved.at(id));
            elements[moved.at(id).index()] = twin == element ? twin : element;
        }
    });
    return {older.settings(), std::move(elements)};
}

} // namespace plib
