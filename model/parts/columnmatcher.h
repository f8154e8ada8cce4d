#pragma once

#include "parts/columns.h"
#include "tables/workbook.h"

#include <QCoreApplication>
#include <QHash>

namespace plib {

/// Where a column of a spreadsheet goes.
struct ColumnMapping
{
    QString heading;
    qsizetype target = -1; ///< Among the columns of the parts; -1 if it is not used.
    QString unit;          ///< Of its numbers, if the heading gives one.
    QString whyUnused;     ///< A clause.
};

/// What is where in a sheet. Rows and columns count from 0.
struct TableLayout
{
    qsizetype sheet = 0, headerRow = 0;
    qsizetype firstRow = 1;       ///< Of the parts: a row of units, or of more headings, may come between.
    QList<ColumnMapping> columns; ///< Up to the last one that has a heading.

    qsizetype usedCount() const;
    /// The column of the sheet that goes there, or -1.
    qsizetype sourceOf(qsizetype target) const;
};

/// Recognises the columns of a class's parts by code, name, short name, symbol or synonym, in any language and letter
/// case, and with a unit: "Length [in]", "L (mm)", "Länge in mm".
class ColumnMatcher
{
    Q_DECLARE_TR_FUNCTIONS(ColumnMatcher)

public:
    /// A translated text whose heading names no language is in `language`.
    ColumnMatcher(const Dictionary &world, QList<PartColumn> columns, const Language &language);

    /// The sheet and the row in which the most headings are recognised.
    TableLayout layoutOf(const Workbook &workbook, std::optional<qsizetype> sheet = {}) const;
    TableLayout layoutAt(const Workbook &workbook, qsizetype sheet, qsizetype headerRow) const;
    /// The unit that a heading gives, whatever else it says.
    static QString unitIn(const QString &heading);

private:
    /// A lower rank wins.
    struct Alias
    {
        QString text;
        int rank = 0;
    };
    struct Hit
    {
        qsizetype column = 0;
        Alias alias;
    };
    struct Match
    {
        QList<qsizetype> columns;
        int rank = 0;
        QString unit;
    };

    static QList<Alias> aliasesOf(const Dictionary &world, ElementId property);
    static QList<Alias> aliasesOf(const Dictionary &world, const PartColumn &column);
    static QList<Alias> qualified(const QList<Alias> &aliases, const PartColumn &column, const Language &language);

    Match lookUp(const QString &text) const;
    Match match(const QString &heading) const;
    Match matchPieces(const QString &heading) const;
    bool takeSecondHeader(const SheetRow &row, TableLayout &layout) const;

    QList<PartColumn> m_columns;
    QStringList m_names;
    QHash<QString, QList<Hit>> m_hits;
};

} // namespace plib
