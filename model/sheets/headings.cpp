#include "sheets/headings.h"

#include "sheets/celltext.h"
#include "sheets/unitconversion.h"
#include "sheets/unitspellings.h"

#include <QRegularExpression>

namespace plib {
namespace {

constexpr qsizetype mostRowsAbove = 2, mostRowsBelow = 3;

bool hasNumbersBelow(const SheetGrid &grid, qsizetype row, qsizetype column, const Heading &heading)
{
    constexpr qsizetype sampleRows = 5;
    if (heading.meaning)
        return heading.meaning->holdsNumbers;
    for (qsizetype below = row + 1; below <= row + sampleRows; ++below) {
        if (grid.holdsFigure(below, column))
            return true;
    }
    return false;
}

/// What the cells of a row below the headings look like, and so whether that row belongs to the headings.
struct RowEvidence
{
    qsizetype units = 0; ///< In columns of numbers.
    qsizetype names = 0; ///< Headings again: in another language, or more precise.
    qsizetype namesOfNumbers = 0;
    qsizetype otherWords = 0; ///< In columns of numbers, where they cannot be values.
    qsizetype texts = 0;      ///< In columns of texts, where they can.

    void noteCell(const QString &text, const Heading &heading, bool holdsNumbers)
    {
        const QString unit = unitOfCell(text);
        // In a column of texts, "mm" is a unit, while "A" and "L" are values.
        if (isKnownUnit(unit) && (holdsNumbers || unit != unit.toUpper()))
            units += holdsNumbers ? 1 : 0;
        else if (!heading.meaning || isNoValueMark(unit) || isCountingWord(unit))
            return;
        else if (holdsNumbers)
            ++otherWords;
        else if (!withoutUnitWord(text))
            ++texts;
    }

    /// Among several units, one text is the label of the row, whatever it says.
    bool showsUnits() const { return units > 0 && (texts == 0 || (texts == 1 && units > 1)); }
    bool showsNames() const { return texts == 0 && (namesOfNumbers > 0 || (names > 1 && otherWords == 0)); }
};

/// A word that is no unit we know is taken for one all the same: to pass it over could misread the whole column.
void takeUnitOfCell(const QString &text, Heading &heading)
{
    const QString unit = unitOfCell(text);
    const bool mustBeUnit = heading.meaning && heading.meaning->holdsNumbers;
    if (unit.isEmpty() || isNoValueMark(unit) || (!mustBeUnit && !isKnownUnit(unit)))
        return;
    if (!heading.unit.isEmpty() && heading.unit != unit)
        heading.hints.prepend({heading.unit, heading.text, UnitHint::Weight::Open, true});
    heading.unit = unit;
}

/// A CSV file keeps a unit that was merged over several columns only in the first of them.
void hintAtUnitsToTheLeft(const SheetGrid &grid, qsizetype row, QList<Heading> &headings)
{
    QString unit;
    for (qsizetype column = 0; column < headings.size(); ++column) {
        if (!grid.text(row, column).isEmpty())
            unit = headings[column].unit;
        else if (!unit.isEmpty())
            headings[column].hints.append({unit, unit, UnitHint::Weight::Unlikely});
    }
}

class HeadingReader
{
public:
    HeadingReader(const SheetGrid &grid, qsizetype mainRow, const HeadingVocabulary &vocabulary)
        : m_grid(grid)
        , m_vocabulary(vocabulary)
        , m_rows{mainRow, mainRow, mainRow + 1}
    {
        for (qsizetype column = 0; column < grid.width(); ++column)
            m_rows.columns.append(headingCalled(grid.text(mainRow, column)));
    }

    HeadingRows read(qsizetype highest)
    {
        while (m_rows.top > std::max(highest, m_rows.mainRow - mostRowsAbove) && takeRowAbove(m_rows.top - 1))
            --m_rows.top;
        // One heading alone is more likely a title, and the next row the real headings.
        const bool mayContinue = m_grid.filledColumns(m_rows.mainRow).size() > 1 || !recognisedIn(m_rows).isEmpty();
        for (qsizetype row = m_rows.end; mayContinue && row <= m_rows.mainRow + mostRowsBelow; ++row) {
            if (m_grid.filledColumns(row).isEmpty())
                continue;
            if (!takeRowBelow(row))
                break;
            m_rows.end = row + 1;
        }
        m_rows.recognised = recognisedIn(m_rows).size();
        return m_rows;
    }

private:
    Heading headingCalled(const QString &text) const
    {
        const std::optional<HeadingMeaning> meaning = text.isEmpty() ? std::nullopt : m_vocabulary(text);
        return {text, {}, meaning, meaning ? meaning->unit : splitHeading(text).unit, multiplierIn(text)};
    }

