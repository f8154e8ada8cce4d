#pragma once

#include "dictionary/losses.h"
#include "formats/ontoml/valueforms.h"

namespace plib::ontoml {

/// The unit or the currency that a value says it is in.
struct StatedUnit
{
    std::optional<QString> symbol, identifier;
    Box<DictionaryUnit> known; ///< What a UnitsML file has under that identifier.
};

/// A value that cannot be taken until the type of its property is known, which may come later in the file.
struct StatedValue
{
    QString tag;
    Value value; ///< None for a controlled value.
    ControlledValue controlled;
    StatedUnit unit;
    QString place; ///< For the list of losses.
};

class PendingValues
{
public:
    /// Returns what stands for the value until fitValuesToTypes() replaces it.
    Value add(StatedValue value);
    /// Null unless add() returned this value.
    const StatedValue *find(const Value &standIn) const;

private:
    QList<StatedValue> m_values;
};

/// Gives the values of all constraints and class constants the form that their types demand: 2.0 for 2, a code for an
/// IRDI, millimetres for inches. What holds a value that cannot have that form is left out, and listed.
void fitValuesToTypes(Dictionary &dictionary, const PendingValues &pending, Losses &losses);

/// Leaves out the values that are absent or repeated, with their meanings. Returns how many.
qsizetype dropUnusable(EnumerationConstraint &enumeration);

} // namespace plib::ontoml
