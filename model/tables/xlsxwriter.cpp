#include "tables/workbook.h"
#include "tables/xlsxtext.h"

#include <QCoreApplication>
#include <QFile>
#include <QHash>
#include <QRegularExpression>
#include <QTemporaryDir>

#include <xlsxwriter.h>

#include <clocale>

namespace plib {
namespace {

using namespace Qt::StringLiterals;

QHash<QString, QString> acceptableNames(const Workbook &workbook)
{
    constexpr qsizetype longest = 31;
    static const QRegularExpression forbidden(uR"([\[\]:*?/\\'\p{Cc}\p{Cs}\x{10000}-\x{10FFFF}])"_s);
    QHash<QString, QString> names;
    QStringList taken{u"History"_s};
    for (const Sheet &sheet : workbook.sheets) {
        const QString stem = withSpacesForUnwritable(sheet.name).replace(forbidden, u" "_s).simplified();
        QString name = stem.left(longest).trimmed();
        for (int number = 2; name.isEmpty() || taken.contains(name, Qt::CaseInsensitive); ++number)
            name = u"%1 %2"_s.arg(stem.left(longest - 5), QString::number(number)).trimmed();
        taken.append(name);
        names.insert(sheet.name, name);
    }
    return names;
}

class XlsxWriter
{
    Q_DECLARE_TR_FUNCTIONS(XlsxWriter)

public:
    XlsxWriter(const Workbook &workbook, const QString &path)
        : m_names(acceptableNames(workbook))
    {
        // The library prints numbers through the C locale, which Qt sets to the user's.
        if (qstrcmp(std::localeconv()->decimal_point, ".") != 0)
            std::setlocale(LC_NUMERIC, "C");
        constexpr qsizetype manyRows = 10'000;
        lxw_workbook_options options{};
        options.constant_memory =
            std::ranges::any_of(workbook.sheets, [](const Sheet &sheet) { return sheet.rows.size() > manyRows; });
        // It takes UTF-8 on Windows too.
        m_book.reset(workbook_new_opt(path.toUtf8().constData(), &options));
        if (!m_book)
            require(LXW_ERROR_CREATING_XLSX_FILE);
        m_text = numberFormat("@");
        m_date = numberFormat("yyyy-mm-dd");
        m_dateTime = numberFormat("yyyy-mm-dd hh:mm:ss");
        m_header = numberFormat("@");
        format_set_bold(m_header);
        format_set_text_wrap(m_header);
        format_set_align(m_header, LXW_ALIGN_VERTICAL_TOP);
        format_set_bg_color(m_header, 0xE7ECF2);
        format_set_bottom(m_header, LXW_BORDER_THIN);
    }

    void add(const Sheet &sheet, const Progress &progress)
    {
        if (sheet.rows.size() > sheetlimits::rows) {
            throw FileError(tr("The sheet “%1” would have more than the %2 rows that Excel allows.")
                                .arg(sheet.name, QString::number(sheetlimits::rows)));
        }
        lxw_worksheet *page = workbook_add_worksheet(m_book.get(), m_names[sheet.name].toUtf8().constData());
        if (!page)
            require(LXW_ERROR_SHEETNAME_ALREADY_USED);
        if (sheet.isHidden)
            worksheet_hide(page);
        if (sheet.headerRows > 0 || sheet.frozenColumns > 0)
            worksheet_freeze_panes(page, lxw_row_t(sheet.headerRows), lxw_col_t(sheet.frozenColumns));
        for (qsizetype column = 0; column < std::min(sheet.columns.size(), sheetlimits::columns); ++column)
            layOut(page, sheet, column);
        for (qsizetype row = 0; row < sheet.rows.size(); ++row) {
            if (row % 4096 == 0)
                progress(double(row) / double(sheet.rows.size()));
            for (qsizetype column = 0; column < sheet.rows[row].size(); ++column) {
                const lxw_error error = column < sheetlimits::columns ? write(page, sheet, row, column)
                                                                      : LXW_ERROR_WORKSHEET_INDEX_OUT_OF_RANGE;
                if (error == LXW_ERROR_MAX_STRING_LENGTH_EXCEEDED || error == LXW_ERROR_WORKSHEET_INDEX_OUT_OF_RANGE) {
                    throw FileError(tr("Row %1, column %2: Excel allows %L3 columns, and %L4 characters in a cell.")
                                        .arg(row + 1)
                                        .arg(columnLetters(column))
                                        .arg(sheetlimits::columns)
                                        .arg(sheetlimits::characters));
                }
                require(error);
            }
        }
    }

