// Of the libraries that Debian has, FreeXL gives neither the results of formulas nor formats, and liborcus reads no
// XLS.
#include "tables/xlsreader.h"

#include "tables/biffrecord.h"
#include "tables/compoundfile.h"
#include "tables/encodings.h"
#include "tables/sheetbuilder.h"

#include <QtEndian>

#include <bit>
#include <cmath>

namespace plib {
namespace {

using namespace Qt::StringLiterals;
using biff::RecordType;

struct XlsReader
{
    Q_DECLARE_TR_FUNCTIONS(XlsReader)
};

[[noreturn]] void refuseForPassword()
{
    throw FileError(XlsReader::tr("It has a password. Save it as .xlsx, without one."));
}

/// The part of the workbook that comes before its sheets.
struct XlsGlobals
{
    struct SheetEntry
    {
        QString name;
        qsizetype position = 0;
        bool isHidden = false;
    };

    biff::Dialect dialect{biff::Version::Biff8, encodingOfCodePage(1252)};
    BookStyles styles;
    QStringList texts;
    QList<SheetEntry> sheets;

    explicit XlsGlobals(QByteArrayView stream)
    {
        qsizetype position = 0;
        readVersion(biff::Record(stream, position));
        QList<int> formatsOfStyles;
        for (biff::Record record(stream, position); record.type() != RecordType::End; record = {stream, position}) {
            if (record.type() == RecordType::Style) {
                record.skip(2);
                formatsOfStyles.append(record.takeWord());
            } else {
                read(record);
            }
        }
        for (const int format : std::as_const(formatsOfStyles))
            styles.addStyle(format);
    }

private:
    void readVersion(biff::Record begin)
    {
        constexpr quint16 biff5 = 0x0500, biff8 = 0x0600;
        const quint16 version = begin.type() == RecordType::Begin ? begin.takeWord() : 0;
        if (version != biff5 && version != biff8)
            throw FileError(XlsReader::tr("It is in a format from before Excel 5, or damaged. Save it as .xlsx."));
        dialect.version = version == biff5 ? biff::Version::Biff5 : biff::Version::Biff8;
    }

    void read(biff::Record &record)
    {
        switch (record.type()) {
        case RecordType::Password:
            refuseForPassword();
        case RecordType::CodePage:
            readCodePage(record.takeWord());
            break;
        case RecordType::Date1904:
            styles.countsFrom1904 = record.takeWord() != 0;
            break;
        case RecordType::Format:
            readFormat(record);
            break;
        case RecordType::SheetEntry:
            readSheetEntry(record);
            break;
        case RecordType::SharedTexts:
            readSharedTexts(record);
            break;
        default:
            break;
        }
    }

    void readCodePage(int number)
    {
        if (dialect.version == biff::Version::Biff8)
            return;
        static const QHash<int, int> usualNumbers{{367, 1252}, {0x8000, 10000}, {0x8001, 1252}};
        dialect.charset = encodingOfCodePage(usualNumbers.value(number, number));
        if (!dialect.charset)
            throw FileError(XlsReader::tr("Its texts are in the unknown code page %1. Save it as .xlsx.").arg(number));
    }

    void readFormat(biff::Record &record)
    {
        const int id = record.takeWord();
        const int length = dialect.version == biff::Version::Biff8 ? record.takeWord() : record.takeByte();
        styles.defineFormat(id, record.takeText(length, dialect));
    }

    void readSheetEntry(biff::Record &record)
    {
        constexpr quint8 worksheet = 0; // Others hold charts or macros.
        const qsizetype position = record.takeLong();
        const bool isHidden = (record.takeByte() & 3) != 0;
        if (record.takeByte() == worksheet)
            sheets.append({record.takeText(record.takeByte(), dialect), position, isHidden});
    }

    void readSharedTexts(biff::Record &record)
    {
        record.skip(4);
        // Some programs miscount. A cell whose text is missing is refused.
        const qint64 count = record.takeLong();
        while (texts.size() < count && record.bytesLeft() > 0)
            texts.append(record.takeText(record.takeWord(), dialect));
    }
};

SheetCell xlsErrorOf(quint8 code)
{
    static const QHash<int, QString> names{{0x00, u"#NULL!"_s}, {0x07, u"#DIV/0!"_s}, {0x0F, u"#VALUE!"_s},
                                           {0x17, u"#REF!"_s},  {0x1D, u"#NAME?"_s},  {0x24, u"#NUM!"_s}};
    return SheetError{names.value(code, u"#N/A"_s)};
}

SheetCell xlsNumberOf(double number)
{
    return std::isfinite(number) ? SheetCell(number) : SheetError{u"#NUM!"_s};
}

/// Thirty bits of an integer or of a double, perhaps in hundredths.
SheetCell xlsShortNumberOf(quint32 bits)
{
    constexpr quint32 isHundredths = 1, isInteger = 2;
    const double number = bits & isInteger ? qint32(bits) >> 2 : std::bit_cast<double>(quint64(bits >> 2) << 34);
    return xlsNumberOf(bits & isHundredths ? number / 100 : number);
}

class XlsSheetReader
{
public:
    XlsSheetReader(const XlsGlobals &globals, SheetBuilder &sheet)
        : m_globals(globals)
        , m_sheet(sheet)
    {
    }

