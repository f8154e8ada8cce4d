#include "app/cli/changes.h"
#include "app/cli/commands.h"
#include "reports/changereport.h"

#include <QFileInfo>

#include <future>

namespace plib::cli {
namespace {

void printFaults(Invocation &call, const Review &review, const Language &language)
{
    for (const ElementId id : review.faulty()) {
        const QString name = nameAndCode(review.comparison(), id, language);
        call.out() << (review.standingOf(id).verdict == Verdict::Forbidden
                           ? Invocation::tr("%1 has a forbidden change.").arg(name)
                           : Invocation::tr("%1 is %2, but has to be %3.")
                                 .arg(name, review.statedNumbers(id), review.neededNumbers(id)))
                   << '\n';
    }
}

/// Two releases often have one name, in different folders.
QString nameBeside(const QString &path, const QString &other)
{
    const QString name = QFileInfo(path).fileName();
    return name == QFileInfo(other).fileName() ? path : name;
}

/// How git names the side on which a file does not exist.
bool isNoFile(const QString &path)
{
#ifdef Q_OS_WIN
    if (path.compare(u"nul", Qt::CaseInsensitive) == 0)
        return true;
#endif
    return path == u"/dev/null";
}

/// NEW, with OLD as its baseline. One of the two may be no file, and then counts as an empty dictionary.
Draft &openBoth(Invocation &call, const QString &olderPath, const QString &newerPath)
{
    if (isNoFile(olderPath)) {
        Draft &draft = call.open(newerPath);
        draft.setNeverReleased();
        return draft;
    }
    auto older = std::async(std::launch::async | std::launch::deferred, [&] { return call.read(olderPath); }).share();
    Draft &draft =
        isNoFile(newerPath) ? call.keep(Draft::blank(older.get()->dictionary().edition())) : call.open(newerPath);
    draft.setBaseline(older.get(), olderPath, Draft::OtherDictionary::Accept);
    return draft;
}

} // namespace

Exit diff(Invocation &call)
{
    const QCommandLineOption check(
        u"check"_s, Invocation::tr("Fail unless the changes are allowed and NEW has the numbers that they require."));
    const QCommandLineOption report({u"o"_s, u"output"_s}, Invocation::tr("Write a report: .html or .csv."),
                                    u"REPORT"_s);
    const QStringList operands = call.parse({{u"OLD"_s, Invocation::tr("The earlier release.")},
                                             {u"NEW"_s, Invocation::tr("The draft, or the later release.")}},
                                            {check, policyOption(), report});
    const std::optional<ReportFormat> format = reportFormatOf(call.value(report));
    if (call.isSet(report) && !format)
        throw Failure{Exit::Unusable,
                      Invocation::tr(
                          "Cannot tell a format from the name %1; end it in .html or .csv. The window also writes PDF.")
                          .arg(call.value(report))};

    Draft &draft = openBoth(call, operands[0], operands[1]);
    applyPolicy(call, draft);
    const Language language = call.language(draft.dictionary());
    const Comparison &comparison = call.keep(draft.comparison());
    // A reader of NEW has only its numbers, and does not know which of them we would work out anew.
    Comparison asItStands = comparison;
    Choices stated = draft.choices();
    stated.derived.clear();
    asItStands.update(draft.dictionary(), stated);
    const bool listsParts = format && !draft.dictionary().ids(ElementKind::Catalogue).isEmpty();
    const Review &review =
        call.keep(Review(asItStands, nameBeside(operands[0], operands[1]), nameBeside(operands[1], operands[0]),
                         listsParts ? call.checkOptions(draft).references : QList<IdentityIndex>()));
    const QList<ElementId> &faulty = review.faulty();
    if (format)
        saveChangeReport(call.value(report), *format, call.keep(Outline(review, language)), {});

    if (call.wantsJson()) {
        QJsonObject object = toJson(comparison, language);
        object.insert(u"conforms", faulty.isEmpty());
        object.insert(u"unrelated", review.areUnrelated());
        call.print(object);
    } else {
        if (isNoFile(operands[0]))
            call.out() << Invocation::tr("The file was added.") << '\n';
        else if (isNoFile(operands[1]))
            call.out() << Invocation::tr("The file was removed.") << '\n';
        for (const QString &notice : review.notices())
            call.out() << notice << '\n';
        if (!review.areUnrelated()) {
            // A report is asked for in place of the list.
            if (format)
                printTotals(call, comparison);
            else
                printChanges(call, comparison, language);
            if (call.isSet(check))
                printFaults(call, review, language);
            call.out() << (faulty.isEmpty() ? Invocation::tr("The numbers and changes conform.")
                                            : Invocation::tr("Elements that do not conform: %1").arg(faulty.size()))
                       << '\n';
        }
    }
    return call.isSet(check) && !faulty.isEmpty() ? Exit::Refused : Exit::Done;
}

} // namespace plib::cli
