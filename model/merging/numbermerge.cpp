#include "merging/numbermerge.h"

#include "dictionary/days.h"
#include "dictionary/identity.h"

namespace plib {
namespace {

bool isAbove(const Numbers &one, const Numbers &other)
{
    const std::strong_ordering versions = compareNumbers(one.version, other.version);
    return std::is_gt(std::is_neq(versions) ? versions : compareNumbers(one.revision, other.revision));
}

bool areAlike(const Numbers &one, const Numbers &other)
{
    return !isAbove(one, other) && !isAbove(other, one);
}

} // namespace

NumberMerge::NumberMerge(const Three<Dictionary> &sides, Dictionary baseline, Choices ours, const Choices &theirs)
    : m_baseline(std::move(baseline))
    , m_choices(std::move(ours))
    // A draft that was sent without its side files was numbered against the base, as if that were a release.
    , m_derivedByThem(theirs.derived + withRequiredNumbers(m_baseline, sides.theirs, theirs)
                      + withRequiredNumbers(sides.base, sides.theirs, theirs))
    , m_measuredByThem(theirs.measuring)
{
    m_choices.unlocked += theirs.unlocked;
}

bool NumberMerge::isByHand(ElementId id, const Element &state, const QSet<ElementId> &derived) const
{
    return !derived.contains(id) && !areAlike(Numbers::of(state), Numbers::of(m_baseline[id]));
}

void NumberMerge::apply(ElementId id, const Three<const Element *> &states, Element &merged)
{
    // The choice goes with the definition for which it was made.
    if (m_measuredByThem.contains(id)
        && (merged.definition != states.ours->definition || merged.definition == states.theirs->definition))
        m_choices.measuring.insert(id);

    const Three<Numbers> numbers = states.map([](const Element *state) { return Numbers::of(*state); });
    const bool isReleased = merged.isDescribed && m_baseline.find(id) && m_baseline[id].isDescribed;
    const bool isOursByHand = isReleased && isByHand(id, *states.ours, m_choices.derived);
    const bool isTheirsByHand = isReleased && isByHand(id, *states.theirs, m_derivedByThem);
    const bool isOursAsBefore = areAlike(numbers.ours, numbers.base);

    bool takesTheirs = isOursAsBefore || isAbove(numbers.theirs, numbers.ours);
    if (isOursByHand && !isTheirsByHand)
        takesTheirs = isOursAsBefore && isAbove(numbers.base, numbers.theirs); // They took the raise back.
    else if (isTheirsByHand && !isOursByHand)
        takesTheirs = true;
    takesTheirs = takesTheirs && !areAlike(numbers.theirs, numbers.base);

    if (takesTheirs) {
        for (const Attribute attribute : {Attribute::Version, Attribute::Revision, Attribute::ContentVersion})
            infoOf(attribute).copy(*states.theirs, merged);
        if (isTheirsByHand)
            m_choices.derived.remove(id);
        else if (isReleased)
            m_choices.derived.insert(id);
    }
    if (!merged.dates || !states.theirs->dates || !states.base->dates)
        return;
    const Three<Dates> dates = states.map([](const Element *state) { return state->dates.valueOrDefault(); });
    const auto takeDate = [&](Attribute attribute, const Three<QString> &days) {
        // To respell a date is an edit like any other.
        const bool standsAlone =
            days.ours == days.base && (areAlike(numbers.theirs, numbers.ours) || !isoDay(days.base).isValid());
        if (days.theirs != days.base && (takesTheirs || standsAlone))
            infoOf(attribute).copy(*states.theirs, merged);
    };
    takeDate(Attribute::VersionDate, dates.map(&Dates::version));
    takeDate(Attribute::RevisionDate, dates.map([](const Dates &each) { return each.revision.value_or(QString()); }));
}

} // namespace plib
