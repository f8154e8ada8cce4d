#include "sheets/tablerows.h"

#include "sheets/celltext.h"
#include "sheets/sums.h"
#include "sheets/unitconversion.h"

#include <span>

namespace plib {
namespace {

bool isSameHeading(const Heading &one, const Heading &other)
{
    if (one.meaning || other.meaning)
        return one.meaning && other.meaning && one.meaning->id == other.meaning->id;
    return looseText(splitHeading(one.text).name) == looseText(splitHeading(other.text).name);
}

/// Hints from further away still count, but only as a reason to ask.
QList<UnitHint> weakened(QList<UnitHint> hints)
{
    for (UnitHint &hint : hints)
        hint.weight = std::min(hint.weight, UnitHint::Weight::Open);
    return hints;
}

class RowSorter
{
public:
    RowSorter(Table &table, qsizetype sheet, const HeadingRows &first, const HeadingVocabulary &vocabulary)
        : m_table(table)
        , m_grid(*table.sheets.at(sheet))
        , m_first(first)
        , m_vocabulary(vocabulary)
        , m_firstRow(table.rows.size())
        , m_firstSection(table.sections.size())
        , m_section{sheet}
        , m_sums(m_grid)
    {
        for (qsizetype row = 0; row < first.top; ++row)
            m_sheetHints = hintsOfRow(row) + m_sheetHints;
        if (table.separator.isNull())
            m_sheetHints += weakened(unitsMentionedIn(m_grid.sheet().name));
        for (const qsizetype column : m_grid.filledColumns(first.mainRow))
            m_headingTexts.insert(splitHeading(m_grid.text(first.mainRow, column)).name.toCaseFolded());
        for (qsizetype row = first.top; row < first.end && row < m_grid.rowCount(); ++row)
            m_headerWidth = std::max(m_headerWidth, m_grid.sheet().rows[row].size());
        takeHeadings(first.columns);
    }

    void sort(bool isUnseen)
    {
        for (qsizetype row = m_first.end; row < m_grid.rowCount();)
            row = takeRow(row);
        settleTitles();
        doubtRowsWithoutCodes();
        for (qsizetype index = m_firstRow; index < m_table.rows.size(); ++index) {
            TableRow &row = m_table.rows[index];
            row.isHidden = isUnseen || m_grid.sheet().hiddenRows.contains(row.sheetRow);
        }
        // Notes below the last row concern all of the sheet.
        for (qsizetype index = m_table.rows.size() - 1; index >= m_firstRow; --index) {
            const TableRow &row = m_table.rows.at(index);
            if (row.kind == RowKind::Data)
                break;
            if (row.kind == RowKind::Title || row.kind == RowKind::MaybeTitle)
                m_sheetHints += hintsOfRow(row.sheetRow);
        }
        for (qsizetype section = m_firstSection; section < m_table.sections.size(); ++section)
            m_table.sections[section].hints += m_sheetHints;
    }

private:
    QList<UnitHint> hintsOfRow(qsizetype row) const
    {
        QStringList texts;
        QList<UnitHint> alone;
        for (const qsizetype column : m_grid.filledColumns(row)) {
            const QString text = m_grid.text(row, column);
            const bool followsNumber = m_grid.holdsFigure(row, column - 1);
            if (!followsNumber && isKnownUnit(unitOfCell(text)) && text != text.toUpper())
                alone.append({unitOfCell(text), text, UnitHint::Weight::Open});
            texts.append(text);
        }
        return unitsMentionedIn(texts.join(u' ')) + alone;
    }

    /// The column of the table for each heading: the one that has the same heading, at the same place if possible.
    void takeHeadings(const QList<Heading> &headings)
    {
        QList<TableColumn> &columns = m_table.columns;
        const qsizetype known = columns.size();
        const qsizetype width = m_table.separator.isNull() ? headings.size() : std::min(headings.size(), m_headerWidth);
        m_section.headings = headings;
        m_section.sheetColumns = QList<qsizetype>(known, -1);
        QList<qsizetype> moved;
        for (qsizetype column = 0; column < width; ++column) {
            if (column < known && isSameHeading(columns.at(column).heading, headings[column]))
                m_section.sheetColumns[column] = column;
            else
                moved.append(column);
        }
        for (const qsizetype column : std::as_const(moved)) {
            qsizetype match = 0;
            while (match < known
                   && (m_section.sheetColumns.at(match) >= 0
                       || !isSameHeading(columns.at(match).heading, headings[column])))
                ++match;
            if (match < known) {
                m_section.sheetColumns[match] = column;
            } else {
                columns.append({headings[column], column});
                m_section.sheetColumns.append(column);
            }
        }
        const auto hasMeaning = [](const Heading &heading) { return heading.meaning.has_value(); };
        m_firstColumn = std::ranges::find_if(headings, hasMeaning) - headings.begin();
        startSection();
    }

