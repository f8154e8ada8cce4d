#include "sheets/sums.h"

#include "sheets/celltext.h"
#include "sheets/numbertext.h"

#include <QRegularExpression>

#include <cmath>

namespace plib {
namespace {

enum class SumLabel : quint8 {
    None,
    Within, ///< "Total series 100", but also a part that is called "Total 500".
    Whole,
};

SumLabel sumLabelOf(const QString &text)
{
    static const QRegularExpression word(
        uR"((?:^|\s)((?:grand |sub-?|sous-)?totals?|totale?|sum|average|(?:gesamt|zwischen|end|teil)?summe|)"
        R"((?:ins)?gesamt|gesamtgewicht|übertrag|totaal|summa|(?:ara )?toplam|yhteensä|összesen|합계|)"
        R"((?:gesamt)?ergebnis|mittelwert|somme|suma|razem|celkem|итого|всего|сумма|合計|小計|合计|Σ|∑))"
        R"([:.]?(?:$|\s))"_s,
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption);
    const QRegularExpressionMatch match = word.match(text);
    if (!match.hasMatch())
        return SumLabel::None;
    return match.capturedLength() == text.size() ? SumLabel::Whole : SumLabel::Within;
}

} // namespace

SumRowFinder::SumRowFinder(const SheetGrid &grid)
    : m_grid(grid)
{
}

std::optional<double> SumRowFinder::numberAt(qsizetype row, qsizetype column) const
{
    const CellPlace place = m_grid.groupAt(row, column).first;
    const SheetCell &cell = m_grid.sheet().at(place.row, place.column);
    if (const auto *number = std::get_if<double>(&cell))
        return place.row == row ? *number : 0;
    const QString text = toText(cell);
    const QChar mark = text.contains(u',') ? u',' : u'.';
    const std::optional<Number> number = readNumberText(text, {mark, true}).number;
    return number ? std::optional(toDouble(*number)) : std::nullopt;
}

qsizetype SumRowFinder::rowsSummedBy(double number, qsizetype column)
{
    // The rows may show fewer digits than were added up.
    constexpr double tolerance = 1e-3;
    QList<double> &sums = m_runningSums[column];
    if (sums.isEmpty())
        sums.append(0);
    while (sums.size() <= m_rows.size())
        sums.append(sums.last() + numberAt(m_rows[sums.size() - 1], column).value_or(0));
    for (const qsizetype start : {qsizetype(0), m_groupStart}) {
        const double sum = sums.last() - sums[start];
        if (sum != 0 && std::abs(sum - number) <= tolerance * std::abs(sum))
            return m_rows.size() - start;
    }
    return 0;
}

SumVerdict SumRowFinder::judge(qsizetype row, const QList<qsizetype> &filled, qsizetype firstColumn)
{
    const auto hasSumFormula = [&](qsizetype column) { return m_grid.sheet().traitsAt(row, column).isSum; };
    const bool isCalculated = std::ranges::any_of(filled, hasSumFormula);
    const bool hasLabel = !m_grid.holdsFigure(row, filled.first());
    const QString label = hasLabel ? m_grid.text(row, filled.first()) : QString();
    const SumLabel kind = hasLabel ? sumLabelOf(label) : SumLabel::None;
    const bool lacksFirstCell = !hasLabel && m_grid.text(row, firstColumn).isEmpty();
    // A word below codes may say "total" in a language that we do not know.
    const bool isWord = hasLabel && !hasDigit(label);
    const bool standsOut = isWord && !m_rows.isEmpty() && hasDigit(m_grid.text(m_rows.last(), filled.first()));
    if (kind == SumLabel::None && !lacksFirstCell && !isCalculated && !standsOut)
        return SumVerdict::NoSum;

    qsizetype numbers = 0, sums = 0, texts = 0, mostRows = 0;
    for (const qsizetype column : filled.sliced(hasLabel ? 1 : 0)) {
        const std::optional<double> number = numberAt(row, column);
        const qsizetype rows = number ? rowsSummedBy(*number, column) : 0;
        numbers += number ? 1 : 0;
        texts += number || isNoValueMark(m_grid.text(row, column)) ? 0 : 1;
        sums += rows > 0 ? 1 : 0;
        mostRows = std::max(mostRows, rows);
    }
    const bool addsUp = numbers > 0 && sums == numbers && texts == 0;
    if (kind == SumLabel::Whole)
        return isCalculated || sums > 0 ? SumVerdict::Sum : SumVerdict::Unsure;
    if (kind == SumLabel::None && standsOut && !isCalculated)
        return addsUp && mostRows > 1 ? SumVerdict::Unsure : SumVerdict::NoSum;
    if (addsUp && (mostRows > 1 || isCalculated))
        return SumVerdict::Sum;
    if (isCalculated && (kind == SumLabel::Within || lacksFirstCell))
        return SumVerdict::Sum;
    // "Total weight" is a sum even if it does not add up. "Total 500" is the name of a part.
    const bool mayBeSum =
        kind == SumLabel::Within && numbers > 0 && texts == 0 && (addsUp || isWord) && !looksLikeCode(label);
    return mayBeSum ? SumVerdict::Unsure : SumVerdict::NoSum;
}

} // namespace plib
