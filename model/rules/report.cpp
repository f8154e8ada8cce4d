#include "rules/report.h"

#include "base/parallel.h"
#include "dictionary/inheritance.h"

namespace plib {

Report::Report(const RuleContext &context, ElementId id, QList<Finding> &findings)
    : context(context)
    , dictionary(context.world)
    , hierarchy(context.hierarchy)
    , id(id)
    , limits(limitsOf(dictionary.edition()))
    , m_findings(findings)
{
}

void Report::add(QLatin1StringView rule, const FaultPlace &place, const QString &message, ElementId related)
{
    const RuleInfo *info = context.rules.value(rule);
    if (!info)
        return;
    Finding finding{
        QLatin1StringView(info->id), info->severity, id, id ? place.attribute : Attribute::None, place.language,
        id ? place.row : -1,         message};
    finding.related = context.own.find(related) ? related : ElementId();
    Origin origin = place.origin;
    if (const Element *element = context.own.find(id))
        origin = FaultPlace{.origin = element->identifierOrigin}.at(element->origin).at(origin).origin;
    if (const LoadedFile *loaded = context.loaded.get();
        loaded && origin && origin.instance() < loaded->source().size()) {
        const part21::Instance &instance = loaded->file()[origin.instance()];
        finding.instance = instance.number;
        // The text of an imported file is made up, and its lines are in no file that the user has.
        finding.line = loaded->importLosses() ? 0 : loaded->file().lineOf(instance.begin);
    }
    m_findings.append(finding);
}

void Report::inBatches(qsizetype count, const std::function<void(Report &, qsizetype, qsizetype)> &check)
{
    std::map<qsizetype, QList<Finding>> byBatch;
    std::mutex mutex;
    forEachBatch(count, [&](qsizetype begin, qsizetype end) {
        QList<Finding> findings;
        Report ofBatch(context, id, findings);
        check(ofBatch, begin, end);
        const std::scoped_lock lock(mutex);
        byBatch.emplace(begin, std::move(findings));
    });
    for (const auto &[begin, findings] : byBatch)
        m_findings += findings;
}

QString Report::name(ElementId of) const
{
    return tr("“%1”").arg(dictionary.find(of) ? printer().name(of) : u"?"_s);
}

const DataType *Report::typeOf(ElementId property) const
{
    const auto *details = dictionary.described<Property>(property);
    return details ? resolvedType(dictionary, details->type.get()) : nullptr;
}

} // namespace plib
