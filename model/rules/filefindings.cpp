#include "rules/filefindings.h"

#include "exchange/patch.h"
#include "rules/keptcheck.h"

namespace plib {
namespace {

/// To write out a large catalogue takes seconds. Parts that were made in the model are sound in structure, so where
/// the file's own had no fault either, those, or a few, stand in for all. Null where none are needed.
Box<Element> standInFor(const Element *edited, const Element *original)
{
    constexpr qsizetype manyParts = 1000;
    const Catalogue *catalogue = edited ? edited->as<Catalogue>() : nullptr;
    if (!catalogue || catalogue->parts.size() <= manyParts)
        return {};
    Element standIn = *edited;
    const Catalogue *old = original ? original->as<Catalogue>() : nullptr;
    standIn.as<Catalogue>()->parts = old ? old->parts : catalogue->parts.first(1);
    return standIn;
}

} // namespace

FileFindings::FileFindings(const LoadedFile &loaded, const Progress &progress)
{
    const part21::File &file = loaded.file();
    std::vector<SourceFault> faults = checkStructure(loaded, progress);
    std::ranges::move(KeptCheck::faultsOf(loaded.source()), std::back_inserter(faults));
    std::vector<Place> places;
    for (const SourceFault &fault : faults) {
        if (fault.origin && places.empty())
            places = placesOf(loaded);
        const Place place = fault.origin ? places[fault.origin.instance()].within(fault.field) : Place();
        const Finding finding{.rule = fault.rule,
                              .severity = fault.severity,
                              .element = place.element,
                              .attribute = place.element ? place.attribute : Attribute::None,
                              .message = fault.message,
                              .instance = fault.origin ? file[fault.origin.instance()].number : 0,
                              .line = loaded.importLosses() ? 0 : file.lineOf(fault.offset)};
        const bool isOfText = fault.rule.startsWith("syntax."_L1) || fault.rule.startsWith("structure."_L1);
        m_entries[place.element].append(
            {finding, fault.origin,
             !isOfText || fault.rule == "structure.inverse"_L1 || fault.rule == "structure.nesting"_L1});
    }
}

QList<Finding> FileFindings::of(const RuleContext &context, ElementId id) const
{
    QList<Finding> findings;
    if (context.own.find(id) != context.loaded->dictionary().find(id)) {
        findings = ofEdited(context, id);
    } else if (const auto found = m_entries.constFind(id); found != m_entries.cend()) {
        for (const Entry &entry : *found)
            findings.append(entry.finding);
    }
    findings.removeIf([&context](const Finding &finding) { return !context.rules.contains(finding.rule); });
    return findings;
}

QList<Finding> FileFindings::ofEdited(const RuleContext &context, ElementId id) const
{
    const LoadedFile &loaded = *context.loaded;
    Dictionary edited = context.own;
    if (const Box<Element> standIn =
            m_entries.contains(id) ? Box<Element>() : standInFor(edited.find(id), loaded.dictionary().find(id))) {
        if (standIn == loaded.dictionary().shared(id))
            return {};
        edited.replace(id, standIn);
    }
    Patch patch;
    try {
        patch = patchFor(loaded, edited, {id});
    } catch (const FileError &error) {
        return {{.rule = "structure.unwritable"_L1, .element = id, .message = error.message()}};
    }
    std::set<InstanceIndex> rewritten;
    for (const Patch::Entry &entry : patch.entries)
        rewritten.insert(entry.replaces.instance());
    QList<Finding> findings;
    for (const Entry &old : m_entries.value(id)) {
        const InstanceIndex index = old.origin.instance();
        if (!patch.dropped.contains(index) && (old.survivesRewrite || !rewritten.contains(index)))
            findings.append(old.finding);
    }
    const part21::File &file = loaded.file();
    for (const SourceFault &fault : checkStructure(*patch.fragment, loaded.source())) {
        const Patch::Entry &entry = patch.entries[fault.origin.instance()];
        findings.append({.rule = fault.rule,
                         .severity = fault.severity,
                         .element = id,
                         .attribute = entry.place.within(fault.field).attribute,
                         .message = fault.message,
                         .instance = entry.replaces ? entry.number : 0,
                         .line = entry.replaces && !loaded.importLosses()
                                     ? file.lineOf(file[entry.replaces.instance()].begin)
                                     : 0});
    }
    return findings;
}

bool followsFrom(const Finding &finding, const QList<Finding> &ofFile)
{
    static constexpr QLatin1StringView unreadable[] = {
        "structure.missing"_L1,     "structure.type"_L1,    "structure.select"_L1,         "structure.dangling"_L1,
        "structure.enumeration"_L1, "structure.derived"_L1, "structure.attribute_count"_L1};
    return std::ranges::any_of(ofFile, [&finding](const Finding &cause) {
        return cause.severity == Severity::Error && cause.instance == finding.instance
               && (cause.attribute == finding.attribute || cause.rule == "structure.attribute_count"_L1)
               && std::ranges::find(unreadable, cause.rule) != std::end(unreadable);
    });
}

} // namespace plib
