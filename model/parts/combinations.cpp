#include "parts/combinations.h"

#include "versioning/partkeys.h"

#include <QRegularExpression>

#include <cmath>

namespace plib {

Combinations::Combinations(PartSheet sheet, const QStringList &lines, NumberStyle numbers)
    : m_sheet(std::move(sheet))
    , m_notation{numbers, {}}
    , m_values(m_sheet.columnCount())
    , m_patterns(m_sheet.columnCount())
{
    for (int column = 0; column < m_sheet.columnCount() && m_fault.isEmpty(); ++column) {
        if (const QString why = readLine(column, lines.value(column)); !why.isEmpty())
            m_fault = tr("%1: %2").arg(m_sheet.heading(column).name, why);
        else if (m_count *= std::max<qsizetype>(1, m_values[column].size()); m_count > most)
            m_fault = tr("These values give more than %L1 combinations.").arg(most);
    }
    if (!m_fault.isEmpty())
        m_count = 0;
}

QString Combinations::readLine(int column, const QString &line)
{
    static const QRegularExpression range(uR"(^(.+?)\s*(?:\.\.|…)\s*(.+?)(?:\s+\p{L}{3,}\s+(.+))?$)"_s);
    const PartColumn &of = m_sheet.column(column);
    const bool isOneValue = of.type && of.type->kind == TypeKind::Aggregate;
    if (of.type && isString(of.type->kind) && !of.type->valueList && line.contains(u'{'))
        return readPattern(column, line.trimmed());
    for (const QString &item : isOneValue ? QStringList{line} : line.split(u';')) {
        if (const QRegularExpressionMatch match = range.match(item.trimmed()); of.holdsNumbers() && match.hasMatch()) {
            if (QString why = readRange(column, match.captured(1), match.captured(2), match.captured(3));
                !why.isEmpty())
                return why;
            continue;
        }
        const CellReading reading = m_sheet.format(column).read(item, isOneValue ? CellNotation() : m_notation);
        if (!reading.fault.isEmpty())
            return reading.fault;
        if (!item.trimmed().isEmpty())
            m_values[column].append(reading.value);
    }
    return {};
}

QString Combinations::readRange(int column, const QString &first, const QString &last, const QString &step)
{
    const CellFormat &format = m_sheet.format(column);
    QList<double> numbers;
    for (const QString &text : {first, last, step.isEmpty() ? u"1"_s : step}) {
        const CellReading reading = format.read(text, m_notation);
        if (!reading.fault.isEmpty())
            return reading.fault;
        const auto *whole = std::get_if<qint64>(&reading.value);
        numbers.append(whole ? double(*whole) : std::get<double>(reading.value));
    }
    if (numbers[2] <= 0 || numbers[1] < numbers[0])
        return tr("A range runs upwards, in steps above 0, as in “10..50 step 5”.");
    const double steps = std::floor((numbers[1] - numbers[0]) / numbers[2] + 1e-9);
    if (steps >= double(most))
        return tr("The range has more than %L1 values.").arg(most);
    for (int index = 0; index <= steps; ++index) {
        // Rounded, so that three steps of 0.1 make 0.3.
        const CellReading reading = format.read(QString::number(numbers[0] + index * numbers[2], 'g', 14).toDouble());
        if (!reading.fault.isEmpty())
            return reading.fault;
        m_values[column].append(reading.value);
    }
    return {};
}

QString Combinations::readPattern(int column, const QString &line)
{
    static const QRegularExpression placeholder(uR"(\{([^{}]*)\})"_s);
    qsizetype done = 0;
    for (const QRegularExpressionMatch &match : placeholder.globalMatch(line)) {
        const QString name = match.captured(1).trimmed();
        const int source = name == u'#' ? Piece::runningNumber : columnNamed(name);
        if (source == Piece::nothing)
            return tr("No column has the symbol, name or code “%1”.").arg(name);
        m_patterns[column].append({line.mid(done, match.capturedStart() - done), source});
        done = match.capturedEnd();
    }
    m_patterns[column].append({line.mid(done)});
    return {};
}

int Combinations::columnNamed(const QString &name) const
{
    // "d" and "D" are different symbols.
    for (const Qt::CaseSensitivity letterCase : {Qt::CaseSensitive, Qt::CaseInsensitive}) {
        for (int column = 0; column < m_sheet.columnCount() && !name.isEmpty(); ++column) {
            const ColumnHeading &heading = m_sheet.heading(column);
            if (QStringList{heading.symbol, heading.name, heading.code}.contains(name, letterCase))
                return column;
        }
    }
    return Piece::nothing;
}

Part Combinations::part(qsizetype number, Part blank) const
{
    qsizetype repeats = m_count;
    for (int column = 0; column < m_values.size(); ++column) {
        if (const QList<Value> &values = m_values[column]; !values.isEmpty()) {
            repeats /= values.size();
            setCell(blank, m_sheet.column(column), values[number / repeats % values.size()]);
        }
    }
    for (int column = 0; column < m_patterns.size(); ++column) {
        QString text;
        for (const Piece &piece : m_patterns[column]) {
            text += piece.text;
            if (piece.column == Piece::runningNumber)
                text += QString::number(number + 1).rightJustified(QString::number(m_count).size(), u'0');
            else if (piece.column >= 0)
                text += m_sheet.format(piece.column).text(cellOf(blank, m_sheet.column(piece.column)));
        }
        if (!text.isEmpty())
            setCell(blank, m_sheet.column(column), text);
    }
    return blank;
}

QList<Box<Part>> Combinations::newPartsFor(const PartSheet::Group &group, const Part &blank) const
{
    QSet<QString> taken;
    for (const Box<Part> &existing : group.parts)
        taken.insert(keyOfPart(*existing, group.keys));
    // Parts without a key are not repeats: the user has yet to give them one.
    const QString noKey = keyOfPart(blank, group.keys);
    QList<Box<Part>> parts;
    for (qsizetype number = 0; number < m_count; ++number) {
        Part made = part(number, blank);
        if (const QString key = keyOfPart(made, group.keys); key == noKey || !taken.contains(key)) {
            taken.insert(key);
            parts.append(std::move(made));
        }
    }
    return parts;
}

} // namespace plib
