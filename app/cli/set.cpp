#include "app/cli/commands.h"
#include "rules/checker.h"
#include "versioning/numbering.h"

namespace plib::cli {
namespace {

QString settableIds()
{
    QStringList ids;
    for (const AttributeInfo &info : attributes()) {
        if (info.text)
            ids.append(info.id);
    }
    return ids.join(u", ");
}

} // namespace

Exit set(Invocation &call)
{
    const QCommandLineOption output({u"o"_s, u"output"_s}, Invocation::tr("Write here, and leave FILE as it is."),
                                    u"OUT"_s);
    const QStringList operands = call.parse(
        {{u"FILE"_s, Invocation::tr("The dictionary.")},
         {u"CODE"_s, Invocation::tr("A code or, where that is ambiguous, a full identifier.")},
         {u"ATTRIBUTE"_s, Invocation::tr("One of: %1.").arg(settableIds())},
         {u"VALUE"_s,
          Invocation::tr("The new value; an empty one deletes. Put -- before one that starts with a hyphen.")}},
        {output});
    const AttributeInfo *info = findAttribute(operands[2]);
    if (!info || !info->text)
        throw Failure{Exit::Unusable,
                      Invocation::tr("“%1” cannot be set; these can: %2.").arg(operands[2], settableIds())};

    Draft &draft = call.open(operands[0]);
    const ElementId id = Invocation::element(draft.dictionary(), operands[1]);
    const Element element = draft.dictionary()[id];
    const Language language = call.language(draft.dictionary());
    if (!info->appliesTo(element))
        throw Failure{
            Exit::Unusable,
            Invocation::tr("%1 is a %2, which has no %3.").arg(operands[1], Printer::kind(element), info->id)};
    if (!element.isEditable())
        throw Failure{Exit::Refused, Printer::whyReadOnly(element)};
    if (!writableLanguages(draft.dictionary(), element, info->attribute).contains(language))
        throw Failure{Exit::Unusable,
                      Invocation::tr("The %1 of %2 is not given in %3.").arg(info->id, operands[1], language.name())};

    draft.dictionary().replace(id, withWording(draft.dictionary(), element, info->attribute, language, operands[3]));
    const Step step = stepOf(draft.baseline(), draft.dictionary(), id);
    if (step.verdict == Verdict::Forbidden) {
        throw Failure{
            Exit::Refused,
            Invocation::tr("A released element may not lose its %1 (ISO 13584-42, Tables 1 and 3).").arg(info->id)};
    }
    draft.save(call.isSet(output) ? call.value(output) : operands[0], QDate::currentDate());

    if (call.wantsJson())
        call.print(QJsonObject{
            {u"code"_s, element.code}, {u"version"_s, step.next.version}, {u"revision"_s, step.next.revision}});
    else if (step.changes.isEmpty())
        call.out() << Invocation::tr("%1: unchanged").arg(element.code) << '\n';
    else
        call.out() << u"%1: v%2 r%3 → v%4 r%5\n"_s.arg(element.code, step.released.version, step.released.revision,
                                                       step.next.version, step.next.revision);
    return Exit::Done;
}

} // namespace plib::cli
