#pragma once

#include "tables/sumformula.h"

#include <QCoreApplication>

namespace plib {
struct Charset;
}

/// The records of an XLS workbook ([MS-XLS]): BIFF8 of Excel 97–2003, and BIFF5 of Excel 5 and 95.
namespace plib::biff {

enum class RecordType : quint16 {
    Formula = 0x0006,
    End = 0x000A,
    Date1904 = 0x0022,
    Password = 0x002F,
    Continue = 0x003C,
    CodePage = 0x0042,
    ColumnInfo = 0x007D,
    SheetEntry = 0x0085,
    ShortNumbers = 0x00BD,
    RichLabel = 0x00D6,
    Style = 0x00E0,
    Merges = 0x00E5,
    SharedTexts = 0x00FC,
    SharedLabel = 0x00FD,
    Number = 0x0203,
    Label = 0x0204,
    TruthOrError = 0x0205,
    FormulaText = 0x0207,
    Row = 0x0208,
    ShortNumber = 0x027E,
    OlderFormula = 0x0406, ///< Some programs give a formula the number that it had in Excel 4.
    Format = 0x041E,
    SharedFormula = 0x04BC,
    Begin = 0x0809,
};

enum class Version : quint8 { Biff5, Biff8 };

struct Dialect
{
    Version version = Version::Biff8;
    const Charset *charset = nullptr; ///< Of the texts of BIFF5.
};

/// One record with those that continue it, read from the front. Throws FileError rather than read beyond its end.
class Record
{
    Q_DECLARE_TR_FUNCTIONS(BiffRecord)

public:
    /// Reads the record at `position`, and moves that behind it.
    Record(QByteArrayView stream, qsizetype &position);

    RecordType type() const { return m_type; }
    qsizetype bytesLeft() const { return m_bytesLeft; }

    quint8 takeByte();
    quint16 takeWord();
    quint32 takeLong();
    QByteArray takeBytes(qsizetype count);
    void skip(qsizetype count);
    CellPlace takePlace();
    /// The text after its length.
    QString takeText(qsizetype length, const Dialect &dialect);

    [[noreturn]] void fail() const;

private:
    /// At least one byte, and no more than the current piece has.
    QByteArrayView takeFromPiece(qsizetype most);
    QString takeUnicode(qsizetype length, bool isWide);

    RecordType m_type{};
    qsizetype m_offset = 0, m_bytesLeft = 0;
    QByteArrayView m_piece, m_continuations;
};

/// `tokens` is a formula in the reverse Polish notation of these files.
SumFormula sumFormulaOf(QByteArrayView tokens, Version version);

} // namespace plib::biff
