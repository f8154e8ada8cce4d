#pragma once

#include "dictionary/datatype.h"

/// OntoML has kinds of values for dates, files and the members of a list, where the model only has texts and numbers.
/// The type of their property tells which kind they are.
namespace plib::ontoml {

constexpr QStringView stringValueTag = u"string_value", fileValueTag = u"file_value",
                      controlledValueTag = u"controlled_value";

/// A member of a value list, known by its code, its identifier or both.
struct ControlledValue
{
    std::optional<QString> code, identifier;

    /// For a list that the dictionary does not hold: "RED (0173-1#07-AAB999#001)", or just the one that it has.
    QString toText() const;
    /// Nothing unless the text is, or ends in, the IRDI of a value.
    static std::optional<ControlledValue> fromText(const QString &text);
};

/// A value that a type lists, or that one of its enumerations allows.
struct AllowedValue
{
    Value value;
    std::optional<QString> identifier;
};

QList<AllowedValue> listedValuesOf(const DataType &type);
QList<AllowedValue> enumeratedValuesOf(const EnumerationConstraint &enumeration);
QList<AllowedValue> enumeratedValuesOf(const DataType &type);
/// Nothing unless it is a text or a whole number.
std::optional<QString> codeOf(const Value &value);
std::optional<Number> numberOf(const Value &value);

/// Where a value stands. An enumeration repeats the values of another as they are, and a class value refers to one.
enum class ValueUse : quint8 { Enumerated, Assigned };

/// These two say how a value is written. `type` is no named type, and is null if it is not known.
std::optional<ControlledValue> controlledFormOf(const Value &value, const DataType *type, ValueUse use);
/// For a text that is no controlled value: that of a string, a file, or one of the kinds of dates and times.
QStringView tagOfText(const QString &text, const DataType *type);

} // namespace plib::ontoml
