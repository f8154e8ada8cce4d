// The parts of a class, as a whole.
#include "rules/rules.h"
#include "rules/valuecheck.h"

namespace plib::rules {
namespace {

bool haveSameColumns(const QList<PropertyValue> &a, const QList<PropertyValue> &b)
{
    return std::ranges::equal(a, b, [](const PropertyValue &one, const PropertyValue &other) {
        const auto *part = std::get_if<Box<Part>>(&one.value), *otherPart = std::get_if<Box<Part>>(&other.value);
        return one.property == other.property
               && (!one.context || !other.context || haveSameColumns(*one.context, *other.context))
               && (!part || !otherPart || haveSameColumns((*part)->values, (*otherPart)->values));
    });
}

struct RowCheck
{
    Report &report;
    const Catalogue &catalogue;
    ElementId ofClass;
    Box<LanguageList> languages;
    ValueCheck values{report};

    void check(qsizetype row)
    {
        const Part &part = *catalogue.parts[row];
        const Spot spot{Attribute::Parts, {}, {}, row};
        values.check(part, spot);
        if (!catalogue.isExtension)
            return;
        if (part.kind == ClassKind::Functional)
            report.add("explicit_item_class_extension.WR1"_L1, spot,
                       Report::tr("Part %1 is a functional model, and not an item.").arg(row + 1));
        if (catalogue.isTableLike && !haveSameColumns(part.values, catalogue.parts.first()->values)) {
            report.add(
                "explicit_model_class_extension.WR1"_L1, spot,
                Report::tr(
                    "The catalogue is a table, but part %1 has other properties than the first, or another order.")
                    .arg(row + 1));
        }
        if (const Box<LanguageList> own = languagesOf(part); own && !isSameList(own, languages)) {
            report.add("explicit_model_class_extension.WR4"_L1, spot,
                       Report::tr("The values of part %1 are in other languages than those of the parts before it.")
                           .arg(row + 1));
        }
        for (const ElementId key : catalogue.keys) {
            if (const PropertyValue *value = part.valueOf(key);
                value && std::holds_alternative<std::monostate>(value->value)) {
                report.add("explicit_model_class_extension.WR6"_L1, spot,
                           Report::tr("Part %1 has no value for %2, which identifies it.")
                               .arg(QString::number(row + 1), report.name(key)),
                           key);
            }
        }
        if (part.ofClass && ofClass && part.ofClass != ofClass)
            checkStranger(part, spot);
    }

    void checkStranger(const Part &part, const Spot &spot)
    {
        report.add("explicit_model_class_extension.WR5"_L1, spot,
                   Report::tr("Part %1 belongs to %2, and not to the class of the catalogue.")
                       .arg(QString::number(spot.row + 1), report.name(part.ofClass)),
                   part.ofClass);
        for (const PropertyValue &value : part.values) {
            if (values.applies(value.property, ofClass) == Truth::False) {
                report.add("explicit_model_class_extension.WR3"_L1, spot,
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

    const Spot numbers{Attribute::ContentVersion};
    if (catalogue.contentVersion.has_value() != catalogue.contentRevision.has_value())
        report.add("model_class_extension.WR3"_L1, numbers,
                   Report::tr("The content needs both a version and a revision, or neither."));
    if (catalogue.contentVersion)
        checkVersion(report, *catalogue.contentVersion, numbers);
    if (catalogue.contentRevision)
        checkRevision(report, *catalogue.contentRevision, numbers);
}

} // namespace

void checkCatalogue(Report &report, const Element &element)
{
    const Catalogue &catalogue = *element.as<Catalogue>();
    if (catalogue.isExtension)
        checkExtension(report, catalogue, element.scope);

    Box<LanguageList> languages;
    for (qsizetype row = 0; report.knowledge.mainLanguages && !languages && row < catalogue.parts.size(); ++row)
        languages = languagesOf(*catalogue.parts[row]);
    report.inBatches(catalogue.parts.size(), [&](Report &batch, qsizetype begin, qsizetype end) {
        RowCheck rows{batch, catalogue, element.scope, languages};
        for (qsizetype row = begin; row < end; ++row)
            rows.check(row);
    });
}

} // namespace plib::rules
