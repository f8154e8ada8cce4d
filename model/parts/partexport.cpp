#include "parts/partexport.h"

#include "base/parallel.h"
#include "dictionary/printer.h"
#include "parts/cells.h"
#include "parts/partediting.h"

namespace plib {
namespace {

struct PartExport
{
    Q_DECLARE_TR_FUNCTIONS(PartExport)
};

SheetCell sheetCellOf(const Value &value, const CellFormat &format)
{
    constexpr qint64 tooManyDigits = 1'000'000'000'000'000; // For a spreadsheet's numbers.
    if (const auto *real = std::get_if<double>(&value))
        return *real;
    if (const auto *whole = std::get_if<qint64>(&value); whole && *whole<tooManyDigits && * whole> - tooManyDigits)
        return double(*whole);
    if (const auto *truth = std::get_if<bool>(&value))
        return *truth;
    QString text = format.text(value);
    return text.isEmpty() ? SheetCell() : SheetCell(std::move(text));
}

/// Each value list once, one below the other.
class ListSheet
{
public:
    Sheet sheet{.name = PartExport::tr("Value lists"),
                .rows = {{PartExport::tr("Column"), PartExport::tr("Code"), PartExport::tr("Meaning")}},
                .headerRows = 1,
                .columns = {{40}, {18}, {50}}};

    void offer(const CellFormat &format, const QString &name, const Language &language, SheetColumn &column)
    {
        const DataType *type = format.column().type.get();
        QList<Value> values;
        if (type && type->kind == TypeKind::Boolean)
            values = {true, false};
        for (const ListedValue &listed : type && type->valueList ? type->valueList->values : QList<ListedValue>())
            values.append(std::visit([](const auto &code) { return Value(code); }, listed.code));
        if (values.isEmpty())
            return;
        column.choices = {sheet.name, 1, sheet.rows.size(), sheet.rows.size() + values.size() - 1};
        QStringList legend;
        for (const Value &value : std::as_const(values)) {
            const QString code = format.text(value), meaning = format.shown(value, language);
            sheet.rows.append({name, sheetCellOf(value, format), meaning});
            if (type->valueList && meaning != code)
                legend.append(u"%1: %2"_s.arg(code, meaning));
        }
        column.hint = legend.join(u'\n');
    }
};

} // namespace

std::optional<TableFormat> tableFormatOf(const QString &path)
{
    if (path.endsWith(u".xlsx", Qt::CaseInsensitive))
        return TableFormat::Xlsx;
    return path.endsWith(u".csv", Qt::CaseInsensitive) ? std::optional(TableFormat::Csv) : std::nullopt;
}

Workbook workbookOfParts(const Dictionary &world, ElementId ofClass, const Language &language, const Progress &progress)
{
    constexpr qsizetype mostFrozen = 3, sampleRows = 200;
    constexpr double narrowest = 14, widest = 50;
    const Catalogue *catalogue = partsOf(world, ofClass);
    const QList<Box<Part>> parts = catalogue ? catalogue->parts : QList<Box<Part>>();
    Sheet sheet{
        .name = Printer(world, language).name(ofClass), .rows = QList<SheetRow>(parts.size() + 1), .headerRows = 1};
    ListSheet lists;
    if (sheet.name == lists.sheet.name)
        sheet.name += u' ';

    std::vector<CellFormat> formats;
    for (const PartColumn &column : columnsOf(world, ofClass)) {
        const CellFormat &format = formats.emplace_back(world, column);
        const ColumnHeading heading = headingOf(world, column, language);
        sheet.rows.first().append(heading.toString());
        // Headings wrap onto three lines.
        SheetColumn style{.width = double(heading.toString().size()) / 2.5,
                          .isText =
                              column.type && !isNumber(column.type->kind) && column.type->kind != TypeKind::Boolean};
        for (qsizetype row = 0; row < std::min(parts.size(), sampleRows); ++row)
            style.width = std::max(style.width, double(format.text(cellOf(*parts[row], column)).size() + 2));
        style.width = std::clamp(style.width, narrowest, widest);
        if (column.type && column.type->kind == TypeKind::Aggregate)
            style.hint = PartExport::tr("Several values, separated by semicolons.");
        lists.offer(format, heading.name, language, style);
        sheet.columns.append(style);
        sheet.frozenColumns += column.isKey && sheet.frozenColumns < mostFrozen ? 1 : 0;
    }

    SheetRow *rows = sheet.rows.data() + 1;
    forEachBatch(parts.size(), [&](qsizetype begin, qsizetype end) {
        progress(double(begin) / double(parts.size()));
        for (qsizetype row = begin; row < end; ++row) {
            rows[row].reserve(qsizetype(formats.size()));
            for (const CellFormat &format : formats)
                rows[row].append(sheetCellOf(cellOf(*parts[row], format.column()), format));
        }
    });
    return {lists.sheet.rows.size() > 1 ? QList{sheet, lists.sheet} : QList{sheet}};
}

QByteArray exportedParts(const Dictionary &world, ElementId ofClass, const Language &language, TableFormat format,
                         const Progress &progress)
{
    const Workbook workbook = workbookOfParts(world, ofClass, language, progress.stage(0, 0.1));
    return format == TableFormat::Csv ? toCsv(workbook.sheets.first(), progress.stage(0.1, 1))
                                      : toXlsx(workbook, progress.stage(0.1, 1));
}

} // namespace plib
