#pragma once

#include "dictionary/constraint.h"
#include "dictionary/unit.h"

namespace plib {

enum class TypeKind : quint8 {
    Boolean,
    String,
    TranslatableString,
    NonTranslatableString,
    Uri,
    Date,
    Time,
    DateTime,
    CodeList,
    Number,
    Integer,
    IntegerMeasure,
    IntegerCurrency,
    IntegerList,
    Real,
    RealMeasure,
    RealCurrency,
    Rational,
    RationalMeasure,
    // The kinds above are simple: they have a value format.
    Levels,
    ClassReference,
    Named,
    Aggregate,
    EntityInstance,
    Placement,
    Axis1Placement,
    Axis2Placement2d,
    Axis2Placement3d,
    Representation,
    RepresentationReference,
    RepresentationContext,
    ProgramReference,
};

constexpr bool isSimple(TypeKind kind)
{
    return kind <= TypeKind::RationalMeasure;
}

constexpr bool isString(TypeKind kind)
{
    return kind >= TypeKind::String && kind <= TypeKind::CodeList;
}

constexpr bool isNumber(TypeKind kind)
{
    return kind >= TypeKind::Number && kind <= TypeKind::RationalMeasure;
}

constexpr bool isInteger(TypeKind kind)
{
    return kind >= TypeKind::Integer && kind <= TypeKind::IntegerList;
}

constexpr bool isReal(TypeKind kind)
{
    return kind >= TypeKind::Real && kind <= TypeKind::RealCurrency;
}

constexpr bool isMeasure(TypeKind kind)
{
    return kind == TypeKind::IntegerMeasure || kind == TypeKind::RealMeasure || kind == TypeKind::RationalMeasure;
}

using ValueCode = std::variant<QString, qint64>;

/// What the 2012 edition adds to a listed value.
struct ValueDetails
{
    Text definition;
    std::optional<QString> status, identifier;
    Deprecation deprecation;
    bool operator==(const ValueDetails &) const = default;
};

struct ListedValue
{
    ValueCode code;
    Names meaning;
    Box<SourceDocument> source;
    Box<ValueDetails> details;
    Origin origin;
    bool operator==(const ListedValue &) const = default;
};

struct ValueList
{
    QList<ListedValue> values;
    Box<SourceDocument> source;
    Box<LanguageList> languages;
    QList<Names> terms;
    Text definition;
    Box<Graphics> icon;
    Origin origin;
    bool operator==(const ValueList &) const = default;
};

/// What the 2012 edition adds to the unit of a measure.
struct UnitOptions
{
    std::optional<QString> identifier;
    QList<DictionaryUnit> alternatives;
    QStringList alternativeIdentifiers;
    bool operator==(const UnitOptions &) const = default;
};

struct Aggregate
{
    AggregateKind kind = AggregateKind::List;
    std::optional<qint64> lower, upper;
    std::optional<qint64> smallestSubset, largestSubset;
    bool isUnique = false;
    bool allowsGaps = false;
    Origin origin;
    bool operator==(const Aggregate &) const = default;
};

/// Members that `kind` does not use are empty.
struct DataType
{
    TypeKind kind = TypeKind::String;
    ElementId target; ///< The class or named type referred to.
    std::optional<QString> format;
    Box<DictionaryUnit> unit;
    Box<UnitOptions> unitOptions;
    std::optional<QString> currency;
    Box<ValueList> valueList;
    QList<Level> levels;
    Box<Aggregate> aggregate;
    Box<DataType> item; ///< What the levels or the aggregate are made of.
    QStringList entityNames;
    QList<DomainConstraint> constraints;
    Origin origin;
    bool operator==(const DataType &) const = default;
};

} // namespace plib
