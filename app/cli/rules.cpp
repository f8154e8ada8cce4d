#include "app/cli/commands.h"
#include "rules/ruleinfo.h"

#include <QJsonArray>

namespace plib::cli {
namespace {

QString coverageId(Coverage coverage)
{
    static constexpr const char *ids[] = {"checked", "off-by-default", "by-twin", "never-false", "not-checked"};
    return QString::fromLatin1(ids[size_t(coverage)]);
}

QString statusOf(const RuleInfo &rule)
{
    const QString statuses[] = {severityId(rule.severity),
                                Invocation::tr("%1, off by default").arg(severityId(rule.severity)),
                                Invocation::tr("reported as %1").arg(QLatin1StringView(rule.twin)),
                                Invocation::tr("cannot fail"), Invocation::tr("not checked")};
    return statuses[size_t(rule.coverage)];
}

QStringList editionsOf(const RuleInfo &rule)
{
    return rule.onlyIn ? QStringList{editionYear(*rule.onlyIn)}
                       : QStringList{editionYear(Edition::Of1998), editionYear(Edition::Of2012)};
}

QJsonObject toJson(const RuleInfo &rule)
{
    QJsonObject object{
        {u"rule"_s, QLatin1StringView(rule.id)},    {u"editions"_s, QJsonArray::fromStringList(editionsOf(rule))},
        {u"severity"_s, severityId(rule.severity)}, {u"coverage"_s, coverageId(rule.coverage)},
        {u"explanation"_s, rule.explanation()},     {u"clause"_s, QString::fromUtf8(rule.clause)}};
    if (rule.coverage == Coverage::ByTwin)
        object.insert(u"twin", QLatin1StringView(rule.twin));
    return object;
}

} // namespace

QList<RuleInfo> rulesMeantBy(const QString &id)
{
    QList<RuleInfo> found = rulesNamed(id);
    if (found.isEmpty()) {
        const QString family = QString(id).remove(u'*').section(u'.', 0, -1, QString::SectionSkipEmpty) + u'.';
        std::ranges::copy_if(allRules(), std::back_inserter(found), [&family](const RuleInfo &rule) {
            return QLatin1StringView(rule.id).startsWith(family, Qt::CaseInsensitive);
        });
    }
    if (found.isEmpty())
        throw Failure{Exit::Unusable, Invocation::tr("There is no rule “%1”; “plib rules” lists them.").arg(id)};
    return found;
}

Exit rules(Invocation &call)
{
    const QStringList operands = call.parse(
        {{u"ID"_s,
          Invocation::tr("A rule, such as class.WR2, or a family, such as method. Without it, all are listed."),
          true}});
    const QList<RuleInfo> found = operands.isEmpty() ? allRules() : rulesMeantBy(operands.first());
    if (call.wantsJson()) {
        QJsonArray array;
        for (const RuleInfo &rule : found)
            array.append(toJson(rule));
        call.print(QJsonObject{{u"rules"_s, array}});
        return Exit::Done;
    }
    for (const RuleInfo &rule : found) {
        const QString id = QString::fromLatin1(rule.id), editions = editionsOf(rule).join(u", ");
        if (operands.isEmpty()) {
            call.out() << id.leftJustified(59) << editions.leftJustified(12) << statusOf(rule) << '\n';
            continue;
        }
        call.out() << u"%1 (%2): %3\n  %4\n"_s.arg(id, editions, statusOf(rule), rule.explanation());
        if (*rule.clause)
            call.out() << "  " << QString::fromUtf8(rule.clause) << '\n';
    }
    return Exit::Done;
}

} // namespace plib::cli
