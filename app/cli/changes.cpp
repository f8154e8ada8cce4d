#include "app/cli/changes.h"

#include <QJsonArray>

namespace plib::cli {
namespace {

QString verdictId(Verdict verdict)
{
    static constexpr const char *ids[] = {"none", "revision", "version", "forbidden"};
    return QString::fromLatin1(ids[size_t(verdict)]);
}

QString letterOf(const Step &step)
{
    return step.status == Status::Added ? u"+"_s : QString(QStringView(u" RVX")[qsizetype(step.verdict)]);
}

QString chainText(const Comparison &comparison, ElementId id, const Language &language)
{
    return Phrase::join(comparison.chainOf(id, language), u" ← "_s).toString();
}

QJsonObject toJson(const Change &change, const Comparison &comparison, ElementId id, const Language &language)
{
    QJsonObject object{{u"required"_s, verdictId(change.verdict())},
                       {u"summary"_s, change.summary()},
                       {u"rule"_s, change.row.authority()},
                       {u"ours"_s, change.row.isOurs}};
    if (!change.caution().isEmpty())
        object.insert(u"caution", change.caution());
    if (change.attribute == Attribute::None)
        return object;
    const AttributeInfo &info = infoOf(change.attribute);
    object.insert(u"attribute", info.id);
    object.insert(u"old", info.print({comparison.baseline(), language}, comparison.baseline()[id]).toString());
    object.insert(u"new", info.print({comparison.draft(), language}, comparison.draft()[id]).toString());
    return object;
}

QJsonObject toJson(const Comparison &comparison, ElementId id, const Language &language)
{
    static constexpr const char *statuses[] = {"unchanged", "changed", "added", "removed"};
    const Dictionary &holder = comparison.holderOf(id);
    const Step step = comparison.stepOf(id);
    QJsonArray changes;
    for (const Change &change : step.changes)
        changes.append(toJson(change, comparison, id, language));
    if (const Row *row = step.cause.row) {
        changes.append(QJsonObject{{u"required"_s, verdictId(step.verdict)},
                                   {u"summary"_s, chainText(comparison, id, language)},
                                   {u"rule"_s, row->authority()},
                                   {u"ours"_s, row->isOurs},
                                   {u"cause"_s, codeOf(comparison.holderOf(step.cause.element), step.cause.element)}});
    }
    return {{u"kind"_s, kindId(holder[id].kind())},
            {u"code"_s, codeOf(holder, id)},
            {u"name"_s, Printer(holder, language).name(id)},
            {u"status"_s, QLatin1StringView(statuses[size_t(step.status)])},
            {u"required"_s, verdictId(step.verdict)},
            {u"oldVersion"_s, step.released.version},
            {u"oldRevision"_s, step.released.revision},
            {u"version"_s, step.next.version},
            {u"revision"_s, step.next.revision},
            {u"changes"_s, changes}};
}

} // namespace

QCommandLineOption baselineOption()
{
    return {u"baseline"_s,
            Invocation::tr("The last release; by default the one kept beside the file, or the file itself."), u"OLD"_s};
}

QCommandLineOption policyOption()
{
    return {u"policy"_s, Invocation::tr("strict, or narrow: no version for what is only visible in a class."),
            u"POLICY"_s};
}

QCommandLineOption outputOption()
{
    return {{u"o"_s, u"output"_s}, Invocation::tr("Write here, and leave the file as it is."), u"OUT"_s};
}

void applyPolicy(const Invocation &call, Draft &draft)
{
    if (!call.isSet(policyOption()))
        return;
    const std::optional<Policy> policy = policyNamed(call.value(policyOption()));
    if (!policy)
        throw Failure{
            Exit::Unusable,
            Invocation::tr("There is no policy “%1”; there are strict and narrow.").arg(call.value(policyOption()))};
    draft.choices().policy = *policy;
}

Draft &openWithBaseline(Invocation &call, const QString &path, const QString &originalPath)
{
    call.lockForWriting(call.isSet(outputOption()) ? call.value(outputOption()) : path);
    const bool isGiven = call.isSet(baselineOption());
    const DictionaryFile file = call.file(path);
    Draft &draft = call.keep(isGiven                  ? Draft::openAlone(file)
                             : originalPath.isEmpty() ? Draft::open(file)
                                                      : Draft::openCopyOf(originalPath, file));
    call.tellOfDamage(path, *draft.loaded());
    if (const Baseline &kept = draft.baseline(); kept.file() && kept.file() != draft.loaded())
        call.tellOfDamage(kept.path(), *kept.file());
    applyPolicy(call, draft);
    if (isGiven) {
        draft.setBaseline(call.read(call.value(baselineOption())), call.value(baselineOption()));
        draft.adoptRequiredNumbers();
    }
    if (draft.baseline().kind() == Baseline::Kind::Undecided) {
        throw Failure{
            Exit::Unusable,
            Invocation::tr("Cannot number %1. %2 Name its last release with --baseline; that may be the file itself.")
                .arg(originalPath.isEmpty() ? path : originalPath, draft.baseline().problem())};
    }
    return draft;
}

QString nameAndCode(const Comparison &comparison, ElementId id, const Language &language)
{
    const Dictionary &holder = comparison.holderOf(id);
    const QString name = Printer(holder, language).name(id), code = codeOf(holder, id);
    return oneLine(code.isEmpty() || code == name ? name : u"%1 (%2)"_s.arg(name, code));
}

QString numbersOf(const Step &step)
{
    return step.next == step.released ? step.next.toString()
                                      : u"%1 → %2"_s.arg(step.released.toString(), step.next.toString());
}

QJsonObject toJson(const Comparison &comparison, const Language &language)
{
    QJsonArray elements;
    for (const ElementId id : comparison.affected())
        elements.append(toJson(comparison, id, language));
    return {{u"policy"_s, policyId(comparison.choices().policy)}, {u"elements"_s, elements}};
}

void printChanges(Invocation &call, const Comparison &comparison, const Language &language)
{
    const QHash<ElementId, QList<ElementId>> followers = comparison.followers();
    for (const ElementId id : comparison.edited()) {
        const Step step = comparison.stepOf(id);
        call.out() << u"%1 %2 %3  %4\n"_s.arg(letterOf(step), kindId(comparison.holderOf(id)[id].kind()),
                                              nameAndCode(comparison, id, language), numbersOf(step));
        for (const Change &change : step.changes) {
            const QString line = u"%1 %2 [%3] %4"_s.arg(letterOf({.verdict = change.verdict()}), change.description(),
                                                        change.row.authority(), change.caution());
            call.out() << "    " << oneLine(line).trimmed() << '\n';
        }
        for (const ElementId follower : followers.value(id)) {
            const Step its = comparison.stepOf(follower);
            call.out() << u"      %1 %2  %3 ← %4\n"_s.arg(letterOf(its), nameAndCode(comparison, follower, language),
                                                          numbersOf(its),
                                                          oneLine(comparison.reasonOf(follower, language).toString()));
        }
    }
    printTotals(call, comparison);
}

void printTotals(Invocation &call, const Comparison &comparison)
{
    const auto added =
        std::ranges::count(comparison.edited(), Status::Added, [&](ElementId id) { return comparison.statusOf(id); });
    call.out() << Invocation::tr("Added: %1, revisions: %2, versions: %3, forbidden: %4 (policy %5)")
                      .arg(added)
                      .arg(comparison.count(Verdict::Revision))
                      .arg(comparison.count(Verdict::Version))
                      .arg(comparison.count(Verdict::Forbidden))
                      .arg(policyId(comparison.choices().policy))
               << '\n';
}

} // namespace plib::cli
