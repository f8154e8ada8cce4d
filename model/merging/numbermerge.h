#pragma once

#include "merging/three.h"
#include "versioning/numbering.h"

namespace plib {

/// Decides whose numbers a merged element starts from, and whether they were raised by hand.
/// All others are worked out anew when the draft is saved, so nothing rises twice.
class NumberMerge
{
public:
    /// The ids of all four dictionaries agree.
    NumberMerge(const Three<Dictionary> &sides, Dictionary baseline, Choices ours, const Choices &theirs);

    const Choices &choices() const { return m_choices; }
    /// `merged` has our numbers and dates so far.
    void apply(ElementId id, const Three<const Element *> &states, Element &merged);

private:
    bool isByHand(ElementId id, const Element &state, const QSet<ElementId> &derived) const;

    Dictionary m_baseline;
    Choices m_choices;
    QSet<ElementId> m_derivedByThem, m_measuredByThem;
};

} // namespace plib
