// Parts and their values.
#include "rules/valuecheck.h"

#include "dictionary/inheritance.h"
#include "rules/rules.h"

namespace plib::rules {
namespace {

/// The classes that a part of this class can be a case of. Nothing if one on the way is described elsewhere.
std::optional<QSet<ElementId>> caseOfClosure(const Dictionary &dictionary, ElementId ofClass)
{
    QSet<ElementId> closure;
    QList<ElementId> pending = lineageOf(dictionary, ofClass);
    while (!pending.isEmpty()) {
        const auto *details = dictionary.described<Class>(pending.takeLast());
        if (!details)
            return std::nullopt;
        for (const ElementId source : details->caseOf.valueOrDefault().classes) {
            for (const ElementId id : lineageOf(dictionary, source)) {
                if (!closure.contains(id))
                    pending.append(id);
                closure.insert(id);
            }
        }
    }
    return closure;
}

bool lists(const QList<PropertyValue> &values, ElementId property)
{
    return std::ranges::any_of(values, [property](const PropertyValue &value) {
        return value.property == property || (value.context && lists(*value.context, property));
    });
}

} // namespace

Box<LanguageList> languagesOf(const Part &part)
{
    for (const PropertyValue &value : part.values) {
        if (const auto *text = std::get_if<Box<Text>>(&value.value))
            return (*text)->languages();
    }
    return {};
}

ValueCheck::ValueCheck(Report &report, Translations translations)
    : m_report(report)
    , m_translations(translations)
{
}

Truth ValueCheck::applies(ElementId property, ElementId ofClass)
{
    const auto found = m_applies.constFind({property, ofClass});
    return found != m_applies.cend() ? *found
                                     : *m_applies.insert({property, ofClass}, m_report.applies(property, ofClass));
}

void ValueCheck::check(const Value &value, const FaultPlace &outer)
{
    if (const auto *part = std::get_if<Box<Part>>(&value))
        check(**part, outer);
    if (const auto *text = std::get_if<Box<Text>>(&value))
        checkWordingCount(m_report, "translated_string_value.WR1"_L1, **text, outer);
    const auto *box = std::get_if<Box<AggregateValue>>(&value);
    if (!box)
        return;

    const AggregateValue &aggregate = **box;
    const FaultPlace place = outer.at(aggregate.origin);
    const bool isBounded = aggregate.lower && aggregate.upper;
    const bool hasSubsets = aggregate.kind == AggregateKind::SubsetConstrainedSet;
    if (aggregate.kind == AggregateKind::Array && isBounded
        && quint64(*aggregate.upper) - quint64(*aggregate.lower) + 1 != quint64(aggregate.items.size())) {
        m_report.add(
            "array_value.WR1"_L1, place,
            tr("An array with the indices %1 to %2 cannot have %n member(s).", nullptr, int(aggregate.items.size()))
                .arg(*aggregate.lower)
                .arg(*aggregate.upper));
    }
    if (hasSubsets && isBounded && *aggregate.lower > *aggregate.upper) {
        m_report.add("set_with_subset_constraint_value.WR1"_L1, place,
                     tr("The smallest subset, of %1, is larger than the largest, of %2.")
                         .arg(*aggregate.lower)
                         .arg(*aggregate.upper));
    }
    if (const qsizetype repeat = hasSubsets || aggregate.kind == AggregateKind::Set ? firstRepeat(aggregate.items) : -1;
        repeat >= 0) {
        m_report.add(hasSubsets ? "set_with_subset_constraint_value.WR2"_L1 : "set_value.WR1"_L1, place,
                     tr("A set holds %1 twice.").arg(m_report.printer().value(aggregate.items[repeat]).toString()));
    }
    for (const Value &item : aggregate.items)
        check(item, place);
}

void ValueCheck::check(const PropertyValue &value, const FaultPlace &outer)
{
    const auto *property = m_report.dictionary.described<Property>(value.property);
    if (const QString why = property ? misfit(value.value, property->type.get()) : QString(); !why.isEmpty()) {
        const bool isAggregate = std::holds_alternative<Box<AggregateValue>>(value.value);
        m_report.add(isAggregate ? "allowed_aggregate_values.WR1"_L1 : "property_value.WR1"_L1, outer.at(value.origin),
                     tr("%1 cannot be %2: %3.")
                         .arg(m_report.name(value.property), m_report.printer().value(value.value).toString(), why),
                     value.property);
    }
    check(value.value, outer);
    if (value.context)
        checkContext(value, outer.at(value.origin));
}

void ValueCheck::checkContext(const PropertyValue &value, const FaultPlace &place)
{
    const auto *property = m_report.dictionary.described<Property>(value.property);
    const bool isDependent = property && property->kind == PropertyKind::Dependent;
    if (property && !isDependent) {
        m_report.add("context_dependent_property_value.WR2"_L1, place,
                     tr("The value of %1 comes with conditions, but it is not a dependent property.")
                         .arg(m_report.name(value.property)),
                     value.property);
    }
    for (const PropertyValue &condition : *value.context) {
        check(condition, place);
        const auto *other = m_report.dictionary.described<Property>(condition.property);
        if (other && other->kind != PropertyKind::Condition) {
            m_report.add("context_dependent_property_value.WR1"_L1, place,
                         tr("The value of %1 comes with one of %2, which is not a condition.")
                             .arg(m_report.name(value.property), m_report.name(condition.property)),
                         condition.property);
        } else if (isDependent && condition.property && !property->conditions.contains(condition.property)) {
            m_report.add("context_dependent_property_value.WR3"_L1, place,
                         tr("The value of %1 comes with one of %2, on which it does not depend.")
                             .arg(m_report.name(value.property), m_report.name(condition.property)),
                         condition.property);
        }
    }
}

void ValueCheck::checkConditions(const Part &part, const PropertyValue &value, const FaultPlace &place)
{
    const auto *property = m_report.dictionary.described<Property>(value.property);
    if (!property || part.kind == ClassKind::Functional)
        return;
    for (const ElementId condition : property->conditions) {
        if (!lists(part.values, condition)) {
            m_report.add("dic_item_instance.WR2"_L1, place,
                         tr("The part gives %1, but not its condition %2.")
                             .arg(m_report.name(value.property), m_report.name(condition)),
                         condition);
        }
    }
}

void ValueCheck::checkClassOf(const Part &part, const FaultPlace &place)
{
    const auto *details = m_report.dictionary.described<Class>(part.ofClass);
    if (!details || part.kind == ClassKind::Functional)
        return;
    if (part.kind == ClassKind::Item ? !holdsItems(details->kind) : part.kind != details->kind) {
        static constexpr QLatin1StringView rules[] = {"dic_item_instance.WR1"_L1, "dic_component_instance.WR1"_L1,
                                                      "dic_material_instance.WR1"_L1, "dic_feature_instance.WR1"_L1};
        m_report.add(rules[size_t(part.kind)], place,
                     tr("A part of this kind cannot belong to %1, which is a %2.")
                         .arg(m_report.name(part.ofClass), Printer::kind(m_report.dictionary[part.ofClass])),
                     part.ofClass);
    }
    const auto closure = part.caseOf.isEmpty() ? std::nullopt : caseOfClosure(m_report.dictionary, part.ofClass);
    for (const ElementId id : part.caseOf) {
        if (closure && !closure->contains(id)) {
            m_report.add("dic_item_instance.WR3"_L1, place,
                         tr("The part is a case of %1, but its class %2 is not.")
                             .arg(m_report.name(id), m_report.name(part.ofClass)),
                         id);
        }
    }
}

void ValueCheck::check(const Part &part, const FaultPlace &outer)
{
    const FaultPlace place = outer.at(part.origin);
    checkClassOf(part, place);
    const Box<LanguageList> languages = languagesOf(part);
    QVarLengthArray<ElementId, 64> valued;
    for (const PropertyValue &value : part.values) {
        check(value, place);
        if (!value.property)
            continue;
        valued.append(value.property);
        checkConditions(part, value, place);
        if (part.kind != ClassKind::Functional && applies(value.property, part.ofClass) == Truth::False) {
            m_report.add("dic_class_instance.WR1"_L1, place,
                         tr("The part has a value for %1, which does not apply to %2.")
                             .arg(m_report.name(value.property), m_report.name(part.ofClass)),
                         value.property);
        }
        if (const auto *text = std::get_if<Box<Text>>(&value.value);
            text && !isSameList((*text)->languages(), languages)) {
            m_report.add("dic_class_instance.WR3"_L1, place,
                         tr("The value of %1 is in other languages than the part's first translated value.")
                             .arg(m_report.name(value.property)),
                         value.property);
        }
    }
    std::ranges::sort(valued);
    if (const auto *twice = std::ranges::adjacent_find(valued); twice != valued.end())
        m_report.add("dic_class_instance.WR2"_L1, place,
                     tr("The part has two values for %1.").arg(m_report.name(*twice)), *twice);

    if (const Box<PartIdentification> &known = part.identification) {
        checkWordingCount(m_report, "translated_label.WR1"_L1, known->supplierDesignation, place);
        checkWordingCount(m_report, "translated_label.WR1"_L1, known->userDesignation, place);
        if (known->sourceContentVersion)
            checkVersion(m_report, *known->sourceContentVersion, place);
    }
}

} // namespace plib::rules