    /// Moves `position` behind the sheet.
    void read(QByteArrayView stream, qsizetype &position, const Progress &progress)
    {
        if (const biff::Record begin(stream, position); begin.type() != RecordType::Begin)
            begin.fail();
        // A chart on the sheet has a beginning and an end of its own, and copies of cells between them.
        for (qsizetype depth = 1, count = 0; depth > 0; ++count) {
            if (count % 4096 == 0)
                progress(double(position) / double(stream.size()));
            biff::Record record(stream, position);
            if (record.type() == RecordType::Begin)
                ++depth;
            else if (record.type() == RecordType::End)
                --depth;
            else if (depth == 1)
                read(record);
        }
        storeFormula();
        // Programs that cannot calculate give every formula the empty text as its result.
        if (!m_hasResults) {
            for (const CellPlace place : std::as_const(m_oddlyEmptyFormulas))
                m_sheet.store(place, SheetBuilder::missingResult(), 0);
        }
    }

private:
    /// It waits, as its text and its shared tokens come in the records after it.
    struct Formula
    {
        CellPlace place;
        int style = 0;
        SheetCell result;
        QByteArray tokens;
    };

    void read(biff::Record &record)
    {
        switch (record.type()) {
        case RecordType::SharedLabel:
        case RecordType::Label:
        case RecordType::RichLabel:
        case RecordType::Number:
        case RecordType::ShortNumber:
        case RecordType::TruthOrError:
            return readCell(record);
        case RecordType::ShortNumbers:
            return readShortNumbers(record);
        case RecordType::Formula:
        case RecordType::OlderFormula:
            return readFormula(record);
        case RecordType::FormulaText:
            return readFormulaText(record);
        case RecordType::SharedFormula:
            return readSharedFormula(record);
        case RecordType::Row:
            return readRow(record);
        case RecordType::ColumnInfo:
            return readColumns(record);
        case RecordType::Merges:
            return readMerges(record);
        default:
            return;
        }
    }

    void readCell(biff::Record &record)
    {
        const CellPlace place = record.takePlace();
        const int style = record.takeWord();
        SheetCell value = takeValue(record, place);
        if (value != SheetCell(QString()))
            m_sheet.store(place, std::move(value), style);
    }

    SheetCell takeValue(biff::Record &record, CellPlace place) const
    {
        switch (record.type()) {
        case RecordType::SharedLabel: {
            const qint64 index = record.takeLong();
            if (index >= m_globals.texts.size())
                m_sheet.failForMissingText(place);
            return m_globals.texts[index];
        }
        case RecordType::Number:
            return xlsNumberOf(qFromLittleEndian<double>(record.takeBytes(8).constData()));
        case RecordType::ShortNumber:
            return xlsShortNumberOf(record.takeLong());
        case RecordType::TruthOrError: {
            const quint8 value = record.takeByte();
            return record.takeByte() != 0 ? xlsErrorOf(value) : SheetCell(value != 0);
        }
        default:
            return record.takeText(record.takeWord(), m_globals.dialect);
        }
    }

    void readShortNumbers(biff::Record &record)
    {
        constexpr qsizetype bytesOfCell = 6;
        for (CellPlace place = record.takePlace(); record.bytesLeft() >= bytesOfCell; ++place.column) {
            const int style = record.takeWord();
            m_sheet.store(place, xlsShortNumberOf(record.takeLong()), style);
        }
    }

    /// The eight bytes are a number, unless they end as no number does.
    static SheetCell resultOf(const QByteArray &bytes)
    {
        constexpr char truth = 1, error = 2, emptyText = 3;
        if (!bytes.endsWith("\xFF\xFF"))
            return xlsNumberOf(qFromLittleEndian<double>(bytes.constData()));
        switch (bytes[0]) {
        case truth:
            return bytes[2] != 0;
        case error:
            return xlsErrorOf(quint8(bytes[2]));
        case emptyText:
            return QString();
        default:
            return SheetBuilder::missingResult(); // Until its text follows.
        }
    }

    void readFormula(biff::Record &record)
    {
        storeFormula();
        Formula formula;
        formula.place = record.takePlace();
        formula.style = record.takeWord();
        formula.result = resultOf(record.takeBytes(8));
        record.skip(6);
        formula.tokens = takeTokens(record);
        m_formula = formula;
    }

