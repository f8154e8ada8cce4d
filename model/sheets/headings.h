#pragma once

#include "sheets/sheetgrid.h"
#include "sheets/unitmentions.h"

namespace plib {

/// What an importer makes of a heading.
struct HeadingMeaning
{
    qsizetype id = 0; ///< The same for all headings that mean the same.
    bool holdsNumbers = false;
    bool isWhole = true;    ///< All of the heading was recognised, and not only a piece of it.
    QString unit;           ///< If the heading gives one.
    bool isMeasure = false; ///< Its numbers have a unit, whether the table gives one or not.
};

/// Tells the reader of a table which headings the importer knows. It is all that the reader knows of the subject.
using HeadingVocabulary = std::function<std::optional<HeadingMeaning>(const QString &heading)>;

/// What stands over one column, in one row or in several.
struct Heading
{
    QString text;  ///< The words that say best what the column holds: "length", or "wall min" from two rows.
    QString group; ///< The heading over it, unless that is part of `text`.
    std::optional<HeadingMeaning> meaning;
    QString unit; ///< From the heading itself, or from a row of units below it.
    QList<UnitHint> hints;
};

/// The rows of headings of a table. Rows count from 0.
struct HeadingRows
{
    qsizetype top = 0, mainRow = 0;
    qsizetype end = 0;        ///< The first row below them.
    QList<Heading> columns;   ///< One for each column of the sheet.
    qsizetype recognised = 0; ///< How many different headings the vocabulary knows.
};

/// The ids of the meanings that the vocabulary has found.
QSet<qsizetype> recognisedIn(const HeadingRows &headings);
/// Takes `mainRow` as a row of headings, together with the rows of headings and units next to it. No row above
/// `highest` is among them.
HeadingRows readHeadings(const SheetGrid &grid, qsizetype mainRow, qsizetype highest,
                         const HeadingVocabulary &vocabulary);
/// The headings with the units that the row gives them; nothing if it is no row of units.
std::optional<QList<Heading>> withUnitsOfRow(const SheetGrid &grid, qsizetype row, const QList<Heading> &headings);

} // namespace plib
