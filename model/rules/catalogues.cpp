// The parts of a class, as a whole.
#include "rules/rules.h"
#include "rules/valuecheck.h"
#include "rules/valuelimits.h"
#include "versioning/likeness.h"
#include "versioning/partkeys.h"

namespace plib::rules {
namespace {

struct RowCheck
{
    Report &report;
    const Catalogue &catalogue;
    ElementId ofClass;
    Box<LanguageList> languages;
    ValueCheck values{report};
    ValueLimits limits{report};

    void check(qsizetype row)
    {
        const Part &part = *catalogue.parts[row];
        const FaultPlace place{Attribute::Parts, {}, {}, row};
        values.check(part, place);
        limits.check(part, place);
        if (!catalogue.isExtension)
            return;
        if (part.kind == ClassKind::Functional)
            report.add("explicit_item_class_extension.WR1"_L1, place,
                       Report::tr("Part %1 is a functional model, and not an item.").arg(row + 1));
        if (catalogue.isTableLike && !haveSameColumns(part.values, catalogue.parts.first()->values)) {
            report.add(
                "explicit_model_class_extension.WR1"_L1, place,
                Report::tr(
                    "The catalogue is a table, but part %1 has other properties than the first, or another order.")
                    .arg(row + 1));
        }
        if (const Box<LanguageList> own = languagesOf(part); own && !isSameList(own, languages)) {
            report.add("explicit_model_class_extension.WR4"_L1, place,
                       Report::tr("The values of part %1 are in other languages than those of the parts before it.")
                           .arg(row + 1));
        }
        for (const ElementId key : catalogue.keys) {
            const PropertyValue *value = part.valueOf(key);
            // The schema's rule misses a key that is left out. One that does not apply is the catalogue's own fault.
            if (value ? std::holds_alternative<std::monostate>(value->value)
                      : values.applies(key, ofClass) == Truth::True) {
                report.add(value ? "explicit_model_class_extension.WR6"_L1 : "value.key_missing"_L1,
                           value ? place : place.at(part.origin),
                           Report::tr("Part %1 has no value for %2, which identifies it.")
                               .arg(QString::number(row + 1), report.name(key)),
                           key);
            }
        }
        if (part.ofClass && ofClass && part.ofClass != ofClass)
            checkStranger(part, place);
    }

