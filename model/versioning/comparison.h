#pragma once

#include "versioning/choices.h"
#include "versioning/judge.h"
#include "versioning/numbers.h"

#include <QMap>

namespace plib {

enum class Status : quint8 { Unchanged, Changed, Added, Removed };

/// A change to another element from which an element's step follows.
struct Cause
{
    ElementId element;
    const Row *row = nullptr;
    bool operator==(const Cause &) const = default;
};

/// How an element stands to its release.
struct Step
{
    Status status = Status::Unchanged;
    Verdict verdict = Verdict::None;
    QList<Change> changes;  ///< Its own.
    Cause cause;            ///< Set if that requires more than its own changes do.
    Numbers released, next; ///< Equal if nothing is required. A forbidden change is numbered as a version.
    bool operator==(const Step &) const = default;
};

/// What a draft's changes to its baseline require. The ids of the two agree: see alignedTo(). Copies are cheap.
class Comparison
{
public:
    Comparison() = default;
    Comparison(const Dictionary &baseline, const Dictionary &draft, const Choices &choices = {});

    /// Looks only at what differs from the last draft. Returns the elements whose step may have changed.
    QList<ElementId> update(const Dictionary &draft, const Choices &choices);

    const Dictionary &baseline() const { return m_baseline; }
    const Dictionary &draft() const { return m_draft; }
    const Choices &choices() const { return m_choices; }
    /// The one that has the element: the baseline, if it was removed.
    const Dictionary &holderOf(ElementId id) const { return m_draft.find(id) ? m_draft : m_baseline; }

    Verdict verdictOf(ElementId id) const { return m_outcomes.value(id.index()).verdict; }
    Status statusOf(ElementId id) const;
    Step stepOf(ElementId id) const;
    /// Whether the numbers that the draft gives the element are at least what it requires.
    bool isNumberedEnough(ElementId id) const;

    /// All that is not unchanged, in the order of the ids.
    QList<ElementId> affected() const;
    /// Of those, the ones that were added, removed, edited or raised by hand.
    QList<ElementId> edited() const;
    /// For each of those, the others whose step follows from it, the nearest first.
    QHash<ElementId, QList<ElementId>> followers() const;
    /// The first link of its chain, "its superclass tool"; empty if it has no cause.
    Phrase reasonOf(ElementId id, const Language &language) const;
    /// From the element to the change behind its step: "wrench", "its superclass tool", …, "Value format changed".
    QList<Phrase> chainOf(ElementId id, const Language &language) const;
    qsizetype count(Verdict verdict) const;

private:
    struct Entry
    {
        Status status = Status::Unchanged;
        Verdict verdict = Verdict::None, byHand = Verdict::None;
        QList<Change> changes;
        bool operator==(const Entry &) const = default;
    };

    struct Outcome
    {
        Verdict verdict = Verdict::None;
        bool isByHand = false; // Nothing else requires as much as its stated numbers say.
        Cause cause;
        bool operator==(const Outcome &) const = default;
    };

    class Propagation;

    Entry entryOf(ElementId id, Judge &judge) const;
    /// Returns those of them that now have another effect on the rest.
    QList<ElementId> judge(const QList<ElementId> &ids);
    Numbers statedNumbers(ElementId id) const;
    bool isOutOfRevisions(ElementId id) const;
    /// Whether the chain of causes of `follower` ends at `id`, its nearest cause.
    bool startsChain(ElementId id, ElementId follower) const;
    Phrase linkTo(ElementId id, const Language &language) const;
    void propagate();

    Dictionary m_baseline, m_draft;
    Choices m_choices;
    QList<ElementId> m_headers; // Of the baseline.
    QMap<ElementId, Entry> m_entries;
    QList<Outcome> m_outcomes;  // By id.
    QList<ElementId> m_reached; // Those with a cause, each after it.
};

/// `older` with the ids that its elements have in `newer`. Those that `newer` lacks get ids from its limit on.
Dictionary alignedTo(const Dictionary &newer, const Dictionary &older);

} // namespace plib
