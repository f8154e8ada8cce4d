#include "formats/parcels/layout.h"

#include <algorithm>

namespace plib::parcels {
namespace {

template<typename... Tables>
constexpr quint16 usual(Tables... each)
{
    return quint16(((1U << uint(each)) | ...));
}

constexpr quint16 inClasses = usual(Table::Class), inProperties = usual(Table::Property),
                  inDefined = inClasses | inProperties, inTyped = inProperties | usual(Table::Type),
                  inNamed = inDefined | inTyped | usual(Table::Value);

constexpr TableInfo tableInfos[] = {
    {Table::Class, u"MDC_C002", u"MDC_P001_5", u"Class"},
    {Table::Property, u"MDC_C003", u"MDC_P001_6", u"Property"},
    {Table::Type, u"MDC_C006", u"MDC_P001_7", u"Data type"},
    {Table::ValueList, u"MDC_C005", u"MDC_P001_12", u"Value list"},
    {Table::Value, u"MDC_C010", u"MDC_P001_11", u"Value"},
    {Table::Unit, u"MDC_C009", u"MDC_P001_10", u"Unit"},
    {Table::Supplier, u"PLIB_C_SUPPLIER", u"PLIB_SUPPLIER", u"Supplier"},
    {Table::Dictionary, u"PLIB_C_DICTIONARY", u"PLIB_DICTIONARY", u"Dictionary"},
    {Table::Reference, u"PLIB_C_REFERENCE", u"PLIB_REFERENCE", u"Described elsewhere"},
};

constexpr FieldInfo fieldInfos[] = {
    {Field::Name, u"MDC_P004_1", u"Preferred name", Wording::Text, inNamed},
    {Field::ShortName, u"MDC_P004_3", u"Short name", Wording::Text, inNamed},
    {Field::Synonyms, u"MDC_P004_2", u"Synonymous names", Wording::Labels, inDefined},
    {Field::Definition, u"MDC_P005", u"Definition", Wording::Text, inDefined},
    {Field::Note, u"MDC_P007_1", u"Note", Wording::Text, inDefined},
    {Field::Remark, u"MDC_P007_2", u"Remark", Wording::Text, inDefined},
    {Field::Keywords, u"PLIB_KEYWORDS", u"Keywords", Wording::Labels},
    {Field::Source, u"MDC_P006_1", u"Source document of definition", Wording::Text},
    {Field::Symbol, u"MDC_P025_1", u"Preferred letter symbol", {}, usual(Table::Property, Table::Value)},
    {Field::SymbolMarkup, u"MDC_P025_2", u"Preferred letter symbol in markup"},
    {Field::OtherSymbols, u"MDC_P025_3", u"Synonymous letter symbols"},
    {Field::ClassKind, u"MDC_P011", u"Class type", {}, inClasses},
    {Field::Superclass, u"MDC_P010", u"Superclass", {}, inClasses},
    {Field::Categories, u"PLIB_CATEGORIES", u"Parent categories"},
    {Field::Properties, u"MDC_P014", u"Applicable properties", {}, inClasses},
    {Field::Types, u"MDC_P015", u"Applicable types"},
    {Field::Selectors, u"MDC_P016", u"Sub-class selection properties"},
    {Field::Constants, u"MDC_P017", u"Class value assignment"},
    {Field::CaseOf, u"MDC_P013", u"Is case of"},
    {Field::ImportedProperties, u"MDC_P090", u"Imported properties"},
    {Field::ImportedTypes, u"MDC_P091", u"Imported types"},
    {Field::ImportedDocuments, u"MDC_P093", u"Imported documents"},
    {Field::ImportedConstraints, u"PLIB_IMPORTED_CONSTRAINTS", u"Imported constraints"},
    {Field::CodedName, u"MDC_P018", u"Coded name"},
    {Field::Position, u"PLIB_POSITION", u"Hierarchical position"},
    {Field::Sharable, u"PLIB_SHARABLE", u"Instances can be shared"},
    {Field::Drawing, u"MDC_P008_1", u"Simplified drawing"},
    {Field::PropertyKind, u"MDC_P020", u"Property data element type", {}, inProperties},
    {Field::ReferenceKind, u"PLIB_KIND", u"Kind"},
    {Field::Scope, u"MDC_P021", u"Definition class", {}, inTyped},
    {Field::DataType, u"MDC_P022", u"Data type", {}, inTyped},
    {Field::Format, u"MDC_P024", u"Value format", {}, inTyped},
    {Field::Unit, u"MDC_P023", u"Unit structure", {}, inProperties},
    {Field::UnitText, u"MDC_P023_1", u"Unit in text"},
    {Field::UnitMarkup, u"MDC_P023_2", u"Unit in markup"},
    {Field::UnitId, u"MDC_P041", u"Code for unit"},
    {Field::UnitDefinition, u"PLIB_UNIT", u"Definition of unit"},
    {Field::OtherUnits, u"PLIB_ALTERNATIVE_UNITS", u"Alternative units"},
    {Field::OtherUnitIds, u"MDC_P042", u"Codes for alternative units"},
    {Field::Constraints, u"PLIB_CONSTRAINTS", u"Constraints"},
    {Field::PropertyConstraint, u"MDC_P068", u"Property constraint"},
    {Field::Meanings, u"PLIB_MEANINGS", u"Value list that names the allowed values"},
    {Field::Conditions, u"MDC_P028", u"Condition", {}, inProperties},
    {Field::Formula, u"MDC_P027_1", u"Formula in text"},
    {Field::FormulaMarkup, u"MDC_P027_2", u"Formula in markup"},
    {Field::Classification, u"MDC_P040", u"DET classification"},
    {Field::Figure, u"MDC_P008_2", u"Graphics"},
    {Field::Icon, u"MDC_P004_4", u"Name icon"},
    {Field::Terms, u"MDC_P043", u"Enumerated terms", {}, usual(Table::ValueList)},
    {Field::Codes, u"MDC_P044", u"Enumerated codes"},
    {Field::OfList, u"PLIB_VALUE_LIST", u"Value list", {}, usual(Table::Value)},
    {Field::ValueId, u"PLIB_VALUE_ID", u"Identifier of value"},
    {Field::Organization, u"PLIB_ORGANIZATION", u"Organization"},
    {Field::OrganizationId, u"PLIB_ORGANIZATION_ID", u"Identifier of organization"},
    {Field::OrganizationNote, u"PLIB_ORGANIZATION_NOTE", u"Description of organization"},
    {Field::Address, u"PLIB_ADDRESS", u"Address"},
    {Field::Supplier, u"MDC_P012", u"Supplier"},
    {Field::Status, u"C016", u"Status"},
    {Field::SourceLanguage, u"PLIB_SOURCE_LANGUAGE", u"Source language"},
    {Field::Translations, u"PLIB_TRANSLATIONS", u"Translation records"},
    {Field::Deprecated, u"PLIB_DEPRECATED", u"Deprecated"},
    {Field::DeprecationNote, u"PLIB_DEPRECATION", u"Meaning of deprecation", Wording::Text},
    {Field::EmptyFields, u"PLIB_EMPTY", u"Fields that hold an empty text"},
    {Field::Version, u"MDC_P002_1", u"Version number"},
    {Field::Revision, u"MDC_P002_2", u"Revision number"},
    {Field::OriginalDate, u"MDC_P003_1", u"Date of original definition"},
    {Field::VersionDate, u"MDC_P003_2", u"Date of current version"},
    {Field::RevisionDate, u"MDC_P003_3", u"Date of current revision"},
};

static_assert(std::size(tableInfos) == tableCount && std::ranges::is_sorted(tableInfos, {}, &TableInfo::table));
static_assert(std::size(fieldInfos) == fieldCount && std::ranges::is_sorted(fieldInfos, {}, &FieldInfo::field));

} // namespace

std::span<const TableInfo> tables()
{
    return tableInfos;
}

const TableInfo &infoOf(Table table)
{
    return tableInfos[size_t(table)];
}

std::span<const FieldInfo> fields()
{
    return fieldInfos;
}

const FieldInfo &infoOf(Field field)
{
    return fieldInfos[size_t(field)];
}

std::optional<Field> fieldWithId(QStringView id)
{
    const auto *found = std::ranges::find(fieldInfos, id, &FieldInfo::id);
    return found == std::end(fieldInfos) ? std::nullopt : std::optional(found->field);
}

} // namespace plib::parcels
