#include "rules/checker.h"

#include "dictionary/parallel.h"
#include "exchange/patch.h"
#include "rules/rules.h"

#include <atomic>

namespace plib {

Checker::Checker(std::shared_ptr<const LoadedFile> loaded, const Progress &progress)
    : m_loaded(std::move(loaded))
    , m_dictionary(m_loaded->dictionary())
{
    const part21::File &file = m_loaded->file();
    const std::vector<SourceFault> faults = checkStructure(*m_loaded, progress.stage(0, 0.6));
    std::vector<Place> places;
    for (const SourceFault &fault : faults) {
        if (fault.origin && places.empty())
            places = placesOf(*m_loaded);
        const Place place = fault.origin ? places[fault.origin.instance()].within(fault.field) : Place();
        const Finding finding{.rule = fault.rule,
                              .severity = fault.severity,
                              .element = place.element,
                              .attribute = place.element ? place.attribute : Attribute::None,
                              .message = fault.message,
                              .instance = fault.origin ? file[fault.origin.instance()].number : 0,
                              .line = file.lineOf(fault.offset)};
        const bool survivesRewrite = fault.rule == "structure.inverse"_L1 || fault.rule == "structure.nesting"_L1;
        m_inFile[place.element].append({finding, fault.origin, survivesRewrite});
    }
    check(QList{ElementId()} + m_dictionary.ids(), progress.stage(0.6, 1));
}

void Checker::update(const Dictionary &dictionary)
{
    const QList<ElementId> changed = dictionary.changedSince(m_dictionary);
    m_dictionary = dictionary;
    check(changed, {});
}

void Checker::check(const QList<ElementId> &ids, const Progress &progress)
{
    std::vector<QList<Finding>> results(ids.size());
    std::atomic<qsizetype> done = 0;
    forEachBatch(ids.size(), [&](qsizetype begin, qsizetype end) {
        for (qsizetype index = begin; index < end; ++index)
            results[index] = findingsOf(ids[index]);
        progress(double(done += end - begin) / double(ids.size()));
    });
    for (qsizetype index = 0; index < ids.size(); ++index)
        m_findings.set(ids[index], std::move(results[index]));
}

QList<Finding> Checker::findingsOf(ElementId id) const
{
    if (id && !m_dictionary.find(id))
        return {};
    QList<Finding> findings = structureFindings(id);
    if (id) {
        Report report(*m_loaded, m_dictionary, id, findings);
        rules::checkLengths(report);
    }
    return findings;
}

/// Those of the instances that saving would copy, and those of the ones that it would write.
QList<Finding> Checker::structureFindings(ElementId id) const
{
    QList<Finding> findings;
    const QList<FileFinding> inFile = m_inFile.value(id);
    if (m_dictionary.find(id) == m_loaded->dictionary().find(id)) {
        for (const FileFinding &old : inFile)
            findings.append(old.finding);
        return findings;
    }

    Patch patch;
    try {
        patch = patchFor(*m_loaded, m_dictionary, {id});
    } catch (const FileError &error) {
        return {{.rule = "structure.unwritable"_L1, .element = id, .message = error.message()}};
    }
    std::set<InstanceIndex> rewritten;
    for (const Patch::Entry &entry : patch.entries)
        rewritten.insert(entry.replaces.instance());
    for (const FileFinding &old : inFile) {
        const InstanceIndex index = old.origin.instance();
        if (!patch.dropped.contains(index) && (old.survivesRewrite || !rewritten.contains(index)))
            findings.append(old.finding);
    }
    const part21::File &file = m_loaded->file();
    for (const SourceFault &fault : checkStructure(*patch.fragment, m_loaded->source())) {
        const Patch::Entry &entry = patch.entries[fault.origin.instance()];
        findings.append({.rule = fault.rule,
                         .severity = fault.severity,
                         .element = id,
                         .attribute = entry.place.within(fault.field).attribute,
                         .message = fault.message,
                         .instance = entry.replaces ? entry.number : 0,
                         .line = entry.replaces ? file.lineOf(file[entry.replaces.instance()].begin) : 0});
    }
    return findings;
}

} // namespace plib
