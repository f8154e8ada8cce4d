#include "app/cli/commands.h"

#include <QJsonArray>

namespace plib::cli {
namespace {

QJsonObject toJson(const Finding &finding, const Dictionary &dictionary)
{
    const auto numberOrNull = [](qint64 number) { return number > 0 ? QJsonValue(number) : QJsonValue(); };
    QJsonObject object{{u"rule"_s, finding.rule},
                       {u"severity"_s, severityId(finding.severity)},
                       {u"element"_s, codeOf(dictionary, finding.element)},
                       {u"instance"_s, numberOrNull(qint64(finding.instance))},
                       {u"line"_s, numberOrNull(finding.line)},
                       {u"message"_s, finding.message}};
    if (finding.attribute != Attribute::None)
        object.insert(u"attribute", infoOf(finding.attribute).id);
    if (!finding.language.code.isEmpty())
        object.insert(u"language", finding.language.tag());
    return object;
}

QString toLine(const Finding &finding, const QString &path, const Printer &printer)
{
    QStringList parts{finding.line > 0 ? path + u':' + QString::number(finding.line) : path,
                      severityId(finding.severity)};
    if (finding.element) {
        const QString name = printer.name(finding.element), code = codeOf(printer.dictionary(), finding.element);
        parts.append(code.isEmpty() || code == name ? name : u"%1 (%2)"_s.arg(name, code));
    }
    parts.append(u"%1 [%2]"_s.arg(finding.message, finding.rule));
    return oneLine(parts.join(u": "));
}

} // namespace

Exit check(Invocation &call)
{
    const QCommandLineOption strict(u"strict"_s, Invocation::tr("Fail on warnings too."));
    const QCommandLineOption ignore(
        u"ignore"_s, Invocation::tr("Leave out a rule, or a family such as method. May be repeated."), u"RULE"_s);
    const QCommandLineOption baseline(u"baseline"_s, Invocation::tr("Report only what this earlier file did not have."),
                                      u"OLD"_s);
    const QString path =
        call.parse({{u"FILE"_s, Invocation::tr("The dictionary.")}}, {strict, ignore, baseline}).first();
    QList<RuleInfo> ignored;
    for (const QString &id : call.values(ignore).join(u',').split(u',', Qt::SkipEmptyParts))
        ignored += rulesMeantBy(id.trimmed());

    const Draft &draft = call.open(path);
    const Printer printer(draft.dictionary(), call.language(draft.dictionary()));
    CheckOptions options = call.checkOptions(draft);
    for (const RuleInfo &rule : std::as_const(ignored))
        options.rules.setOn(rule, false);
    Checker &checker = call.keep(Checker(draft.loaded(), options));
    checker.setKnown(call.isSet(baseline) ? findingsMovedTo(
                         draft.dictionary(), call.keep(Checker(call.read(call.value(baseline)), options)))
                                          : Findings());
    QList<Finding> findings = checker.findings().all();
    findings.removeIf([](const Finding &finding) { return !finding.isNew; });
    std::ranges::stable_sort(findings, {}, &Finding::line);
    // Its instances are in no file that the user has.
    if (draft.isImported()) {
        for (Finding &finding : findings)
            finding.instance = 0;
    }
    const auto count = [&findings](Severity severity) {
        return int(std::ranges::count(findings, severity, &Finding::severity));
    };

    if (call.wantsJson()) {
        QJsonArray array;
        for (const Finding &finding : std::as_const(findings))
            array.append(toJson(finding, draft.dictionary()));
        call.print(QJsonObject{{u"findings"_s, array},
                               {u"errors"_s, count(Severity::Error)},
                               {u"warnings"_s, count(Severity::Warning)},
                               {u"notes"_s, count(Severity::Note)}});
    } else {
        for (const Finding &finding : std::as_const(findings))
            call.out() << toLine(finding, path, printer) << '\n';
        call.out() << Invocation::tr("Errors: %1, warnings: %2, notes: %3")
                          .arg(count(Severity::Error))
                          .arg(count(Severity::Warning))
                          .arg(count(Severity::Note))
                   << '\n';
    }
    return count(Severity::Error) > 0 || (call.isSet(strict) && count(Severity::Warning) > 0) ? Exit::Refused
                                                                                              : Exit::Done;
}

} // namespace plib::cli
