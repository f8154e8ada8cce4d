#include "merging/conflict.h"

namespace plib {

QString Conflict::subject() const
{
    QStringList parts{place.attribute == Attribute::None ? QString() : infoOf(place.attribute).label(), detail};
    parts.removeAll(QString());
    return parts.join(u", ");
}

QString Conflict::explanation() const
{
    switch (kind) {
    case Kind::Edits:
        return tr("Both sides changed it, in different ways.");
    case Kind::Code:
        return tr("Both sides gave this code to a new element, and the two differ.");
    case Kind::DeletedAndChanged:
        return tr("One side deleted it, and the other changed it.");
    case Kind::DeletedAndUsed:
        return tr("One side deleted it, and the other put it to a new use.");
    case Kind::Cycle:
        return tr("With the moves of both sides, the class would be its own ancestor.");
    case Kind::CycleOfNeeds:
        return tr("With the edits of both sides, classes would need each other, so the dictionary could not list each "
                  "after those that it needs.");
    case Kind::Language:
        return tr("One side removed this language, and the other wrote texts in it.");
    case Kind::Untransferable:
        return tr("They changed something that this program only keeps, and cannot carry from one file to another.");
    }
    return {};
}

Resolution Arbiter::ask(Conflict conflict, const Printer &holder)
{
    if (const auto given = m_resolutions.find(conflict.place);
        given != m_resolutions.end() && conflict.offered.contains(given->second))
        conflict.resolution = given->second;
    if (const Element *element = holder.dictionary().find(conflict.place.element)) {
        const Element *coded = element->as<Catalogue>() ? holder.dictionary().find(element->scope) : element;
        conflict.name = holder.name(conflict.place.element);
        conflict.code = coded ? coded->code : QString();
    }
    const Resolution resolution = conflict.resolution.value_or(Resolution::Ours);
    const ConflictPlace place = conflict.place;
    m_conflicts.try_emplace(place, std::move(conflict));
    return resolution;
}

QList<Conflict> Arbiter::conflicts() const
{
    QList<Conflict> all;
    for (const auto &[place, conflict] : m_conflicts)
        all.append(conflict);
    return all;
}

} // namespace plib
