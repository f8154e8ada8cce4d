#pragma once

#include <QList>
#include <QString>

#include <optional>

/// Units within headings, titles and notes.
namespace plib {

struct NameAndUnit
{
    QString name, unit;
};

/// The ways to read a heading as a name followed by a unit, the longest name first. What stands in square brackets
/// counts as a unit even if it is none that we know.
QList<NameAndUnit> splitsBeforeUnit(const QString &heading);
/// The first of those ways that needs no knowledge of the name; or else the whole heading, and no unit.
NameAndUnit splitHeading(const QString &heading);
/// "mm" for "mm", "[mm]", "(mm)" and "in mm". The text may turn out to be no unit.
QString unitOfCell(const QString &text);
/// A text without its word for "unit": "length" for "length unit", empty for "Unit". Nothing if it has no such word.
std::optional<QString> withoutUnitWord(const QString &text);

/// A unit that the table gives elsewhere than in a cell or its heading. It concerns only the columns that it fits.
struct UnitHint
{
    enum class Weight : quint8 {
        Unlikely, ///< The column to the left has it.
        Open,     ///< "Inch series" may name the sizes, and not the unit of the numbers.
        Likely,   ///< "All dimensions in inch".
        Certain,  ///< It stands over the column's heading.
    };

    QString unit;
    QString source; ///< The text in which it stands.
    Weight weight = Weight::Open;
    /// It is so close to the cell that it puts even the unit of the heading in doubt.
    bool rivalsHeading = false;
    /// It stands where a unit would, and so concerns the column even if it is no unit that we know.
    bool isInPlaceOfUnit = false;
    /// Other than 1 for a multiplier, such as "per 100 pieces". Then `unit` only says which columns it concerns.
    double factor = 1;
};

/// The unit of a cell that has none of its own.
struct CellUnit
{
    QString stated; ///< By the heading or by the row; may be empty.
    QList<UnitHint> hints;
};

/// The hint for a word that stands where a unit would, and is none that we know.
UnitHint hintOfUnknownUnit(const QString &text);
/// "per 100 pieces", "x1000" or "dozen", as a hint for any column; or nothing.
QList<UnitHint> multiplierIn(const QString &text);
/// The units that a title or a note speaks of, which are Likely or Open; and a multiplier of masses.
QList<UnitHint> unitsMentionedIn(const QString &text);

} // namespace plib
