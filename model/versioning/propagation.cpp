// Table 2 and clause 8.3.2: the steps that follow from those of other elements.
#include "dictionary/inheritance.h"
#include "versioning/comparison.h"

namespace plib {

/// Breadth first, so that each element gets the shortest chain of causes. It ends on cycles too, since a verdict only
/// ever rises.
class Comparison::Propagation
{
public:
    explicit Propagation(Comparison &comparison)
        : m_comparison(comparison)
        , m_baseline(comparison.m_baseline)
        , m_draft(comparison.m_draft)
        , m_entries(comparison.m_entries)
        , m_isStrict(comparison.m_choices.policy == Policy::Strict)
        , m_outcomes(std::max(m_baseline.idLimit(), m_draft.idLimit()))
    {
    }

    void run()
    {
        for (auto entry = m_entries.begin(); entry != m_entries.end(); ++entry) {
            if (entry->status == Status::Changed)
                raise(entry.key(), entry->verdict, {});
            else
                m_outcomes[entry.key().index()].verdict = entry->verdict;
        }
        for (auto entry = m_entries.begin(); entry != m_entries.end(); ++entry)
            arriveOrLeave(entry.key(), entry->status);
        spread();
        // Numbers count as raised by hand only where nothing else explains them; an edited element is the likelier.
        for (const Status status : {Status::Changed, Status::Unchanged}) {
            for (auto entry = m_entries.begin(); entry != m_entries.end(); ++entry) {
                if (entry->status == status && entry->byHand == Verdict::Version && !isHeader(entry.key()))
                    raiseByHand(entry.key(), entry->byHand);
            }
        }
        for (const bool ofHeaders : {false, true}) {
            if (ofHeaders)
                raiseHeaders();
            for (auto entry = m_entries.begin(); entry != m_entries.end(); ++entry) {
                if (isHeader(entry.key()) == ofHeaders)
                    raiseByHand(entry.key(), entry->byHand);
            }
        }
        publish();
    }

private:
    bool isHeader(ElementId id) const { return m_comparison.holderOf(id)[id].as<DictionaryHeader>(); }

    void raise(ElementId id, Verdict verdict, Cause cause)
    {
        Outcome &outcome = m_outcomes[id.index()];
        if (verdict <= outcome.verdict)
            return;
        // What is new keeps its numbers, and those of another dictionary's elements are not ours to raise.
        const Element *before = m_baseline.find(id), *after = m_draft.find(id);
        if (!before || !after || (cause.row && (!before->isDescribed || !after->isDescribed)))
            return;
        if (verdict == Verdict::Revision && m_comparison.isOutOfRevisions(id))
            verdict = Verdict::Version;
        if (verdict >= Verdict::Version && outcome.verdict < Verdict::Version)
            m_queue.push_back(id);
        outcome = {verdict, false, cause};
        if (cause.row)
            m_reached.append(id);
    }

    void follow(ElementId id, const Row &row, ElementId from)
    {
        if (id)
            raise(id, row.verdict, {from, &row});
    }

    void raiseByHand(ElementId id, Verdict verdict)
    {
        if (verdict <= m_outcomes[id.index()].verdict)
            return;
        raise(id, verdict, {});
        m_outcomes[id.index()].isByHand = true;
        spread();
    }

    /// What a class is given or loses by an element that names it as its scope.
    void arriveOrLeave(ElementId id, Status status)
    {
        const Element &element = m_comparison.holderOf(id)[id];
        const ElementId from = status == Status::Added ? ElementId() : m_baseline[id].scope;
        const ElementId to = status == Status::Removed ? ElementId() : element.scope;
        if (from == to)
            return;
        if (const auto *catalogue = element.as<Catalogue>(); catalogue && catalogue->isExtension) {
            follow(from, rows::viaCatalogue, id);
            follow(to, rows::viaCatalogue, id);
        } else if (element.as<Property>() || element.as<NamedType>()) {
            follow(from, rows::viaLostVisible, id);
            if (m_isStrict)
                follow(to, rows::viaNewVisible, id);
        }
    }

    static const Row *rowOf(Relation relation, const Element &used)
    {
        switch (relation) {
        case Relation::Superclass:
        case Relation::Category:
            return &rows::viaSuperclass;
        case Relation::Applicable:
            return used.as<DocumentElement>() ? &rows::viaDocument : &rows::viaApplicable;
        case Relation::Selector:
        case Relation::Constant:
            return &rows::viaApplicable;
        case Relation::CaseOf:
        case Relation::Imported:
            return &rows::viaCaseOf;
        case Relation::Domain:
            return &rows::viaDomain;
        case Relation::Condition:
            return &rows::viaCondition;
        case Relation::Source:
        case Relation::Figure:
            return &rows::viaDocument;
        default:
            return nullptr;
        }
    }

    void spread()
    {
        for (; m_next < m_queue.size(); ++m_next) {
            const ElementId id = m_queue[m_next];
            const Element &element = m_draft[id];
            for (const Link &use : m_draft.usesOf(id)) {
                if (const Row *row = rowOf(use.relation, element))
                    follow(use.element, *row, id);
            }
            if (const auto *catalogue = element.as<Catalogue>(); catalogue && catalogue->isExtension)
                follow(element.scope, rows::viaCatalogue, id);
            else if (m_isStrict && (element.as<Property>() || element.as<NamedType>()))
                follow(element.scope, rows::viaVisible, id);
        }
    }

    /// A dictionary's identification takes the highest step of its elements.
    void raiseHeaders()
    {
        QList<ElementId> changed = m_entries.keys();
        changed.removeIf(
            [this](ElementId id) { return m_outcomes[id.index()].verdict == Verdict::None || isHeader(id); });
        changed += m_reached;
        if (changed.isEmpty())
            return;
        for (const ElementId id : std::as_const(m_comparison.m_headers)) {
            const auto *header = m_draft.described<DictionaryHeader>(id);
            if (!header || !header->isIdentified)
                continue;
            for (const ElementId each : std::as_const(changed)) {
                const Verdict verdict = std::min(m_outcomes[each.index()].verdict, Verdict::Version);
                if (verdict > m_outcomes[id.index()].verdict
                    && (header->contents || supplierOf(m_comparison.holderOf(each), each) == m_draft[id].scope))
                    raise(id, verdict, {each, &rows::viaContents});
            }
        }
    }

    void publish()
    {
        // One that rose twice was reached twice: its last cause is the one that counts.
        std::vector<bool> isListed(m_outcomes.size());
        QList<ElementId> &reached = m_comparison.m_reached;
        reached.clear();
        std::copy_if(m_reached.crbegin(), m_reached.crend(), std::back_inserter(reached), [&](ElementId id) {
            const bool isFirst = !isListed[id.index()];
            isListed[id.index()] = true;
            return isFirst && m_outcomes[id.index()].cause.row;
        });
        std::ranges::reverse(reached);
        m_comparison.m_outcomes = std::move(m_outcomes);
    }

    Comparison &m_comparison;
    const Dictionary &m_baseline, &m_draft;
    const QMap<ElementId, Entry> &m_entries;
    bool m_isStrict;
    QList<Outcome> m_outcomes;
    QList<ElementId> m_reached;
    std::vector<ElementId> m_queue;
    size_t m_next = 0;
};

void Comparison::propagate()
{
    Propagation(*this).run();
}

} // namespace plib
