#pragma once

#include "dictionary/datatype.h"

#include <functional>

namespace plib {

/// Dates stay text, so that a malformed one is kept and can be reported.
struct Dates
{
    QString original, version;
    std::optional<QString> revision;
    Origin origin;
    bool operator==(const Dates &) const = default;
};

struct Translation
{
    Language language;
    ElementId translator;
    QString revision;
    std::optional<QString> date;
    Origin origin;
    bool operator==(const Translation &) const = default;
};

/// 2012 only.
struct Administration
{
    std::optional<QString> status;
    Language sourceLanguage;
    QList<Translation> translations;
    Origin origin;
    bool operator==(const Administration &) const = default;
};

struct Organization
{
    std::optional<QString> id;
    QString name;
    std::optional<QString> description;
    Origin origin;
    bool operator==(const Organization &) const = default;
};

struct Address
{
    /// Internal location, street number, street, postal box, town, region, postal code, country, fax, telephone,
    /// e-mail and telex.
    std::array<std::optional<QString>, 12> lines;
    Origin origin;
    bool operator==(const Address &) const = default;
};

struct Supplier
{
    Box<Organization> organization;
    Box<Address> address;
    bool operator==(const Supplier &) const = default;
};

struct ClassConstant
{
    ElementId property;
    Value value;
    Origin origin;
    bool operator==(const ClassConstant &) const = default;
};

/// The classes that a class is a case of, and what it imports from them.
struct CaseOf
{
    QList<ElementId> classes, properties, types, documents;
    QList<Constraint> constraints;
    bool operator==(const CaseOf &) const = default;
};

/// The documents that a class makes applicable (1998).
struct DocumentLink
{
    QList<ElementId> documents;
    Origin origin;
    bool operator==(const DocumentLink &) const = default;
};

struct Class
{
    ClassKind kind = ClassKind::Item;
    std::optional<bool> isInstanceSharable;
    bool isFunctionalView = false;
    /// The file names a superclass, but none could be read. So the class is not known to be a root.
    bool hasLostSuperclass = false;
    ElementId superclass;
    QList<ElementId> properties, types; ///< Those that become applicable here.
    QList<ElementId> selectors;         ///< Class-valued properties.
    QList<ClassConstant> constants;
    QList<Constraint> constraints;
    QList<ElementId> categories; ///< The parents of a categorization class.
    QList<Label> keywords;
    QList<DocumentLink> documentLinks;
    Box<CaseOf> caseOf;
    Box<Graphics> drawing;
    Box<QString> codedName, position;

    /// The first one for this property, or null.
    const ClassConstant *constantOf(ElementId property) const;
    bool operator==(const Class &) const = default;
};

enum class PropertyKind : quint8 { NonDependent, Dependent, Condition, Representation };

struct Property
{
    PropertyKind kind = PropertyKind::NonDependent;
    Box<DataType> type;
    Box<MathString> symbol, formula;
    QList<MathString> otherSymbols;
    Box<Graphics> figure;
    std::optional<QString> classification;
    QList<ElementId> conditions;
    bool operator==(const Property &) const = default;
};

struct NamedType
{
    Box<DataType> type;
    bool operator==(const NamedType &) const = default;
};

struct Person
{
    QString id;
    std::optional<QString> lastName, firstName;
    QStringList middleNames, prefixTitles, suffixTitles;
    Origin origin;
    bool operator==(const Person &) const = default;
};

/// The files of a document. Their instances are kept as they are: to change them, make new ones without an origin.
struct DocumentFiles
{
    QStringList names;
    QString revision;
    Origin origin;
    QString directory; ///< Only a hint where to look for them.

