#include "versioning/locks.h"

namespace plib {

QString Lock::explanation(const Comparison &comparison, const Language &language) const
{
    return QCoreApplication::translate("Versioning", "“%1” is released, so this is forbidden: %2 (%3).")
        .arg(Printer(comparison.baseline(), language).name(element), change.description(), change.row.authority());
}

std::optional<Lock> lockOn(const Comparison &comparison, ElementId id, Attribute attribute)
{
    const Element *released = comparison.baseline().find(id);
    if (!released || !released->isDescribed || comparison.choices().unlocked.contains(id))
        return std::nullopt;
    const Row row = rowFor(released->kind(), attribute, Operation::Modify);
    if (row.verdict != Verdict::Forbidden)
        return std::nullopt;
    return Lock{id, {attribute, row, infoOf(attribute).label()}};
}

QList<Lock> brokenLocks(const Comparison &before, const Comparison &after, const QList<ElementId> &touched)
{
    QList<Lock> broken;
    for (const ElementId id : touched) {
        if (after.verdictOf(id) != Verdict::Forbidden || after.choices().unlocked.contains(id))
            continue;
        // A draft may arrive with forbidden changes. An edit may leave those, or undo part of one, but not add to them.
        const QList<Change> known = before.stepOf(id).changes;
        const bool isComparable = before.draft().find(id) && after.draft().find(id);
        const QList<Change> ofEdit =
            isComparable ? Judge(before.draft(), after.draft()).changesOf(id, false) : QList<Change>();
        for (const Change &change : after.stepOf(id).changes) {
            const auto isLike = [&change](const Change &other) {
                return other.attribute == change.attribute && other.row == change.row;
            };
            if (change.verdict() == Verdict::Forbidden
                && (std::ranges::none_of(known, isLike) || std::ranges::any_of(ofEdit, isLike)))
                broken.append({id, change});
        }
    }
    return broken;
}

} // namespace plib
