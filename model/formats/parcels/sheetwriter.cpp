// From a parcel to a workbook.
#include "formats/parcels/fingerprint.h"

namespace plib::parcels {
namespace {

/// A text that is too long for a cell goes on in further columns.
struct WrittenColumn
{
    Column column;
    qsizetype piece = 0;
};

QStringList piecesOf(const QString &text)
{
    QStringList pieces;
    for (qsizetype at = 0; at < text.size(); at += pieces.constLast().size()) {
        pieces.append(text.mid(at, sheetlimits::characters));
        if (pieces.constLast().size() > 1 && pieces.constLast().back().isHighSurrogate())
            pieces.last().chop(1);
    }
    return pieces;
}

QList<WrittenColumn> columnsOf(const Parcel &parcel, Table table)
{
    std::array<QMap<QString, qsizetype>, fieldCount> pieces;
    for (const Record &record : parcel[table]) {
        for (const Cell &cell : record.cells) {
            qsizetype &most = pieces[size_t(cell.column.field)][cell.column.language];
            most = std::max(most, cell.text.size() > sheetlimits::characters ? piecesOf(cell.text).size() : 1);
        }
    }
    QList<WrittenColumn> columns;
    for (const FieldInfo &info : fields()) {
        const QMap<QString, qsizetype> &used = pieces[size_t(info.field)];
        QStringList languages;
        if (info.field != Field::Source && (info.isUsualIn(table) || !used.isEmpty()))
            languages = info.wording == Wording::None ? QStringList{QString()} : parcel.languages;
        languages += used.keys();
        languages.removeDuplicates();
        for (const QString &language : std::as_const(languages)) {
            for (qsizetype piece = 0; piece < used.value(language, 1); ++piece)
                columns.append({{info.field, language}, piece});
        }
    }
    return columns;
}

double widthOf(Field field)
{
    if (field == Field::Definition || field == Field::Properties)
        return 60;
    return isNumbering(field) || field == Field::ShortName || field == Field::Symbol ? 15 : 30;
}

Sheet sheetOf(const Parcel &parcel, const TableInfo &table)
{
    const QList<WrittenColumn> columns = columnsOf(parcel, table.table);
    Sheet sheet{.name = table.name.toString(), .frozenColumns = 2, .columns = {{25}, {32, true}}};
    SheetRow ids{u"#PROPERTY_ID"_s, table.codeId.toString()}, names{u"#PROPERTY_NAME.en"_s, u"Code"_s};
    for (const auto &[column, piece] : columns) {
        const QString name = table.table == Table::Value && column.field == Field::Symbol
                                 ? u"Value code"_s
                                 : infoOf(column.field).name.toString();
        ids.append(piece == 0 ? column.id() : u"%1+%2"_s.arg(column.id()).arg(piece + 1));
        names.append(column.language.isEmpty() ? name : u"%1, %2"_s.arg(name, languageOf(column.language).name()));
        sheet.columns.append({widthOf(column.field), true});
    }
    ids.append(fingerprintId.toString());
    names.append(u"Leave this column as it is"_s);
    sheet.columns.append({25, true});

    sheet.rows.append({u"#CLASS_ID:="_s + table.classId.toString()});
    if (!parcel.languages.first().isEmpty())
        sheet.rows.append({u"#SOURCE_LANGUAGE:="_s + parcel.languages.first()});
    sheet.rows << ids << names;
    sheet.headerRows = sheet.rows.size();
    for (const Record &record : parcel[table.table]) {
        SheetRow row{SheetCell(), record.id.toString()};
        row.reserve(ids.size());
        for (const auto &[column, piece] : columns) {
            const Cell *cell = record.find(column);
            const QString text = cell ? piecesOf(cell->text).value(piece) : QString();
            row.append(text.isEmpty() ? SheetCell() : text);
        }
        row.append(fingerprintOf(record));
        sheet.rows.append(std::move(row));
    }
    return sheet;
}

} // namespace

Workbook workbookOf(const Parcel &parcel)
{
    Workbook workbook;
    for (const TableInfo &table : tables()) {
        const bool isUsual = table.table <= Table::Value && table.table != Table::Type;
        if (isUsual || !parcel[table.table].isEmpty())
            workbook.sheets.append(sheetOf(parcel, table));
    }
    return workbook;
}

} // namespace plib::parcels