    bool operator==(const DocumentFiles &other) const { return names == other.names && revision == other.revision; }
};

struct DocumentElement
{
    QList<Person> authors;
    Box<Organization> publisher;
    QStringList locations;
    Box<LanguageList> locationLanguages;
    Box<DocumentFiles> files;
    bool operator==(const DocumentElement &) const = default;
};

struct Presentation
{
    ElementId property;
    Box<Unit> unit;
    QString format;
    Origin origin;
    bool operator==(const Presentation &) const = default;
};

struct PropertyGroup
{
    ElementId property;
    qint64 group = 0;
    Origin origin;
    bool operator==(const PropertyGroup &) const = default;
};

/// The parts of the class that is the element's scope.
struct Catalogue
{
    /// False for parts that stand alone in the file, as they must in the 2012 edition.
    bool isExtension = true;
    bool isTableLike = true;
    std::optional<QString> contentVersion, contentRevision;
    QList<ElementId> keys;
    QList<Box<Part>> parts;
    QList<Presentation> presentations;
    QList<PropertyGroup> groups;
    bool operator==(const Catalogue &) const = default;
};

struct DictionaryReference
{
    QString code, version, revision;
    ElementId supplier;
    Origin origin;
    bool operator==(const DictionaryReference &) const = default;
};

/// The information model and conformance class that a 1998 dictionary claims.
struct Conformance
{
    std::optional<QString> sourceDocument;
    QString status, name;
    qint64 year = 0;
    std::optional<QString> conformanceClass, level;
    Origin origin;
    bool operator==(const Conformance &) const = default;
};

struct PropertyPair
{
    ElementId source, target;
    bool operator==(const PropertyPair &) const = default;
};

/// Says afterwards that one class is a case of another, and which of their properties correspond.
struct CaseOfMapping
{
    ElementId source, target;
    QList<PropertyPair> pairs;
    Origin origin;
    bool operator==(const CaseOfMapping &) const = default;
};

struct DictionaryContents
{
    bool isLibrary = true;
    bool isInStandardFormat = false;
    std::optional<bool> isComplete;
    Box<DictionaryReference> updates;
    std::optional<QString> updateAgreement;
    QList<DictionaryReference> referenced;
    ElementId responsibleSupplier;
    Box<Conformance> conformance;
    QList<ElementId> suppliers, classes;
    QList<CaseOfMapping> mappings;
    bool operator==(const DictionaryContents &) const = default;
};

/// The dictionary's own identification. The 2012 edition has no contents, and a 1998 file need have no code.
struct DictionaryHeader
{
    bool isIdentified = false;
    Box<DictionaryContents> contents;
    bool operator==(const DictionaryHeader &) const = default;
};

/// In the order of Element::details.
enum class ElementKind : quint8 { Supplier, Class, Property, Type, Document, Catalogue, Dictionary };

/// As files and the command line spell it: "class", "property", "type", …
QString kindId(ElementKind kind);

/// Anything that a dictionary identifies. To edit one, copy it and replace it in the dictionary.
struct Element
{
    QString code, version;
    /// The supplier of a class or dictionary; the definition class of a property, type or document.
    ElementId scope;
    /// False if the file only refers to the element; all below is then empty.
    bool isDescribed = false;
    /// Its parameters are out of step in the file, so that an edit could overwrite the wrong one.
    bool isMisaligned = false;
    Origin identifierOrigin, origin;

    QString revision;
    Box<Dates> dates;
    Names names;
    Text definition, note, remark;
    Box<SourceDocument> source;
    Box<Administration> administration;
    Box<Deprecation> deprecation;
    std::variant<Supplier, Class, Property, NamedType, DocumentElement, Catalogue, DictionaryHeader> details;

    ElementKind kind() const { return ElementKind(details.index()); }

    template<typename Details>
    const Details *as() const
    {
        return std::get_if<Details>(&details);
    }

    template<typename Details>
    Details *as()
    {
        return std::get_if<Details>(&details);
    }

    /// Of a property or named type; otherwise null.
    const DataType *dataType() const;
    /// Does nothing for other kinds.
    void setDataType(Box<DataType> type);
    bool isDeprecated() const { return deprecation && deprecation->isDeprecated.value_or(false); }
    /// Functional models and misaligned elements are listed, and kept untouched.
    bool isEditable() const;

    bool operator==(const Element &) const = default;
};

/// The drawing of a class, or the figure of a property.
Box<Graphics> figureOf(const Element &element);

/// Through levels and aggregates, but not through named types: what those hold is their own. Empty if it has no type.
const DataType &ownInnermostType(const Element &element);
/// Changes that type, if there is one.
void changeInnermostType(Element &element, const std::function<void(DataType &)> &change);

} // namespace plib