    /// "wall [mm]" over "min" is "wall min", in mm. Nothing unless the vocabulary knows just that.
    std::optional<Heading> joined(const QString &upper, const QString &lower) const
    {
        if (upper.isEmpty() || lower.isEmpty())
            return std::nullopt;
        const NameAndUnit first = splitHeading(upper), second = splitHeading(lower);
        Heading heading = headingCalled(first.name + u' ' + second.name);
        if (!heading.meaning || !heading.meaning->isWhole || !heading.unit.isEmpty())
            return std::nullopt;
        heading.unit = second.unit.isEmpty() ? first.unit : second.unit;
        return heading;
    }

    /// Its one cell is over the first column alone, or over all of them.
    bool isTitle(qsizetype row) const
    {
        const QList<qsizetype> filled = m_grid.filledColumns(row), own = m_grid.filledColumns(m_rows.mainRow);
        return filled.size() == 1 && !own.isEmpty() && filled.first() <= own.first()
               && !m_grid.text(m_rows.mainRow, filled.first()).isEmpty();
    }

    bool takeRowAbove(qsizetype row)
    {
        if (m_grid.filledColumns(row).isEmpty() || isTitle(row))
            return false;
        QString upper;
        for (qsizetype column = 0; column < m_rows.columns.size(); ++column) {
            // A CSV file keeps a heading that was merged over several columns only in the first of them.
            const QString own = m_grid.text(row, column);
            const MergedCells group = m_grid.groupAt(row, column);
            if (!own.isEmpty())
                upper = own;
            if (!upper.isEmpty() && group.last.row < m_rows.mainRow)
                takeHeadingAbove(m_rows.columns[column], upper, !own.isEmpty());
            if (group.first != group.last && group.last.column == column)
                upper.clear();
        }
        return true;
    }

    void takeHeadingAbove(Heading &heading, const QString &upper, bool isDirectlyAbove) const
    {
        if (const QString unit = unitOfCell(upper); isKnownUnit(unit)) {
            heading.hints.append({unit, upper, isDirectlyAbove ? UnitHint::Weight::Certain : UnitHint::Weight::Open});
            return;
        }
        if (heading.text.isEmpty()) {
            if (isDirectlyAbove)
                heading = headingCalled(upper);
            return;
        }
        if (std::optional<Heading> both = joined(upper, heading.text)) {
            both->hints = heading.hints;
            heading = *both;
            return;
        }
        // The width under "Packaging" is not the width of the part.
        static const QRegularExpression packing(
            u"packag|packing|carton|pallet|shipping|verpack|karton|palette|versand|emballage|упаков"_s,
            QRegularExpression::CaseInsensitiveOption);
        if (upper.contains(packing) && isDirectlyAbove) {
            heading.text = upper + u' ' + heading.text;
            heading.meaning.reset();
        } else if (upper.contains(packing)) {
            heading.hints.append(hintOfUnknownUnit(upper));
        } else if (heading.group.isEmpty()) {
            heading.group = upper;
        }
        heading.hints += multiplierIn(upper);
        const QString ownUnit = splitHeading(upper).unit;
        for (UnitHint hint : ownUnit.isEmpty() ? unitsMentionedIn(upper) : QList<UnitHint>{{ownUnit, upper}}) {
            if (!ownUnit.isEmpty() || hint.weight == UnitHint::Weight::Likely)
                hint.weight = isDirectlyAbove ? UnitHint::Weight::Certain : UnitHint::Weight::Likely;
            heading.hints.append(hint);
        }
    }

    bool sharesHeading(qsizetype column) const
    {
        const QString &text = m_rows.columns[column].text;
        return (column > 0 && m_rows.columns[column - 1].text == text) || m_rows.columns.value(column + 1).text == text;
    }

    /// Where a CSV file has lost a merged heading, the row below still shows how far it reached.
    void spreadHeadingsOver(qsizetype row)
    {
        for (qsizetype column = 1; column < m_rows.columns.size(); ++column) {
            const bool continues = !m_grid.text(row, column).isEmpty() && !m_grid.text(row, column - 1).isEmpty();
            if (continues && m_rows.columns[column].text.isEmpty())
                m_rows.columns[column] = m_rows.columns[column - 1];
        }
    }

    /// The heading that a lower one makes of the column's, if the vocabulary knows it.
    std::optional<Heading> renamed(qsizetype column, const QString &lower) const
    {
        const Heading &upper = m_rows.columns[column];
        std::optional<Heading> heading = joined(upper.text, lower);
        if (!heading) {
            heading = headingCalled(lower);
            const bool isSame = heading->meaning && upper.meaning && heading->meaning->id == upper.meaning->id;
            const bool isMorePrecise = !upper.meaning || (sharesHeading(column) && !isKnownUnit(lower));
            if (!isSame && !(heading->meaning && isMorePrecise))
                return std::nullopt;
            if (isSame) {
                heading->text = upper.text;
                heading->group = upper.group;
            } else if (!upper.text.isEmpty()) {
                takeHeadingAbove(*heading, upper.text, true);
            }
        }
        heading->hints += upper.hints;
        if (heading->unit.isEmpty() && upper.meaning)
            heading->unit = upper.unit;
        return heading;
    }

