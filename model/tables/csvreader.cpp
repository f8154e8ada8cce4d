#include "part21/codepages.h"
#include "tables/csvwriter.h"
#include "tables/workbook.h"

#include <QCoreApplication>
#include <QMap>
#include <QStringDecoder>

#include <bit>

namespace plib {
namespace {

QString fromWindows1252(QByteArrayView bytes)
{
    QString text = QString::fromLatin1(bytes);
    for (QChar &character : text) {
        if (character.unicode() >= 0x80 && character.unicode() < 0xA0)
            character = part21::windows1252[character.unicode() - 0x80];
    }
    return text;
}

/// Windows-1252, unless most of it is UTF-8: then only the stray bytes are.
QString fromDamagedLine(QByteArrayView bytes)
{
    QString text;
    qsizetype balance = 0;
    for (qsizetype at = 0; at < bytes.size();) {
        const int length = std::clamp(std::countl_one(quint8(bytes[at])), 1, 4);
        const QByteArrayView sequence = bytes.sliced(at, std::min(qsizetype(length), bytes.size() - at));
        const bool isValid = sequence.isValidUtf8();
        text += isValid ? QString::fromUtf8(sequence) : fromWindows1252(sequence.first(1));
        balance += !isValid ? -1 : length > 1 ? 1 : 0;
        at += isValid ? sequence.size() : 1;
    }
    return balance >= 0 ? text : fromWindows1252(bytes);
}

std::optional<QStringConverter::Encoding> wideEncodingOf(const QByteArray &bytes)
{
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return marked == QStringConverter::Utf8 ? std::nullopt : marked;
    // Without a mark, UTF-16 shows by the zero in every other byte.
    std::array<qsizetype, 2> zeros{};
    const qsizetype sample = std::min(bytes.size(), qsizetype(2000));
    for (qsizetype index = 0; index < sample; ++index)
        zeros[index % 2] += bytes[index] == 0 ? 1 : 0;
    if (std::max(zeros[0], zeros[1]) * 8 <= sample)
        return std::nullopt;
    return zeros[0] > zeros[1] ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
}

QString decodedTable(const QByteArray &bytes)
{
    if (const auto encoding = wideEncodingOf(bytes))
        return QStringDecoder(*encoding).decode(bytes);
    if (bytes.isValidUtf8())
        return QString::fromUtf8(bytes);
    // Line by line, as files that were pieced together mix the two.
    QString text;
    for (qsizetype start = bytes.startsWith("\xEF\xBB\xBF") ? 3 : 0; start < bytes.size();) {
        const qsizetype feed = bytes.indexOf('\n', start), end = feed < 0 ? bytes.size() : feed + 1;
        const QByteArrayView line = QByteArrayView(bytes).sliced(start, end - start);
        text += line.isValidUtf8() ? QString::fromUtf8(line) : fromDamagedLine(line);
        start = end;
    }
    return text;
}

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
    explicit CsvParser(QStringView text)
        : m_text(text)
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
        for (qsizetype width = 0; m_position < m_text.size(); ++m_row) {
            if (m_row % 4096 == 0)
                progress(double(m_position) / double(m_text.size()));
            sheet.rows.append(readRow(width));
            width = sheet.rows.constLast().size();
            cells += width;
            if (m_row >= sheetlimits::rows || cells > sheetlimits::cells) {
                throw FileError(tr("Row %1: a table may have at most %L2 rows and %L3 cells.")
                                    .arg(m_row + 1)
                                    .arg(sheetlimits::rows)
                                    .arg(sheetlimits::cells));
            }
        }
        return {{std::move(sheet)}, m_separator};
    }

private:
    bool isAt(QChar character) const { return m_position < m_text.size() && m_text[m_position] == character; }

    void skipLineEnd()
    {
        // "\r\r\n" is what a program writes that adds its own line ends on Windows.
        m_position += m_text.sliced(m_position).startsWith(u"\r\r\n") ? 2 : isAt(u'\r') ? 1 : 0;
        m_position += isAt(u'\n') ? 1 : 0;
    }

    SheetRow readRow(qsizetype likelyWidth)
    {
        SheetRow row;
        row.reserve(likelyWidth);
        for (;; ++m_position) {
            if (row.size() == sheetlimits::columns)
                throw FileError(tr("Row %1 has more than %L2 columns.").arg(m_row + 1).arg(sheetlimits::columns));
            QString text = unguarded(readCell(row.size()));
            row.append(text.isEmpty() ? SheetCell() : SheetCell(std::move(text)));
            if (!isAt(m_separator))
                break;
        }
        skipLineEnd();
        return row;
    }

    QStringView readPlain()
    {
        const qsizetype start = m_position;
        while (m_position < m_text.size() && m_text[m_position] != m_separator && !endsLine(m_text[m_position]))
            ++m_position;
        return m_text.sliced(start, m_position - start);
    }

    QString readCell(qsizetype column)
    {
        const qsizetype start = m_position;
        while (isAt(u' '))
            ++m_position;
        if (!isAt(u'"')) {
            m_position = start;
            return readPlain().toString();
        }
        QString text;
        do {
            const qsizetype close = m_text.indexOf(u'"', m_position + 1);
            if (close < 0)
                failAtQuote(column);
            text += m_text.sliced(m_position + 1, close - m_position - 1);
            m_position = close + 1;
            if (isAt(u'"'))
                text += u'"';
        } while (isAt(u'"'));
        const QStringView after = readPlain();
        if (after.trimmed().isEmpty())
            return text;
        // Text that merely starts with a quotation; unless it has swallowed rows.
        if (std::ranges::any_of(std::as_const(text), endsLine))
            failAtQuote(column);
        return m_text.sliced(start, m_position - start).toString();
    }

    [[noreturn]] void failAtQuote(qsizetype column) const
    {
        throw FileError(
            tr("Row %1, column %2: a quotation mark is not closed.").arg(m_row + 1).arg(columnLetters(column)));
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
    QChar m_separator;
    qsizetype m_position = 0, m_row = 0;
};

} // namespace

Workbook readCsv(const QByteArray &bytes, const Progress &progress)
{
    const QString text = decodedTable(bytes);
    return CsvParser(text).read(progress);
}

} // namespace plib
