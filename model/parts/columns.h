#pragma once

#include "dictionary/dictionary.h"

namespace plib {

/// A property whose value is itself a part, such as the thread of a screw.
struct Feature
{
    ElementId property;
    ElementId ofClass; ///< The class that its type names.
    ClassKind kind = ClassKind::Item;
    bool operator==(const Feature &) const = default;
};

/// A column of a table of parts. A value with an inner structure has a column for each piece: each level, language and
/// condition, and each property of a nested feature. An aggregate has one.
struct PartColumn
{
    enum class Kind : quint8 { OrderNumber, Designation, UserNumber, UserDesignation, Value, FeatureClass };

    Kind kind = Kind::Value;
    QList<Feature> features; ///< Those that lead to `property`, outermost first.
    ElementId dependent;     ///< If set, `property` is a condition, and is given with the value of this property.
    ElementId property;      ///< For Value. FeatureClass holds the class of the last of `features`.
    std::optional<Level> level;
    /// Both or neither. A text that is not translated counts as one in the first language of the list.
    std::optional<Language> language;
    Box<LanguageList> languages;
    /// What one cell holds, seen through named types and levels. Null if no dictionary at hand describes it.
    Box<DataType> type;
    bool isKey = false;

    /// The property of the part itself that the column shows, or shows a piece of. Null for numbers and designations.
    ElementId ownProperty() const
    {
        return !features.isEmpty() ? features.first().property : dependent ? dependent : property;
    }
    bool holdsNumbers() const { return type && isNumber(type->kind) && !type->valueList; }
    bool holdsWholeNumbers() const { return holdsNumbers() && isInteger(type->kind); }
    bool holdsText() const { return type && isString(type->kind) && !type->valueList; }
    /// The same piece of the same value, whatever has become of its type.
    bool isSameAs(const PartColumn &other) const;
};

enum class ColumnSet : quint8 {
    Usual,
    /// Also those that are usually shown only once a part uses them: the user's own number and designation, and the
    /// languages of every text.
    All,
};

/// The keys first, then order number and designation, then what applies to the class, its ancestors' properties first.
/// Last come properties that do not apply, but that a part of `catalogues` has. Without `catalogues`, the class's own
/// is meant. `world` is the dictionary with its references laid over it: see overlaid(). Conditions and properties of
/// features may have ids that only `world` knows.
QList<PartColumn> columnsOf(const Dictionary &world, ElementId ofClass, const QList<ElementId> &catalogues = {},
                            ColumnSet choice = ColumnSet::Usual);

struct ColumnHeading
{
    QString name;   ///< "length min", "load at temperature", "thread / pitch", "Designation de".
    QString code;   ///< "AAA1.min", "AAA2@AAA3", "AAA4/AAA5". Empty for numbers and designations.
    QString symbol; ///< The letter symbol, or else the short name. May be empty.
    QString unit;
    QString english; ///< The name of a column without a code, by which a reader in any language knows it.

    /// For a spreadsheet: "length min (AAA1.min) [mm]".
    QString toString() const;
};

ColumnHeading headingOf(const Dictionary &world, const PartColumn &column, const Language &language);

} // namespace plib
