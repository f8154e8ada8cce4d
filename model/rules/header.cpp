// The dictionary's own identification and contents.
#include "dictionary/classorder.h"
#include "dictionary/identity.h"
#include "rules/rules.h"

namespace plib::rules {
namespace {

void checkPlace(Report &report, ElementId id, const std::vector<qint32> &positions)
{
    const Hierarchy &tree = report.hierarchy;
    const qint32 position = positions[id.index()];
    ElementId late;
    forEachPrerequisite(report.context.own, tree, id, [&](ElementId needed, Prerequisite kind) {
        const qint32 at = positions[needed.index()];
        if (late || (at >= 0 && (at < position || (at == position && kind != Prerequisite::Earlier))))
            return;
        // A definition class that is not above the class is a fault of the class, and is reported there.
        if (kind != Prerequisite::OwnScope || !tree.isComplete(id) || tree.isAtOrBelow(id, needed))
            late = needed;
    });
    if (late) {
        report.add("dictionary.WR1"_L1, {Attribute::Contents},
                   (positions[late.index()] < 0
                        ? Report::tr("%1 needs %2, which is not among the dictionary's classes.")
                        : Report::tr("%1 needs %2, which has to come before it among the dictionary's classes."))
                       .arg(report.name(id), report.name(late)),
                   id);
    }
}

void checkOrder(Report &report, const QList<ElementId> &classes)
{
    std::vector<qint32> positions(report.dictionary.idLimit(), -1);
    for (qsizetype position = classes.size() - 1; position >= 0; --position)
        positions[classes[position].index()] = qint32(position);
    report.inBatches(classes.size(), [&](Report &batch, qsizetype begin, qsizetype end) {
        for (qsizetype position = begin; position < end; ++position)
            checkPlace(batch, classes[position], positions);
    });
}

void checkUpdate(Report &report, const Element &element, const DictionaryContents &contents)
{
    const FaultPlace place{Attribute::Contents};
    const bool isIdentified = element.as<DictionaryHeader>()->isIdentified;
    if (!contents.updates) {
        if (contents.updateAgreement)
            report.add("dictionary.WR5"_L1, place,
                       Report::tr("There is an update agreement, but the dictionary updates no other."));
        return;
    }
    const DictionaryReference &old = *contents.updates;
    check(report, old, place);
    if (!isIdentified || contents.isComplete.value_or(false))
        report.add("dictionary.WR4"_L1, place,
                   Report::tr("A dictionary that updates another has to have a code, and cannot be complete."));
    const std::strong_ordering versions = compareNumbers(old.version, element.version);
    const bool isOlder = std::is_lt(std::is_eq(versions) ? compareNumbers(old.revision, element.revision) : versions);
    if (isIdentified && (old.code != element.code || old.supplier != element.scope || !isOlder)) {
        report.add("dictionary.WR6"_L1, place,
                   Report::tr("It updates %1, which is not an earlier state of this dictionary.")
                       .arg(report.printer().print(old).toString()));
    }
}

QList<DictionaryReference> identificationsOfFile(const RuleContext &context)
{
    QList<DictionaryReference> all;
    for (const ElementId id : context.headers) {
        const Element &element = context.own[id];
        const DictionaryHeader &header = *element.as<DictionaryHeader>();
        if (header.isIdentified)
            all.append({element.code, element.version, element.revision, element.scope, element.identifierOrigin});
        if (header.contents && header.contents->updates)
            all.append(*header.contents->updates);
        if (header.contents)
            all += header.contents->referenced;
    }
    for (const LooseValue &loose : context.loaded->looseValues()) {
        if (const auto *reference = std::get_if<Box<DictionaryReference>>(&loose))
            all.append(**reference);
    }
    return all;
}

} // namespace

void check(Report &report, const Conformance &conformance)
{
    static const QStringList statuses = u"WD CD DIS FDIS IS TS PAS ITA"_s.split(u' '),
                             classes = u"2 3 4 5 6 7 10 11"_s.split(u' ');
    if (!report.context.namesPart25 || conformance.name != part25Model)
        return;
    const auto require = [&](const QString &given, const QStringList &allowed, const QString &sentence) {
        if (!allowed.contains(given))
            report.add("allowed_reference_to_liim_25_rule.WR1"_L1, {Attribute::Contents, conformance.origin},
                       sentence.arg(given, allowed.join(u", ")));
    };
    require(conformance.status, statuses,
            Report::tr("The status of the standard is given as “%1”; it has to be one of %2."));
    require(conformance.conformanceClass.value_or(QString()), classes,
            Report::tr("The conformance class is “%1”; it has to be one of %2."));
}

void checkHeader(Report &report, const Element &element)
{
    const DictionaryHeader &header = *element.as<DictionaryHeader>();
    if (!header.contents)
        return;
    const DictionaryContents &contents = *header.contents;
    const FaultPlace place{Attribute::Contents};
    checkOrder(report, contents.classes);
    if (header.isIdentified != contents.isComplete.has_value())
        report.add("dictionary.WR2"_L1, place,
                   Report::tr("A dictionary says whether it is complete exactly when it has a code."));
    if (element.scope && contents.responsibleSupplier && element.scope != contents.responsibleSupplier) {
        report.add("dictionary.WR3"_L1, {Attribute::Scope},
                   Report::tr("The dictionary is identified by %1, but %2 is responsible for it.")
                       .arg(report.name(element.scope), report.name(contents.responsibleSupplier)),
                   contents.responsibleSupplier);
    }
    checkUpdate(report, element, contents);
    for (const DictionaryReference &reference : contents.referenced)
        check(report, reference, place);
    if (contents.conformance)
        check(report, *contents.conformance);
    for (const CaseOfMapping &mapping : contents.mappings)
        check(report, mapping);
}

void checkHeadersOfFile(Report &report)
{
    const RuleContext &context = report.context;
    int count = 0;
    for (const ElementId id : context.headers) {
        if (context.own[id].as<DictionaryHeader>()->contents && ++count > 1) {
            report.add("at_most_one_dictionary_rule.WR1"_L1, {.origin = context.own[id].origin},
                       Report::tr("%1 is a second dictionary; a file may hold only one.").arg(report.name(id)), id);
        }
    }
    for (const LooseValue &loose : context.loaded->looseValues()) {
        if (const auto *claim = std::get_if<Box<Conformance>>(&loose); claim && count == 0 && context.namesPart25) {
            report.add(
                "exactly_one_dictionary_rule.WR1"_L1, {.origin = (*claim)->origin},
                Report::tr("The file claims a conformance class, but holds no dictionary that it could belong to."));
        }
    }

    std::map<std::tuple<ElementId, QString, QString>, Origin> seen;
    for (const DictionaryReference &each : identificationsOfFile(context)) {
        const auto [entry, isFirst] = seen.try_emplace({each.supplier, each.code, each.version}, each.origin);
        if (!isFirst && !(each.origin && each.origin.isSameInstance(entry->second))) {
            report.add("dictionary_identification.UR1"_L1, {.origin = each.origin},
                       Report::tr("Version %1 of dictionary “%2” is identified twice.").arg(each.version, each.code));
        }
    }
}

} // namespace plib::rules
