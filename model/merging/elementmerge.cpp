#include "merging/elementmerge.h"

#include "dictionary/rewriter.h"

namespace plib {

QList<Attribute> changedAttributes(Judge &judge, ElementId id)
{
    QList<Attribute> attributes;
    for (const Change &change : judge.changesOf(id, false)) {
        if (change.attribute < Attribute::VersionDate && !attributes.contains(change.attribute))
            attributes.append(change.attribute);
    }
    return attributes;
}

ElementMerge::ElementMerge(const Three<Dictionary> &sides, const Language &language, Arbiter &arbiter)
    : m_printers(sides.map([&language](const Dictionary &side) { return Printer(side, language); }))
    , m_languages(sides.ours.languages())
    , m_arbiter(arbiter)
    , m_alike(m_languages.first(), m_languages.first())
    , m_ourChanges(sides.base, sides.ours)
    , m_theirChanges(sides.base, sides.theirs)
    , m_differences(sides.ours, sides.theirs)
{
}

ElementMerge::ItemPlace ElementMerge::ItemPlace::within(const QString &key, const QString &words) const
{
    return {item + u'\n' + key, detail.isEmpty() || words.isEmpty() ? detail + words : u"%1, %2"_s.arg(detail, words)};
}

Element ElementMerge::merged(ElementId id)
{
    m_id = id;
    m_states = m_printers.map([id](const Printer &printer) { return printer.dictionary()[id]; });
    Element result = m_states.ours;
    QList<Attribute> theirs = changedAttributes(m_theirChanges, id);
    // The lists of a header are no change to the judge, since they follow from the elements.
    const bool isHeader = result.as<DictionaryHeader>() != nullptr;
    if (isHeader && !theirs.contains(Attribute::Contents))
        theirs.append(Attribute::Contents);
    if (theirs.isEmpty())
        return result;
    m_states.theirs = detached(m_states.theirs);

    const QList<Attribute> ours = changedAttributes(m_ourChanges, id), differing = changedAttributes(m_differences, id);
    for (const Attribute lead : differing) {
        const QList<Attribute> group = entangledWith(lead);
        if (group.isEmpty())
            continue;
        const auto touches = [&group](const QList<Attribute> &changed) {
            return std::ranges::find_first_of(changed, group) != changed.end();
        };
        m_attribute = lead;
        if (touches(theirs))
            whole(result, group, touches(ours));
        theirs.removeIf([&group](Attribute each) { return group.contains(each); });
    }
    for (const Attribute each : std::as_const(theirs)) {
        m_attribute = each;
        if (differing.contains(each) || (isHeader && each == Attribute::Contents))
            attribute(result, ours.contains(each));
    }
    if (result.names.preferred.languages() == m_states.theirs.names.languages
        && result.names.languages != m_states.theirs.names.languages
        && m_states.base.names.languages != m_states.theirs.names.languages)
        result.names.languages = m_states.theirs.names.languages;
    return result;
}

/// Where the two sides differ in `lead`, these only make sense as one side has them all.
QList<Attribute> ElementMerge::entangledWith(Attribute lead) const
{
    using A = Attribute;
    const Class *ours = m_states.ours.as<Class>(), *theirs = m_states.theirs.as<Class>();
    if (lead == A::DataType)
        return {lead, A::Unit, A::Format, A::Values, A::TypeConstraints};
    if (lead == A::Kind && !ours)
        return {lead, A::Conditions};
    if (lead == A::Kind && holdsItems(ours->kind) != holdsItems(theirs->kind))
        return {lead,         A::Superclass, A::Categories,  A::Properties, A::Types,
                A::Selectors, A::Constants,  A::Constraints, A::CaseOf,     A::Imports};
    if (lead == A::CaseOf && (!ours->caseOf || !theirs->caseOf))
        return {lead, A::Imports};
    return {};
}

void ElementMerge::attribute(Element &result, bool haveWeChangedIt)
{
    if (const AttributeInfo &info = infoOf(m_attribute); info.text)
        info.mutableText(result) = text(m_states.map(info.text), {});
    else if (!byItem(result))
        whole(result, {m_attribute}, haveWeChangedIt);
}

void ElementMerge::whole(Element &result, const QList<Attribute> &group, bool haveWeChangedIt)
{
    const auto words = [&](const Printer &printer) {
        QList<Phrase> lines;
        for (const Attribute each : group)
            lines.append(infoOf(each).print(printer, printer.dictionary()[m_id]));
        return Phrase::join(lines, u"\n"_s).toString();
    };
    if (haveWeChangedIt && !takesTheirs({}, m_printers.map(words)))
        return;
    for (const Attribute each : group) {
        if (!infoOf(each).same(m_states.theirs, result))
            infoOf(each).copy(m_states.theirs, result);
    }
    if (m_attribute == Attribute::Locations)
        result.as<DocumentElement>()->locationLanguages = m_states.theirs.as<DocumentElement>()->locationLanguages;
}

bool ElementMerge::takesTheirs(const ItemPlace &place, Three<QString> wordings)
{
    return m_arbiter.ask({Conflict::Kind::Edits, {m_id, m_attribute, place.item}, place.detail, std::move(wordings)},
                         m_printers.ours)
           == Resolution::Theirs;
}

} // namespace plib
