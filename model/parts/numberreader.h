#pragma once

#include "parts/cells.h"
#include "sheets/unitconversion.h"

namespace plib {

/// Turns a number, as a trade writes it, into a value in the unit of its property. Made for one cell.
class NumberReader
{
    Q_DECLARE_TR_FUNCTIONS(NumberReader)

public:
    /// The column holds numbers.
    NumberReader(const CellFormat &format, const CellNotation &notation);

    CellReading read(const QString &text);
    /// For a spreadsheet's cell that holds a number.
    CellReading read(double number);

private:
    /// These give nothing, and leave a fault, if the cell cannot be read or a doubt stays open.
    std::optional<Number> numberInText(QString &unit, bool &isFraction);
    std::optional<QString> unitOfColumn();
    std::optional<Number> multiplied(Number number);
    std::optional<QString> unitOfFraction(const QString &ofColumn);
    std::optional<UnitConversion> conversionFrom(const QString &unit, double number);
    std::optional<Reading> ask(Doubt doubt, const QString &subject, const QString &detail,
                               std::optional<Reading> usual = {});

    bool measures(const QString &unit) const;
    bool haveSameEffect(const QString &unit, const QString &other) const;
    bool mayBeDifference(const UnitConversion &conversion, double number) const;
    CellReading converted(Number given, const QString &unit, bool isUnitInCell);
    CellReading fitted(Number number, const QString &original) const;
    QString quoted() const;

    const CellFormat &m_format;
    const DataType &m_type;
    const CellNotation &m_notation;
    QString m_text;      ///< Empty for a cell that holds a number.
    double m_number = 0; ///< Of such a cell.
    bool m_isMultiplied = false;
    QString m_fault;
};

} // namespace plib