    void checkStranger(const Part &part, const FaultPlace &place)
    {
        report.add("explicit_model_class_extension.WR5"_L1, place,
                   Report::tr("Part %1 belongs to %2, and not to the class of the catalogue.")
                       .arg(QString::number(place.row + 1), report.name(part.ofClass)),
                   part.ofClass);
        for (const PropertyValue &value : part.values) {
            if (values.applies(value.property, ofClass) == Truth::False) {
                report.add("explicit_model_class_extension.WR3"_L1, place,
                           Report::tr("The part has a value for %1, which does not apply to %2.")
                               .arg(report.name(value.property), report.name(ofClass)),
                           value.property);
            }
        }
    }
};

void checkExtension(Report &report, const Catalogue &catalogue, ElementId ofClass)
{
    if (const auto *details = report.dictionary.described<Class>(ofClass); details && !holdsItems(details->kind)) {
        report.add("explicit_item_class_extension.WR2"_L1, {Attribute::Scope},
                   Report::tr("%1 is a %2, and cannot have a catalogue of items.")
                       .arg(report.name(ofClass), Printer::kind(report.dictionary[ofClass])),
                   ofClass);
    }
    const auto requireApplicable = [&](QLatin1StringView rule, Attribute attribute, ElementId property) {
        if (report.applies(property, ofClass) == Truth::False)
            report.add(rule, {attribute},
                       Report::tr("%1 does not apply to %2.").arg(report.name(property), report.name(ofClass)),
                       property);
    };
    for (const ElementId key : catalogue.keys)
        requireApplicable("explicit_model_class_extension.WR2"_L1, Attribute::Keys, key);
    for (const PropertyGroup &group : catalogue.groups)
        requireApplicable("model_class_extension.WR2"_L1, Attribute::Presentation, group.property);
    for (const Presentation &presentation : catalogue.presentations)
        check(report, presentation);

    const FaultPlace numbers{Attribute::ContentVersion};
    if (catalogue.contentVersion.has_value() != catalogue.contentRevision.has_value())
        report.add("model_class_extension.WR3"_L1, numbers,
                   Report::tr("The content needs both a version and a revision, or neither."));
    if (catalogue.contentVersion)
        checkVersion(report, *catalogue.contentVersion, numbers);
    if (catalogue.contentRevision)
        checkRevision(report, *catalogue.contentRevision, numbers);
}

/// 0 if a key has no value.
size_t hashOfKey(const Part &part, const QList<ElementId> &keys)
{
    const Overloaded hashOf{[](qint64 whole) { return qHash(double(whole)); }, [](double real) { return qHash(real); },
                            [](const QString &text) { return qHash(comparableForm(text)); },
                            [](const Box<Text> &text) { return qHash(comparableForm(text->shown({}))); },
                            [&](const auto &) { return qHash(keyOfPart(part, keys)); }};
    size_t hash = 0;
    for (const ElementId key : keys) {
        const PropertyValue *given = part.valueOf(key);
        if (!given || std::holds_alternative<std::monostate>(given->value))
            return 0;
        hash = qHashMulti(hash, std::visit(hashOf, given->value)) | 1;
    }
    return hash;
}

void checkKeys(Report &report, const Catalogue &catalogue, const QList<size_t> &hashes)
{
    std::vector<size_t> sorted(hashes.cbegin(), hashes.cend());
    std::ranges::sort(sorted);
    QSet<size_t> repeated;
    for (size_t index = 1; index < sorted.size(); ++index) {
        if (sorted[index] != 0 && sorted[index] == sorted[index - 1])
            repeated.insert(sorted[index]);
    }
    QHash<QString, qsizetype> firstRows;
    for (qsizetype row = 0; !repeated.isEmpty() && row < hashes.size(); ++row) {
        if (!repeated.contains(hashes[row]))
            continue;
        const Part &part = *catalogue.parts[row];
        const QString key = keyOfPart(part, catalogue.keys);
        const qsizetype first = *firstRows.insert(key, firstRows.value(key, row));
        if (first == row)
            continue;
        QStringList values;
        for (const ElementId id : catalogue.keys)
            values.append(report.name(id) + u' ' + report.printer().value(part.valueOf(id)->value, id).toString());
        report.add("value.key_repeated"_L1, {Attribute::Parts, part.origin, {}, row},
                   Report::tr("Part %1 has the same key as part %2: %3.")
                       .arg(QString::number(row + 1), QString::number(first + 1), values.join(u", ")),
                   catalogue.keys.first());
    }
}

/// Takes over what still holds. Returns the other rows.
QList<qsizetype> recall(const CatalogueMemory &old, CatalogueMemory &now)
{
    std::vector<bool> hadFindings(old.parts.size()), isInPlace(old.parts.size());
    for (const Finding &finding : old.findings)
        hadFindings[finding.row] = true;
    const auto wasAt = [&](qsizetype row, qsizetype former) {
        return former >= 0 && former < old.parts.size() && old.parts[former].get() == now.parts.at(row).get();
    };
    QList<qsizetype> others;
    const qsizetype growth = now.parts.size() - old.parts.size();
    for (qsizetype row = 0; row < now.parts.size(); ++row) {
        if (wasAt(row, row)) {
            isInPlace[row] = true;
            now.keyHashes[row] = old.keyHashes[row];
        } else if (wasAt(row, row - growth) && !hadFindings[row - growth]) { // Findings name their row.
            now.keyHashes[row] = old.keyHashes[row - growth];
        } else {
            others.append(row);
        }
    }
    std::ranges::copy_if(old.findings, std::back_inserter(now.findings),
                         [&](const Finding &each) { return isInPlace[each.row]; });
    return others;
}

/// Every part is measured against the first one's properties, and the first translated one's languages.
bool haveSameYardstick(const CatalogueMemory &old, const CatalogueMemory &now, bool isTable)
{
    if (old.parts.isEmpty() || now.parts.isEmpty() || old.languages.get() != now.languages.get())
        return false;
    const auto isAlike = [](const PropertyValue &a, const PropertyValue &b) {
        const bool areFlat = !std::holds_alternative<Box<Part>>(a.value) && !std::holds_alternative<Box<Part>>(b.value);
        return a.property == b.property && a.context == b.context && (areFlat || a.value == b.value);
    };
    return !isTable || std::ranges::equal(old.parts.first()->values, now.parts.first()->values, isAlike);
}

} // namespace

void checkCatalogue(Report &report, const Element &element, CatalogueMemory &memory)
{
    const Catalogue &catalogue = *element.as<Catalogue>();
    if (catalogue.isExtension)
        checkExtension(report, catalogue, element.scope);

    CatalogueMemory now{catalogue.parts, QList<size_t>(catalogue.parts.size())};
    for (qsizetype row = 0; report.context.mainLanguages && !now.languages && row < catalogue.parts.size(); ++row)
        now.languages = languagesOf(*catalogue.parts[row]);
    const QList<qsizetype> rows =
        recall(haveSameYardstick(memory, now, catalogue.isTableLike) ? memory : CatalogueMemory(), now);
    const qsizetype recalled = now.findings.size();
    size_t *hashes = now.keyHashes.data();
    Report(report.context, report.id, now.findings)
        .inBatches(rows.size(), [&](Report &batch, qsizetype begin, qsizetype end) {
            RowCheck check{batch, catalogue, element.scope, now.languages};
            for (qsizetype index = begin; index < end; ++index) {
                check.check(rows[index]);
                hashes[rows[index]] = hashOfKey(*catalogue.parts[rows[index]], catalogue.keys);
            }
        });
    std::ranges::inplace_merge(now.findings, now.findings.begin() + recalled, {}, &Finding::row);
    report.add(now.findings);
    if (catalogue.isExtension)
        checkKeys(report, catalogue, now.keyHashes);
    memory = std::move(now);
}

} // namespace plib::rules
