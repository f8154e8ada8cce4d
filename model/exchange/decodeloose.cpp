// What no element leads to.
#include "exchange/decoder.h"
#include "exchange/kinds.h"

namespace plib {

QList<LooseValue> Decoder::looseValues()
{
    QList<LooseValue> values;
    // Those that nothing uses go first, so that what they hold is read as a part of them.
    for (const bool onlyUnused : {true, false}) {
        for (InstanceIndex index = 0; index < m_source.size(); ++index) {
            if (m_shared.isRead[index].load(std::memory_order_relaxed) || m_shared.roots.elementAt(index)
                || !m_source.entityOf(index) || (onlyUnused && m_source.useCount(index) > 0))
                continue;
            const part21::Token reference{0, quint32(part21::Kind::Reference), index};
            if (std::optional<LooseValue> value = loose({&m_source.file(), &reference}))
                values.append(std::move(*value));
        }
    }
    values.removeIf([](const LooseValue &value) { return std::visit([](const auto &box) { return !box; }, value); });
    return values;
}

std::optional<LooseValue> Decoder::loose(Parameter reference)
{
    const Record record = m_source.record(reference.target());
    if (record.is(Entity::item_names))
        return Box(names(reference));
    if (record.is(Entity::translated_label) || record.is(Entity::translated_text))
        return Box(text(reference));
    if (record.is(Entity::language_code))
        return Box(language(reference));
    if (record.is(Entity::dates))
        return dates(reference);
    if (record.is(Entity::administrative_data))
        return administration(reference);
    if (record.is(Entity::address))
        return address(reference);
    if (record.is(Entity::person))
        return boxed(person(reference));
    if (record.is(Entity::document))
        return sourceDocument(reference);
    if (record.is(Entity::data_type))
        return dataType(reference);
    if (record.is(Entity::aggregate_type)) {
        DataType type{.kind = TypeKind::Aggregate};
        readAggregate(type, reference);
        return Box(type);
    }
    if (record.is(Entity::value_domain))
        return valueList(reference);
    if (record.is(Entity::dic_value))
        return boxed(listedValue(reference));
    if (record.is(Entity::named_unit) || record.is(Entity::derived_unit))
        return unit(reference);
    if (record.is(Entity::measure_with_unit))
        return conversion(reference);
    if (record.is(Entity::domain_constraint))
        return boxed(domainConstraint(reference));
    if (record.is(Entity::constraint))
        return boxed(constraint(reference));
    if (record.is(Entity::filter))
        return boxed(filter(reference));
    if (record.is(Entity::class_value_assignment))
        return boxed(constant(reference));
    if (record.is(Entity::property_value))
        return boxed(propertyValue(reference));
    if (record.is(Entity::aggregate_value))
        return Box(PropertyValue{aggregateValue(reference, {})});
    if (record.is(Entity::translated_string_value) || record.is(Entity::dic_class_instance))
        return Box(PropertyValue{value(reference)});
    if (record.is(Entity::property_value_recommended_presentation))
        return boxed(presentation(reference));
    if (record.is(Entity::a_posteriori_case_of))
        return boxed(mapping(reference));
    if (record.is(Entity::library_iim_identification))
        return conformance(reference);
    if (record.is(Entity::dictionary_identification))
        return boxed(dictionaryReference(record));
    return std::nullopt;
}

} // namespace plib
