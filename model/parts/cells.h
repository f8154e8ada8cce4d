#pragma once

#include "parts/columns.h"
#include "sheets/doubts.h"
#include "sheets/numbertext.h"
#include "sheets/unitmentions.h"

#include <QCoreApplication>
#include <QHash>

class QRegularExpression;

namespace plib {

/// What a part has in a column: one level as a number, one wording as a QString, the class of a feature as an empty
/// part of that class. std::monostate for an empty cell.
Value cellOf(const Part &part, const PartColumn &column);
/// Changes that piece alone. An emptied property stays listed, without a value. A property that the part did not list
/// is appended, so a catalogue that is a table has to be brought in line afterwards.
void setCell(Part &part, const PartColumn &column, const Value &value);

struct CellReading
{
    Value value;
    QString fault; ///< Why the text cannot be a value, as a sentence that quotes it. Empty if it is one.
    /// If a number was converted: as it was given, with its unit.
    QString original;
};

struct CellNotation
{
    NumberStyle numbers;
    CellUnit unit; ///< Of numbers that come without one; the column's own if nothing else is said.
    /// Settles doubts. Without one, as when a user types, each doubt is a fault.
    Inquiry *inquiry = nullptr;

    std::optional<Reading> ask(Doubt doubt, const QString &sentence, std::optional<Reading> usual = {}) const
    {
        return inquiry ? inquiry->ask(doubt, sentence, usual) : std::nullopt;
    }
};

/// The text of a column's cells, in both directions. Making one costs as much as its value list; using it is safe from
/// several threads.
///
/// Aggregates read "1; 2; 3", with "?" for a gap and "[]" for none. What they nest is in brackets: "(1; 2); (3; 4)",
/// "(min=1; max=2)", "(CODE=3; OTHER=red)".
class CellFormat
{
    Q_DECLARE_TR_FUNCTIONS(CellFormat)

public:
    CellFormat(Dictionary world, PartColumn column);

    const PartColumn &column() const { return m_column; }

    /// For editors, the clipboard and files; read() gives the value back. A listed value is its code.
    QString text(const Value &value) const;
    /// For the eye: a listed value is its meaning.
    QString shown(const Value &value, const Language &language) const;

    /// Takes numbers with a unit, listed values by code or by meaning in any language, and yes and no in several.
    /// Blank text is no value, and so is a mark such as "n/a" where it cannot be a text or a listed value.
    /// Constraints and formats are left to the checks.
    CellReading read(QStringView text, const CellNotation &notation = {}) const;
    /// For a spreadsheet's cell that holds a number.
    CellReading read(double number, const CellNotation &notation = {}) const;
    /// Whether the property has a name that the pattern matches, in any language.
    bool isNamedLike(const QRegularExpression &pattern) const;
    /// Why numbers in this unit cannot go into the column, as a sentence; empty if they can.
    QString whyNotIn(const QString &unit) const;

private:
    CellFormat inner(const DataType *type) const;
    QString nestedText(const Value &value) const;
    QString textOf(const AggregateValue &aggregate) const;
    QString textOf(const Part &part) const;
    QString textOf(const QList<PropertyValue> &values) const;

    CellReading readListed(const QString &text) const;
    CellReading readClass(const QString &text) const;
    CellReading readNested(QStringView text, const CellNotation &notation) const;
    CellReading readAggregate(QStringView text, const CellNotation &notation) const;
    CellReading readLevels(QStringView text, const CellNotation &notation) const;
    CellReading readPart(QStringView text, const CellNotation &notation) const;

    Dictionary m_world;
    PartColumn m_column;
    QHash<QString, qsizetype> m_codes; ///< Positions in the value list.
    QHash<QString, QList<qsizetype>> m_foldedCodes, m_meanings, m_shortMeanings;
    std::shared_ptr<const CellFormat> m_items; ///< Of an aggregate.
    int m_depth = 0;
};

} // namespace plib
