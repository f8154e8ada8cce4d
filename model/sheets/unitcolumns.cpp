#include "sheets/unitcolumns.h"

#include "sheets/celltext.h"
#include "sheets/unitconversion.h"

namespace plib {
namespace {

class UnitColumnFinder
{
public:
    UnitColumnFinder(Table &table, const HeadingVocabulary &vocabulary)
        : m_table(table)
        , m_vocabulary(vocabulary)
    {
    }

    void find()
    {
        QList<qsizetype> unnamed;
        for (qsizetype column = 0; column < m_table.columns.size(); ++column) {
            const Heading heading = m_table.columns.at(column).heading;
            const qsizetype served = columnServedBy(column);
            if (served >= 0) {
                m_table.columns[served].unitColumn = column;
                m_table.columns[column].holdsUnits = true;
            } else if (!heading.meaning && looksLikeUnits(column)) {
                unnamed.append(column);
                m_table.columns[column].isCalledUnit = withoutUnitWord(heading.text) == QString();
                m_table.columns[column].holdsUnits = true;
            }
        }
        if (!unnamed.isEmpty())
            offerToAll(unnamed);
    }

private:
    bool looksLikeUnits(qsizetype column) const
    {
        const std::optional<QString> rest = withoutUnitWord(m_table.columns.at(column).heading.text);
        if (rest && rest->isEmpty())
            return !holdsFigures(column);
        return holdsUnits(column, rest ? 1 : 2);
    }

    /// Whether most of the first cells are units. Single letters are just as often sizes or grades, so a column whose
    /// heading does not speak of units needs symbols of two letters.
    bool holdsUnits(qsizetype column, qsizetype shortest) const
    {
        constexpr qsizetype sampleCells = 200, sampleRows = 5000;
        qsizetype cells = 0, units = 0;
        bool isConvincing = false;
        for (qsizetype row = 0; row < std::min(m_table.rows.size(), sampleRows) && cells < sampleCells; ++row) {
            const QString text = unitOfCell(m_table.cell(row, column).shown());
            if (m_table.rows.at(row).kind != RowKind::Data || text.isEmpty() || isNoValueMark(text))
                continue;
            const bool isUnit = !text.front().isDigit() && isKnownUnit(text);
            ++cells;
            units += isUnit ? 1 : 0;
            isConvincing = isConvincing || (isUnit && text.size() >= shortest);
        }
        return isConvincing && units * 2 >= cells;
    }

    /// The column that this one is named after, as in "length unit"; or the one to its left, if it has no name.
    qsizetype columnServedBy(qsizetype column) const
    {
        const Heading &heading = m_table.columns.at(column).heading;
        const std::optional<QString> name = withoutUnitWord(heading.text);
        if (!name) {
            const bool isNameless =
                column > 0 && (heading.text.isEmpty() || heading.text == m_table.columns.at(column - 1).heading.text);
            return isNameless && holdsUnits(column, 1) ? column - 1 : -1;
        }
        if (name->isEmpty())
            return -1;
        const std::optional<HeadingMeaning> meaning = m_vocabulary(*name);
        qsizetype served = -1;
        for (qsizetype other = 0; other < m_table.columns.size(); ++other) {
            const Heading &candidate = m_table.columns.at(other).heading;
            const bool isMeant = meaning ? candidate.meaning && candidate.meaning->id == meaning->id
                                         : looseText(splitHeading(candidate.text).name) == looseText(*name);
            if (isMeant && other != column && (served < 0 || other < column))
                served = other;
        }
        // "unit price" beside "price" holds numbers, and "length unit" may be a property itself.
        const bool isProperty = heading.meaning && heading.meaning->isWhole;
        return served >= 0 && !isProperty && !holdsFigures(column) ? served : -1;
    }

    bool holdsFigures(qsizetype column) const
    {
        for (qsizetype row = 0; row < m_table.rows.size(); ++row) {
            const QString text = m_table.cell(row, column).shown();
            if (m_table.rows.at(row).kind == RowKind::Data && !text.isEmpty())
                return text.front().isDigit() && !isKnownUnit(text);
        }
        return false;
    }

    /// A unit follows its numbers, unless the table starts with a unit.
    void offerToAll(const QList<qsizetype> &unitColumns)
    {
        const auto holdsNumbers = [](const TableColumn &column) {
            return column.heading.meaning && column.heading.meaning->holdsNumbers;
        };
        const bool unitsFollow = std::ranges::any_of(m_table.columns.first(unitColumns.first()), holdsNumbers);
        for (qsizetype column = 0; column < m_table.columns.size(); ++column) {
            if (m_table.columns.at(column).holdsUnits || m_table.columns.at(column).unitColumn >= 0)
                continue;
            QList<qsizetype> nearby = unitColumns;
            std::ranges::sort(nearby, {}, [&](qsizetype each) {
                const bool isOnOtherSide = (each > column) != unitsFollow;
                return std::pair(isOnOtherSide, std::abs(each - column));
            });
            m_table.columns[column].nearbyUnitColumns = nearby;
        }
    }

    Table &m_table;
    const HeadingVocabulary &m_vocabulary;
};

} // namespace

void findUnitColumns(Table &table, const HeadingVocabulary &vocabulary)
{
    UnitColumnFinder(table, vocabulary).find();
}

} // namespace plib
