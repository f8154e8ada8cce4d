#include "rules/structure.h"

#include "base/parallel.h"
#include "rules/instancecheck.h"

#include <atomic>

namespace plib {
namespace {

using CountedReferences = std::vector<InstanceCheck::CountedReference>;

void addSyntaxFaults(const part21::File &file, std::vector<SourceFault> &faults)
{
    static constexpr QLatin1StringView rules[] = {"syntax.error"_L1, "syntax.duplicate_number"_L1, "syntax.encoding"_L1,
                                                  "syntax.backslash"_L1, "syntax.extra_text"_L1};
    for (const part21::Fault &fault : file.faults()) {
        const bool isOfInstance = fault.instance && fault.cause != part21::Fault::Cause::LegacyEncoding;
        faults.push_back(
            {rules[size_t(fault.cause)], fault.isError() ? Severity::Error : Severity::Warning,
             isOfInstance ? Origin(*fault.instance) : Origin(), Field::other, fault.offset,
             InstanceCheck::tr("Column %1: %2").arg(file.position(fault.offset).column).arg(fault.message)});
    }
}

void checkSchemaName(const Source &source, std::vector<SourceFault> &faults)
{
    const part21::File &file = source.file();
    if (file.schemaName().compare(source.schema().name(), Qt::CaseInsensitive) == 0)
        return;
    faults.push_back(
        {"structure.schema_name"_L1,
         Severity::Warning,
         {},
         Field::other,
         file.header().empty() ? 0 : file.header().back().begin,
         InstanceCheck::tr("The file calls its schema “%1”. It is read as the %2 edition, whose schema is %3.")
             .arg(file.schemaName().left(80), editionYear(source.edition()), source.schema().name())});
}

void checkInverses(const Source &source, CountedReferences references, const std::vector<SourceFault> &others,
                   std::vector<SourceFault> &faults)
{
    const std::vector<InverseDef> &inverses = source.schema().inverses();
    std::sort(references.begin(), references.end());
    // What a faulty or unknown instance refers to may have the use that it needs.
    std::vector<bool> hasDoubtfulUse(source.size());
    for (const SourceFault &fault : others) {
        if (fault.origin && fault.field == Field::other)
            source.file().forEachTarget(source.file()[fault.origin.instance()],
                                        [&](InstanceIndex target) { hasDoubtfulUse[target] = true; });
    }

    std::bitset<EntityDef::maxEntities> limited;
    for (const InverseDef &inverse : inverses)
        limited.set(inverse.entity->index);
    for (InstanceIndex index = 0; index < source.size(); ++index) {
        const EntityDef *entity = source.entityOf(index);
        if (!entity || (entity->lineage & limited).none())
            continue;
        for (size_t which = 0; which < inverses.size(); ++which) {
            const InverseDef &inverse = inverses[which];
            if (!entity->is(*inverse.entity))
                continue;
            const auto [first, last] = std::equal_range(references.begin(), references.end(),
                                                        InstanceCheck::CountedReference{index, quint32(which)});
            const int count = int(last - first);
            QString message;
            if (count < inverse.fewest && !hasDoubtfulUse[index])
                message = InstanceCheck::tr("This “%1” belongs to no “%2”; it has to belong to one.");
            else if (inverse.most && count > *inverse.most)
                message =
                    InstanceCheck::tr("This “%1” has %n instances of “%2”; it may have only one.", nullptr, count);
            else
                continue;
            faults.push_back(
                {"structure.inverse"_L1, Severity::Error, Origin(index), Field::other, source.file()[index].begin,
                 message.arg(InstanceCheck::inWords(entity->name), InstanceCheck::inWords(inverse.referrer->name))});
        }
    }
}

} // namespace

std::vector<SourceFault> checkStructure(const LoadedFile &loaded, const Progress &progress)
{
    const Source &source = loaded.source();
    std::vector<SourceFault> faults;
    addSyntaxFaults(source.file(), faults);
    checkSchemaName(source, faults);

    CountedReferences references;
    std::mutex mutex;
    std::atomic<qsizetype> done = 0;
    forEachBatch(source.size(), [&](qsizetype begin, qsizetype end) {
        InstanceCheck check(source);
        for (qsizetype index = begin; index < end; ++index)
            check.check(InstanceIndex(index));
        progress(double(done += end - begin) / source.size());
        const std::scoped_lock lock(mutex);
        std::ranges::move(check.faults, std::back_inserter(faults));
        references.insert(references.end(), check.countedReferences.begin(), check.countedReferences.end());
    });

    std::vector<SourceFault> inverseFaults;
    checkInverses(source, std::move(references), faults, inverseFaults);
    std::ranges::move(inverseFaults, std::back_inserter(faults));
    for (const InstanceIndex index : loaded.endlessInstances()) {
        faults.push_back({"structure.nesting"_L1, Severity::Error, Origin(index), Field::other,
                          source.file()[index].begin,
                          InstanceCheck::tr("This “%1” contains itself, or is nested deeper than the limit of %2.")
                              .arg(InstanceCheck::inWords(source.entityOf(index)->name))
                              .arg(maxModelDepth)});
    }
    std::ranges::stable_sort(faults, {}, &SourceFault::offset);
    return faults;
}

bool namesPart25(const Source &source)
{
    return source.edition() == Edition::Of1998
           && source.file().schemaName().compare(source.schema().name(), Qt::CaseInsensitive) == 0;
}

std::vector<SourceFault> checkStructure(const Source &fragment, const Source &file)
{
    InstanceCheck check(fragment, &file);
    addSyntaxFaults(fragment.file(), check.faults);
    for (InstanceIndex index = 0; index < fragment.size(); ++index)
        check.check(index);
    return std::move(check.faults);
}

} // namespace plib
