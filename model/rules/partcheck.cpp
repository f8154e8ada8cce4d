#include "rules/partcheck.h"

#include "rules/valuecheck.h"
#include "rules/valuelimits.h"

namespace plib {

PartCheck::PartCheck(const Dictionary &world, const RuleSelection &rules)
    : m_context{.own = world,
                .world = world,
                .hierarchy = Hierarchy(world),
                .languages = world.languages(),
                .mainLanguages = world.mainLanguageList(),
                .rules = rulesInForce(rules, world.edition())}
{
}

QList<Finding> PartCheck::findingsOf(const QList<Box<Part>> &parts) const
{
    QList<Finding> findings;
    // A finding outside every element would lose its row.
    Report(m_context, ElementId(m_context.own.idLimit()), findings)
        .inBatches(parts.size(), [&parts](Report &batch, qsizetype begin, qsizetype end) {
            rules::ValueCheck types(batch);
            rules::ValueLimits limits(batch);
            for (qsizetype row = begin; row < end; ++row) {
                if (parts[row]) {
                    types.check(*parts[row], {.row = row});
                    limits.check(*parts[row], {.row = row});
                }
            }
        });
    return findings;
}

} // namespace plib
