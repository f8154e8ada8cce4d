#include "app/cli/changes.h"
#include "app/cli/commands.h"

#include <future>

namespace plib::cli {

Exit diff(Invocation &call)
{
    const QCommandLineOption check(
        u"check"_s, Invocation::tr("Fail unless the changes are allowed and NEW has the numbers that they require."));
    const QStringList operands = call.parse({{u"OLD"_s, Invocation::tr("The earlier release.")},
                                             {u"NEW"_s, Invocation::tr("The draft, or the later release.")}},
                                            {check, policyOption()});
    auto older = std::async(std::launch::async | std::launch::deferred, readDictionaryFile, operands[0], Progress());
    Draft &draft = call.open(operands[1]);
    applyPolicy(call, draft);
    draft.setBaseline(older.get(), operands[0], Draft::Stranger::Accept);
    const Language language = call.language(draft.dictionary());
    const Comparison &comparison = call.keep(draft.comparison());

    // A reader of NEW has only its numbers, and does not know which of them we would work out anew.
    Comparison asItStands = comparison;
    Choices stated = draft.choices();
    stated.derived.clear();
    asItStands.update(draft.dictionary(), stated);
    QList<ElementId> faulty = asItStands.affected();
    faulty.removeIf([&](ElementId id) {
        return asItStands.verdictOf(id) != Verdict::Forbidden && asItStands.isNumberedEnough(id);
    });

    if (call.wantsJson()) {
        QJsonObject object = toJson(comparison, language);
        object.insert(u"conforms", faulty.isEmpty());
        call.print(object);
    } else {
        printChanges(call, comparison, language);
        for (const ElementId id : call.isSet(check) ? faulty : QList<ElementId>()) {
            const Step step = asItStands.stepOf(id);
            call.out() << (step.verdict == Verdict::Forbidden
                               ? Invocation::tr("%1 has a forbidden change.").arg(nameAndCode(asItStands, id, language))
                               : Invocation::tr("%1 is %2, but has to be %3.")
                                     .arg(nameAndCode(asItStands, id, language),
                                          Numbers::of(draft.dictionary()[id]).toString(), step.next.toString()))
                       << '\n';
        }
        call.out() << (faulty.isEmpty() ? Invocation::tr("The numbers and changes conform.")
                                        : Invocation::tr("Elements that do not conform: %1").arg(faulty.size()))
                   << '\n';
    }
    return call.isSet(check) && !faulty.isEmpty() ? Exit::Refused : Exit::Done;
}

} // namespace plib::cli
