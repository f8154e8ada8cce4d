#pragma once

#include "tables/workbook.h"

namespace plib {

/// A cell that a formula names. A row or column without a dollar sign moves with the formula, and is held as its
/// distance from the formula's cell.
struct CellReference
{
    CellPlace place;
    bool rowMoves = false, columnMoves = false;

    /// For a cell that the formula in `origin` names by its place.
    static CellReference seenFrom(CellPlace origin, CellPlace named, bool rowMoves, bool columnMoves);
};

/// The cells that a formula with a SUM, SUBTOTAL or AVERAGE names. It is empty for any other formula.
struct SumFormula
{
    QList<CellReference> references;

    static SumFormula fromText(QByteArrayView formula, CellPlace origin);

    /// Whether, standing in this cell, it names only cells above it in the same column.
    bool sumsUpAbove(CellPlace cell) const;
};

} // namespace plib
