#include "tables/sumformula.h"

#include <QRegularExpression>

#include <algorithm>

namespace plib {

using namespace Qt::StringLiterals;

CellReference CellReference::seenFrom(CellPlace origin, CellPlace named, bool rowMoves, bool columnMoves)
{
    return {{named.row - (rowMoves ? origin.row : 0), named.column - (columnMoves ? origin.column : 0)},
            rowMoves,
            columnMoves};
}

SumFormula SumFormula::fromText(QByteArrayView formula, CellPlace origin)
{
    constexpr qsizetype longestFormula = 8192; // Excel's own limit.
    const QLatin1StringView letters(formula.data(), formula.size());
    const auto mentions = [letters](QLatin1StringView word) { return letters.contains(word, Qt::CaseInsensitive); };
    if (formula.size() > longestFormula
        || !(mentions("SUM("_L1) || mentions("SUBTOTAL("_L1) || mentions("AVERAGE("_L1)))
        return {};
    const QString text = QString(letters).toUpper();

    // The row of totals of what Excel calls a table names the column by its heading.
    static const QRegularExpression ofTableColumn(uR"(^=?(SUM\(|AVERAGE\(|SUBTOTAL\(\d+,)[^\[(]*\[[^@\[\]]+\]\)$)"_s);
    if (text.contains(ofTableColumn))
        return {{{{-1, 0}, true, true}}};

    // SUM(A4+1) is how some people count, and no sum of a column.
    static const QRegularExpression ofCells(uR"(\b(SUM\(|AVERAGE\(|SUBTOTAL\(\d+,)( *\$?[A-Z]+\$?\d+ *[:,+]?)++\))"_s);
    if (text.contains(u'!') || !text.contains(ofCells))
        return {};
    static const QRegularExpression cellName(uR"((\$?)\b([A-Z]{1,3})(\$?)(\d{1,7})\b(?!\())"_s);
    SumFormula sum;
    for (const QRegularExpressionMatch &match : cellName.globalMatch(text)) {
        qsizetype column = 0;
        for (const QChar letter : match.capturedView(2))
            column = column * 26 + (letter.unicode() - u'A' + 1);
        const CellPlace named{match.capturedView(4).toInt() - 1, column - 1};
        sum.references.append(
            CellReference::seenFrom(origin, named, match.capturedLength(3) == 0, match.capturedLength(1) == 0));
    }
    return sum;
}

bool SumFormula::sumsUpAbove(CellPlace cell) const
{
    const auto isAbove = [cell](const CellReference &reference) {
        const qsizetype row = reference.place.row + (reference.rowMoves ? cell.row : 0);
        const qsizetype column = reference.place.column + (reference.columnMoves ? cell.column : 0);
        return column == cell.column && row < cell.row;
    };
    return !references.isEmpty() && std::ranges::all_of(references, isAbove);
}

} // namespace plib