    void startSection()
    {
        m_table.sections.append(m_section);
        m_sums.startGroup();
    }

    void append(qsizetype row, RowKind kind) { m_table.rows.append({m_table.sections.size() - 1, row, kind}); }

    /// Returns the next row to look at.
    qsizetype takeRow(qsizetype row)
    {
        const QList<qsizetype> filled = m_grid.filledColumns(row);
        if (filled.isEmpty())
            return row + 1;
        if (repeatsHeadings(row, filled))
            return takeRepeatedHeadings(row);
        if (m_grid.holdsOnlyWords(row) && takeUnits(row))
            return row + 1;
        if (isAlone(row, filled)) {
            takeTitle(row, filled.first());
            return row + 1;
        }

        const SumVerdict sum = m_sums.judge(row, filled, m_firstColumn);
        append(row, sum == SumVerdict::Sum      ? RowKind::Sum
                    : sum == SumVerdict::Unsure ? RowKind::MaybeSum
                                                : RowKind::Data);
        if (sum == SumVerdict::NoSum)
            m_sums.addRow(row);
        else
            m_sums.startGroup();
        const auto surplus = std::ranges::lower_bound(filled, m_headerWidth);
        if (!m_table.separator.isNull() && surplus != filled.end())
            m_table.rows.last().surplusColumn = *surplus;
        return row + 1;
    }

    bool repeatsHeadings(qsizetype row, const QList<qsizetype> &filled) const
    {
        if (m_grid.sheet().rows[row] == m_grid.sheet().rows.value(m_first.mainRow))
            return true;
        // The vocabulary is slow, so it is asked only about rows that have one of the first headings.
        const auto isFirstHeading = [&](qsizetype column) {
            return m_headingTexts.contains(m_grid.text(row, column).toCaseFolded());
        };
        if (filled.size() < 2 || !m_grid.holdsOnlyWords(row) || std::ranges::none_of(filled, isFirstHeading))
            return false;
        const qsizetype known = std::ranges::count_if(
            filled, [&](qsizetype column) { return isFirstHeading(column) || m_vocabulary(m_grid.text(row, column)); });
        return known > 1 && known * 2 > filled.size();
    }

    qsizetype takeRepeatedHeadings(qsizetype row)
    {
        // Where the first headings have rows above them, so may these.
        qsizetype highest = row;
        while (row - highest < m_first.mainRow - m_first.top && highest > m_first.end
               && m_grid.holdsOnlyWords(highest - 1))
            --highest;
        HeadingRows headings = readHeadings(m_grid, row, highest, m_vocabulary);
        for (qsizetype column = 0; column < headings.columns.size(); ++column)
            inheritUnit(headings.columns[column], column);
        while (m_table.rows.size() > m_firstRow && m_table.rows.constLast().sheetRow >= headings.top)
            m_table.rows.removeLast();
        m_headerWidth = std::max(m_headerWidth, m_grid.sheet().rows[row].size());
        takeHeadings(headings.columns);
        for (qsizetype each = headings.top; each < headings.end; ++each) {
            if (!m_grid.filledColumns(each).isEmpty())
                append(each, RowKind::Headings);
        }
        return headings.end;
    }

    /// Headings are often repeated without their row of units. But a heading that has dropped its unit may mean that.
    void inheritUnit(Heading &heading, qsizetype column) const
    {
        const QList<Heading> &formers = m_section.headings;
        const auto isSame = [&heading](const Heading &former) { return isSameHeading(former, heading); };
        const auto former = isSame(formers[column]) ? formers.begin() + column : std::ranges::find_if(formers, isSame);
        if (!heading.unit.isEmpty() || !heading.hints.isEmpty() || former == formers.end())
            return;
        heading.hints = former->hints;
        if (former->text == heading.text)
            heading.unit = former->unit;
        else if (!former->unit.isEmpty())
            heading.hints.prepend({former->unit, former->text, UnitHint::Weight::Open});
    }

    bool takeUnits(qsizetype row)
    {
        const std::optional<QList<Heading>> headings = withUnitsOfRow(m_grid, row, m_section.headings);
        if (!headings)
            return false;
        m_section.headings = *headings;
        startSection();
        append(row, RowKind::Headings);
        return true;
    }

    /// Whether the row has nothing but one text, in a table that has room for more.
    bool isAlone(qsizetype row, const QList<qsizetype> &filled) const
    {
        if (filled.size() > 1 || m_table.columns.size() < 2)
            return false;
        const MergedCells group = m_grid.groupAt(row, filled.first());
        if (group.first.column == group.last.column && m_grid.holdsFigure(row, filled.first()))
            return false;
        for (qsizetype column = 0; column < m_grid.width(); ++column) {
            if (m_grid.groupAt(row, column).first.row < row)
                return false;
        }
        return true;
    }

