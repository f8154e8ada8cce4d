#pragma once

#include "tables/workbook.h"

#include <QCoreApplication>
#include <QHash>

namespace plib {

/// A QDate if the time is midnight.
SheetCell dateCell(const QDateTime &moment);

/// The number formats of a workbook, and the styles through which its cells name them.
class BookStyles
{
    Q_DECLARE_TR_FUNCTIONS(BookStyles)

public:
    bool countsFrom1904 = false;

    /// Comes before the styles that use it.
    void defineFormat(int id, const QString &code) { m_codes.insert(id, code); }
    /// Styles are numbered in the order in which they are added.
    void addStyle(int formatId);

    const QList<NumberFormat> &formats() const { return m_formats; }
    /// An index into formats().
    quint16 formatOfStyle(int style) const { return m_formatsOfStyles.value(style); }

private:
    QHash<int, QString> m_codes;
    QHash<int, quint16> m_formatsOfIds;
    QList<quint16> m_formatsOfStyles;
    QList<NumberFormat> m_formats{NumberFormat()};
};

/// Of all the sheets of a workbook so far.
struct CellCount
{
    qint64 all = 0, filled = 0, merged = 0;
};

/// Puts a sheet together from what an XLSX or XLS file says, in any order. Throws FileError beyond the limits.
class SheetBuilder
{
    Q_DECLARE_TR_FUNCTIONS(SheetBuilder)

public:
    SheetBuilder(const QString &name, const BookStyles &styles, CellCount &count);

    /// A number becomes a date or a time if its style shows it as one.
    void store(CellPlace place, SheetCell &&cell, int style, bool isSum = false);
    void merge(const MergedCells &cells) { m_sheet.merges.append(cells); }
    void hideRow(qsizetype row) { m_hiddenRows.append(row); }
    void hideColumns(qsizetype first, qsizetype last) { m_hiddenColumns.append({first, last}); }
    Sheet finish();

    static SheetError missingResult() { return {tr("a formula without a result")}; }
    [[noreturn]] void failForMissingText(CellPlace place) const;

private:
    [[noreturn]] void fail(CellPlace place, const QString &cause) const;
    SheetCell dateOrTime(double serial, const NumberFormat &format) const;
    SheetCell &makeRoomFor(CellPlace place);
    void storeTraits(CellPlace place, CellTraits traits);
    void clipMerges();

    const BookStyles &m_styles;
    CellCount &m_count;
    Sheet m_sheet;
    qsizetype m_width = 0;
    QList<qsizetype> m_hiddenRows;
    QList<std::pair<qsizetype, qsizetype>> m_hiddenColumns;
};

} // namespace plib
