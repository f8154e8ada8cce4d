#include "tables/csvwriter.h"
#include "tables/tabletext.h"

#include <QCoreApplication>
#include <QMap>

namespace plib {
namespace {

bool endsLine(QChar character)
{
    return character == u'\n' || character == u'\r';
}

/// Two points at most for each of the first lines: for having the separator as often as most, and for having it where
/// it is neither punctuation nor a decimal mark.
qsizetype scoreAsSeparator(QStringView text, QChar separator)
{
    constexpr qsizetype sampleLines = 200;
    const bool mayPunctuate = separator == u',' || separator == u';';
    QMap<qsizetype, qsizetype> linesByCount;
    qsizetype lines = 0, clearLines = 0, count = 0;
    bool isQuoted = false, startsCell = true, isClear = false, mayAllBeDecimal = true;
    for (qsizetype index = 0; index <= text.size() && lines < sampleLines; ++index) {
        const QChar character = index < text.size() ? text[index] : u'\n';
        if (character == u'"' && (isQuoted || startsCell)) {
            isQuoted = !isQuoted;
            continue;
        }
        if (isQuoted && index < text.size())
            continue;
        if (character == separator) {
            ++count;
            const QChar next = index + 1 < text.size() ? text[index + 1] : u'\n';
            const bool mayBeDecimal = separator == u',' && index > 0 && text[index - 1].isDigit() && next.isDigit();
            mayAllBeDecimal = mayAllBeDecimal && mayBeDecimal;
            isClear = isClear || !(mayBeDecimal || (mayPunctuate && next == u' '));
        } else if (endsLine(character) && count > 0) {
            ++lines;
            ++linesByCount[std::exchange(count, 0)];
            clearLines += std::exchange(isClear, false) ? 1 : 0;
        }
        startsCell = QStringView(u",;\t|\r\n").contains(character) || (startsCell && character == u' ');
    }
    return mayAllBeDecimal ? 0 : clearLines + *std::ranges::max_element(std::as_const(linesByCount));
}

QChar separatorOf(QStringView text)
{
    constexpr qsizetype sampleLength = 1 << 20;
    QChar best = u'\t'; // A single column has none, and tabs are what its cells are least likely to hold.
    qsizetype bestScore = 0;
    for (const QChar candidate : QStringView(u"\t;,|")) {
        if (const qsizetype score = scoreAsSeparator(text.left(sampleLength), candidate); score > bestScore) {
            best = candidate;
            bestScore = score;
        }
    }
    return best;
}

class CsvParser
{
    Q_DECLARE_TR_FUNCTIONS(CsvParser)

public:
    CsvParser(QStringView text, std::optional<QuoteMarks> quotes)
        : m_text(text)
        , m_quotes(quotes)
    {
        while (m_text.startsWith(QChar::ByteOrderMark))
            m_text = m_text.sliced(1);
        // DOS programs end a file with Ctrl+Z.
        if (m_text.endsWith(u'\x1A'))
            m_text.chop(1);
        if (m_text.contains(QChar::Null))
            throw FileError(tr("It is neither text nor an XLSX workbook."));
        // Excel's own way to name the separator; it shows no row for it.
        if (m_text.size() > 5 && m_text.startsWith(u"sep=", Qt::CaseInsensitive) && endsLine(m_text[5])) {
            m_separator = m_text[4];
            m_position = 5;
            skipLineEnd();
        } else {
            m_separator = separatorOf(m_text);
        }
    }

    Workbook read(const Progress &progress)
    {
        Sheet sheet;
        qint64 cells = 0;
        for (; m_position < m_text.size(); ++m_row) {
            if (m_row % 4096 == 0)
                progress(double(m_position) / double(m_text.size()));
            sheet.rows.append(readRow());
            m_lastWidth = sheet.rows.constLast().size();
            m_tableWidth = std::max(m_tableWidth, m_lastWidth);
            cells += m_lastWidth;
            if (m_row >= sheetlimits::rows || cells > sheetlimits::cells) {
                throw FileError(tr("Row %1: a table may have at most %L2 rows and %L3 cells.")
                                    .arg(m_row + 1)
                                    .arg(sheetlimits::rows)
                                    .arg(sheetlimits::cells));
            }
        }
        return {.sheets = {std::move(sheet)}, .separator = m_separator, .doubtfulQuote = m_doubtfulQuote};
    }

private:
    /// Which quotation marks at the start of a cell enclose it.
    enum class Enclosing : quint8 { All, ClosedInLine, ClosedInLineAndNotLone };