    void finish() { require(workbook_close(m_book.release())); }

private:
    static void require(lxw_error error)
    {
        if (error != LXW_NO_ERROR)
            throw FileError(tr("The workbook cannot be put together: %1").arg(QString::fromUtf8(lxw_strerror(error))));
    }

    lxw_format *numberFormat(const char *code)
    {
        lxw_format *format = workbook_add_format(m_book.get());
        format_set_num_format(format, code);
        return format;
    }

    void layOut(lxw_worksheet *page, const Sheet &sheet, qsizetype index)
    {
        const SheetColumn &column = sheet.columns[index];
        const auto at = lxw_col_t(index);
        require(worksheet_set_column(page, at, at, column.width > 0 ? column.width : LXW_DEF_COL_WIDTH,
                                     column.isText ? m_text : nullptr));
        if (!column.choices && column.hint.isEmpty())
            return;
        constexpr qsizetype longestHint = 250;
        QByteArray hint = withSpacesForUnwritable(
                              column.hint.size() > longestHint ? column.hint.left(longestHint) + u'…' : column.hint)
                              .toUtf8();
        QByteArray source;
        lxw_data_validation validation{};
        validation.validate = column.choices ? LXW_VALIDATION_TYPE_LIST_FORMULA : LXW_VALIDATION_TYPE_ANY;
        // A meaning in place of a code is as good, so other text gets a question and no refusal.
        validation.error_type = LXW_VALIDATION_ERROR_TYPE_WARNING;
        validation.input_message = hint.isEmpty() ? nullptr : hint.data();
        if (const std::optional<SheetRange> &range = column.choices) {
            source = u"='%1'!$%2$%3:$%2$%4"_s
                         .arg(m_names.value(range->sheet), columnLetters(range->column),
                              QString::number(range->firstRow + 1), QString::number(range->lastRow + 1))
                         .toUtf8();
            validation.value_formula = source.data();
        }
        require(worksheet_data_validation_range(page, lxw_row_t(sheet.headerRows), at, sheetlimits::rows - 1, at,
                                                &validation));
    }

    lxw_error write(lxw_worksheet *page, const Sheet &sheet, qsizetype rowIndex, qsizetype columnIndex)
    {
        const SheetCell &cell = sheet.rows[rowIndex][columnIndex];
        const auto row = lxw_row_t(rowIndex);
        const auto column = lxw_col_t(columnIndex);
        lxw_format *format = rowIndex < sheet.headerRows ? m_header : nullptr;
        if (std::holds_alternative<std::monostate>(cell))
            return LXW_NO_ERROR;
        if (const auto *number = std::get_if<double>(&cell))
            return worksheet_write_number(page, row, column, *number, format);
        if (const auto *truth = std::get_if<bool>(&cell))
            return worksheet_write_boolean(page, row, column, *truth, format);
        const auto *day = std::get_if<QDate>(&cell);
        const auto *moment = std::get_if<QDateTime>(&cell);
        if (const QDate date = day ? *day : moment ? moment->date() : QDate(); date.year() > 1900) {
            const QTime time = moment ? moment->time() : QTime(0, 0);
            lxw_datetime value{date.year(), date.month(),  date.day(),
                               time.hour(), time.minute(), double(time.second())};
            return worksheet_write_datetime(page, row, column, &value, day ? m_date : m_dateTime);
        }
        return worksheet_write_string(page, row, column, escapedText(toText(cell)).constData(),
                                      format ? format : m_text);
    }

    QHash<QString, QString> m_names;
    std::unique_ptr<lxw_workbook, void (*)(lxw_workbook *)> m_book{nullptr, lxw_workbook_free};
    lxw_format *m_text = nullptr, *m_date = nullptr, *m_dateTime = nullptr, *m_header = nullptr;
};

} // namespace

QByteArray toXlsx(const Workbook &workbook, const Progress &progress)
{
    // The library writes only to a file.
    const QTemporaryDir folder;
    if (!folder.isValid())
        throw FileError(XlsxWriter::tr("No temporary folder can be made: %1").arg(folder.errorString()));
    QFile file(folder.filePath(u"book.xlsx"_s));
    XlsxWriter writer(workbook, file.fileName());
    const double share = 0.8 / double(std::max(workbook.sheets.size(), qsizetype(1)));
    for (double from = 0; const Sheet &sheet : workbook.sheets) {
        writer.add(sheet, progress.stage(from, from + share));
        from += share;
    }
    writer.finish();
    if (!file.open(QIODevice::ReadOnly))
        throw FileError(file.errorString() + u'.');
    return file.readAll();
}

} // namespace plib
