#pragma once

#include "dictionary/text.h"

#include <array>
#include <optional>
#include <variant>

namespace plib {

/// The standards keep whole and real numbers apart.
using Number = std::variant<qint64, double>;

double toDouble(const Number &number);

enum class Level : quint8 { Min, Nom, Typ, Max };
enum class AggregateKind : quint8 { List, Set, Bag, Array, SubsetConstrainedSet };
/// What a class, or a part of it, stands for. The 2012 edition has only Item and Categorization.
enum class ClassKind : quint8 { Item, Component, Material, Feature, Categorization, Functional };

constexpr bool holdsItems(ClassKind kind)
{
    return kind <= ClassKind::Feature;
}

struct LevelValue;
struct AggregateValue;
struct Part;

/// A gap in an array, unlike a value that is not given at all.
struct Gap
{
    Origin origin;
    bool operator==(const Gap &) const = default;
};

/// What a part, a class constant or a constraint gives a property. std::monostate is no value.
using Value = std::variant<std::monostate, bool, qint64, double, QString, Box<Text>, Box<LevelValue>,
                           Box<AggregateValue>, Box<Part>, Gap, Box<Kept>>;

/// The position of the first value that equals an earlier one, gaps aside; -1 if there is none.
qsizetype firstRepeat(const QList<Value> &values);

struct LevelValue
{
    bool isReal = true;
    std::array<std::optional<Number>, 4> levels; ///< By Level.
    Origin origin;
    bool operator==(const LevelValue &) const = default;
};

struct AggregateValue
{
    AggregateKind kind = AggregateKind::List;
    QList<Value> items;
    std::optional<qint64> lower, upper; ///< An array's index range, or the subset sizes.
    Origin origin;
    Origin wrapperOrigin;
    bool operator==(const AggregateValue &) const = default;
};

struct PropertyValue
{
    Value value;
    ElementId property;
    Origin origin;
    Box<QList<PropertyValue>> context; ///< The conditions under which a dependent value holds.
    bool operator==(const PropertyValue &) const = default;
};

/// How supplier and user know a part of a library.
struct PartIdentification
{
    std::optional<QString> supplierId, userId;
    Text supplierDesignation, userDesignation;
    std::optional<QString> sourceContentVersion;
    bool isGlobalId = false;
    bool operator==(const PartIdentification &) const = default;
};

/// An instance of a class: a row of a catalogue, or a value nested in one.
struct Part
{
    ElementId ofClass;
    ClassKind kind = ClassKind::Item;
    QList<PropertyValue> values;
    QList<ElementId> caseOf;
    Box<PartIdentification> identification;
    Origin origin;

    const PropertyValue *valueOf(ElementId property) const;
    bool operator==(const Part &) const = default;
};

} // namespace plib
