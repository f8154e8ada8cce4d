#include "rules/ruletables.h"

#include <QCoreApplication>

namespace plib {
namespace {

bool comesBefore(const char *a, const char *b)
{
    return qstricmp(a, b) < 0;
}

auto entriesOf(const QByteArray &id)
{
    return std::ranges::equal_range(allRules(), id.constData(), comesBefore, &RuleInfo::id);
}

} // namespace

QString RuleInfo::explanation() const
{
    return QCoreApplication::translate("RuleInfo", sourceExplanation);
}

const QList<RuleInfo> &allRules()
{
    static const QList<RuleInfo> rules = [] {
        QList<RuleInfo> all;
        for (const auto table : {schemaRules(), fileRules(), methodRules(), valueRules()})
            std::ranges::copy(table, std::back_inserter(all));
        std::ranges::stable_sort(all, comesBefore, &RuleInfo::id);
        return all;
    }();
    return rules;
}

QList<RuleInfo> rulesNamed(QStringView id)
{
    const auto entries = entriesOf(id.toLatin1());
    return {entries.begin(), entries.end()};
}

const RuleInfo *findRule(QLatin1StringView id, Edition edition)
{
    for (const RuleInfo &rule : entriesOf(QByteArray(id.data(), id.size()))) {
        if (rule.onlyIn.value_or(edition) == edition)
            return &rule;
    }
    return nullptr;
}

bool RuleSelection::isOn(const RuleInfo &rule) const
{
    const QString id = QString::fromLatin1(rule.id);
    return rule.coverage == Coverage::OffByDefault ? turnedOn.contains(id) : !turnedOff.contains(id);
}

void RuleSelection::setOn(const RuleInfo &rule, bool isOn)
{
    const QString id = QString::fromLatin1(rule.id);
    turnedOn.remove(id);
    turnedOff.remove(id);
    if (isOn == (rule.coverage == Coverage::OffByDefault))
        (isOn ? turnedOn : turnedOff).insert(id);
}

} // namespace plib
