#pragma once

#include "dictionary/element.h"
#include "parcels/terms.h"

/// Types, units, values and constraints as the text of a cell, and back. Whatever reads throws BadCell.
namespace plib::parcels {

/// The term that refers to an element.
using NameOf = std::function<QString(ElementId)>;
/// The element that a term refers to, made if it has to be.
using Resolve = std::function<ElementId(ElementKind, const Term &)>;

/// "LIST(1,?) OF REAL_MEASURE_TYPE". `list` is the term for its value list, if it has one.
QString typeNotation(const DataType &type, const QString &list, const NameOf &nameOf);

struct NotedType
{
    DataType type;
    QString list;      ///< The identifier of its value list.
    QStringList codes; ///< Where it spells them out.
    bool isApproximate = false;
};
NotedType typeFrom(const QString &text, const Resolve &resolve);

/// Our own, for a unit whose symbol does not say all: `CONVERTED(inch,25.4,mm,…)`.
QString unitNotation(const Unit &unit);
Box<Unit> unitFrom(const Term &term);

/// Empty unless it is a text, a number or a truth.
QString valueNotation(const Value &value);
Value valueFrom(const Term &term);

/// Our own: `RANGE(0,10,TRUE,TRUE)`, and `ITEM(…)` around those of the type's items.
QStringList constraintNotations(const DataType &type, const NameOf &nameOf);
void addConstraint(DataType &type, const Term &term, const Resolve &resolve);
/// What names the values that the type's first ONE_OF allows; it may be null.
Box<DataType> meaningsIn(const DataType &type);
/// False if the type has no ONE_OF.
bool setMeanings(DataType &type, const DataType &meanings);
QString constraintNotation(const Constraint &constraint, const NameOf &nameOf);
Constraint constraintFrom(const Term &term, const Resolve &resolve);

} // namespace plib::parcels
