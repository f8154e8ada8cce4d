#pragma once

#include "part21/error.h"

#include <QDateTime>
#include <QStringList>

#include <variant>

namespace plib {

/// What a spreadsheet shows in place of a value, such as "#N/A"; or a formula that was never worked out.
struct SheetError
{
    QString text;
    bool operator==(const SheetError &) const = default;
};

/// A formula counts as its result. CSV has only text. Times carry no zone, and are held as UTC.
using SheetCell = std::variant<std::monostate, QString, double, bool, QDate, QDateTime, SheetError>;
using SheetRow = QList<SheetCell>;

/// Numbers with a point and dates as ISO 8601, whatever the locale.
QString toText(const SheetCell &cell);
/// Empty, or nothing but spaces.
bool isBlank(const SheetCell &cell);
/// "A" for 0, "AA" for 26.
QString columnLetters(qsizetype column);

/// Cells of one column of a sheet, counted from 0.
struct SheetRange
{
    QString sheet;
    qsizetype column = 0, firstRow = 0, lastRow = 0;
};

/// How a column of an XLSX file is written, down to its last row.
struct SheetColumn
{
    double width = 0;                  ///< In characters; 0 for the usual.
    bool isText = false;               ///< What is typed into it later stays text too.
    std::optional<SheetRange> choices; ///< Offered in a drop-down.
    QString hint;                      ///< Shown beside the selected cell.
};

struct Sheet
{
    QString name;
    /// Row n of the file has the index n - 1. Rows differ in length.
    QList<SheetRow> rows;
    bool isHidden = false;

    // For writing only.
    qsizetype headerRows = 0; ///< Bold and frozen.
    qsizetype frozenColumns = 0;
    QList<SheetColumn> columns;

    /// Empty outside the sheet.
    const SheetCell &at(qsizetype row, qsizetype column) const;
};

struct Workbook
{
    QList<Sheet> sheets; ///< At least one, when it was read.
    QChar separator;     ///< Of the CSV file that it was read from; otherwise null.
};

namespace sheetlimits {
constexpr qsizetype rows = 1'048'576, columns = 16'384, characters = 32'767; // As in Excel.
constexpr qint64 fileBytes = qint64(256) << 20, unpackedBytes = qint64(1) << 30;
constexpr qint64 cells = 50'000'000; ///< With the empty ones to the left of others.
} // namespace sheetlimits

/// CSV or XLSX, told apart by content. All three throw FileError, with the place and the cause.
Workbook readWorkbook(const QString &path, const Progress &progress = {});
/// Finds the encoding (UTF-8, UTF-16, UTF-32 or Windows-1252) and the separator (comma, semicolon, tab or bar).
Workbook readCsv(const QByteArray &bytes, const Progress &progress = {});
Workbook readXlsx(const QByteArray &bytes, const Progress &progress = {});

/// The bytes of a file. Names of sheets are made acceptable to Excel. Throws FileError beyond its limits.
QByteArray toXlsx(const Workbook &workbook, const Progress &progress = {});
/// UTF-8 with commas. Text that a spreadsheet would take for a formula gets an apostrophe, which readCsv() removes.
QByteArray toCsv(const Sheet &sheet, const Progress &progress = {});

} // namespace plib
