// Data types, with their value lists, units and constraints.
#include "exchange/encoder.h"

namespace plib {

Node Encoder::node(const DataType &type) const
{
    Node node = make(kinds::types, type.kind);
    std::vector<Argument> levels;
    for (const Level level : type.levels)
        levels.push_back(enumeration(kinds::levels[size_t(level)]));
    if (type.unitOptions) {
        node.set(Field::unit_id, of(type.unitOptions->identifier))
            .set(Field::alternative_units, unlessEmpty(type.unitOptions->alternatives))
            .set(Field::alternative_unit_ids, unlessEmpty(type.unitOptions->alternativeIdentifiers));
    }
    if (type.aggregate) {
        node.set(Field::type_structure, {Nested{type.aggregate->origin, &type, [this, &type] {
                                                    const Aggregate &aggregate = *type.aggregate;
                                                    return make(kinds::aggregateTypes, aggregate.kind)
                                                        .set(Field::bound_1, of(aggregate.lower))
                                                        .set(Field::bound_2, of(aggregate.upper))
                                                        .set(Field::value_type, of(type.item))
                                                        .set(Field::uniqueness, of(aggregate.isUnique))
                                                        .set(Field::are_optional, of(aggregate.allowsGaps))
                                                        .set(Field::cardinal_min, of(aggregate.smallestSubset))
                                                        .set(Field::cardinal_max, of(aggregate.largestSubset));
                                                }}});
    }
    return node.set(Field::constraints, of(type.constraints))
        .set(Field::value_format, of(type.format))
        .set(Field::unit, of(type.unit))
        .set(Field::currency, of(type.currency))
        .set(Field::domain, type.kind == TypeKind::ClassReference ? of(type.target) : of(type.valueList))
        .set(Field::referred_type, of(type.target))
        .set(Field::levels, {levels})
        .set(Field::value_type, of(type.item))
        .set(Field::type_name, of(type.entityNames));
}

Node Encoder::node(const ValueList &list) const
{
    return make(Entity::value_domain)
        .set(Field::its_values, of(list.values))
        .set(Field::source_doc_of_value_domain, of(list.source))
        .set(Field::languages, of(list.languages))
        .set(Field::terms, of(list.terms))
        .set(Field::definition, text(list.definition))
        .set(Field::icon, of(list.icon));
}

Node Encoder::node(const ListedValue &value) const
{
    Node node = make(Entity::dic_value);
    if (value.details) {
        setDeprecation(node, value.details->deprecation);
        node.set(Field::definition, text(value.details->definition))
            .set(Field::status, of(value.details->status))
            .set(Field::value_meaning_id, of(value.details->identifier));
    }
    const auto *code = std::get_if<QString>(&value.code);
    return node
        .set(Field::value_code,
             code ? typed("VALUE_CODE_TYPE", of(*code)) : typed("INTEGER_TYPE", of(std::get<qint64>(value.code))))
        .set(Field::meaning, of(value.meaning))
        .set(Field::source_doc_of_value, of(value.source))
        .set(Field::source_doc_of_definition, of(value.source));
}

Node Encoder::node(const DictionaryUnit &unit) const
{
    return make(Entity::dic_unit)
        .set(Field::structured_representation, of(unit.structure))
        .set(Field::string_representation, of(unit.spelling));
}

Node Encoder::node(const Unit &unit) const
{
    // A unit that has both a name and a quantity is a complex instance.
    const EntityDef *entity = kinds::entityOf(kinds::units, unit.kind, m_schema);
    if (const EntityDef *quantity = m_schema.entity(unit.quantity.toLatin1() + "_unit"))
        entity = unit.kind == UnitKind::Unnamed ? quantity : &m_schema.unitOfQuantity(*entity, *quantity);
    Node node = make(entity);
    if (unit.kind != UnitKind::Si)
        node.set(Field::name, of(unit.name));
    else if (unit.siName)
        node.set(Field::name, enumeration(unit.siName->name));
    return node.set(Field::prefix, unit.prefix ? enumeration(unit.prefix->name) : Argument{})
        .set(Field::dimensions, of(unit.dimensions))
        .set(Field::elements, of(unit.factors))
        .set(Field::conversion_factor, of(unit.conversion));
}

Node Encoder::node(const UnitFactor &factor) const
{
    return make(Entity::derived_unit_element)
        .set(Field::unit, of(factor.unit))
        .set(Field::exponent, of(factor.exponent));
}

Node Encoder::node(const Conversion &conversion) const
{
    const EntityDef *special = m_schema.entity(conversion.quantity.toLatin1() + "_measure_with_unit");
    const QByteArray measure = conversion.measure.isEmpty() ? "RATIO_MEASURE" : conversion.measure.toLatin1().toUpper();
    return make(special ? special : m_schema.entity(Entity::measure_with_unit))
        .set(Field::value_component, typed(measure.constData(), of(conversion.factor)))
        .set(Field::unit_component, of(conversion.unit));
}

Node Encoder::node(const Dimensions &dimensions) const
{
    Node node = make(Entity::dimensional_exponents);
    for (size_t position = 0; position < dimensions.exponents.size(); ++position)
        node.arguments[position] = of(dimensions.exponents[position]);
    return node;
}

Node Encoder::node(const DomainConstraint &constraint) const
{
    return std::visit(
        Overloaded{
            [this](const RangeConstraint &range) -> Node {
                return make(Entity::range_constraint)
                    .set(Field::min_value, of(range.min))
                    .set(Field::max_value, of(range.max))
                    .set(Field::min_inclusive, of(range.minInclusive))
                    .set(Field::max_inclusive, of(range.maxInclusive));
            },
            [this](const EnumerationConstraint &listed) -> Node {
                return make(Entity::enumeration_constraint)
                    .set(Field::subset, of(listed.values))
                    .set(Field::value_meaning, of(listed.meanings));
            },
            [this](const LengthConstraint &length) -> Node {
                return make(Entity::string_size_constraint)
                    .set(Field::min_length, of(length.min))
                    .set(Field::max_length, of(length.max));
            },
            [this](const PatternConstraint &pattern) -> Node {
                return make(Entity::string_pattern_constraint).set(Field::pattern, of(pattern.pattern));
            },
            [this](const CardinalityConstraint &size) -> Node {
                return make(Entity::cardinality_constraint)
                    .set(Field::bound_1, of(size.min))
                    .set(Field::bound_2, of(size.max));
            },
            [this](const SubclassConstraint &subclasses) -> Node {
                return make(Entity::subclass_constraint).set(Field::subclasses, of(subclasses.classes));
            },
            [this](const EntitySubtypeConstraint &subtypes) -> Node {
                return make(Entity::entity_subtype_constraint).set(Field::subtype_names, of(subtypes.names));
            },
        },
        constraint.rule);
}

Argument Encoder::of(const Constraint &constraint) const
{
    if (constraint.kind == ConstraintKind::Identifier)
        return typed("CONSTRAINT_IDENTIFIER", of(constraint.identifier.value_or(QString())));
    return {nested(constraint)};
}

Node Encoder::node(const Constraint &constraint) const
{
    return make(kinds::constraints, constraint.kind)
        .set(Field::constraint_id, of(constraint.identifier))
        .set(Field::constrained_property, of(constraint.property))
        .set(Field::redefined_domain, of(constraint.domain))
        .set(Field::context_parameter_constraints, of(constraint.context))
        .set(Field::precondition, of(constraint.precondition))
        .set(Field::postcondition, of(constraint.postcondition));
}

Node Encoder::node(const Filter &filter) const
{
    return make(Entity::filter)
        .set(Field::referenced_property, of(filter.property))
        .set(Field::domain, of(filter.domain));
}

} // namespace plib
