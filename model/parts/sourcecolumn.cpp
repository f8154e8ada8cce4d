#include "parts/sourcecolumn.h"

#include "base/parallel.h"
#include "dictionary/inheritance.h"
#include "sheets/celltext.h"
#include "sheets/unitconversion.h"

#include <QRegularExpression>

#include <atomic>
#include <cmath>

namespace plib {
namespace {

/// A spreadsheet keeps 15 digits, and fills a longer number up with zeros.
constexpr double firstRoundedNumber = 1e15;

/// Numbers in two units agree if one is the other, rounded.
bool agreeRoughly(const Value &a, const Value &b, bool isConverted)
{
    constexpr double tolerance = 0.01;
    const auto *one = std::get_if<double>(&a), *other = std::get_if<double>(&b);
    return one && other && isConverted ? std::abs(*one - *other) <= tolerance * std::abs(*one) : a == b;
}

} // namespace

SourceColumn::SourceColumn(const ImportRequest &request, qsizetype column, NumberStyle numbers)
    : m_request(request)
    , m_column(column)
    , m_format(request.world, request.columns[request.mappings[column].target])
    , m_numbers(numbers)
    , m_answers(request.answersFor(column))
    , m_ownUnit(headingOf(request.world, m_format.column(), {}).unit)
{
    // Few would write a count of one as "1.000".
    if (numbers.isAssumed && m_format.column().holdsWholeNumbers())
        m_numbers.decimalMark = QChar();
}

SourceReading SourceColumn::read(qsizetype row, const Answers &answers) const
{
    const TableCell cell = m_request.table.cell(row, m_column);
    SourceReading result{{}, m_column, cell.isMissing};
    if (cell.isMissing)
        return result;

    Inquiry inquiry(answers);
    CellNotation notation{m_numbers, {}, &inquiry};
    const DataType *innermost = innermostType(m_request.world, m_format.column().type.get());
    if (innermost && isNumber(innermost->kind) && !innermost->valueList)
        notation.unit = m_request.table.unitOf(row, m_column, m_request.mappings[m_column].unit);
    if (notation.unit.stated == m_ownUnit && notation.unit.hints.isEmpty())
        notation.unit.stated.clear();

    const QString whyHidden = cell.isHidden ? sentenceAbout(Doubt::HiddenColumn, {}) : QString();
    const std::optional<Reading> taken =
        cell.isHidden ? inquiry.ask(Doubt::HiddenColumn, whyHidden) : Reading::TakeHiddenColumn;
    if (taken == Reading::TakeHiddenColumn) {
        const auto *text = std::get_if<QString>(&cell.value);
        static_cast<CellReading &>(result) =
            text && isDittoMark(*text) ? readDitto(row, cell, notation) : readCell(cell, notation);
    } else {
        result.isMissing = taken.has_value();
        result.fault = taken ? QString() : whyHidden;
    }
    result.doubts = inquiry.raised();
    // A number that was read needs no text to be compared by.
    const bool isNumberRead = std::holds_alternative<double>(result.value);
    if (!isNumberRead && notation.unit.stated.isEmpty() && notation.unit.hints.isEmpty())
        result.plainText = cell.format.isGeneral() ? toText(cell.value) : holdsText() ? cell.shown() : cell.written();
    return result;
}

QString SourceColumn::resultOf(qsizetype row, Reading reading) const
{
    Answers answers = m_answers;
    answers.choose(reading);
    SourceReading result = read(row, answers);
    // The answer may lead to another question. The last reading of a doubt is the one that assumes least.
    while (!result.doubts.isEmpty() && !result.doubts.last().taken) {
        answers.choose(readingsOf(result.doubts.last().doubt).last());
        result = read(row, answers);
    }
    const QString value = m_format.shown(result.value, m_request.language).simplified();
    return value.isEmpty() || m_ownUnit.isEmpty() ? value : value + u' ' + m_ownUnit;
}

CellReading SourceColumn::readDitto(qsizetype row, const TableCell &cell, const CellNotation &notation) const
{
    const CellReading literal = readCell(cell, notation);
    if (!holdsText() && literal.fault.isEmpty())
        return literal;
    const qsizetype above = m_request.table.rowMeantByDitto(row, m_column);
    const QString sentence = sentenceAbout(Doubt::DittoMark, cell.shown());
    const std::optional<Reading> reading =
        notation.ask(Doubt::DittoMark, sentence, above < 0 ? std::nullopt : std::optional(Reading::Ditto));
    if (reading == Reading::NoDitto)
        return literal;
    if (above < 0)
        return {{}, reading ? tr("The mark %1 has no value above it.").arg(cell.shown()) : sentence};
    CellNotation ofAbove = notation;
    if (m_format.column().holdsNumbers())
        ofAbove.unit = m_request.table.unitOf(above, m_column, m_request.mappings[m_column].unit);
    return readCell(m_request.table.cell(above, m_column), ofAbove);
}

CellReading SourceColumn::readCell(const TableCell &cell, const CellNotation &notation) const
{
    return std::visit(Overloaded{
                          [](std::monostate) { return CellReading(); },
                          [&](const QString &text) {
                              return cell.time().isValid() ? readDate(cell, notation) : readText(text, notation);
                          },
                          [&](double number) { return readNumber(cell, number, notation); },
                          [&](bool) { return m_format.read(cell.shown(), notation); },
                          [&](QDate) { return readDate(cell, notation); },
                          [&](const QDateTime &) { return readDate(cell, notation); },
                          [](const SheetError &error) {
                              return CellReading{{}, tr("The cell holds no value, but %1.").arg(error.text)};
                          },
                      },
                      cell.value);
}

CellReading SourceColumn::readIfConfirmed(Doubt doubt, const QString &text, const CellNotation &notation) const
{
    const QString sentence = sentenceAbout(doubt, text);
    const std::optional<Reading> reading = notation.ask(doubt, sentence);
    if (reading == Reading::Date)
        return {{}, tr("“%1” is not a complete date.").arg(text)};
    return reading ? m_format.read(text, {NumberStyle(), notation.unit, notation.inquiry}) : CellReading{{}, sentence};
}

CellReading SourceColumn::readText(const QString &text, const CellNotation &notation) const
{

    if ((holdsText() || (m_format.column().holdsWholeNumbers() && text.contains(u'E'))) && looksRounded(text))
        return readIfConfirmed(Doubt::RoundedNumber, text, notation);
    if (holdsText() && looksLikeMadeDate(text))
        return readIfConfirmed(Doubt::MadeDate, text, notation);
    if (holdsText() && isNoValueMark(text)) {
        const QString sentence = sentenceAbout(Doubt::NoValueMark, text);
        if (notation.ask(Doubt::NoValueMark, sentence, Reading::MarkIsText) == Reading::NoValue)
            return {};
    }
    return m_format.read(text, notation);
}

CellReading SourceColumn::readNumber(const TableCell &cell, double number, const CellNotation &notation) const
{
    const DataType *type = m_format.column().type.get();
    const bool needsAllDigits = holdsText() || m_format.column().holdsWholeNumbers();
    if (needsAllDigits && std::abs(number) >= firstRoundedNumber)
        return readIfConfirmed(Doubt::RoundedNumber, cell.shown(), notation);
    // A cell that shows "4.01E+12" still has all the digits.
    if (holdsText())
        return readText(looksRounded(cell.shown()) ? toText(number) : cell.shown(), notation);
    if (type && type->valueList) {
        const CellReading asShown = m_format.read(cell.shown(), notation);
        // The list may have 8 where the cell shows "8 mm".
        const bool mayBePlain = !asShown.fault.isEmpty() && !cell.format.isPercent(number);
        const CellReading plain = mayBePlain ? m_format.read(number, notation) : asShown;
        return plain.fault.isEmpty() ? plain : asShown;
    }
    return cell.format.isGeneral() ? m_format.read(number, notation) : readFormattedNumber(cell, number, notation);
}

/// The number keeps all its digits, and the format may give it a unit.
CellReading SourceColumn::readFormattedNumber(const TableCell &cell, double number, const CellNotation &notation) const
{
    static const QRegularExpression comparison(u"[<>≤≥±~≈]"_s);
    const CellNotation exact{{u'.', true}, notation.unit, notation.inquiry};
    const QString prefix = cell.format.prefix(number).trimmed(), suffix = cell.format.suffix(number).trimmed();
    if (cell.format.isPercent(number) || prefix.contains(comparison))
        return m_format.read(cell.written(), exact);

    // A format can put a minus before a positive number.
    const QString shown = cell.shown();
    const double sign = number > 0 && (shown.startsWith(u'-') || shown.startsWith(u'−')) ? -1 : 1;
    const double scaled = sign * number / cell.format.divisor(number);
    QString unit = suffix.isEmpty() && isCurrency(prefix) ? prefix : suffix;
    // For a property without a unit, "3 holes" is 3 and "€5" is 5.
    if (m_ownUnit.isEmpty() && (!isKnownUnit(unit) || isCurrency(unit)))
        unit.clear();
    if (!unit.isEmpty())
        return m_format.read(toText(scaled) + u' ' + unit, exact);

    const NumberText asShown = readNumberText(shown, {});
    const bool isFraction = asShown.isFraction && toDouble(*asShown.number) == scaled;
    return isFraction ? m_format.read(shown, exact) : m_format.read(scaled, notation);
}

CellReading SourceColumn::readDate(const TableCell &cell, const CellNotation &notation) const
{
    static const QRegularExpression nameOfDate(uR"(\bdate\b|datum|дата|\bsince\b|\buntil\b)"_s,
                                               QRegularExpression::CaseInsensitiveOption);
    const QString iso = toText(cell.value);
    if (!m_format.column().type)
        return m_format.read(iso, notation);
    if (!holdsText())
        return {{}, tr("The spreadsheet has made a date of it: %1.").arg(iso)};
    const TypeKind kind = m_format.column().type->kind;
    if (kind == TypeKind::DateTime && std::holds_alternative<QDate>(cell.value))
        return m_format.read(iso + u"T00:00:00"_s, notation);
    if (kind == TypeKind::Date || kind == TypeKind::Time || kind == TypeKind::DateTime
        || m_format.isNamedLike(nameOfDate))
        return m_format.read(iso, notation);

    const QString sentence = sentenceAbout(Doubt::MadeDate, cell.shown());
    const std::optional<Reading> reading = notation.ask(Doubt::MadeDate, sentence);
    return reading ? m_format.read(reading == Reading::Date ? iso : cell.shown(), notation) : CellReading{{}, sentence};
}

std::vector<ImportTarget> ImportTarget::allOf(const ImportRequest &request, NumberStyle numbers)
{
    std::map<qsizetype, ImportTarget> byTarget;
    for (qsizetype column = 0; column < request.mappings.size(); ++column) {
        if (const qsizetype target = request.mappings[column].target; target >= 0)
            byTarget[target].m_sources.emplace_back(request, column, numbers);
    }
    std::vector<ImportTarget> targets;
    for (auto &[index, target] : byTarget) {
        target.m_table = &request.table;
        targets.push_back(std::move(target));
    }
    return targets;
}

SourceReading ImportTarget::read(qsizetype row) const
{
    const auto isEmpty = [](const SourceReading &reading) {
        return reading.fault.isEmpty() && std::holds_alternative<std::monostate>(reading.value);
    };
    SourceReading result = m_sources.front().read(row);
    for (size_t index = 1; index < m_sources.size() && result.fault.isEmpty(); ++index) {
        SourceReading other = m_sources[index].read(row);
        if (isEmpty(other) && !result.isMissing)
            continue;
        const bool isConverted = !result.original.isEmpty() || !other.original.isEmpty();
        if (!isEmpty(result) && other.fault.isEmpty() && !agreeRoughly(result.value, other.value, isConverted)) {
            other.fault = tr("Column %1 holds the same property, and gives %2 where this one gives %3.")
                              .arg(columnLetters(m_table->sheetColumnOf(row, result.column)),
                                   format().text(result.value), format().text(other.value));
        }
        // A number in the property's own unit is the exact one.
        if (isEmpty(result) || !other.fault.isEmpty() || (!result.original.isEmpty() && other.original.isEmpty()))
            result = std::move(other);
    }
    return result;
}

NumberStyle provenNumberStyle(const ImportRequest &request)
{
    const Table &table = request.table;
    QList<qsizetype> columns;
    for (qsizetype column = 0; column < request.mappings.size(); ++column) {
        if (request.columns.value(request.mappings[column].target).holdsNumbers())
            columns.append(column);
    }
    std::atomic<bool> hasPoint = false, hasComma = false, isGrouped = false, hasNumberCell = false;
    const auto note = [&](const QString &text) {
        const NumberStyle evidence = evidenceIn(withoutDiameterSign(text));
        // Reading before writing keeps the threads from fighting over these.
        if (evidence.decimalMark == u'.' && !hasPoint)
            hasPoint = true;
        if (evidence.decimalMark == u',' && !hasComma)
            hasComma = true;
        if (evidence.isGrouped && !isGrouped)
            isGrouped = true;
    };
    forEachBatch(table.rows.size(), [&](qsizetype begin, qsizetype end) {
        for (qsizetype row = begin; row < end; ++row) {
            const Sheet &sheet = table.sheetOf(row);
            for (const qsizetype column : table.rows[row].kind == RowKind::Data ? columns : QList<qsizetype>()) {
                const SheetCell &cell = sheet.at(table.rows[row].sheetRow, table.sheetColumnOf(row, column));
                if (const auto *text = std::get_if<QString>(&cell))
                    note(*text);
                else if (std::holds_alternative<double>(cell) && !hasNumberCell)
                    hasNumberCell = true;
            }
        }
    });
    if (hasPoint && hasComma)
        return {QChar(), false};
    if (hasPoint || hasComma)
        return {hasPoint ? u'.' : u',', isGrouped};
    // Among number cells, a number is text because the spreadsheet could not read its marks either.
    if (hasNumberCell)
        return {QChar(), false};
    // Where commas separate cells, they do not also mark decimals.
    return table.separator.isNull() || table.separator == u',' ? NumberStyle{.isAssumed = true}
                                                               : NumberStyle{QChar(), false};
}

} // namespace plib