    /// Where the marks of a cell stand in the text.
    struct QuotedCell
    {
        qsizetype column = 0, open = 0, close = 0;
    };

    bool isAt(QChar character) const { return m_position < m_text.size() && m_text[m_position] == character; }

    void skipLineEnd()
    {
        // "\r\r\n" is what a program writes that adds its own line ends on Windows.
        m_position += m_text.sliced(m_position).startsWith(u"\r\r\n") ? 2 : isAt(u'\r') ? 1 : 0;
        m_position += isAt(u'\n') ? 1 : 0;
    }

    SheetRow readRow()
    {
        const qsizetype start = m_position;
        m_overLines.reset();
        m_betweenLoneMarks.reset();
        SheetRow row = readCells(m_quotes == QuoteMarks::AreText ? Enclosing::ClosedInLine : Enclosing::All);
        const bool seeksDoubt = !m_quotes && !m_doubtfulQuote;
        if (const std::optional<QuotedCell> cell = m_overLines) {
            if (seeksDoubt && swallowsRows(*cell, start))
                m_doubtfulQuote = CellPlace{m_row, cell->column};
            return row;
        }
        const std::optional<QuotedCell> cell = m_betweenLoneMarks;
        if (!cell || row.size() >= m_tableWidth)
            return row;
        // Two ditto marks in one line look like a quoted cell, but leave the row too short.
        const qsizetype end = m_position;
        m_position = start;
        SheetRow withDittos = readCells(Enclosing::ClosedInLineAndNotLone);
        m_position = end;
        if (withDittos.size() > m_tableWidth)
            return row;
        if (seeksDoubt)
            m_doubtfulQuote = CellPlace{m_row, cell->column};
        return m_quotes == QuoteMarks::AreText ? withDittos : row;
    }

    SheetRow readCells(Enclosing enclosing)
    {
        SheetRow row;
        row.reserve(m_lastWidth);
        for (;; ++m_position) {
            if (row.size() == sheetlimits::columns)
                throw FileError(tr("Row %1 has more than %L2 columns.").arg(m_row + 1).arg(sheetlimits::columns));
            QString text = unguarded(readCell(row.size(), enclosing));
            row.append(text.isEmpty() ? SheetCell() : SheetCell(std::move(text)));
            if (!isAt(m_separator))
                break;
        }
        skipLineEnd();
        return row;
    }

    qsizetype endOfPlainCell(qsizetype from) const
    {
        while (from < m_text.size() && m_text[from] != m_separator && !endsLine(m_text[from]))
            ++from;
        return from;
    }

    /// Whether only spaces follow the mark in its cell.
    bool endsCell(qsizetype mark) const
    {
        return m_text.sliced(mark + 1, endOfPlainCell(mark + 1) - mark - 1).trimmed().isEmpty();
    }

    /// The next mark that is not doubled, or -1.
    qsizetype closingMark(qsizetype open) const
    {
        qsizetype close = m_text.indexOf(u'"', open + 1);
        while (close >= 0 && m_text.sliced(close + 1).startsWith(u'"'))
            close = m_text.indexOf(u'"', close + 2);
        return close;
    }

    /// The text from here to the first separator after `from`, with whatever marks it has.
    QString readPlain(qsizetype from)
    {
        const qsizetype start = m_position;
        m_position = endOfPlainCell(from);
        return m_text.sliced(start, m_position - start).toString();
    }

    QString readCell(qsizetype column, Enclosing enclosing)
    {
        qsizetype open = m_position;
        while (open < m_text.size() && m_text[open] == u' ' && m_separator != u' ')
            ++open;
        if (open == m_text.size() || m_text[open] != u'"')
            return readPlain(open);
        const bool isLone = endsCell(open);
        if (isLone && enclosing == Enclosing::ClosedInLineAndNotLone)
            return readPlain(open);

        const qsizetype close = closingMark(open);
        const QStringView inner = close < 0 ? QStringView() : m_text.sliced(open + 1, close - open - 1);
        const bool staysInLine = close >= 0 && std::ranges::none_of(inner, endsLine);
        const bool isClosed = close >= 0 && endsCell(close);
        if (isClosed && (staysInLine || enclosing == Enclosing::All)) {
            if (!staysInLine && !m_overLines)
                m_overLines = QuotedCell{column, open, close};
            if (staysInLine && isLone && !m_betweenLoneMarks)
                m_betweenLoneMarks = QuotedCell{column, open, close};
            m_position = endOfPlainCell(close + 1);
            return inner.toString().replace(QStringLiteral("\"\""), QStringLiteral("\""));
        }
        if (isLone || enclosing != Enclosing::All)
            return readPlain(open);
        if (staysInLine)
            return readPlain(close + 1); // Text that merely starts with a quotation.
        throw FileError(
            tr("Row %1, column %2: a quotation mark is not closed.").arg(m_row + 1).arg(columnLetters(column)));
    }