    bool takeRowBelow(qsizetype row)
    {
        if (!m_grid.holdsOnlyWords(row))
            return false;
        const QList<Heading> before = m_rows.columns;
        spreadHeadingsOver(row);
        QList<Heading> headings = m_rows.columns;
        QList<qsizetype> unnamed;
        RowEvidence evidence;
        bool isMergedWithHeadings = false;
        for (qsizetype column = 0; column < headings.size(); ++column) {
            const QString lower = m_grid.text(row, column);
            if (m_grid.groupAt(row, column).first.row <= m_rows.mainRow) {
                isMergedWithHeadings = true;
            } else if (const std::optional<Heading> heading = lower.isEmpty() ? std::nullopt : renamed(column, lower)) {
                headings[column] = *heading;
                ++evidence.names;
                evidence.namesOfNumbers += heading->meaning->holdsNumbers ? 1 : 0;
            } else if (!lower.isEmpty()) {
                evidence.noteCell(lower, headings[column], hasNumbersBelow(m_grid, row, column, headings[column]));
                unnamed.append(column);
            }
        }
        // Words in columns of numbers, in a row that has no key, can only describe those columns.
        const bool lacksFirstCell = m_grid.text(row, m_grid.filledColumns(m_rows.mainRow).value(0)).isEmpty();
        const bool describesNumbers = lacksFirstCell && evidence.otherWords > 0 && evidence.texts == 0;
        if (!isMergedWithHeadings && !describesNumbers && !evidence.showsUnits() && !evidence.showsNames()) {
            m_rows.columns = before;
            return false;
        }
        const bool isRowOfUnits = evidence.units > 0 && evidence.names == 0;
        for (const qsizetype column : std::as_const(unnamed))
            takeUnknownCell(m_grid.text(row, column), isRowOfUnits, sharesHeading(column), headings[column]);
        if (isRowOfUnits)
            hintAtUnitsToTheLeft(m_grid, row, headings);
        m_rows.columns = headings;
        return true;
    }

    /// A cell below a heading that is not itself a heading of the vocabulary.
    void takeUnknownCell(const QString &text, bool isRowOfUnits, bool isHeadingShared, Heading &heading) const
    {
        if (isKnownUnit(unitOfCell(text)) || isNoValueMark(text) || (isRowOfUnits && !isHeadingShared)) {
            takeUnitOfCell(text, heading);
        } else if (isHeadingShared && text.compare(u"value", Qt::CaseInsensitive) != 0) {
            // "length" over "total" and "usable" names two things, and neither is simply the length.
            const QString unit = splitHeading(text).unit;
            heading = {
                heading.text + u' ' + text, heading.group, {}, unit.isEmpty() ? heading.unit : unit, heading.hints};
        } else if (const QList<UnitHint> multiplier = multiplierIn(text); !multiplier.isEmpty()) {
            heading.hints += multiplier;
            const QString before = text.section(QRegularExpression(u"[/ ]"_s), 0, 0);
            takeUnitOfCell(isKnownUnit(before) ? before : QString(), heading);
        } else if (const QString unit = splitHeading(text).unit; !unit.isEmpty()) {
            takeUnitOfCell(unit, heading);
        } else if (!isCountingWord(text) && !isHeadingShared) {
            heading.hints.append(hintOfUnknownUnit(text));
        }
    }

    const SheetGrid &m_grid;
    const HeadingVocabulary &m_vocabulary;
    HeadingRows m_rows;
};

} // namespace

QSet<qsizetype> recognisedIn(const HeadingRows &headings)
{
    QSet<qsizetype> ids;
    for (const Heading &heading : headings.columns) {
        if (heading.meaning)
            ids.insert(heading.meaning->id);
    }
    return ids;
}

HeadingRows readHeadings(const SheetGrid &grid, qsizetype mainRow, qsizetype highest,
                         const HeadingVocabulary &vocabulary)
{
    return HeadingReader(grid, mainRow, vocabulary).read(highest);
}

std::optional<QList<Heading>> withUnitsOfRow(const SheetGrid &grid, qsizetype row, const QList<Heading> &headings)
{
    RowEvidence evidence;
    for (qsizetype column = 0; column < headings.size() && evidence.texts < 2; ++column) {
        if (const QString text = grid.text(row, column); !text.isEmpty())
            evidence.noteCell(text, headings[column],
                              headings[column].meaning && headings[column].meaning->holdsNumbers);
    }
    if (!evidence.showsUnits())
        return std::nullopt;
    QList<Heading> changed = headings;
    for (qsizetype column = 0; column < changed.size(); ++column) {
        const QString text = grid.text(row, column);
        if (text.isEmpty())
            continue;
        changed[column].unit.clear();
        changed[column].hints.clear();
        takeUnitOfCell(text, changed[column]);
    }
    hintAtUnitsToTheLeft(grid, row, changed);
    return changed;
}

} // namespace plib
