#pragma once

#include "dictionary/attribute.h"

/// What ISO 13584-42 requires for each change to a released element, and our readings where it is silent.
namespace plib {

/// From the least to the most.
enum class Verdict : quint8 { None, Revision, Version, Forbidden };
enum class Operation : quint8 { Add, Modify, Delete };

struct Row
{
    enum class Source : quint8 { None, Table1, Table2, Table3, Clause832, Corrigendum };

    Verdict verdict = Verdict::None;
    Source source = Source::None;
    bool isOurs = false;
    /// What happened; %1 is what it happened to.
    const char *wording = "";
    const char *caution = nullptr;

    /// "ISO 13584-42, Table 1", with a remark if it is our reading.
    QString authority() const;
    bool operator==(const Row &) const = default;
};

/// A cell of Table 1 or 3, or our reading for an attribute or a kind of element that they do not list.
Row rowFor(ElementKind kind, Attribute attribute, Operation operation);
/// `row` as it holds for this kind of element: the tables are about properties and classes.
Row rowFor(ElementKind kind, Row row);

/// The tables' footnotes, and the changes that are more than a cell.
namespace rows {

extern const Row elementRemoved, supplierRemoved, numberLowered, versionByHand, revisionByHand, revisionsUsedUp;
extern const Row measuringChanged, dateRespelt, deprecationChanged, reworded;
extern const Row valueAdded, valueRemoved, valueReworded, valueDeprecated, valuesReordered;
extern const Row unitRespelt, alternativeAdded, alternativeRemoved;
extern const Row constraintTightened, constraintLoosened, constraintOnNewProperty;
extern const Row memberAdded, memberRemoved, memberMovedUp, membersReordered, constantChanged;
extern const Row superclassChanged, inheritanceLost, importAdded, importRemoved;
extern const Row partsChanged, partsRedesignated, catalogueAdded, catalogueRemoved;

// What follows from a change to another element, %1.
extern const Row viaDomain, viaCondition, viaSuperclass, viaApplicable, viaVisible, viaNewVisible, viaLostVisible,
    viaCaseOf, viaCatalogue, viaDocument, viaContents;

} // namespace rows
} // namespace plib
