#pragma once

#include <QObject>

/// The entities and attributes that the code names, spelt as in the standards. All others are `other`.
/// Schema matches them to its tables by name, without a trailing underscore.
namespace plib::vocabulary {
Q_NAMESPACE

// clang-format off
enum class Entity : quint8 {
    other, a_posteriori_case_of, abstract_functional_model_class, address, administrative_data,
    aggregate_entity_instance_value, aggregate_type, aggregate_value, array_type, array_value, axis1_placement_type,
    axis2_placement_2d_type, axis2_placement_3d_type, bag_type, bag_value, basic_semantic_unit, boolean_type,
    cardinality_constraint, categorization_class, class_, class_bsu, class_document_relationship,
    class_extension_external_item, class_instance_type, class_reference_type, class_value_assignment,
    component_class, component_class_case_of, condition_det, configuration_control_constraint, constraint,
    context_dependent_property_value, context_dependent_unit, context_restriction_constraint, conversion_based_unit,
    data_type, data_type_bsu, data_type_element, date_data_type, date_time_data_type, dates, dependent_p_det,
    derived_unit, derived_unit_element, dic_class_instance, dic_component_instance, dic_feature_instance,
    dic_item_instance, dic_material_instance, dic_unit, dic_value, dictionary, dictionary_element,
    dictionary_identification, dictionary_in_standard_format, dimensional_exponents, document, document_bsu,
    document_content, document_element, document_element_with_http_access,
    document_element_with_translated_http_access, domain_constraint, entity_instance_type,
    entity_instance_type_for_aggregate, entity_subtype_constraint, enumeration_constraint,
    explicit_functional_model_class_extension, explicit_item_class_extension, external_content,
    external_file_protocol, external_file_unit, external_graphics, external_item, feature_class,
    feature_class_case_of, filter, functional_view_class, geometric_representation_context_type,
    global_language_assignment, graphic_files, graphics, http_class_directory, http_file, http_protocol,
    identified_document, illustration, int_currency_type, int_level_spec_value, int_measure_type, int_type,
    integrity_constraint, item_class, item_class_case_of, item_names, label_with_language, language_code,
    language_specific_content, level_spec_value, level_type, lib_component_instance, lib_feature_instance,
    lib_item_instance, lib_material_instance, library, library_iim_identification, library_in_standard_format,
    list_type, list_value, material_class, material_class_case_of, mathematical_string, measure_with_unit,
    model_class_extension, named_type, named_unit, non_dependent_p_det, non_quantitative_code_type,
    non_quantitative_int_type, non_si_unit, non_standard_data_protocol, non_translatable_string_type,
    not_translatable_external_content, not_translated_external_content, null_value, number_type, organization,
    person, placement_type, present_translations, program_library_bsu, program_library_content,
    program_reference_type, property_bsu, property_classification, property_det, property_value,
    property_value_recommended_presentation, range_constraint, rational_measure_type, rational_type,
    real_currency_type, real_level_spec_value, real_measure_type, real_type, referenced_document,
    referenced_graphics, representation_item, representation_p_det, representation_reference_type,
    representation_type, set_type, set_value, set_with_subset_constraint_type, set_with_subset_constraint_value,
    si_unit, standard_data_protocol, string_pattern_constraint, string_size_constraint, string_type,
    subclass_constraint, supplier_bsu, supplier_element, table_bsu, time_data_type, translatable_string_type,
    translated_external_content, translated_label, translated_string_value, translated_text, translation_data,
    uri_type, value_domain, view_exchange_protocol_identification,
};
Q_ENUM_NS(Entity)

enum class Field : quint8 {
    other, a_posteriori_semantic_relationships, access_icon, addr, administration, alternative_unit_ids,
    alternative_units, application, are_optional, assigned_value, authors, base_protocol, base_protocols, bound_1,
    bound_2, cardinal_max, cardinal_min, case_of, categorization_class_superclasses, character_encoding, class_,
    class_constant_values, class_def, class_presentation_on_paper, class_presentation_on_screen, classification,
    code, coded_name, consists_of, constrained_property, constraint_id, constraints, contained_classes, content,
    content_encoding, content_files, content_msg, content_revision, content_version, context_parameter_constraints,
    conversion_factor, corresponding_properties, country_id, create_icon, create_msg, currency, date,
    date_of_current_revision, date_of_current_translation_revision, date_of_current_version,
    date_of_original_definition, defined_by, defined_types, definition, depends_on, described_by, description,
    designation, det_classification, dictionary_definition, dimensions, document_identifier, document_reference,
    domain, elements, exchange_format, exponent, external_file_protocols, figure, file, first_name, format_rfc,
    formula, graphics_reference, height, hierarchical_position, http_directory, http_file_name, http_rfc, icon, id,
    identified_by, imported_constraints, imported_documents, imported_properties, imported_properties_from_item,
    imported_properties_from_models, imported_properties_from_view, imported_types, instance_identification,
    instance_sharable, is_case_of, is_complete, is_deprecated, is_deprecated_interpretation, is_global_id,
    its_superclass, its_value, its_values, keywords, kind_of_content, l, labels, language, language_codes,
    language_id, languages, last_name, level, levels, library_structure, linked_interfaces, main_file,
    max_inclusive, max_length, max_value, meaning, middle_names, mime, min_inclusive, min_length, min_value, name,
    name_scope, names, note, org, organisation, pattern, population, postcondition, precondition, preferred_name,
    preferred_symbol, prefix, prefix_titles, prop_def, properties, protocol_name, protocol_version,
    publishing_organisation, recommended_presentation, recommended_presentation_format,
    recommended_presentation_unit, redefined_domain, referenced_dictionaries, referenced_external_items,
    referenced_property, referred_suppliers, referred_type, related_tokens, relating_class, remark, remote_access,
    remote_location, remote_locations, representation, responsible_supplier, responsible_translator, revision,
    short_name, simplified_drawing, source, source_class_content, source_doc_of_definition, source_doc_of_value,
    source_doc_of_value_domain, source_document_identifier, source_language, status, string_representation,
    string_values, structured_representation, sub_class_properties, subclasses, subset, subtype_names,
    suffix_titles, super_class_defined_property, supplier_designation, supplier_identification, supported_vep,
    synonymous_names, synonymous_symbols, table_like, terms, text_representation, texts, the_context, the_value,
    time_stamps, translation, translation_revision, type_definition, type_name, type_structure, uniqueness, unit,
    unit_component, unit_id, update_agreement, updates, used_protocol, used_protocols, user_designation,
    user_identification, value_code, value_component, value_format, value_meaning, value_meaning_id, value_type,
    values, version, view_control_variables, view_properties, width,
};
Q_ENUM_NS(Field)
// clang-format on

} // namespace plib::vocabulary

namespace plib {
using vocabulary::Entity;
using vocabulary::Field;
} // namespace plib
