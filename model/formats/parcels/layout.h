#pragma once

#include "dictionary/basics.h"

#include <optional>
#include <span>

/// Which sheets and columns there are. Ids that start with PLIB_ are our own, for what has no known MDC_ id.
namespace plib::parcels {

enum class Table : quint8 { Class, Property, Type, ValueList, Value, Unit, Supplier, Dictionary, Reference };
constexpr size_t tableCount = size_t(Table::Reference) + 1;

struct TableInfo
{
    Table table;
    QStringView classId, codeId, name;
};

std::span<const TableInfo> tables();
const TableInfo &infoOf(Table table);

/// In the order in which they are written.
enum class Field : quint8 {
    Name,
    ShortName,
    Synonyms,
    Definition,
    Note,
    Remark,
    Keywords,
    Source,
    Symbol,
    SymbolMarkup,
    OtherSymbols,
    ClassKind,
    Superclass,
    Categories,
    Properties,
    Types,
    Selectors,
    Constants,
    CaseOf,
    ImportedProperties,
    ImportedTypes,
    ImportedDocuments,
    ImportedConstraints,
    CodedName,
    Position,
    Sharable,
    Drawing,
    PropertyKind,
    ReferenceKind,
    Scope,
    DataType,
    Format,
    Unit,
    UnitText,
    UnitMarkup,
    UnitId,
    UnitDefinition,
    OtherUnits,
    OtherUnitIds,
    Constraints,
    PropertyConstraint,
    Meanings,
    Conditions,
    Formula,
    FormulaMarkup,
    Classification,
    Figure,
    Icon,
    Terms,
    Codes,
    OfList,
    ValueId,
    Organization,
    OrganizationId,
    OrganizationNote,
    Address,
    Supplier,
    Status,
    SourceLanguage,
    Translations,
    Deprecated,
    DeprecationNote,
    EmptyFields, ///< The ids of the fields that hold an empty text, which a cell cannot tell from none.
    Version,
    Revision,
    OriginalDate,
    VersionDate,
    RevisionDate,
};
constexpr size_t fieldCount = size_t(Field::RevisionDate) + 1;

constexpr bool isDate(Field field)
{
    return field >= Field::OriginalDate;
}

/// These follow from edits, and are never taken into a draft.
constexpr bool isNumbering(Field field)
{
    return field >= Field::Version;
}

enum class Wording : quint8 {
    None,
    Text,   ///< A column for each language.
    Labels, ///< The same, with a set in each cell.
};

struct FieldInfo
{
    Field field;
    QStringView id, name;
    Wording wording = Wording::None;
    /// A bit for each table that has the column even if it is empty.
    quint16 usualIn = 0;

    bool isUsualIn(Table table) const { return (usualIn >> uint(table) & 1) != 0; }
};

std::span<const FieldInfo> fields();
const FieldInfo &infoOf(Field field);
std::optional<Field> fieldWithId(QStringView id);

constexpr QStringView fingerprintId = u"PLIB_AS_EXPORTED";

} // namespace plib::parcels