    /// Whether the lines of the row that was just read are more like rows than like the lines of one cell.
    bool swallowsRows(const QuotedCell &cell, qsizetype rowStart) const
    {
        const bool isLone = endsCell(cell.open);
        const qsizetype afterMark = endOfPlainCell(cell.open);
        if (isLone && m_text[afterMark] == m_separator)
            return true; // No text starts with a separator.
        const QList<QByteArray> shapes = lineShapes(cell, rowStart);
        const qsizetype width = shapes.first().size();
        const qsizetype alike = std::ranges::count(shapes, width, &QByteArray::size);
        const QChar beforeClose = m_text.first(cell.close).trimmed().back();
        const bool closesAlone = beforeClose == m_separator || endsLine(m_text[cell.close - 1]);
        if (isLone)
            return beforeClose == m_separator || alike * 2 > shapes.size();
        if (width < std::max(m_lastWidth, qsizetype(2)) || alike * 4 < shapes.size() * 3)
            return false;
        // A few lines can have the right number of commas by chance.
        constexpr qsizetype manyLines = 4;
        const bool mayBeInchOrDitto = beforeClose.isDigit() || closesAlone;
        return shapes.size() >= manyLines || (mayBeInchOrDitto && shapes.first() == shapes.last());
    }

    /// For each line that is not empty, a letter for each cell that it would have as a row: whether that starts
    /// with a digit. A separator with a space after it is taken for punctuation.
    QList<QByteArray> lineShapes(const QuotedCell &cell, qsizetype rowStart) const
    {
        const QStringView row = m_text.sliced(rowStart, m_position - rowStart);
        QList<QByteArray> shapes;
        QByteArray shape;
        bool startsCell = true, isQuoted = false;
        for (qsizetype index = 0; index <= row.size(); ++index) {
            const QChar character = index < row.size() ? row[index] : u'\n';
            const qsizetype position = rowStart + index;
            const bool isInCell = position >= cell.open && position <= cell.close;
            if (startsCell && !(shape.isEmpty() && endsLine(character)))
                shape += character.isDigit() && shape.size() != cell.column ? '9' : 'a';
            isQuoted ^= !isInCell && character == u'"' && (isQuoted || startsCell);
            const bool punctuates = isInCell && m_separator != u'\t' && row.mid(index + 1).startsWith(u' ');
            startsCell = endsLine(character) || (character == m_separator && !isQuoted && !punctuates);
            if (endsLine(character) && !shape.isEmpty()) {
                shapes.append(shape);
                shape.clear();
            }
        }
        return shapes;
    }

    static QString unguarded(QString text)
    {
        if (text.startsWith(u'\'') && CsvWriter::needsGuard(text))
            text.remove(0, 1);
        else if (text.size() > 3 && text.startsWith(u"=\"") && text.indexOf(u'"', 2) == text.size() - 1)
            text = text.sliced(2, text.size() - 3); // As others keep the zeros of ="007".
        return text;
    }

    QStringView m_text;
    std::optional<QuoteMarks> m_quotes;
    QChar m_separator;
    qsizetype m_position = 0, m_row = 0;
    qsizetype m_lastWidth = 0, m_tableWidth = 0;               ///< Of the row before, and of the widest so far.
    std::optional<QuotedCell> m_overLines, m_betweenLoneMarks; ///< The first such cells of the current row.
    std::optional<CellPlace> m_doubtfulQuote;
};

} // namespace

Workbook readCsv(const QByteArray &bytes, const Progress &progress, const CsvOptions &options)
{
    const TableText table = options.encoding.isEmpty() ? tableTextOf(bytes) : tableTextIn(options.encoding, bytes);
    Workbook workbook = CsvParser(table.text, options.quotes).read(progress);
    workbook.encoding = table.encoding;
    workbook.encodingBasis = table.basis;
    workbook.rivalEncoding = table.rival;
    return workbook;
}

} // namespace plib
