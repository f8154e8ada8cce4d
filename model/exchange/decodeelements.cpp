// Elements: their identifiers, and what each kind of them says.
#include "exchange/decoder.h"
#include "exchange/kinds.h"

namespace plib {

Element Decoder::element(const ElementRoots &roots)
{
    Element element{.identifierOrigin = roots.identifier, .origin = roots.description};
    m_isMisaligned = false;
    if (roots.kind == ElementKind::Catalogue) {
        catalogue(element, roots);
    } else if (roots.kind == ElementKind::Dictionary) {
        dictionaryHeader(element, roots);
    } else {
        const Record identifier = m_source.record(roots.identifier.instance());
        element.code = string(identifier[Field::code]);
        element.version = repeatedString(identifier[Field::version]);
        element.scope = roots.kind == ElementKind::Class ? id(identifier[Field::defined_by], ElementKind::Supplier)
                                                         : id(identifier[Field::name_scope], ElementKind::Class);

        const Record record = roots.description ? m_source.record(roots.description.instance()) : Record();
        if (record)
            describe(element, record);
        if (roots.kind == ElementKind::Supplier)
            element.details = Supplier{organization(record[Field::org]), address(record[Field::addr])};
        else if (roots.kind == ElementKind::Class)
            element.details = classDetails(record, roots);
        else if (roots.kind == ElementKind::Property)
            element.details = property(record);
        else if (roots.kind == ElementKind::Type)
            element.details = NamedType{dataType(record[Field::type_definition])};
        else
            element.details = document(record, roots);
    }
    element.isMisaligned = m_isMisaligned;
    return element;
}

void Decoder::describe(Element &element, const Record &record)
{
    noteAlignment(record);
    element.isDescribed = true;
    element.revision = repeatedString(record[Field::revision]);
    element.dates = dates(record[Field::time_stamps]);
    element.names = names(record[Field::names]);
    element.definition = text(record[Field::definition]);
    element.note = text(record[Field::note]);
    element.remark = text(record[Field::remark]);
    element.source = sourceDocument(record[Field::source_doc_of_definition]);
    element.administration = administration(record[Field::administration]);
    element.deprecation = unlessEmpty(deprecation(record));
}

Box<Dates> Decoder::dates(Parameter reference)
{
    const Record record = follow(reference, Entity::dates);
    if (!record)
        return {};
    return Dates{repeatedString(record[Field::date_of_original_definition]),
                 repeatedString(record[Field::date_of_current_version]),
                 optionalRepeatedString(record[Field::date_of_current_revision]), record.origin()};
}

Box<Administration> Decoder::administration(Parameter reference)
{
    const Record record = follow(reference, Entity::administrative_data);
    if (!record)
        return {};
    Administration data{
        optionalRepeatedString(record[Field::status]), language(record[Field::source_language]), {}, record.origin()};
    for (const Parameter item : record[Field::translation]) {
        if (const Record entry = follow(item, Entity::translation_data)) {
            data.translations.append(
                {language(entry[Field::language]), id(entry[Field::responsible_translator], ElementKind::Supplier),
                 repeatedString(entry[Field::translation_revision]),
                 optionalRepeatedString(entry[Field::date_of_current_translation_revision]), entry.origin()});
        }
    }
    return data;
}

Box<Organization> Decoder::organization(Parameter reference)
{
    const Record record = follow(reference, Entity::organization);
    if (!record)
        return {};
    return Organization{optionalString(record[Field::id]), string(record[Field::name]),
                        optionalString(record[Field::description]), record.origin()};
}

Box<Address> Decoder::address(Parameter reference)
{
    const Record record = follow(reference, Entity::address);
    if (!record)
        return {};
    Address result{.origin = record.origin()};
    for (size_t position = 0; position < result.lines.size(); ++position)
        result.lines[position] = optionalString(record.at(qsizetype(position)));
    return result;
}

std::optional<Person> Decoder::person(Parameter reference)
{
    const Record record = follow(reference, Entity::person);
    if (!record)
        return std::nullopt;
    return Person{string(record[Field::id]),
                  optionalString(record[Field::last_name]),
                  optionalString(record[Field::first_name]),
                  strings(record[Field::middle_names]),
                  strings(record[Field::prefix_titles]),
                  strings(record[Field::suffix_titles]),
                  record.origin()};
}

std::optional<ClassConstant> Decoder::constant(Parameter reference)
{
    const Record record = follow(reference, Entity::class_value_assignment);
    if (!record)
        return std::nullopt;
    return ClassConstant{id(record[Field::super_class_defined_property], ElementKind::Property),
                         value(record[Field::assigned_value]), record.origin()};
}

std::optional<Presentation> Decoder::presentation(Parameter reference)
{
    const Record record = follow(reference, Entity::property_value_recommended_presentation);
    if (!record)
        return std::nullopt;
    return Presentation{id(record[Field::prop_def], ElementKind::Property),
                        unit(record[Field::recommended_presentation_unit]),
                        string(record[Field::recommended_presentation_format]), record.origin()};
}

Box<Conformance> Decoder::conformance(Parameter reference)
{
    const Record record = follow(reference, Entity::library_iim_identification);
    if (!record)
        return {};
    return Conformance{optionalString(record[Field::source_document_identifier]),
                       string(record[Field::status]),
                       string(record[Field::name]),
                       record[Field::date].integer().value_or(0),
                       optionalString(record[Field::application]),
                       optionalString(record[Field::level]),
                       record.origin()};
}

Class Decoder::classDetails(const Record &record, const ElementRoots &roots)
{
    Class details{.kind = kinds::kindOf(kinds::classes, record).value_or(ClassKind::Item),
                  .isInstanceSharable = boolean(record[Field::instance_sharable]),
                  .superclass = id(record[Field::its_superclass], ElementKind::Class),
                  .properties = ids(record[Field::described_by], ElementKind::Property),
                  .types = ids(record[Field::defined_types], ElementKind::Type),
                  .selectors = ids(record[Field::sub_class_properties], ElementKind::Property),
                  .constants = each(record[Field::class_constant_values], &Decoder::constant),
                  .constraints = each(record[Field::constraints], &Decoder::constraint),
                  .categories = ids(record[Field::categorization_class_superclasses], ElementKind::Class),
                  .keywords = each(record[Field::keywords], &Decoder::label),
                  .drawing = graphics(record[Field::simplified_drawing]),
                  .codedName = boxed(optionalString(record[Field::coded_name])),
                  .position = boxed(optionalString(record[Field::hierarchical_position]))};
    details.isFunctionalView = record.is(Entity::functional_view_class);
    details.hasLostSuperclass = !details.superclass && record[Field::its_superclass].kind() != part21::Kind::Unset
                                && record[Field::its_superclass].kind() != part21::Kind::Derived;
    for (const InstanceIndex link : roots.attached)
        details.documentLinks.append(
            {ids(m_source.record(link)[Field::related_tokens], ElementKind::Document), Origin(link)});

    if (record.is(Entity::item_class_case_of)) {
        details.caseOf = CaseOf{ids(record[Field::is_case_of], ElementKind::Class),
                                ids(record[Field::imported_properties], ElementKind::Property),
                                ids(record[Field::imported_types], ElementKind::Type),
                                ids(record[Field::imported_documents], ElementKind::Document),
                                each(record[Field::imported_constraints], &Decoder::constraint)};
    } else if (details.kind == ClassKind::Functional) {
        // These are never written, so all that they take from other classes can be shown as imports.
        CaseOf imports{ids(record[Field::case_of], ElementKind::Class)};
        for (const Field field : {Field::imported_properties_from_view, Field::imported_properties_from_models,
                                  Field::imported_properties_from_item})
            imports.properties += ids(record[field], ElementKind::Property);
        details.properties += ids(record[Field::view_control_variables], ElementKind::Property)
                              + ids(record[Field::view_properties], ElementKind::Property);
        details.caseOf = unlessEmpty(std::move(imports));
    }
    return details;
}

Property Decoder::property(const Record &record)
{
    return {.kind = kinds::kindOf(kinds::properties, record).value_or(PropertyKind::NonDependent),
            .type = dataType(record[Field::domain]),
            .symbol = boxed(mathString(record[Field::preferred_symbol])),
            .formula = boxed(mathString(record[Field::formula])),
            .otherSymbols = each(record[Field::synonymous_symbols], &Decoder::mathString),
            .figure = graphics(record[Field::figure]),
            .classification = optionalRepeatedString(record[Field::det_classification]),
            .conditions = ids(record[Field::depends_on], ElementKind::Property)};
}

DocumentElement Decoder::document(const Record &record, const ElementRoots &roots)
{
    DocumentElement details{.authors = each(record[Field::authors], &Decoder::person),
                            .publisher = organization(record[Field::publishing_organisation]),
                            .locations = strings(record[Field::remote_locations]),
                            .locationLanguages = languageList(record[Field::languages])};
    if (record.is(Entity::document_element_with_http_access))
        details.locations.append(string(record[Field::remote_location]));
    if (roots.attached.empty())
        return details;

    const Record item = m_source.record(roots.attached.front());
    details.files = filesOf(item);
    return details;
}

DocumentFiles Decoder::filesOf(const Record &item)
{
    DocumentFiles files{.revision = repeatedString(item[Field::revision]), .origin = item.origin()};
    for (const Parameter version : follow(item[Field::content], Entity::external_content)[Field::consists_of]) {
        const Record content = follow(version, Entity::language_specific_content);
        const qsizetype first = files.names.size();
        for (const Parameter unit : content[Field::content_files]) {
            const Record file = follow(unit, Entity::external_file_unit);
            if (!file)
                continue;
            files.names.append(string(file[file.is(Entity::http_file) ? Field::http_file_name : Field::file]));
            if (files.directory.isEmpty())
                files.directory =
                    string(follow(file[Field::http_directory], Entity::http_class_directory)[Field::name]);
        }
        // They are a set, so their order in the file means nothing: the main file goes first.
        const Record main = follow(content[Field::main_file], Entity::external_file_unit);
        const QString mainName = string(main[main.is(Entity::http_file) ? Field::http_file_name : Field::file]);
        std::sort(files.names.begin() + first, files.names.end(), [&mainName](const QString &a, const QString &b) {
            return std::pair(a != mainName, a) < std::pair(b != mainName, b);
        });
    }
    return files;
}

void Decoder::catalogue(Element &element, const ElementRoots &roots)
{
    element.isDescribed = true;
    if (!roots.description) {
        Catalogue lone{.isExtension = false, .isTableLike = false, .parts = parts(roots.attached)};
        element.scope = lone.parts.first()->ofClass;
        element.details = std::move(lone);
        return;
    }

    const Record record = m_source.record(roots.description.instance());
    noteAlignment(record);
    std::vector<InstanceIndex> population;
    for (const Parameter item : record[Field::population]) {
        if (item.isReference() && m_source.is(item.target(), Entity::dic_class_instance))
            population.push_back(item.target());
    }
    Catalogue details{.isTableLike = boolean(record[Field::table_like]).value_or(false),
                      .contentVersion = optionalString(record[Field::content_version]),
                      .contentRevision = optionalString(record[Field::content_revision]),
                      .keys = ids(record[Field::instance_identification], ElementKind::Property),
                      .parts = parts(population),
                      .presentations = each(record[Field::recommended_presentation], &Decoder::presentation)};
    for (const Parameter item : record[Field::classification]) {
        if (const Record entry = follow(item, Entity::property_classification)) {
            details.groups.append({id(entry[Field::prop_def], ElementKind::Property),
                                   entry[Field::its_value].integer().value_or(0), entry.origin()});
        }
    }
    element.scope = id(record[Field::dictionary_definition], ElementKind::Class);
    element.details = std::move(details);
}

void Decoder::dictionaryHeader(Element &element, const ElementRoots &roots)
{
    DictionaryHeader header;
    const Record record = m_source.record((roots.description ? roots.description : roots.identifier).instance());
    if (roots.description) {
        describe(element, record);
        header.contents = contents(record);
    }
    const auto identification = dictionaryReference(
        roots.description ? follow(record[Field::identified_by], Entity::dictionary_identification) : record);
    if (identification) {
        header.isIdentified = true;
        element.code = identification->code;
        element.version = identification->version;
        element.revision = identification->revision;
        element.scope = identification->supplier;
        element.identifierOrigin = identification->origin;
    }
    element.isDescribed = true;
    element.details = std::move(header);
}

DictionaryContents Decoder::contents(const Record &record)
{
    DictionaryContents contents{
        .isLibrary = record.is(Entity::library),
        .isInStandardFormat = record.is(Entity::dictionary_in_standard_format),
        .isComplete = boolean(record[Field::is_complete]),
        .updates = boxed(dictionaryReference(follow(record[Field::updates], Entity::dictionary_identification))),
        .updateAgreement = optionalString(record[Field::update_agreement]),
        .responsibleSupplier = id(record[Field::responsible_supplier], ElementKind::Supplier),
        .conformance = conformance(record[Field::library_structure]),
        .suppliers = ids(record[Field::referred_suppliers], ElementKind::Supplier),
        .classes = ids(record[Field::contained_classes], ElementKind::Class),
        .mappings = each(record[Field::a_posteriori_semantic_relationships], &Decoder::mapping)};
    for (const Parameter item : record[Field::referenced_dictionaries]) {
        if (const auto reference = dictionaryReference(follow(item, Entity::dictionary_identification)))
            contents.referenced.append(*reference);
    }
    return contents;
}

std::optional<DictionaryReference> Decoder::dictionaryReference(const Record &record)
{
    if (!record)
        return std::nullopt;
    return DictionaryReference{string(record[Field::code]), string(record[Field::version]),
                               string(record[Field::revision]), id(record[Field::defined_by], ElementKind::Supplier),
                               record.origin()};
}

std::optional<CaseOfMapping> Decoder::mapping(Parameter reference)
{
    const Record record = follow(reference, Entity::a_posteriori_case_of);
    if (!record)
        return std::nullopt;
    CaseOfMapping mapping{id(record[Field::source], ElementKind::Class),
                          id(record[Field::is_case_of], ElementKind::Class),
                          {},
                          record.origin()};
    for (const Parameter item : record[Field::corresponding_properties]) {
        const QList<ElementId> pair = ids(item, ElementKind::Property);
        if (item.kind() == part21::Kind::List)
            mapping.pairs.append({pair.value(0), pair.value(1)});
    }
    return mapping;
}

} // namespace plib
