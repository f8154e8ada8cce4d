#pragma once

#include "base/error.h"
#include "tables/numberformat.h"

#include <QDateTime>
#include <QSet>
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
/// A number is held as it is stored, so 5% is 0.05. A time without a date is text, such as "13:05:00".
using SheetCell = std::variant<std::monostate, QString, double, bool, QDate, QDateTime, SheetError>;
using SheetRow = QList<SheetCell>;

/// Numbers with a point and dates as ISO 8601, whatever the locale.
QString toText(const SheetCell &cell);
/// Empty, or nothing but spaces.
bool isBlank(const SheetCell &cell);
/// Valid if the cell's text is a time of day that the format shows as one.
QTime timeIn(const SheetCell &cell, const NumberFormat &format);
/// What the cell shows in that format, whatever it holds.
QString shownIn(const SheetCell &cell, const NumberFormat &format);
/// "A" for 0, "AA" for 26.
QString columnLetters(qsizetype column);

/// A cell's place in a sheet, counted from 0.
struct CellPlace
{
    qsizetype row = 0, column = 0;
    bool operator==(const CellPlace &) const = default;
};

/// Cells that are merged into one. The first holds the value.
struct MergedCells
{
    CellPlace first, last;
    bool operator==(const MergedCells &) const = default;
};

/// What a workbook knows of a cell besides its value.
struct CellTraits
{
    quint16 format = 0; ///< An index into Sheet::formats.
    bool isSum = false; ///< Its formula is a SUM, SUBTOTAL or AVERAGE of cells above it in its own column.
};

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

    // For reading only. A CSV file has none of these.
    // Merges and hidden rows and columns end with the last row and column that hold a value.
    QList<MergedCells> merges;
    QSet<qsizetype> hiddenRows, hiddenColumns; ///< Also those that a filter hides, or that have no height or width.
    QList<QList<CellTraits>> traits;           ///< Laid out like `rows`; what it lacks has the default traits.
    QList<NumberFormat> formats;               ///< Empty, or the first is "General".

    /// Empty outside the sheet.
    const SheetCell &at(qsizetype row, qsizetype column) const;
    CellTraits traitsAt(qsizetype row, qsizetype column) const;
    const NumberFormat &formatAt(qsizetype row, qsizetype column) const;
    /// What the cell shows in its format, whatever it holds.
    QString shownAt(qsizetype row, qsizetype column) const;
};

/// What a quotation mark at the start of a CSV cell means.
enum class QuoteMarks : quint8 {
    EncloseCells, ///< As CSV has it: the cell runs to the closing mark, even over several lines.
    AreText,      ///< It is part of the text, unless it is closed within its line: a ditto mark or an inch sign.
};

/// How to read a CSV file. What is left empty is found from the content.
struct CsvOptions
{
    QString encoding; ///< One of textEncodings(), in any case, or another usual name of one.
    std::optional<QuoteMarks> quotes;
    bool operator==(const CsvOptions &) const = default;
};

/// How sure the reader is of a CSV file's encoding.
enum class EncodingBasis : quint8 {
    Certain,  ///< ASCII, Unicode, given by the user, or Windows-1252 that reads as Western text.
    Detected, ///< Another legacy encoding fits the text clearly best.
    Doubtful, ///< Two encodings give different texts, and both are plausible.
};

struct Workbook
{
    QList<Sheet> sheets; ///< At least one, when it was read.

    // Of the CSV file that it was read from; otherwise empty.
    QChar separator;
    QString encoding; ///< One of textEncodings().
    EncodingBasis encodingBasis = EncodingBasis::Certain;
    QString rivalEncoding; ///< The second best, if the basis is doubtful.
    /// The first cell whose quotation mark swallows lines that look like rows of their own. The file was read with
    /// QuoteMarks::EncloseCells. Never set if the options say what the marks mean.
    std::optional<CellPlace> doubtfulQuote;
};

struct TextEncoding
{
    QString name;   ///< Such as "Windows-1251".
    QString script; ///< In the language of the interface, such as "Cyrillic".
};

/// The encodings that a user can choose from.
QList<TextEncoding> textEncodings();

namespace sheetlimits {
constexpr qsizetype rows = 1'048'576, columns = 16'384, characters = 32'767; // As in Excel.
constexpr qint64 fileBytes = qint64(256) << 20, unpackedBytes = qint64(1) << 30;
constexpr qint64 cells = 50'000'000; ///< With the empty ones to the left of others.
} // namespace sheetlimits

/// CSV, XLSX or XLS, told apart by content. All three throw FileError, with the place and the cause.
Workbook readWorkbook(const QString &path, const Progress &progress = {}, const CsvOptions &options = {});
/// Finds the encoding and the separator (comma, semicolon, tab or bar).
Workbook readCsv(const QByteArray &bytes, const Progress &progress = {}, const CsvOptions &options = {});
Workbook readXlsx(const QByteArray &bytes, const Progress &progress = {});

/// The bytes of a file. Names of sheets are made acceptable to Excel. Throws FileError beyond its limits.
QByteArray toXlsx(const Workbook &workbook, const Progress &progress = {});
/// UTF-8 with commas. Text that a spreadsheet would take for a formula gets an apostrophe, which readCsv() removes.
/// Throws FileError for what readCsv() would refuse or read differently.
QByteArray toCsv(const Sheet &sheet, const Progress &progress = {});

} // namespace plib
