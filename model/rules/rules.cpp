// Which checks an element, and the file, go through.
#include "rules/rules.h"

#include "dictionary/walk.h"
#include "rules/valuecheck.h"

namespace plib::rules {
namespace {

FaultPlace placeOfConstraints(const Element &element)
{
    return {element.as<Class>() ? Attribute::Constraints : Attribute::TypeConstraints};
}

void checkTypesAlone(Report &report, const Element &element)
{
    forEachDataType(element, [&](const DataType &type) { check(report, type); });
    forEachDomainConstraint(element,
                            [&](const DomainConstraint &each) { check(report, each, placeOfConstraints(element)); });
    forEachConstraint(element, [&](const Constraint &each) {
        checkIrdi(report, each.identifier, CodeSpace::Constraint, {Attribute::Constraints, each.origin});
    });
}

/// In a stand-in element, so that it is walked like any other.
void checkLoose(Report &report, const Constraint &constraint)
{
    checkTypesAlone(report, {.details = Class{.constraints = {constraint}}});
    check(report, constraint, {});
    checkUniqueness(report, constraint);
}

void checkLoose(Report &report, const LooseValue &loose)
{
    const auto filtered = [&](const DomainConstraint &domain) {
        checkTypesAlone(report, {.details = Class{.constraints = {Constraint{.domain = domain}}}});
    };
    const Overloaded checks{
        [&](const Names &names) { check(report, names, {}); },
        [&](const Text &text) {
            const bool isLabel = report.context.loaded->source().is(text.origin().instance(), Entity::translated_label);
            checkWordingCount(report, isLabel ? "translated_label.WR1"_L1 : "translated_text.WR1"_L1, text, {});
        },
        [&](const Language &language) { check(report, language, {}); },
        [&](const SourceDocument &source) { check(report, source, {}); },
        [&](const DataType &type) {
            const Element holder{.details = NamedType{type}};
            checkTypesAlone(report, holder);
            checkTypeRelations(report, holder);
        },
        [&](const ListedValue &value) { check(report, value, {}); },
        [&](const Unit &unit) { check(report, unit, {}); },
        [&](const Conversion &conversion) { check(report, conversion, {}); },
        filtered,
        [&](const Constraint &constraint) { checkLoose(report, constraint); },
        [&](const Filter &filter) {
            if (filter.domain)
                filtered(*filter.domain);
            check(report, filter, {});
        },
        [&](const PropertyValue &value) { ValueCheck(report).check(value, {}); },
        [&](const DictionaryReference &reference) { check(report, reference, {}); },
        [&](const auto &other) { check(report, other); }};
    std::visit([&](const auto &box) { checks(*box); }, loose);
}

} // namespace

Subject labelOf(Attribute attribute)
{
    return [attribute] { return infoOf(attribute).label(); };
}

void checkAlone(Report &report, const Element &element)
{
    checkIdentifier(report, element);
    if (!element.isDescribed)
        return;
    checkTexts(report, element);
    checkAdministration(report, element);
    checkTypesAlone(report, element);
}

void checkRelations(Report &report, const Element &element, CatalogueMemory &memory)
{
    checkUniqueness(report, element);
    // What was read from parameters that are out of step would only give findings that follow from that one.
    if (element.isMisaligned)
        return;
    checkUsage(report, element);
    if (!element.isDescribed)
        return;
    if (const auto *details = element.as<Class>())
        checkClass(report, *details);
    else if (element.as<Catalogue>())
        checkCatalogue(report, element, memory);
    else if (element.as<DictionaryHeader>())
        checkHeader(report, element);
    else
        checkTypeRelations(report, element);
}

void checkFile(Report &report)
{
    checkLanguagesOfFile(report);
    checkHeadersOfFile(report);
    for (const LooseValue &loose : report.context.loaded->looseValues())
        checkLoose(report, loose);
}

} // namespace plib::rules
