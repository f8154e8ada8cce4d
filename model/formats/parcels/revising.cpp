#include "formats/parcels/revising.h"

#include "dictionary/identity.h"
#include "formats/parcels/fingerprint.h"
#include "formats/parcels/terms.h"

namespace plib::parcels {
namespace {

/// As a spreadsheet leaves it, once it has been saved again.
bool saysTheSame(Field field, QString a, QString b)
{
    if (a == b)
        return true;
    a = a.remove(u'\r').trimmed();
    b = b.remove(u'\r').trimmed();
    const bool mayLoseZeros = field == Field::Symbol || isNumbering(field);
    return mayLoseZeros ? std::is_eq(compareNumbers(a, b)) : a == b;
}

class Reviser
{
    Q_DECLARE_TR_FUNCTIONS(Parcels)

public:
    Reviser(Parcel base, const Parcel &file, TakenCells taken, Losses &losses)
        : m_result(std::move(base))
        , m_file(file)
        , m_taken(taken)
        , m_losses(losses)
    {
        m_result.sheets = file.sheets;
        m_result.faults = file.faults;
        QMap<QString, qsizetype> classCounts;
        for (const Record &record : std::as_const(m_result)[Table::Class])
            ++classCounts[record.id.supplier];
        if (!classCounts.isEmpty())
            m_mainSupplier = std::max_element(classCounts.cbegin(), classCounts.cend()).key();
        for (const TableInfo &info : tables()) {
            for (qsizetype position = 0; const Record &record : std::as_const(m_result)[info.table])
                m_indexes[size_t(info.table)].add(record.id, position++);
        }
        for (const TableInfo &info : tables()) {
            for (const Record &record : file[info.table])
                take(info.table, record);
        }
        for (const qsizetype value : std::as_const(m_released))
            m_result[Table::Value][value].set({{Field::OfList}});
    }

    Revision result() const { return {m_result, m_hasPassedOver}; }

private:
    /// The source language has one column, whether or not that names it.
    Column columnIn(const Record &record, const Column &column) const
    {
        const Column unnamed{column.field}, named{column.field, m_result.languages.first()};
        if (infoOf(column.field).wording == Wording::None || (column != unnamed && column != named))
            return column;
        if (record.find(unnamed) || record.find(named))
            return record.find(named) ? named : unnamed;
        return column.field == Field::Source ? column : named;
    }

    void take(Table table, const Record &record)
    {
        const qsizetype position = m_indexes[size_t(table)].find(record.id);
        if (position >= 0) {
            if (table != Table::Reference)
                takeCells(m_result[table][position], record);
        } else if (!record.isOurs || m_taken == TakenCells::All || table == Table::Reference) {
            m_result[table].append(completed(table, record));
            m_result[table].last().isOurs &= table != Table::Reference;
        } else {
            m_hasPassedOver = true;
            if (!std::ranges::all_of(record.cells, &Cell::isAsExported))
                m_losses.add(Losses::Fate::LeftOut, tr("edited rows of what the draft no longer has"), record.id.code);
        }
    }

    /// A new row needs no numbers, and a new class belongs to the supplier of most.
    Record completed(Table table, Record record) const
    {
        if (table == Table::Class && record.id.supplier.isEmpty())
            record.id.supplier = m_mainSupplier;
        for (const Field field : {Field::Version, Field::Revision}) {
            if (table <= Table::Type && !record.find({field}))
                record.set({{field}, u"001"_s});
        }
        return record;
    }

    void takeCells(Record &ours, const Record &theirs)
    {
        QList<Cell> cells = theirs.cells;
        for (const Column &column : theirs.isOurs ? m_file.sheets[theirs.place.sheet].columns : QList<Column>()) {
            if (!theirs.find(column))
                cells.append({column, {}, theirs.place, wasExported(theirs.fingerprint, column, {})});
        }
        for (Cell &cell : cells) {
            cell.column = columnIn(ours, cell.column);
            const Field field = cell.column.field;
            const QString present = ours.text(field, cell.column.language);
            if (saysTheSame(field, present, cell.text) || (cell.isAsExported && isNumbering(field)))
                continue;
            if (isNumbering(field)) {
                m_losses.add(Losses::Fate::LeftOut, tr("numbers and dates, which follow from the edits"),
                             m_file.nameOf(cell.place));
            } else if (cell.isAsExported && m_taken == TakenCells::Typed) {
                m_hasPassedOver = true;
            } else {
                if (field == Field::Terms)
                    releaseValues(ours, cell);
                // The old spelling would go on naming the old unit.
                if (const Cell *spelling = theirs.find({Field::UnitText});
                    field == Field::Unit && (!spelling || spelling->isAsExported))
                    ours.set({{Field::UnitText}});
                ours.set(cell);
                ours.place = theirs.place;
            }
        }
    }

    /// A value that was struck from its list must not come back because its own row names the list.
    void releaseValues(const Record &list, const Cell &terms)
    {
        try {
            for (const Term &term : parseList(list.text(Field::Terms))) {
                const qsizetype value = m_indexes[size_t(Table::Value)].find(Identifier::parse(term.text()));
                if (value >= 0)
                    m_released.append(value);
            }
        } catch (const BadCell &bad) {
            m_file.fail(terms.place, bad.cause);
        }
    }

    Parcel m_result;
    const Parcel &m_file;
    TakenCells m_taken;
    Losses &m_losses;
    std::array<IdentifierIndex, tableCount> m_indexes;
    QString m_mainSupplier;
    QList<qsizetype> m_released;
    bool m_hasPassedOver = false;
};

} // namespace

QStringList languagesOfBoth(const Parcel &base, const Parcel &file)
{
    // A dictionary that names no language is taken to be in the file's first.
    QStringList languages = base.languages + file.languages;
    languages.removeDuplicates();
    if (languages.size() > 1)
        languages.removeAll(QString());
    return languages;
}

Revision revised(const Parcel &base, const Parcel &file, TakenCells taken, Losses &losses)
{
    return Reviser(base, file, taken, losses).result();
}

} // namespace plib::parcels
