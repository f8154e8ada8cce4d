// The outline of the file, and its suppliers, classes, properties and named types.
#include "formats/ontoml/definitionwriter.h"

#include "formats/ontoml/ontoml.h"
#include "formats/ontoml/spelling.h"

#include <QDateTime>

namespace plib::ontoml {
namespace {

QStringView typeNameOf(const Element &element)
{
    if (const auto *property = element.as<Property>())
        return spellingOf(propertyKinds, property->kind);
    const auto *details = element.as<Class>();
    if (!details)
        return {};
    if (details->kind == ClassKind::Categorization)
        return u"CATEGORIZATION_CLASS";
    return details->caseOf ? QStringView(u"ITEM_CLASS_CASE_OF") : u"ITEM_CLASS";
}

std::optional<QString> unboxed(const Box<QString> &string)
{
    return string ? std::optional(*string) : std::nullopt;
}

} // namespace

DefinitionWriter::DefinitionWriter(const Dictionary &dictionary, const std::function<void(QByteArrayView)> &write,
                                   Progress progress)
    : m_dictionary(dictionary)
    , m_progress(std::move(progress))
    , m_irdis(dictionary, m_losses)
    , m_xml(write)
{
}

Losses DefinitionWriter::write()
{
    {
        const auto root = m_xml.open(u"ontoml:ontoml");
        m_xml.attribute(u"xmlns:ontoml", u"urn:iso:std:iso:is:13584:-32:ed-1:tech:xml-schema:ontoml"_s);
        m_xml.attribute(u"xmlns:val", u"urn:iso:std:iso:ts:29002:-10:ed-1:tech:xml-schema:value"_s);
        m_xml.attribute(u"xmlns:basic", u"urn:iso:std:iso:ts:29002:-4:ed-1:tech:xml-schema:basic"_s);
        m_xml.attribute(u"xmlns:xsi", u"http://www.w3.org/2001/XMLSchema-instance"_s);
        for (const QString &note : m_irdis.notes())
            m_xml.instruction(identifierInstruction, note);
        writeHeader();
        const auto dictionary = m_xml.open(u"dictionary");
        writeAll(ElementKind::Class, u"contained_classes");
        writeAll(ElementKind::Supplier, u"contained_suppliers");
        writeAll(ElementKind::Property, u"contained_properties");
        writeAll(ElementKind::Type, u"contained_datatypes");
    }
    m_xml.finish();

    for (const ElementId id : m_dictionary.ids()) {
        const Element &element = m_dictionary[id], *scope = m_dictionary.find(element.scope);
        if (const auto *catalogue = element.as<Catalogue>()) {
            for (qsizetype count = catalogue->parts.size(); count > 0; --count)
                m_losses.add(Fate::LeftOut, tr("parts"), scope ? scope->code : QString());
        } else if (element.isDescribed && element.as<DocumentElement>()) {
            m_losses.add(Fate::LeftOut, tr("descriptions of documents"), element.code);
        }
    }
    return m_losses;
}

void DefinitionWriter::writeHeader()
{
    const QList<ElementId> headers = m_dictionary.ids(ElementKind::Dictionary);
    for (const ElementId further : headers.mid(1))
        m_losses.add(Fate::LeftOut, tr("identifications of further dictionaries"), m_dictionary[further].code);
    const Element *own = m_dictionary.find(headers.value(0));
    m_code = own ? own->code : QString();

    const auto header = m_xml.open(u"header");
    if (own)
        m_xml.attribute(u"id", m_irdis[headers.first()]);
    const QList<GlobalLanguage> &globals = m_dictionary.settings().globalLanguages;
    if (!globals.isEmpty())
        writeLanguage(u"global_language", globals.first().language);
    for (const GlobalLanguage &further : globals.mid(1))
        m_losses.add(Fate::LeftOut, tr("further global languages"), further.language.tag());
    m_xml.element(u"description", {});
    m_xml.element(u"version", u"1"_s);
    m_xml.element(u"name", m_code);
    m_xml.element(u"date_time_stamp", QDateTime::currentDateTimeUtc().toString(Qt::ISODate));
    m_xml.element(u"author", {});
    m_xml.element(u"organisation", {});
    m_xml.element(u"pre_processor_version", QCoreApplication::applicationVersion() + exportFormatMark.toString());
    m_xml.element(u"originating_system", ownSystemName.toString());
    m_xml.element(u"authorisation", {});
    {
        const auto information = m_xml.open(u"ontoml_information");
        writeString(u"revision", own ? own->revision : u"0"_s, m_limits.revision);
        // In every language, which also tells their order.
        const auto name = m_xml.open(u"preferred_name");
        for (const Language &language : m_dictionary.languages()) {
            const auto label = m_xml.open(u"label");
            writeLanguage(language);
            m_xml.text(m_code);
        }
    }
    const auto structure = m_xml.open(u"ontoml_structure");
    m_xml.element(u"status", u"IS"_s);
    m_xml.element(u"name", u"ONTOML"_s);
    m_xml.element(u"date", u"2010"_s);
}

void DefinitionWriter::writeAll(ElementKind kind, QStringView tag)
{
    QList<ElementId> ids = m_dictionary.ids(kind);
    const ElementId first = ids.value(0);
    ids.removeIf([this](ElementId id) { return !m_dictionary[id].isDescribed; });
    if (ids.isEmpty() && kind != ElementKind::Supplier)
        return;
    const auto section = m_xml.open(tag);
    for (const ElementId id : std::as_const(ids)) {
        writeElement(id);
        m_xml.flush();
        if (constexpr qsizetype step = 256; m_written++ % step == 0)
            m_progress(double(m_written) / double(m_dictionary.idLimit()));
    }
    if (ids.isEmpty()) {
        m_code = first ? m_dictionary[first].code : u"0000/UNKNOWN"_s;
        list(Fate::Placeholder, tr("the description of a supplier, since OntoML needs one"));
        const auto supplier = m_xml.open(u"ontoml:supplier");
        m_xml.attribute(u"id", first ? m_irdis[first] : u"0000-UNKNOWN"_s);
        m_xml.element(u"revision", u"0"_s);
        const auto organization = m_xml.open(u"org");
        m_xml.element(u"name", m_code);
    }
}

void DefinitionWriter::writeElement(ElementId id)
{
    const Element &element = m_dictionary[id];
    m_code = element.code;
    const auto *supplier = element.as<Supplier>();
    const QString tag = u"ontoml:%1"_s.arg(supplier ? u"supplier" : spellingOf(referenceTags, element.kind()));
    const auto definition = m_xml.open(tag, typeNameOf(element));
    m_xml.attribute(u"id", m_irdis[id]);
    if (!supplier && !element.as<Class>())
        writeScope(element.scope);
    writeAdministration(element);
    if (supplier)
        return writeDetails(*supplier);
    writeNames(element.names);
    if (const auto *type = element.as<NamedType>())
        return writeType(u"type_definition", type->type);
    writeRequiredText(u"definition", element.definition, u"text", anyLength);
    writeSource(u"source_doc_of_definition", element.source);
    writeText(u"note", element.note);
    writeText(u"remark", element.remark);
    element.as<Class>() ? writeDetails(*element.as<Class>()) : writeDetails(*element.as<Property>());
}

void DefinitionWriter::writeAdministration(const Element &element)
{
    if (element.dates) {
        writeDate(u"date_of_original_definition", element.dates->original);
        writeDate(u"date_of_current_version", element.dates->version);
        writeDate(u"date_of_current_revision", element.dates->revision);
    }
    writeString(u"revision", element.revision, m_limits.revision);
    if (const Administration *administration = element.administration.get()) {
        writeCode(u"status", administration->status);
        QList<Translation> translations = administration->translations;
        translations.removeIf(
            [&](const Translation &each) { return element.as<Supplier>() || !m_dictionary.find(each.translator); });
        if (translations.size() != administration->translations.size())
            list(Fate::LeftOut, tr("records of translations, of a supplier or without a translator"));
        if (!translations.isEmpty()) {
            const auto all = m_xml.open(u"translation");
            for (const Translation &translation : std::as_const(translations)) {
                const auto data = m_xml.open(u"translation_data");
                writeLanguage(u"language", translation.language);
                writeReference(u"responsible_translator", translation.translator);
                writeString(u"translation_revision", translation.revision, m_limits.revision);
                writeDate(u"date_of_current_translation_revision", translation.date);
            }
        }
        if (!element.as<Supplier>())
            writeLanguage(u"source_language", administration->sourceLanguage);
        else if (!administration->status || administration->sourceLanguage != m_dictionary.languages().first())
            list(Fate::LeftOut, tr("source languages of suppliers"));
    }
    if (element.deprecation)
        writeDeprecation(*element.deprecation);
}

void DefinitionWriter::writeDetails(const Supplier &details)
{
    {
        if (!details.organization)
            list(Fate::Placeholder, tr("names, taken from the codes"));
        const Organization given = details.organization ? *details.organization : Organization{.name = m_code};
        const auto organization = m_xml.open(u"org");
        writeString(u"id", given.id);
        writeString(u"name", given.name);
        writeString(u"description", given.description);
    }
    const Address address = details.address.valueOrDefault();
    if (address == Address())
        list(Fate::LeftOut, tr("empty addresses"));
    for (size_t line = 0; line < address.lines.size(); ++line)
        writeString(addressTags[line], address.lines[line]);
}

void DefinitionWriter::writeDetails(const Class &details)
{
    if (details.hasLostSuperclass && !details.superclass)
        list(Fate::LeftOut, tr("references that lead nowhere"));
    if (details.superclass)
        writeReference(u"its_superclass", details.superclass);
    writeReferences(u"described_by", details.properties);
    writeReferences(u"defined_types", details.types);
    writeConstraints(u"constraints", details.constraints);
    writeString(u"hierarchical_position", unboxed(details.position));
    writeLabels(u"keywords", details.keywords);
    writeReferences(u"sub_class_properties", details.selectors);
    writeConstants(details.constants);
    if (details.kind == ClassKind::Categorization) {
        if (details.superclass)
            list(Fate::Faulty, tr("superclasses of categorization classes"));
        return writeReferences(u"categorization_class_superclasses", details.categories);
    }
    writeGraphics(u"simplified_drawing", details.drawing);
    writeCode(u"coded_name", unboxed(details.codedName), m_limits.valueCode);
    writeBoolean(u"instance_sharable", details.isInstanceSharable);
    if (const CaseOf *caseOf = details.caseOf.get()) {
        if (caseOf->classes.isEmpty())
            list(Fate::Faulty, tr("lists that must not be empty"));
        writeReferences(u"is_case_of", caseOf->classes);
        writeReferences(u"imported_properties", caseOf->properties);
        writeReferences(u"imported_types", caseOf->types);
        writeReferences(u"imported_documents", caseOf->documents);
        writeConstraints(u"imported_constraints", caseOf->constraints);
    }
}

void DefinitionWriter::writeDetails(const Property &details)
{
    constexpr qsizetype classificationLength = 3;
    writeMathString(u"preferred_symbol", details.symbol);
    if (!details.otherSymbols.isEmpty()) {
        const auto symbols = m_xml.open(u"synonymous_symbols");
        for (const MathString &symbol : details.otherSymbols)
            writeMathString(u"mathematical_string", symbol);
    }
    writeGraphics(u"figure", details.figure);
    if (details.classification && characterCount(*details.classification) != classificationLength)
        list(Fate::Faulty, tr("classifications that do not have three characters"));
    writeString(u"det_classification", details.classification);
    writeType(u"domain", details.type);
    writeMathString(u"formula", details.formula);
    if (details.kind == PropertyKind::Dependent) {
        if (details.conditions.isEmpty())
            list(Fate::Faulty, tr("lists that must not be empty"));
        writeReferences(u"depends_on", details.conditions);
    }
}

void DefinitionWriter::writeScope(ElementId scope)
{
    if (m_dictionary.find(scope))
        writeReference(u"name_scope", scope);
    else
        list(Fate::Faulty, tr("elements without a definition class"));
}

void DefinitionWriter::writeReference(QStringView tag, ElementId id)
{
    if (!m_dictionary.find(id))
        return list(Fate::LeftOut, tr("references that lead nowhere"));
    const auto reference = m_xml.open(tag);
    m_xml.attribute(spellingOf(referenceAttributes, m_dictionary[id].kind()), m_irdis[id]);
}

void DefinitionWriter::writeReferences(QStringView tag, QList<ElementId> ids)
{
    if (ids.removeIf([this](ElementId id) { return !m_dictionary.find(id); }) > 0)
        list(Fate::LeftOut, tr("references that lead nowhere"));
    if (ids.isEmpty())
        return;
    if (QSet(ids.cbegin(), ids.cend()).size() != ids.size())
        list(Fate::Faulty, tr("repeats in lists of references"));
    const auto references = m_xml.open(tag);
    for (const ElementId id : std::as_const(ids))
        writeReference(spellingOf(referenceTags, m_dictionary[id].kind()), id);
}

} // namespace plib::ontoml

plib::Losses plib::writeOntoml(const Dictionary &dictionary, const std::function<void(QByteArrayView)> &write,
                               const Progress &progress)
{
    return ontoml::DefinitionWriter(dictionary, write, progress).write();
}
