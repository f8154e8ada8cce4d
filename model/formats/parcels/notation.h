#pragma once

#include "dictionary/element.h"
#include "formats/parcels/terms.h"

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
/// Its symbols are taken by their letters, as they were written.
Box<Unit> unitFrom(const Term &term);

/// Empty unless it is a text, a number or a truth.
QString valueNotation(const Value &value);
Value valueFrom(const Term &term);
/// For a type of this kind: the code 01 is no number.
Value valueOfKind(const Term &term, TypeKind kind);

DomainConstraint domainFrom(const Term &term, const Resolve &resolve);
/// Our own: `RANGE(0,10,TRUE,TRUE)`, and `ITEM(…)` around those of the type's items.
QStringList constraintNotations(const DataType &type, const NameOf &nameOf);
void addConstraint(DataType &type, const Term &term, const Resolve &resolve);
/// As IEC 62656-1 writes one: `range_constraint(1,4)`. It replaces those of its kind that `earlier` has,
/// which is the type as our own column gave it. False if the term names no kind of constraint.
bool addPropertyConstraint(DataType &type, const Term &term, const DataType &earlier, const Resolve &resolve);
/// What names the values that the type's first ONE_OF allows; it may be null.
Box<DataType> meaningsIn(const DataType &type);
/// False if the type has no ONE_OF.
bool setMeanings(DataType &type, const DataType &meanings);
QString constraintNotation(const Constraint &constraint, const NameOf &nameOf);
Constraint constraintFrom(const Term &term, const Resolve &resolve);

} // namespace plib::parcels
