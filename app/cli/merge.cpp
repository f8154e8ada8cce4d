#include "app/cli/changes.h"
#include "app/cli/commands.h"
#include "document/draftmerge.h"
#include "document/files.h"
#include "document/importing.h"
#include "exchange/patch.h"

#include <QFileInfo>
#include <QJsonArray>

namespace plib::cli {
namespace {

const QStringList &resolutionIds()
{
    static const QStringList ids{u"ours"_s, u"theirs"_s, u"both"_s};
    return ids;
}

QList<Resolution> resolutionsNamed(const QStringList &ids)
{
    QList<Resolution> resolutions;
    for (const QString &id : ids) {
        const qsizetype index = resolutionIds().indexOf(id.toLower());
        if (index < 0)
            throw Failure{Exit::Unusable,
                          Invocation::tr("--resolve takes ours, theirs or both, and not “%1”.").arg(id)};
        resolutions.append(Resolution(index));
    }
    return resolutions;
}

/// To resolve one conflict may bring another to light.
MergeResult resolvedBy(const QList<Resolution> &preferences, const DraftMerge &merge, const Language &language)
{
    for (Resolutions resolutions;;) {
        MergeResult result = merge.resolved(resolutions, language);
        const size_t known = resolutions.size();
        for (const Conflict &conflict : std::as_const(result.conflicts)) {
            if (const auto first = std::ranges::find_first_of(preferences, conflict.offered);
                first != preferences.end())
                resolutions.emplace(conflict.place, *first);
        }
        if (resolutions.size() == known)
            return result;
    }
}

QJsonObject toJson(const Conflict &conflict)
{
    static constexpr const char *kinds[] = {"edits", "code",     "deleted-changed", "deleted-used",
                                            "cycle", "language", "untransferable",  "cycle"};
    QJsonObject object{{u"kind"_s, QLatin1StringView(kinds[size_t(conflict.kind)])},
                       {u"code"_s, conflict.code},
                       {u"name"_s, conflict.name},
                       {u"detail"_s, conflict.detail},
                       {u"message"_s, conflict.explanation()},
                       {u"base"_s, conflict.wordings.base},
                       {u"ours"_s, conflict.wordings.ours},
                       {u"theirs"_s, conflict.wordings.theirs}};
    if (conflict.place.attribute != Attribute::None)
        object.insert(u"attribute", infoOf(conflict.place.attribute).id);
    if (conflict.resolution)
        object.insert(u"resolution", resolutionIds()[int(*conflict.resolution)]);
    return object;
}

void printConflict(Invocation &call, const Conflict &conflict)
{
    QStringList head{conflict.resolution
                         ? Invocation::tr("resolved as %1").arg(resolutionIds()[int(*conflict.resolution)])
                         : Invocation::tr("conflict"),
                     conflict.code.isEmpty() ? conflict.name : u"%1 (%2)"_s.arg(conflict.name, conflict.code),
                     conflict.subject(), conflict.explanation()};
    head.removeAll(QString());
    call.out() << oneLine(head.join(u": ")) << '\n';
    const auto indented = [](const QString &label) -> QString { return u"    "_s + label; };
    call.printRows({{indented(Invocation::tr("base")), conflict.wordings.base},
                    {indented(Invocation::tr("ours")), conflict.wordings.ours},
                    {indented(Invocation::tr("theirs")), conflict.wordings.theirs}});
}

/// Prints the errors that the merge has brought, or returns them for the JSON object.
QJsonArray announceErrors(Invocation &call, const QList<Finding> &errors, const Printer &printer)
{
    QJsonArray objects;
    for (const Finding &error : errors) {
        const QString code = codeOf(printer.dictionary(), error.element);
        objects.append(QJsonObject{{u"rule"_s, error.rule}, {u"element"_s, code}, {u"message"_s, error.message}});
        const QString where = error.element ? u"%1 (%2): "_s.arg(printer.name(error.element), code) : QString();
        if (!call.wantsJson())
            call.out() << oneLine(Invocation::tr("new error: %1%2 [%3]").arg(where, error.message, error.rule)) << '\n';
    }
    return objects;
}

/// Git also hands us the baselines, as their names end in .p21. A release is never a blend of two, so one is taken
/// whole.
Exit mergeReleases(Invocation &call, const QStringList &operands, const QString &name, const QString &outputPath)
{
    const std::shared_ptr<const LoadedFile> ours = call.read(operands[1]);
    const std::shared_ptr<const LoadedFile> theirs = call.read(operands[2]);
    const auto replaces = [](const LoadedFile &later, const LoadedFile &earlier) {
        return !isCutShort(later) && canFollow(earlier.dictionary(), later.dictionary());
    };
    const bool keepsOurs = replaces(*ours, *theirs);
    const bool isMerged = keepsOurs || replaces(*theirs, *ours);
    const QJsonObject outcome{{u"merged"_s, isMerged},
                              {u"file"_s, outputPath},
                              {u"conflicts"_s, QJsonArray()},
                              {u"recoded"_s, QJsonArray()},
                              {u"errors"_s, QJsonArray()}};
    if (!isMerged) {
        if (call.wantsJson())
            call.print(outcome);
        throw Failure{
            Exit::Refused,
            Invocation::tr("Each branch has a different release in %1, and neither follows from the other. Keep "
                           "the one that was published, and name it with --baseline at the next save.")
                .arg(name)};
    }
    const QByteArray bytes = keepsOurs ? ours->bytes() : theirs->bytes();
    writeSafely(outputPath, [&bytes](const ByteSink &write) { write(bytes); });
    if (call.wantsJson())
        call.print(outcome);
    else
        call.out() << Invocation::tr("%1 is the later of the two releases.").arg(name) << '\n';
    return Exit::Done;
}

} // namespace

Exit merge(Invocation &call)
{
    const QCommandLineOption output({u"o"_s, u"output"_s}, Invocation::tr("The file to write; it may be OURS."),
                                    u"OUT"_s);
    const QCommandLineOption resolve(
        u"resolve"_s,
        Invocation::tr("Resolve conflicts as ours, theirs, or both (theirs under a new code). If it is repeated, each "
                       "conflict takes the first that it allows."),
        u"HOW"_s);
    const QCommandLineOption as(
        u"as"_s, Invocation::tr("OURS is a copy of this draft: use its baseline and choices, and write only OUT."),
        u"DRAFT"_s);
    const QStringList operands = call.parse({{u"BASE"_s, Invocation::tr("What both drafts started from.")},
                                             {u"OURS"_s, Invocation::tr("The draft whose bytes are kept.")},
                                             {u"THEIRS"_s, Invocation::tr("The draft whose changes are taken.")}},
                                            {output, resolve, as, baselineOption(), policyOption()});
    if (!call.isSet(output))
        throw Failure{Exit::Unusable, Invocation::tr("Name the file to write with -o OUT.")};
    const QList<Resolution> preferences = resolutionsNamed(call.values(resolve));

    const QString path = call.value(output);
    if (call.isSet(as) && isSideFile(call.value(as)))
        return mergeReleases(call, operands, call.value(as), path);

    const Draft &ours = openWithBaseline(call, operands[1], call.value(as));
    if (QFileInfo::exists(path) && &formatOfFile(path) != &part21Format())
        throw Failure{
            Exit::Unusable,
            Invocation::tr("A merge is written as Part 21, so it does not overwrite %1, which is of another format.")
                .arg(path)};
    const Language language = call.language(ours.dictionary());
    const DraftMerge &prepared = call.keep(
        DraftMerge::prepare(ours, {.basePath = operands[0], .theirPath = operands[2], .areBranches = call.isSet(as)}));
    Invocation::tellLosses(operands[2], prepared.theirLosses());
    const MergeResult result = resolvedBy(preferences, prepared, language);
    const qsizetype open = result.openCount();

    if (open == 0) {
        const Draft draft = prepared.draftOf(result);
        // Side files would be left lying beside one of git's copies.
        if (call.isSet(as) || QFileInfo(path).fileName().startsWith(u".merge_file_")) {
            const Dictionary dated =
                numbered(draft.comparison(), draft.loaded()->dictionary(), QDate::currentDate(), Occasion::Saving);
            writeSafely(path, [&](const ByteSink &write) { writePatched(*draft.loaded(), dated, write); });
        } else {
            draft.save(path, QDate::currentDate());
        }
    }

    QJsonArray conflicts, recoded;
    for (const Conflict &conflict : result.conflicts)
        call.wantsJson() ? conflicts.append(toJson(conflict)) : printConflict(call, conflict);
    for (const auto &[id, former] : result.recoded) {
        const QString code = codeOf(result.dictionary, id);
        recoded.append(QJsonObject{{u"from"_s, former}, {u"to"_s, code}});
        if (!call.wantsJson())
            call.out() << oneLine(Invocation::tr("Their %1 becomes %2.").arg(former, code)) << '\n';
    }
    const QJsonArray errors =
        open == 0 ? announceErrors(call, prepared.newErrorsOf(result), {result.dictionary, language}) : QJsonArray();
    if (call.wantsJson())
        call.print({{u"merged"_s, open == 0},
                    {u"file"_s, path},
                    {u"conflicts"_s, conflicts},
                    {u"recoded"_s, recoded},
                    {u"errors"_s, errors}});
    else if (open == 0)
        call.out() << Invocation::tr("Merged into %1.").arg(call.isSet(as) ? call.value(as) : path) << '\n';
    if (open == 0)
        return Exit::Done;
    call.out().flush();
    throw Failure{Exit::Refused, Invocation::tr("Nothing was written. Open conflicts: %1. Resolve them in the window, "
                                                "under Release › Merge, or with --resolve.")
                                     .arg(open)};
}

} // namespace plib::cli
