#include "app/cli/changes.h"
#include "app/cli/commands.h"
#include "dictionary/days.h"
#include "document/obstacles.h"

#include <QFileInfo>
#include <QJsonArray>

namespace plib::cli {
namespace {

QStringList linesOf(const Obstacles &obstacles, const Comparison &comparison, const Language &language)
{
    QStringList lines;
    for (const ElementId id : obstacles.forbidden) {
        const Step step = comparison.stepOf(id);
        const Row &row =
            step.cause.row ? *step.cause.row : std::ranges::max_element(step.changes, {}, &Change::verdict)->row;
        lines.append(Invocation::tr("forbidden: %1: %2 [%3]")
                         .arg(nameAndCode(comparison, id, language),
                              Phrase::join(comparison.chainOf(id, language).mid(1), u" ← "_s).toString(),
                              row.authority()));
    }
    for (const Finding &finding : obstacles.newErrors) {
        const QString where =
            finding.element ? nameAndCode(comparison, finding.element, language) + u": "_s : QString();
        lines.append(Invocation::tr("new error: %1%2 [%3]").arg(where, finding.message, finding.rule));
    }
    std::ranges::transform(lines, lines.begin(), oneLine);
    return lines;
}

} // namespace

Exit release(Invocation &call)
{
    const QCommandLineOption date(u"date"_s, Invocation::tr("The day of the release; by default today."),
                                  u"YYYY-MM-DD"_s);
    const QCommandLineOption force(
        u"force"_s, Invocation::tr("Release in spite of new errors, and forbidden changes as versions."));
    const QString path = call.parse({{u"DRAFT"_s, Invocation::tr("The dictionary.")}},
                                    {baselineOption(), outputOption(), date, policyOption(), force})
                             .first();
    const QDate day = call.isSet(date) ? isoDay(call.value(date)) : QDate::currentDate();
    if (!day.isValid())
        throw Failure{Exit::Unusable, Invocation::tr("“%1” is not a day written as YYYY-MM-DD.").arg(call.value(date))};

    const Draft &draft = openWithBaseline(call, path);
    // The cause has been told when the file was read.
    if (!draft.whyNotReleasable().isEmpty()) {
        if (call.wantsJson())
            call.print({{u"released"_s, false}, {u"obstacles"_s, QJsonArray{draft.whyNotReleasable()}}});
        throw Failure{Exit::Refused, Invocation::tr("Nothing was released, since a file is cut short. Fetch the whole "
                                                    "file; --force does not help.")};
    }
    const Language language = call.language(draft.dictionary());
    const Comparison &comparison = call.keep(draft.comparison());
    const Obstacles obstacles =
        obstaclesTo(comparison, call.keep(checkerFor(draft, call.checkOptions(draft))).findings());
    const QStringList lines = linesOf(obstacles, comparison, language);
    const QString target = call.isSet(outputOption()) ? call.value(outputOption()) : path;
    const bool isReleased = obstacles.isEmpty() || call.isSet(force);
    if (isReleased)
        draft.release(target, day);

    if (call.wantsJson()) {
        QJsonObject object = toJson(comparison, language);
        object.insert(u"released", isReleased);
        object.insert(u"file", target);
        object.insert(u"date", day.toString(Qt::ISODate));
        object.insert(u"obstacles", QJsonArray::fromStringList(lines));
        call.print(object);
    } else if (isReleased) {
        printChanges(call, comparison, language);
        for (const QString &line : lines)
            call.out() << Invocation::tr("Forced past: %1").arg(line) << '\n';
        call.out() << Invocation::tr("Released as %1 on %2.").arg(target, day.toString(Qt::ISODate)) << '\n';
        // Further edits of the draft would get the numbers that were just released.
        if (QFileInfo(target) != QFileInfo(path) && !comparison.affected().isEmpty()) {
            call.out() << Invocation::tr("%1 is unchanged, and still counts from the release before. Go on in %2, or "
                                         "give --baseline %2 at the next change.")
                              .arg(path, target)
                       << '\n';
        }
    }
    if (!isReleased)
        throw Failure{Exit::Refused, Invocation::tr("Nothing was released; --force would release it all the same.")
                                         + u'\n' + lines.join(u'\n')};
    return Exit::Done;
}

} // namespace plib::cli
