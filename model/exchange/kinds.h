#pragma once

#include "dictionary/element.h"
#include "exchange/source.h"

/// Which entity stands for which kind of the model, for reading and writing alike. Subtypes come first.
namespace plib::kinds {

template<typename Kind>
struct Row
{
    Kind kind;
    Entity entity;
};

constexpr Row<TypeKind> types[] = {
    {TypeKind::Boolean, Entity::boolean_type},
    {TypeKind::TranslatableString, Entity::translatable_string_type},
    {TypeKind::NonTranslatableString, Entity::non_translatable_string_type},
    {TypeKind::Uri, Entity::uri_type},
    {TypeKind::Date, Entity::date_data_type},
    {TypeKind::Time, Entity::time_data_type},
    {TypeKind::DateTime, Entity::date_time_data_type},
    {TypeKind::CodeList, Entity::non_quantitative_code_type},
    {TypeKind::String, Entity::string_type},
    {TypeKind::IntegerMeasure, Entity::int_measure_type},
    {TypeKind::IntegerCurrency, Entity::int_currency_type},
    {TypeKind::IntegerList, Entity::non_quantitative_int_type},
    {TypeKind::Integer, Entity::int_type},
    {TypeKind::RealMeasure, Entity::real_measure_type},
    {TypeKind::RealCurrency, Entity::real_currency_type},
    {TypeKind::Real, Entity::real_type},
    {TypeKind::RationalMeasure, Entity::rational_measure_type},
    {TypeKind::Rational, Entity::rational_type},
    {TypeKind::Number, Entity::number_type},
    {TypeKind::Levels, Entity::level_type},
    {TypeKind::ClassReference, Entity::class_instance_type},
    {TypeKind::ClassReference, Entity::class_reference_type},
    {TypeKind::Named, Entity::named_type},
    {TypeKind::Aggregate, Entity::entity_instance_type_for_aggregate},
    {TypeKind::Axis1Placement, Entity::axis1_placement_type},
    {TypeKind::Axis2Placement2d, Entity::axis2_placement_2d_type},
    {TypeKind::Axis2Placement3d, Entity::axis2_placement_3d_type},
    {TypeKind::Placement, Entity::placement_type},
    {TypeKind::Representation, Entity::representation_type},
    {TypeKind::RepresentationReference, Entity::representation_reference_type},
    {TypeKind::RepresentationContext, Entity::geometric_representation_context_type},
    {TypeKind::ProgramReference, Entity::program_reference_type},
    {TypeKind::EntityInstance, Entity::entity_instance_type},
};

constexpr Row<AggregateKind> aggregateTypes[] = {
    {AggregateKind::List, Entity::list_type},
    {AggregateKind::Set, Entity::set_type},
    {AggregateKind::Bag, Entity::bag_type},
    {AggregateKind::Array, Entity::array_type},
    {AggregateKind::SubsetConstrainedSet, Entity::set_with_subset_constraint_type},
};

constexpr Row<AggregateKind> aggregateValues[] = {
    {AggregateKind::List, Entity::list_value},
    {AggregateKind::Set, Entity::set_value},
    {AggregateKind::Bag, Entity::bag_value},
    {AggregateKind::Array, Entity::array_value},
    {AggregateKind::SubsetConstrainedSet, Entity::set_with_subset_constraint_value},
};

constexpr Row<UnitKind> units[] = {
    {UnitKind::Si, Entity::si_unit},
    {UnitKind::Derived, Entity::derived_unit},
    {UnitKind::ConversionBased, Entity::conversion_based_unit},
    {UnitKind::NonSi, Entity::non_si_unit},
    {UnitKind::ContextDependent, Entity::context_dependent_unit},
    {UnitKind::Unnamed, Entity::named_unit},
};

constexpr Row<ClassKind> classes[] = {
    {ClassKind::Component, Entity::component_class},
    {ClassKind::Material, Entity::material_class},
    {ClassKind::Feature, Entity::feature_class},
    {ClassKind::Item, Entity::item_class},
    {ClassKind::Categorization, Entity::categorization_class},
    {ClassKind::Functional, Entity::class_},
};

constexpr Row<ClassKind> caseOfClasses[] = {
    {ClassKind::Component, Entity::component_class_case_of},
    {ClassKind::Material, Entity::material_class_case_of},
    {ClassKind::Feature, Entity::feature_class_case_of},
    {ClassKind::Item, Entity::item_class_case_of},
};

constexpr Row<ClassKind> parts[] = {
    {ClassKind::Component, Entity::dic_component_instance}, {ClassKind::Material, Entity::dic_material_instance},
    {ClassKind::Feature, Entity::dic_feature_instance},     {ClassKind::Item, Entity::dic_item_instance},
    {ClassKind::Functional, Entity::dic_class_instance},
};

constexpr Row<ClassKind> libraryParts[] = {
    {ClassKind::Component, Entity::lib_component_instance},
    {ClassKind::Material, Entity::lib_material_instance},
    {ClassKind::Feature, Entity::lib_feature_instance},
    {ClassKind::Item, Entity::lib_item_instance},
};

constexpr Row<PropertyKind> properties[] = {
    {PropertyKind::NonDependent, Entity::non_dependent_p_det},
    {PropertyKind::Dependent, Entity::dependent_p_det},
    {PropertyKind::Condition, Entity::condition_det},
    {PropertyKind::Representation, Entity::representation_p_det},
};

constexpr Row<ConstraintKind> constraints[] = {
    {ConstraintKind::Integrity, Entity::integrity_constraint},
    {ConstraintKind::Context, Entity::context_restriction_constraint},
    {ConstraintKind::Configuration, Entity::configuration_control_constraint},
};

constexpr Row<ElementKind> identifiers[] = {
    {ElementKind::Supplier, Entity::supplier_bsu}, {ElementKind::Class, Entity::class_bsu},
    {ElementKind::Property, Entity::property_bsu}, {ElementKind::Type, Entity::data_type_bsu},
    {ElementKind::Document, Entity::document_bsu},
};

constexpr Row<ElementKind> descriptions[] = {
    {ElementKind::Supplier, Entity::supplier_element}, {ElementKind::Class, Entity::class_},
    {ElementKind::Property, Entity::property_det},     {ElementKind::Type, Entity::data_type_element},
    {ElementKind::Document, Entity::document_element},
};

constexpr const char *levels[] = {"MIN", "NOM", "TYP", "MAX"};

template<typename Kind, size_t size>
std::optional<Kind> kindOf(const Row<Kind> (&table)[size], const EntityDef &entity)
{
    const auto found = std::ranges::find_if(table, [&](const Row<Kind> &row) { return entity.is(row.entity); });
    return found == std::end(table) ? std::nullopt : std::optional(found->kind);
}

template<typename Kind, size_t size>
std::optional<Kind> kindOf(const Row<Kind> (&table)[size], const Record &record)
{
    return record ? kindOf(table, record.entity()) : std::nullopt;
}

/// Null if the edition has no entity for the kind.
template<typename Kind, size_t size>
const EntityDef *entityOf(const Row<Kind> (&table)[size], Kind kind, const Schema &schema)
{
    for (const Row<Kind> &row : table) {
        if (row.kind == kind && schema.entity(row.entity))
            return schema.entity(row.entity);
    }
    return nullptr;
}

} // namespace plib::kinds
