#include "views/dictionary/tree/forecast.h"

namespace plib {

Forecast::Forecast(const Session &session, ElementId subject, const Document::Edit &change)
    : m_session(session)
{
    const std::optional<Consequences> result = session.document().consequencesOf(change);
    if (!result)
        return;
    const Dictionary &before = session.dictionary();
    const QList<ElementId> renumbered = result->versions + result->revisions;
    const QSet<ElementId> toldOf(renumbered.cbegin(), renumbered.cend());
    // It goes without saying that lists follow: those of the header, and of the class where a member is at home.
    const auto isObvious = [&](ElementId id) {
        const Element *moved = result->after.find(subject);
        return id == subject || id == before[subject].scope || (moved && id == moved->scope)
               || before[id].as<DictionaryHeader>();
    };
    QList<ElementId> removed, changed;
    for (const ElementId id : result->after.changedSince(before)) {
        if (before.find(id) && before[id].isDescribed && !toldOf.contains(id) && !isObvious(id))
            (result->after.find(id) ? changed : removed).append(id);
    }

    addElements(tr("This also deletes %Ln element(s):", nullptr, int(removed.size())), removed);
    const QList<Finding> &errors = result->errors;
    const Printer afterwards(result->after, session.language());
    add(
        tr("It causes %Ln new error(s):", nullptr, int(errors.size())), errors.size(),
        [&](qsizetype at) {
            const Finding &error = errors[at];
            return error.element ? tr("%1: %2").arg(afterwards.name(error.element), error.message) : error.message;
        },
        u"\n"_s);
    addElements(tr("It raises the version of %Ln element(s):", nullptr, int(result->versions.size())),
                result->versions);
    addElements(tr("It raises the revision of %Ln element(s):", nullptr, int(result->revisions.size())),
                result->revisions);
    addElements(tr("It changes %Ln other element(s):", nullptr, int(changed.size())), changed);
    // On its own a lock needs no forecast: the refusal explains it.
    if (!result->locks.isEmpty() && !isEmpty())
        m_summary.append(tr("The standard forbids this for released elements, so you will be asked to unlock them."));
}

void Forecast::addElements(const QString &heading, const QList<ElementId> &ids)
{
    const auto nameAt = [&](qsizetype at) {
        const QString name = m_session.printer().name(ids[at]);
        const Element *element = m_session.dictionary().find(ids[at]);
        return element && element->as<Catalogue>() ? tr("%1 (catalogue)").arg(name) : name;
    };
    add(heading, ids.size(), nameAt, u", "_s);
}

void Forecast::add(const QString &heading, qsizetype count, const std::function<QString(qsizetype)> &caseAt,
                   const QString &separator)
{
    constexpr qsizetype mostInSummary = 4, mostInDetails = 1000, longestCase = 160;
    if (count == 0)
        return;
    QStringList cases;
    for (qsizetype at = 0; at < std::min(count, mostInDetails); ++at)
        cases.append(caseAt(at).simplified());
    const auto firstOf = [&](qsizetype most, qsizetype longest) {
        QStringList first = cases.mid(0, most);
        for (QString &each : first)
            each = each.size() > longest ? each.left(longest) + u'…' : each;
        if (count > most)
            first.append(tr("and %L1 more").arg(count - most));
        return first;
    };
    m_summary.append(heading + u'\n' + firstOf(mostInSummary, longestCase).join(separator));
    m_details.append(heading + u'\n' + firstOf(mostInDetails, longestCase * 10).join(u'\n'));
    m_isShortened |= count > mostInSummary;
}

} // namespace plib
