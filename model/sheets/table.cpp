#include "sheets/table.h"

#include "sheets/celltext.h"
#include "sheets/unitconversion.h"
#include "sheets/unitspellings.h"

namespace plib {
namespace {

/// Spreadsheets keep 15 digits, and what lies beyond is noise from their arithmetic.
QString withFifteenDigits(double number)
{
    return toText(QString::number(number, 'g', 15).toDouble());
}

} // namespace

QString TableCell::shown() const
{
    if (const auto *number = std::get_if<double>(&value); number && format.isGeneral())
        return withFifteenDigits(*number);
    if (const auto *truth = std::get_if<bool>(&value))
        return *truth ? u"TRUE"_s : u"FALSE"_s;
    // Any other text got its format when the cell was read.
    if (const auto *text = std::get_if<QString>(&value); text && !time().isValid())
        return *text;
    return shownIn(value, format);
}

QString TableCell::written() const
{
    const auto *number = std::get_if<double>(&value);
    if (!number || format.isGeneral())
        return shown();
    if (format.isPercent(*number))
        return withFifteenDigits(*number * 100) + u'%';
    const QString digits = withFifteenDigits(*number / format.divisor(*number));
    return (format.prefix(*number) + digits + u' ' + format.suffix(*number)).trimmed();
}

qsizetype Table::sheetColumnOf(qsizetype row, qsizetype column) const
{
    return sections[rows[row].section].sheetColumns.value(column, -1);
}

TableCell Table::cell(qsizetype row, qsizetype column) const
{
    const qsizetype sheetIndex = sections[rows[row].section].sheet;
    const qsizetype sheetRow = rows[row].sheetRow, sheetColumn = sheetColumnOf(row, column);
    if (sheetColumn < 0)
        return {.isMissing = true};
    const SheetGrid &grid = *sheets[sheetIndex];
    const Sheet &source = grid.sheet();
    if (const auto corrected = corrections.find({sheetIndex, sheetRow, sheetColumn}); corrected != corrections.end())
        return {visibleText(corrected->second)};
    if (!separator.isNull() && sheetColumn >= source.rows[sheetRow].size())
        return {.isMissing = true};

    const CellPlace place = grid.groupAt(sheetRow, sheetColumn).first;
    TableCell cell{source.at(place.row, place.column), source.formatAt(place.row, place.column)};
    cell.isHidden = source.hiddenColumns.contains(sheetColumn);
    if (auto *text = std::get_if<QString>(&cell.value)) {
        *text = visibleText(cell.format.isGeneral() || cell.time().isValid() ? *text : cell.format.shown(*text));
        if (isSpreadsheetError(*text))
            cell.value = SheetError{QString(*text)};
    }
    return cell;
}

bool Table::isFilled(qsizetype row, qsizetype column) const
{
    const qsizetype sheetColumn = sheetColumnOf(row, column), sheetRow = rows[row].sheetRow;
    const SheetGrid &grid = *sheets[sections[rows[row].section].sheet];
    return sheetColumn >= 0 && grid.groupAt(sheetRow, sheetColumn).first.row == sheetRow
           && !cell(row, column).isBlank();
}

qsizetype Table::rowMeantByDitto(qsizetype row, qsizetype column) const
{
    // Nobody follows a longer chain of marks by eye, and to follow it from each row would take quadratic time.
    constexpr qsizetype longestChain = 1000;
    for (qsizetype above = row - 1; above >= std::max(qsizetype(0), row - longestChain); --above) {
        if (rows[above].kind != RowKind::Data)
            continue;
        const TableCell candidate = cell(above, column);
        if (candidate.isBlank())
            return -1;
        if (!isDittoMark(candidate.shown()))
            return above;
    }
    return -1;
}

CellUnit Table::unitOf(qsizetype row, qsizetype column, const QString &chosen) const
{
    const RowSection &section = sections[rows[row].section];
    const TableColumn &own = columns[column];
    const Heading &heading = section.headings[sheetColumnOf(row, column)];
    const bool isChosen = chosen != own.heading.unit;
    CellUnit unit{heading.unit == own.heading.unit ? chosen : heading.unit};

    const QString ofRow = own.unitColumn < 0 ? QString() : unitOfCell(cell(row, own.unitColumn).shown());
    const qsizetype dittoRow = isDittoMark(ofRow) ? rowMeantByDitto(row, own.unitColumn) : -1;
    if (dittoRow >= 0) {
        // The same sign means inches, and "as above".
        const QString above = unitOfCell(cell(dittoRow, own.unitColumn).shown());
        return isKnownUnit(ofRow) ? CellUnit{above, {{ofRow, ofRow, UnitHint::Weight::Open, true}}} : CellUnit{above};
    }
    if (!ofRow.isEmpty() && !isNoValueMark(ofRow))
        return {ofRow};
    // People often write a unit only where it changes.
    if (const qsizetype above = own.unitColumn < 0 ? -1 : rowMeantByDitto(row, own.unitColumn); above >= 0) {
        const QString text = unitOfCell(cell(above, own.unitColumn).shown());
        unit.hints.append({text, text, UnitHint::Weight::Open});
    }

    for (const qsizetype nearby : own.nearbyUnitColumns) {
        const QString text = unitOfCell(cell(row, nearby).shown());
        // "Sales unit" says how a part is sold, and a unit behind a quantity is that of the quantity.

        const Heading neighbour = columns.value(nearby > column ? nearby - 1 : nearby + 1).heading;
        const bool isLikely = columns[nearby].isCalledUnit && neighbour.meaning && neighbour.meaning->isMeasure;
        if (isKnownUnit(text))
            unit.hints.append({text, text, isLikely ? UnitHint::Weight::Likely : UnitHint::Weight::Open, isLikely});
        else if (isLikely && nearby == own.nearbyUnitColumns.first() && !text.isEmpty() && !isNoValueMark(text)
                 && !isPackingWord(text))
            unit.hints.append(hintOfUnknownUnit(text));
    }
    if (!isChosen)
        unit.hints << section.hints << heading.hints;
    return unit;
}

bool Table::isEmptyColumn(qsizetype column) const
{
    if (!columns[column].heading.text.isEmpty())
        return false;
    for (qsizetype row = 0; row < rows.size(); ++row) {
        if (rows[row].kind == RowKind::Data && isFilled(row, column))
            return false;
    }
    return true;
}

QString Table::labelOf(qsizetype row) const
{
    const SheetGrid &grid = *sheets[sections[rows[row].section].sheet];
    return grid.text(rows[row].sheetRow, grid.filledColumns(rows[row].sheetRow).value(0));
}

QString Table::rowName(qsizetype row) const
{
    const QString number = QString::number(rows[row].sheetRow + 1);
    return spansSheets() ? sheetOf(row).name + u'!' + number : number;
}

void Table::correct(qsizetype row, qsizetype column, const QString &text)
{
    const TableRow &place = rows.at(row);
    corrections[{sections.at(place.section).sheet, place.sheetRow, sheetColumnOf(row, column)}] = text;
}

} // namespace plib
