// Elements: their identifiers, and what each kind of them says.
#include "exchange/encoder.h"

namespace plib {

Encoder::Roots Encoder::roots(ElementId id, const Element &element) const
{
    const auto *catalogue = element.as<Catalogue>();
    const auto *header = element.as<DictionaryHeader>();
    Roots roots;
    if (!catalogue && !(header && header->contents))
        roots.identifier = Nested{element.identifierOrigin, &element, [this, &element] { return identifier(element); }};
    if (element.isDescribed && (!catalogue || catalogue->isExtension) && (!header || header->contents))
        roots.description = Nested{element.origin, &element, [this, id, &element] { return description(id, element); }};

    if (catalogue && !catalogue->isExtension) {
        for (const Box<Part> &part : catalogue->parts)
            roots.attached.push_back(nested(*part));
    } else if (const auto *document = element.as<DocumentElement>(); document && document->files) {
        const DocumentFiles &files = *document->files;
        roots.attached.push_back({files.origin, &files, [this, id, &files] { return documentContent(id, files); }});
    } else if (const auto *details = element.as<Class>()) {
        for (const DocumentLink &link : details->documentLinks) {
            roots.attached.push_back({link.origin, &link, [this, id, &link] {
                                          return make(Entity::class_document_relationship)
                                              .set(Field::relating_class, {DescriptionOf{id}})
                                              .set(Field::related_tokens, of(link.documents));
                                      }});
        }
    }
    return roots;
}

Node Encoder::identifier(const Element &element) const
{
    Node node = element.kind() == ElementKind::Dictionary ? make(Entity::dictionary_identification)
                                                          : make(kinds::identifiers, element.kind());
    return node.set(Field::code, of(element.code))
        .set(Field::version, of(element.version))
        .set(Field::revision, of(element.revision))
        .set(Field::defined_by, of(element.scope))
        .set(Field::name_scope, of(element.scope));
}

Node Encoder::description(ElementId id, const Element &element) const
{
    Node node = std::visit([this](const auto &kind) { return details(kind); }, element.details);
    if (const auto *header = element.as<DictionaryHeader>(); !header) {
        node.set(Field::identified_by, of(id));
    } else if (header->isIdentified) {
        node.set(Field::identified_by,
                 {Nested{element.identifierOrigin, &element, [this, &element] { return identifier(element); }}});
    }
    if (element.deprecation)
        setDeprecation(node, *element.deprecation);
    return node.set(Field::dictionary_definition, of(element.scope))
        .set(Field::time_stamps, of(element.dates))
        .set(Field::revision, of(element.revision))
        .set(Field::administration, of(element.administration))
        .set(Field::names, of(element.names))
        .set(Field::definition, text(element.definition))
        .set(Field::source_doc_of_definition, of(element.source))
        .set(Field::note, text(element.note))
        .set(Field::remark, text(element.remark));
}

Node Encoder::details(const Supplier &details) const
{
    return make(Entity::supplier_element)
        .set(Field::org, of(details.organization))
        .set(Field::addr, of(details.address));
}

Node Encoder::details(const Class &details) const
{
    const bool isCaseOf = details.caseOf && details.kind != ClassKind::Functional;
    Node node = isCaseOf ? make(kinds::caseOfClasses, details.kind) : make(kinds::classes, details.kind);
    if (isCaseOf) {
        node.set(Field::is_case_of, of(details.caseOf->classes))
            .set(Field::imported_properties, of(details.caseOf->properties))
            .set(Field::imported_types, of(details.caseOf->types))
            .set(Field::imported_documents, of(details.caseOf->documents))
            .set(Field::imported_constraints, of(details.caseOf->constraints));
    }
    return node.set(Field::its_superclass, of(details.superclass))
        .set(Field::described_by, of(details.properties))
        .set(Field::defined_types, of(details.types))
        .set(Field::constraints, of(details.constraints))
        .set(Field::hierarchical_position, of(details.position))
        .set(Field::keywords, of(details.keywords))
        .set(Field::sub_class_properties, of(details.selectors))
        .set(Field::class_constant_values, of(details.constants))
        .set(Field::simplified_drawing, of(details.drawing))
        .set(Field::coded_name, of(details.codedName))
        .set(Field::instance_sharable, of(details.isInstanceSharable))
        .set(Field::categorization_class_superclasses, of(details.categories));
}

Node Encoder::details(const Property &details) const
{
    return make(kinds::properties, details.kind)
        .set(Field::preferred_symbol, of(details.symbol))
        .set(Field::synonymous_symbols, of(details.otherSymbols))
        .set(Field::figure, of(details.figure))
        .set(Field::det_classification, of(details.classification))
        .set(Field::domain, of(details.type))
        .set(Field::formula, of(details.formula))
        .set(Field::depends_on, of(details.conditions));
}

Node Encoder::details(const NamedType &details) const
{
    return make(Entity::data_type_element).set(Field::type_definition, of(details.type));
}

Node Encoder::details(const DocumentElement &details) const
{
    Entity entity = details.locations.isEmpty() ? Entity::document_element : Entity::document_element_with_http_access;
    if (details.locationLanguages)
        entity = Entity::document_element_with_translated_http_access;
    return make(entity)
        .set(Field::authors, unlessEmpty(details.authors))
        .set(Field::publishing_organisation, of(details.publisher))
        .set(Field::remote_location, of(details.locations.value(0)))
        .set(Field::remote_locations, of(details.locations))
        .set(Field::languages, of(details.locationLanguages));
}

Node Encoder::details(const Catalogue &details) const
{
    return make(Entity::explicit_item_class_extension)
        .set(Field::content_version, of(details.contentVersion))
        .set(Field::content_revision, of(details.contentRevision))
        .set(Field::recommended_presentation, of(details.presentations))
        .set(Field::classification, of(details.groups))
        .set(Field::instance_identification, of(details.keys))
        .set(Field::population, of(details.parts))
        .set(Field::table_like, of(details.isTableLike));
}

Node Encoder::details(const DictionaryHeader &details) const
{
    const DictionaryContents &contents = *details.contents;
    Entity entity = contents.isLibrary ? Entity::library : Entity::dictionary;
    if (contents.isInStandardFormat)
        entity = contents.isLibrary ? Entity::library_in_standard_format : Entity::dictionary_in_standard_format;
    return make(entity)
        .set(Field::is_complete, of(contents.isComplete))
        .set(Field::updates, of(contents.updates))
        .set(Field::update_agreement, of(contents.updateAgreement))
        .set(Field::referenced_dictionaries, of(contents.referenced))
        .set(Field::responsible_supplier, of(contents.responsibleSupplier))
        .set(Field::library_structure, of(contents.conformance))
        .set(Field::referred_suppliers, of(contents.suppliers))
        .set(Field::contained_classes, of(contents.classes))
        .set(Field::a_posteriori_semantic_relationships, of(contents.mappings));
}

Node Encoder::node(const Dates &dates) const
{
    return make(Entity::dates)
        .set(Field::date_of_original_definition, of(dates.original))
        .set(Field::date_of_current_version, of(dates.version))
        .set(Field::date_of_current_revision, of(dates.revision));
}

Node Encoder::node(const Administration &administration) const
{
    return make(Entity::administrative_data)
        .set(Field::status, of(administration.status))
        .set(Field::translation, of(administration.translations))
        .set(Field::source_language, of(administration.sourceLanguage));
}

Node Encoder::node(const Translation &translation) const
{
    return make(Entity::translation_data)
        .set(Field::language, of(translation.language))
        .set(Field::responsible_translator, of(translation.translator))
        .set(Field::translation_revision, of(translation.revision))
        .set(Field::date_of_current_translation_revision, of(translation.date));
}

Node Encoder::node(const Organization &organization) const
{
    return make(Entity::organization)
        .set(Field::id, of(organization.id))
        .set(Field::name, of(organization.name))
        .set(Field::description, of(organization.description));
}

Node Encoder::node(const Address &address) const
{
    Node node = make(Entity::address);
    for (size_t position = 0; position < address.lines.size(); ++position)
        node.arguments[position] = of(address.lines[position]);
    return node;
}

Node Encoder::node(const Person &person) const
{
    return make(Entity::person)
        .set(Field::id, of(person.id))
        .set(Field::last_name, of(person.lastName))
        .set(Field::first_name, of(person.firstName))
        .set(Field::middle_names, unlessEmpty(person.middleNames))
        .set(Field::prefix_titles, unlessEmpty(person.prefixTitles))
        .set(Field::suffix_titles, unlessEmpty(person.suffixTitles));
}

Node Encoder::node(const ClassConstant &constant) const
{
    const auto *code = std::get_if<QString>(&constant.value);
    return make(Entity::class_value_assignment)
        .set(Field::super_class_defined_property, of(constant.property))
        .set(Field::assigned_value, code && m_schema.edition() == Edition::Of1998 ? of(*code) : of(constant.value));
}

Node Encoder::node(const Presentation &presentation) const
{
    return make(Entity::property_value_recommended_presentation)
        .set(Field::prop_def, of(presentation.property))
        .set(Field::recommended_presentation_unit, of(presentation.unit))
        .set(Field::recommended_presentation_format, of(presentation.format));
}

Node Encoder::node(const PropertyGroup &group) const
{
    return make(Entity::property_classification)
        .set(Field::its_value, of(group.group))
        .set(Field::prop_def, of(group.property));
}

Node Encoder::node(const DictionaryReference &reference) const
{
    return make(Entity::dictionary_identification)
        .set(Field::code, of(reference.code))
        .set(Field::version, of(reference.version))
        .set(Field::revision, of(reference.revision))
        .set(Field::defined_by, of(reference.supplier));
}

Node Encoder::node(const Conformance &conformance) const
{
    return make(Entity::library_iim_identification)
        .set(Field::source_document_identifier, of(conformance.sourceDocument))
        .set(Field::status, of(conformance.status))
        .set(Field::name, of(conformance.name))
        .set(Field::date, of(conformance.year))
        .set(Field::application, of(conformance.conformanceClass))
        .set(Field::level, of(conformance.level));
}

Node Encoder::node(const CaseOfMapping &mapping) const
{
    std::vector<Argument> pairs;
    for (const PropertyPair &pair : mapping.pairs)
        pairs.push_back(of(QList{pair.source, pair.target}));
    return make(Entity::a_posteriori_case_of)
        .set(Field::source, of(mapping.source))
        .set(Field::is_case_of, of(mapping.target))
        .set(Field::corresponding_properties, {pairs});
}

} // namespace plib
