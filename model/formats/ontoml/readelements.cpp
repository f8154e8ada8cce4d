// Suppliers, classes, properties and named types, and what they have in common.
#include "formats/ontoml/definitionreader.h"

#include "dictionary/days.h"
#include "formats/ontoml/addresses.h"
#include "formats/ontoml/spelling.h"

namespace plib::ontoml {
namespace {

Box<QString> boxedStringIn(XmlNode node)
{
    return node ? Box(node.text().toString()) : Box<QString>();
}

bool isFunctional(XmlNode definition)
{
    return definition.type().contains(u"FUNCTIONAL") || definition.type().startsWith(u"FM_");
}

} // namespace

std::optional<QString> stringIn(XmlNode node)
{
    return node ? std::optional(node.text().toString()) : std::nullopt;
}

Box<MathString> mathStringIn(XmlNode node)
{
    return node ? Box(MathString{node[u"text_representation"].text().toString()}) : Box<MathString>();
}

DefinitionReader::DefinitionReader(TextReader &texts, UnitCatalogue &units)
    : m_texts(texts)
    , m_units(units)
{
}

QString DefinitionReader::describe(QStringView tag)
{
    static constexpr Spelling<const char *> known[] = {
        {QT_TR_NOOP("marks that say whether a value list is only a suggestion"), u"suggested_value_list"},
        {QT_TR_NOOP("links from classes to documents"), u"defined_documents"},
        {QT_TR_NOOP("second names, synonyms or keywords that repeat a language or a wording"), u"label"},
        {QT_TR_NOOP("second texts in one language"), u"text"},
        {QT_TR_NOOP("catalogues of parts"), u"class_extension"},
        {QT_TR_NOOP("a-posteriori mappings between classes"), u"a_posteriori_semantic_relationship"},
        {QT_TR_NOOP("lists of referenced dictionaries"), u"referenced_dictionaries"},
        {QT_TR_NOOP("ECLASS's own header, which names its creator"), u"header"},
        {QT_TR_NOOP("ECLASS templates of extended attributes"), u"ea_template"},
        {QT_TR_NOOP("ECLASS extended attributes"), u"entity_eas"},
        {QT_TR_NOOP("ECLASS deprecations of relations"), u"deprecation"},
    };
    const std::optional<const char *> words = kindSpelt(known, tag);
    return words ? tr(*words) : tr("XML elements “%1”").arg(tag);
}

QString DefinitionReader::placeOf(XmlNode node) const
{
    return m_code.isEmpty() ? tr("line %1").arg(node.line())
                            : tr("%1, line %2").arg(m_code, QString::number(node.line()));
}

void DefinitionReader::list(Fate fate, const QString &what, XmlNode where)
{
    m_losses.add(fate, what, placeOf(where));
}

void DefinitionReader::read(XmlTree &tree, const QStringList &identifierNotes)
{
    for (const QString &note : identifierNotes)
        m_table.note(note);
    m_texts.survey(tree);
    for (const XmlNode node : tree.roots()) {
        m_code.clear();
        if (node.name() == u"header")
            readHeader(node);
        else if (node.name() == u"supplier")
            readDefinition(ElementKind::Supplier, node);
        else if (const std::optional<ElementKind> kind = kindSpelt(referenceTags, node.name()))
            readDefinition(*kind, node);
        node.forEachUnread([this](XmlNode unread) {
            list(Fate::LeftOut,
                 unread.isAttribute() ? tr("XML attributes “%1”").arg(unread.name()) : describe(unread.name()), unread);
        });
    }
}

Converted DefinitionReader::finish()
{
    Dictionary dictionary = m_table.takeDictionary(m_texts.settings(m_losses), m_losses);
    fitValuesToTypes(dictionary, m_pending, m_losses);
    return {dictionary, m_losses};
}

void DefinitionReader::readDefinition(ElementKind kind, XmlNode node)
{
    const XmlNode identifier = node.attribute(u"id");
    if (!identifier)
        throw FileError(tr("Line %1: this %2 has no attribute “id”.").arg(node.line()).arg(node.name()));
    const ElementId id = m_table.idOf(kind, identifier);
    Element element = m_table[id];
    m_code = element.code;
    if (element.isDescribed) {
        list(Fate::LeftOut, tr("second definitions of an element"), node);
        return node.markAllRead();
    }
    if (kind == ElementKind::Supplier && isMadeUpSupplier(node))
        return node.markAllRead();
    // A reference that came first may have had "1" for "001".
    if (const std::optional<Irdi> irdi = Irdi::split(identifier.text().trimmed());
        irdi && kind != ElementKind::Supplier)
        element.version = irdi->version.toString();
    if (kind != ElementKind::Supplier && kind != ElementKind::Class)
        element.scope = reference(ElementKind::Class, node[u"name_scope"]);
    if (kind == ElementKind::Document || isFunctional(node)) {
        list(Fate::LeftOut,
             kind == ElementKind::Document ? tr("descriptions of documents")
                                           : tr("descriptions of functional models and views"),
             node);
        m_table.replace(id, std::move(element));
        return node.markAllRead();
    }

    element.isDescribed = true;
    readAdministration(element, node);
    if (kind != ElementKind::Supplier)
        element.names = names(node, element.code);
    if (kind == ElementKind::Class || kind == ElementKind::Property) {
        element.definition = m_texts.text(node[u"definition"]);
        if (!element.definition.isSet()) {
            element.definition = Text(u"-");
            list(Fate::Placeholder, tr("definitions"), node);
        }
        element.source = source(node[u"source_doc_of_definition"]);
        element.note = m_texts.text(node[u"note"]);
        element.remark = m_texts.text(node[u"remark"]);
    }
    if (kind == ElementKind::Supplier)
        element.details = supplier(node);
    else if (kind == ElementKind::Class)
        element.details = classDetails(node);
    else if (kind == ElementKind::Property)
        element.details = property(node);
    else
        element.details = NamedType{dataType(node[u"type_definition"])};
    if (!element.dataType() && (kind == ElementKind::Property || kind == ElementKind::Type)) {
        element.setDataType(DataType());
        list(Fate::Placeholder, tr("data types, taken to be text"), node);
    }
    m_table.replace(id, std::move(element));
}

void DefinitionReader::readAdministration(Element &element, XmlNode node)
{
    element.dates = dates(node);
    const XmlNode revision = node[u"revision"];
    element.revision = revision ? tokenIn(revision) : u"0"_s;
    if (!revision)
        list(Fate::Placeholder, tr("revisions"), node);
    if (Deprecation given = deprecation(node); given != Deprecation())
        element.deprecation = std::move(given);

    Administration administration{stringIn(node[u"status"]), TextReader::languageOf(node[u"source_language"])};
    for (const XmlNode each : node[u"translation"].children(u"translation_data")) {
        const Translation translation{TextReader::languageOf(each[u"language"]),
                                      reference(ElementKind::Supplier, each[u"responsible_translator"]),
                                      tokenIn(each[u"translation_revision"]),
                                      dayIn(each[u"date_of_current_translation_revision"])};
        if (translation.translator && !translation.language.code.isEmpty())
            administration.translations.append(translation);
        else
            each.markUnread();
    }
    if (administration == Administration())
        return;
    if (administration.sourceLanguage.code.isEmpty()) {
        administration.sourceLanguage = m_texts.mainLanguage();
        list(Fate::Placeholder, tr("source languages, taken to be the dictionary's"), node);
    }
    element.administration = std::move(administration);
}

/// Other programs may put white space around a number or a date. Our own exports write a faulty one as it is.
QString DefinitionReader::tokenIn(XmlNode node) const
{
    return (m_exporter == Exporter::Other ? node.text().trimmed() : node.text()).toString();
}

/// Without the time zone that XML allows.
std::optional<QString> DefinitionReader::dayIn(XmlNode node) const
{
    constexpr qsizetype length = 10;
    if (!node)
        return std::nullopt;
    const QString text = tokenIn(node);
    const bool hasZone =
        text.size() > length && looksLikeIsoDay(text.first(length)) && QStringView(u"Z+-T").contains(text[length]);
    return hasZone && m_exporter == Exporter::Other ? text.first(length) : text;
}

Box<Dates> DefinitionReader::dates(XmlNode node)
{
    const auto original = dayIn(node[u"date_of_original_definition"]),
               version = dayIn(node[u"date_of_current_version"]), revision = dayIn(node[u"date_of_current_revision"]);
    const auto earliest = original ? original : version ? version : revision;
    if (!earliest)
        return {};
    if (!original || !version)
        list(Fate::Placeholder, tr("dates, taken from the element's other dates"), node);
    return Dates{*earliest, version.value_or(*earliest), revision};
}

Deprecation DefinitionReader::deprecation(XmlNode node)
{
    return {booleanIn(node[u"is_deprecated"]), m_texts.text(node[u"is_deprecated_interpretation"])};
}

Names DefinitionReader::names(XmlNode node, const QString &code, bool mustBeTranslated)
{
    Names names = m_texts.names(node, mustBeTranslated);
    if (!names.preferred.isSet()) {
        names.preferred = Text().with(m_texts.mainLanguage(), code, names.languages);
        list(Fate::Placeholder, tr("names, taken from the codes"), node);
    }
    names.icon = graphics(node[u"icon"]);
    return names;
}

/// OntoML needs the description of one supplier, so an export makes it up for a dictionary that has none.
bool DefinitionReader::isMadeUpSupplier(XmlNode node) const
{
    if (m_exporter == Exporter::Other || node.children().size() != 2)
        return false;
    const XmlNode organization = node[u"org"];
    return node[u"revision"].text() == u"0" && organization.children().size() == 1
           && organization[u"name"].text() == m_code;
}

Supplier DefinitionReader::supplier(XmlNode node)
{
    const XmlNode organization = node[u"org"];
    if (!organization[u"name"])
        list(Fate::Placeholder, tr("names, taken from the codes"), node);
    Address address;
    for (size_t line = 0; line < address.lines.size(); ++line)
        address.lines[line] = stringIn(node[addressTags[line]]);
    if (address == Address()) {
        address.lines.front() = u"-"_s;
        list(Fate::Placeholder, tr("addresses of suppliers"), node);
    }
    return {Organization{stringIn(organization[u"id"]), stringIn(organization[u"name"]).value_or(m_code),
                         stringIn(organization[u"description"])},
            address};
}

Class DefinitionReader::classDetails(XmlNode node)
{
    Class details{.superclass = reference(ElementKind::Class, node[u"its_superclass"]),
                  .properties = references(ElementKind::Property, node[u"described_by"]),
                  .types = references(ElementKind::Type, node[u"defined_types"]),
                  .selectors = references(ElementKind::Property, node[u"sub_class_properties"]),
                  .constraints = constraints(node[u"constraints"]),
                  .keywords = m_texts.keywords(node[u"keywords"]),
                  .position = boxedStringIn(node[u"hierarchical_position"])};
    for (const XmlNode each : node[u"class_constant_values"].children(u"class_value_assignment")) {
        const ClassConstant constant{reference(ElementKind::Property, each[u"super_class_defined_property"]),
                                     value(each[u"assigned_value"].children().value(0))};
        if (constant.property && constant.value != Value())
            details.constants.append(constant);
        else
            each.markUnread();
    }

    const QStringView type = node.type();
    if (type == u"CATEGORIZATION_CLASS") {
        details.kind = ClassKind::Categorization;
        details.categories = references(ElementKind::Class, node[u"categorization_class_superclasses"]);
        // As ECLASS writes its hierarchy, though the standard gives such a class no superclass.
        if (const ElementId parent = std::exchange(details.superclass, {});
            parent && !details.categories.contains(parent)) {
            details.categories.prepend(parent);
            list(Fate::Changed, tr("superclasses of categorization classes, now their parent categories"), node);
        }
        return details;
    }
    if (type != u"ITEM_CLASS" && type != u"ITEM_CLASS_CASE_OF")
        list(Fate::Changed, tr("classes of the unknown kind “%1”, now item classes").arg(type), node);
    details.drawing = graphics(node[u"simplified_drawing"]);
    details.codedName = boxedStringIn(node[u"coded_name"]);
    details.isInstanceSharable = booleanIn(node[u"instance_sharable"]);
    if (const QList<ElementId> classes = references(ElementKind::Class, node[u"is_case_of"]); !classes.isEmpty()) {
        details.caseOf = CaseOf{classes, references(ElementKind::Property, node[u"imported_properties"]),
                                references(ElementKind::Type, node[u"imported_types"]),
                                references(ElementKind::Document, node[u"imported_documents"]),
                                constraints(node[u"imported_constraints"])};
    }
    return details;
}

Property DefinitionReader::property(XmlNode node)
{
    const std::optional<PropertyKind> kind = kindSpelt(propertyKinds, node.type());
    Property details{.kind = kind.value_or(PropertyKind::NonDependent),
                     .type = dataType(node[u"domain"]),
                     .symbol = mathStringIn(node[u"preferred_symbol"]),
                     .formula = mathStringIn(node[u"formula"]),
                     .figure = graphics(node[u"figure"]),
                     .classification = stringIn(node[u"det_classification"])};
    for (const XmlNode each : node[u"synonymous_symbols"].children(u"mathematical_string"))
        details.otherSymbols.append(*mathStringIn(each));
    if (kind == PropertyKind::Dependent)
        details.conditions = references(ElementKind::Property, node[u"depends_on"]);
    if (kind == PropertyKind::Dependent && details.conditions.isEmpty()) {
        details.kind = PropertyKind::NonDependent;
        list(Fate::Changed, tr("dependent properties without conditions, now ordinary ones"), node);
    } else if (!kind || kind == PropertyKind::Representation) {
        details.kind = PropertyKind::NonDependent;
        list(Fate::Changed, tr("properties of the kind “%1”, now ordinary ones").arg(node.type()), node);
    }
    return details;
}

Box<SourceDocument> DefinitionReader::source(XmlNode node)
{
    node.type();
    if (const XmlNode identifier = node[u"document_identifier"])
        return SourceDocument{m_texts.text(identifier)};
    if (const XmlNode document = node[u"document_reference"].attribute(u"document_ref")) {
        list(Fate::Changed, tr("source documents, now named by their IRDIs"), node);
        return SourceDocument{Text(document.text())};
    }
    node.markUnread();
    return {};
}

Box<Graphics> DefinitionReader::graphics(XmlNode node)
{
    node.type();
    Graphics graphics{reference(ElementKind::Document, node[u"graphics_reference"])};
    for (const XmlNode file : node[u"representation"].children(u"file")) {
        const XmlNode address = file[u"http_file"], name = file[u"file_name"];
        const QString uri = (name ? name : address).text().trimmed().toString();
        graphics.files.append(m_exporter == Exporter::OwnFirstFormat ? fileAtFirstFormatUri(uri) : fileAtUri(uri));
        if (name && name.text() != address.text())
            address.markUnread();
    }
    if (graphics.document || !graphics.files.isEmpty())
        return graphics;
    node.markUnread();
    return {};
}

ElementId DefinitionReader::reference(ElementKind kind, XmlNode node)
{
    if (const XmlNode attribute = node ? node.attribute(spellingOf(referenceAttributes, kind)) : XmlNode())
        return m_table.idOf(kind, attribute);
    node.markUnread();
    return {};
}

QList<ElementId> DefinitionReader::references(ElementKind kind, XmlNode node)
{
    QList<ElementId> ids;
    QSet<ElementId> seen;
    for (const XmlNode each : node.children()) {
        const ElementId id = reference(kind, each);
        if (seen.contains(id)) {
            list(Fate::LeftOut, tr("repeats in lists of references"), each);
        } else if (id) {
            seen.insert(id);
            ids.append(id);
        }
    }
    return ids;
}

} // namespace plib::ontoml
