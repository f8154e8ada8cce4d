#include "app/cli/changes.h"
#include "app/cli/commands.h"
#include "authoring/setting.h"
#include "versioning/locks.h"

namespace plib::cli {
namespace {

QString settableIds()
{
    QStringList ids;
    for (const AttributeInfo &info : attributes()) {
        if (isSettable(info.attribute))
            ids.append(info.id);
    }
    return ids.join(u", ");
}

} // namespace

Exit set(Invocation &call)
{
    const QCommandLineOption measuring(
        u"measuring-process"_s,
        Invocation::tr("The new definition changes the measuring process, and so needs a version."));
    const QCommandLineOption unlock(
        u"unlock"_s, Invocation::tr("Make the change even if it is forbidden. Only --force will release it."));
    const QStringList operands = call.parse(
        {{u"FILE"_s, Invocation::tr("The dictionary.")},
         {u"CODE"_s, Invocation::tr("A code or, where that is ambiguous, a full identifier.")},
         {u"ATTRIBUTE"_s, Invocation::tr("One of: %1.").arg(settableIds())},
         {u"VALUE"_s,
          Invocation::tr("The new value; an empty one deletes. Put -- before one that starts with a hyphen.")}},
        {outputOption(), baselineOption(), policyOption(), measuring, unlock});
    const AttributeInfo *info = findAttribute(operands[2]);
    if (!info || !isSettable(info->attribute))
        throw Failure{Exit::Unusable,
                      Invocation::tr("“%1” cannot be set; these can: %2.").arg(operands[2], settableIds())};

    Draft &draft = openWithBaseline(call, operands[0]);
    const Comparison before = draft.comparison();
    const Dictionary &old = before.draft();
    const ElementId id = Invocation::element(old, operands[1]);
    const Language language = call.language(old);
    if (info->appliesTo(old[id]) && !old[id].isEditable())
        throw Failure{Exit::Refused, Printer::whyReadOnly(old[id])};
    if (call.isSet(measuring) && (info->attribute != Attribute::Definition || !old[id].as<Property>()))
        throw Failure{Exit::Unusable, Invocation::tr("--measuring-process goes with the definition of a property.")};

    draft.dictionary().replace(id, withValue(old, old[id], info->attribute, language, operands[3]));
    draft.concludeEdit(old);
    if (call.isSet(measuring))
        draft.choices().measuring.insert(id);
    Comparison after = before;
    const QList<ElementId> touched = after.update(draft.dictionary(), draft.choices());
    for (const Lock &lock : brokenLocks(before, after, touched)) {
        if (!call.isSet(unlock))
            throw Failure{Exit::Refused, oneLine(lock.explanation(after, language))};
        draft.choices().unlocked.insert(lock.element);
    }
    draft.save(call.isSet(outputOption()) ? call.value(outputOption()) : operands[0], QDate::currentDate());

    const Step step = after.stepOf(id);
    const qsizetype followers = after.followers().value(id).size();
    if (call.wantsJson()) {
        call.print(QJsonObject{{u"code"_s, draft.dictionary()[id].code},
                               {u"version"_s, step.next.version},
                               {u"revision"_s, step.next.revision},
                               {u"followers"_s, followers}});
        return Exit::Done;
    }
    const bool isUnchanged = draft.dictionary()[id] == old[id] && step.next == step.released;
    call.out() << (isUnchanged ? Invocation::tr("%1: unchanged").arg(old[id].code)
                               : u"%1: %2"_s.arg(old[id].code, numbersOf(step)))
               << '\n';
    for (const Change &change : step.changes) {
        if (change.attribute == info->attribute && !change.caution().isEmpty())
            call.out() << change.caution() << '\n';
    }
    if (followers > 0)
        call.out() << Invocation::tr("Other elements that are renumbered with it: %1").arg(followers) << '\n';
    return Exit::Done;
}

} // namespace plib::cli