    static QByteArray takeTokens(biff::Record &record)
    {
        const qsizetype length = record.takeWord();
        return record.takeBytes(std::min(length, record.bytesLeft()));
    }

    void readFormulaText(biff::Record &record)
    {
        if (m_formula && m_formula->result == SheetCell(SheetBuilder::missingResult()))
            m_formula->result = record.takeText(record.takeWord(), m_globals.dialect);
    }

    /// The cells that share a formula all have the same token in its place, which names the first of them.
    void readSharedFormula(biff::Record &record)
    {
        record.skip(8);
        if (m_formula)
            m_sharedSums.insert(m_formula->tokens, biff::sumFormulaOf(takeTokens(record), m_globals.dialect.version));
    }

    void storeFormula()
    {
        if (!m_formula)
            return;
        const auto &[place, style, result, tokens] = *m_formula;
        const bool isShared = m_sharedSums.contains(tokens);
        const SumFormula sum = isShared ? m_sharedSums[tokens] : biff::sumFormulaOf(tokens, m_globals.dialect.version);
        const bool isEmpty = result == SheetCell(QString());
        const bool namesEmptyText = tokens.contains(QByteArrayView("\x17\0", 2));
        m_hasResults |= !isEmpty;
        if (!isEmpty)
            m_sheet.store(place, SheetCell(result), style, sum.sumsUpAbove(place));
        else if (!isShared && !namesEmptyText)
            m_oddlyEmptyFormulas.append(place);
        m_formula.reset();
    }

    void readRow(biff::Record &record)
    {
        constexpr quint16 isHidden = 0x20, hasOwnHeight = 0x40;
        const int row = record.takeWord();
        record.skip(4);
        const int height = record.takeWord();
        record.skip(4);
        const quint16 flags = record.takeWord();
        if ((flags & isHidden) || ((flags & hasOwnHeight) && height == 0))
            m_sheet.hideRow(row);
    }

    void readColumns(biff::Record &record)
    {
        const int first = record.takeWord();
        const int last = record.takeWord();
        const int width = record.takeWord();
        record.skip(2);
        const bool isHidden = record.takeByte() & 1;
        if (isHidden || width == 0)
            m_sheet.hideColumns(first, last);
    }

    void readMerges(biff::Record &record)
    {
        for (int left = record.takeWord(); left > 0; --left) {
            MergedCells cells;
            cells.first.row = record.takeWord();
            cells.last.row = record.takeWord();
            cells.first.column = record.takeWord();
            cells.last.column = record.takeWord();
            m_sheet.merge(cells);
        }
    }

    const XlsGlobals &m_globals;
    SheetBuilder &m_sheet;
    std::optional<Formula> m_formula;
    QHash<QByteArray, SumFormula> m_sharedSums;
    QList<CellPlace> m_oddlyEmptyFormulas; ///< Their result is the empty text, though they do not name it.
    bool m_hasResults = false;
};

[[noreturn]] void refuseAsNoWorkbook()
{
    throw FileError(XlsReader::tr("It is a file of Microsoft Office, but has no sheet of cells."));
}

QByteArray recordsOfXls(const QByteArray &bytes)
{
    if (!CompoundFile::startsLikeOne(bytes))
        return bytes;
    const CompoundFile file(bytes);
    for (const QString &name : {u"Workbook"_s, u"Book"_s}) {
        if (file.contains(name))
            return file.stream(name);
    }
    if (file.contains(u"EncryptedPackage"_s))
        refuseForPassword();
    refuseAsNoWorkbook();
}

} // namespace

bool startsLikeXls(const QByteArray &bytes)
{
    // Without a container, it starts with the record that begins a workbook in one of Excel's versions.
    const bool isBare = bytes.size() > 4 && bytes[0] == 0x09 && QByteArrayView("\0\2\4\10", 4).contains(bytes[1])
                        && QByteArrayView("\4\6\10\20").contains(bytes[2]) && bytes[3] == 0;
    return isBare || CompoundFile::startsLikeOne(bytes);
}

Workbook readXls(const QByteArray &bytes, const Progress &progress)
{
    const QByteArray stream = recordsOfXls(bytes);
    const XlsGlobals globals(stream);
    Workbook workbook;
    CellCount count;
    qint64 bytesRead = 0;
    for (const XlsGlobals::SheetEntry &entry : globals.sheets) {
        SheetBuilder sheet(entry.name, globals.styles, count);
        qsizetype position = entry.position;
        XlsSheetReader(globals, sheet).read(stream, position, progress);
        bytesRead += position - entry.position;
        if (bytesRead > stream.size())
            throw FileError(XlsReader::tr("The workbook is damaged: its sheets overlap."));
        workbook.sheets.append(sheet.finish());
        workbook.sheets.last().isHidden = entry.isHidden;
    }
    if (workbook.sheets.isEmpty())
        refuseAsNoWorkbook();
    return workbook;
}

} // namespace plib
