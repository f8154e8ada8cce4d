#include "versioning/numbering.h"

namespace plib {
namespace {

void setNumbers(Element &element, const Numbers &numbers)
{
    if (auto *catalogue = element.as<Catalogue>()) {
        if (catalogue->contentVersion)
            catalogue->contentVersion = numbers.version;
        if (catalogue->contentRevision)
            catalogue->contentRevision = numbers.revision;
        return;
    }
    if (!element.as<Supplier>())
        element.version = numbers.version;
    if (!element.isMisaligned)
        element.revision = numbers.revision;
}

bool isRespelt(const Step &step, Attribute date)
{
    return std::ranges::find(step.changes, date, &Change::attribute) != step.changes.end();
}

Dates datesFor(const Step &step, const Element &released, const Element &element, bool takesDay, const QString &day,
               Occasion occasion)
{
    Dates dates = *element.dates;
    const Dates old = released.dates ? *released.dates : dates;
    // Dates that we wrote go back with their numbers.
    if (step.next.version == step.released.version && element.version != step.next.version
        && !isRespelt(step, Attribute::VersionDate))
        dates.version = old.version;
    if (step.next == step.released) {
        dates.revision = old.revision;
        return dates;
    }
    if (step.next.version != step.released.version && (takesDay || dates.version == old.version))
        dates.version = day;
    // Overwritten, that change would leave no trace in the draft.
    const bool isOnlyChange =
        occasion == Occasion::Saving && step.changes.size() == 1 && isRespelt(step, Attribute::RevisionDate);
    if (dates.revision && !isOnlyChange && (takesDay || dates.revision == old.revision))
        dates.revision = day;
    return dates;
}

} // namespace

Dictionary numbered(const Comparison &comparison, const Dictionary &asOpened, QDate day, Occasion occasion)
{
    const Dictionary &baseline = comparison.baseline(), &draft = comparison.draft();
    const QString dayText = day.toString(Qt::ISODate);
    Dictionary result = draft;
    const QList<ElementId> affected = comparison.affected();
    for (const ElementId id : affected + without(comparison.choices().derived.values(), affected)) {
        const Step step = comparison.stepOf(id);
        if (step.status >= Status::Added || !baseline.find(id) || !draft.find(id))
            continue;
        Element element = draft[id];
        const bool hasItsNumbers = Numbers::of(element) == step.next;
        if (hasItsNumbers && step.next == step.released)
            continue;
        if (element.dates && !element.isMisaligned) {
            // A merge brings numbers together with their dates.
            const Element *opened = asOpened.find(id);
            const bool isEditedSince =
                draft.shared(id) != asOpened.shared(id)
                && (!opened || Numbers::of(*opened) == step.next || opened->dates == element.dates);
            const bool takesDay = occasion == Occasion::Releasing || !hasItsNumbers || isEditedSince;
            element.dates = datesFor(step, baseline[id], element, takesDay, dayText, occasion);
        }
        setNumbers(element, step.next);
        if (element != draft[id])
            result.replace(id, std::move(element));
    }
    return result;
}

QSet<ElementId> renumberedIn(const Dictionary &baseline, const Dictionary &draft)
{
    QSet<ElementId> ids;
    for (const ElementId id : draft.changedSince(baseline)) {
        const Element *before = baseline.find(id), *after = draft.find(id);
        if (before && after && before->isDescribed && after->isDescribed && Numbers::of(*before) != Numbers::of(*after))
            ids.insert(id);
    }
    return ids;
}

QSet<ElementId> withRequiredNumbers(const Dictionary &baseline, const Dictionary &draft, Choices choices)
{
    QSet<ElementId> ids = choices.derived = renumberedIn(baseline, draft);
    const Comparison comparison(baseline, draft, choices);
    ids.removeIf([&](ElementId id) { return comparison.stepOf(id).next != Numbers::of(draft[id]); });
    return ids;
}

} // namespace plib
