#pragma once

#include "dictionary/value.h"

#include <QStringList>

namespace plib {

struct DataType;

struct RangeConstraint
{
    std::optional<Number> min, max;
    std::optional<bool> minInclusive, maxInclusive;
    bool operator==(const RangeConstraint &) const = default;
};

struct EnumerationConstraint
{
    QList<Value> values;
    Box<DataType> meanings; ///< A value list whose code n names the nth value.
    bool operator==(const EnumerationConstraint &) const = default;
};

struct LengthConstraint
{
    std::optional<qint64> min, max;
    bool operator==(const LengthConstraint &) const = default;
};

struct PatternConstraint
{
    QString pattern;
    bool operator==(const PatternConstraint &) const = default;
};

struct CardinalityConstraint
{
    std::optional<qint64> min, max;
    bool operator==(const CardinalityConstraint &) const = default;
};

struct SubclassConstraint
{
    QList<ElementId> classes;
    bool operator==(const SubclassConstraint &) const = default;
};

struct EntitySubtypeConstraint
{
    QStringList names;
    bool operator==(const EntitySubtypeConstraint &) const = default;
};

/// Narrows the values of a type. 2012 only, like all constraints.
struct DomainConstraint
{
    std::variant<RangeConstraint, EnumerationConstraint, LengthConstraint, PatternConstraint, CardinalityConstraint,
                 SubclassConstraint, EntitySubtypeConstraint>
        rule;
    Origin origin;
    bool operator==(const DomainConstraint &) const = default;
};

/// "The property has one of these values".
struct Filter
{
    ElementId property;
    Box<DomainConstraint> domain;
    Origin origin;
    bool operator==(const Filter &) const = default;
};

enum class ConstraintKind : quint8 {
    Identifier,    ///< Only named here, and described elsewhere.
    Integrity,     ///< `property` is narrowed to `domain`.
    Context,       ///< The conditions of `property` are narrowed by `context`.
    Configuration, ///< Where `precondition` holds, `postcondition` does.
};

/// What a class demands of its properties.
struct Constraint
{
    ConstraintKind kind = ConstraintKind::Integrity;
    std::optional<QString> identifier;
    ElementId property;
    Box<DomainConstraint> domain;
    QList<Box<Constraint>> context;
    QList<Filter> precondition, postcondition;
    Origin origin;
    bool operator==(const Constraint &) const = default;
};

} // namespace plib