    void takeTitle(qsizetype row, qsizetype column)
    {
        QList<UnitHint> hints = hintsOfRow(row);
        for (UnitHint &hint : hints)
            hint.rivalsHeading = true;
        const MergedCells group = m_grid.groupAt(row, column);
        const bool isWide = group.last.column > m_grid.groupAt(m_first.mainRow, column).last.column;
        const bool isTitle = isWide || (!hints.isEmpty() && hints.first().weight == UnitHint::Weight::Likely);
        if (isTitle || !hints.isEmpty() || m_grid.text(row, column).contains(u' ')) {
            m_section.hints = hints.isEmpty() ? weakened(m_section.hints) : hints;
            startSection();
        }
        append(row, isTitle ? RowKind::Title : RowKind::MaybeTitle);
    }

    /// A phrase in a first column of codes is a title. In a sheet without other rows, nothing is.
    void settleTitles()
    {
        const auto rows = std::span(m_table.rows).subspan(m_firstRow);
        if (std::ranges::count(rows, RowKind::Data, &TableRow::kind) == 0) {
            for (TableRow &row : rows)
                row.kind = row.kind == RowKind::MaybeTitle ? RowKind::Data : row.kind;
            return;
        }
        const qsizetype column = m_grid.filledColumns(m_first.mainRow).value(0);
        const auto isPhrase = [&](const TableRow &row) { return m_grid.text(row.sheetRow, column).contains(u' '); };
        const auto isPhraseInData = [&](const TableRow &row) { return row.kind == RowKind::Data && isPhrase(row); };
        if (std::ranges::count(rows, RowKind::MaybeTitle, &TableRow::kind) == 0
            || std::ranges::any_of(rows, isPhraseInData))
            return;
        for (TableRow &row : rows) {
            if (row.kind == RowKind::MaybeTitle && isPhrase(row) && !looksLikeCode(m_grid.text(row.sheetRow, column)))
                row.kind = RowKind::Title;
        }
    }

    /// Above and below the rows whose first cell is a code, there may be headings that we do not know, and notes such
    /// as "Phone:". Where the first cells are headings themselves, the table lies on its side.
    void doubtRowsWithoutCodes()
    {
        const qsizetype column = m_grid.filledColumns(m_first.mainRow).value(0);
        const auto rows = std::span(m_table.rows).subspan(m_firstRow);
        const auto hasCode = [&](const TableRow &row) {
            return row.kind == RowKind::Data && hasDigit(m_grid.text(row.sheetRow, column));
        };
        const auto first = std::ranges::find_if(rows, hasCode);
        const auto end = std::find_if(rows.rbegin(), rows.rend(), hasCode).base();
        constexpr qsizetype mostNotes = 20;
        for (auto row = rows.begin(); row != rows.end(); ++row) {
            const bool isAtEdge = row - rows.begin() < mostNotes || rows.end() - row <= mostNotes;
            if (!isAtEdge || row->kind != RowKind::Data || (row >= first && row < end))
                continue;
            const QString label = m_grid.text(row->sheetRow, column);
            const bool isWord = label != label.toUpper() && label.size() > 2;
            const bool isNote = first != rows.end() && !hasNumbers(*row);
            if (isWord && (isNote || m_vocabulary(label)))
                row->kind = RowKind::MaybeTitle;
        }
    }

    bool hasNumbers(const TableRow &row) const
    {
        const QList<Heading> &headings = m_table.sections.at(row.section).headings;
        return std::ranges::any_of(m_grid.filledColumns(row.sheetRow), [&](qsizetype column) {
            return headings[column].meaning && headings[column].meaning->holdsNumbers
                   && m_grid.holdsFigure(row.sheetRow, column);
        });
    }

    Table &m_table;
    const SheetGrid &m_grid;
    const HeadingRows &m_first;
    const HeadingVocabulary &m_vocabulary;
    const qsizetype m_firstRow, m_firstSection; ///< Of this sheet, in the table.
    RowSection m_section;                       ///< The current one.
    SumRowFinder m_sums;
    QSet<QString> m_headingTexts;
    QList<UnitHint> m_sheetHints;
    qsizetype m_headerWidth = 0;
    qsizetype m_firstColumn = 0; ///< The first whose heading is known.
};

} // namespace

void appendRowsOfSheet(Table &table, qsizetype sheet, const HeadingRows &headings, const HeadingVocabulary &vocabulary,
                       bool isUnseen)
{
    if (!headings.columns.isEmpty())
        RowSorter(table, sheet, headings, vocabulary).sort(isUnseen);
}

} // namespace plib
