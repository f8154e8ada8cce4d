// Finds sums among the formulas of an XLS workbook ([MS-XLS], 2.5.198).
#include "tables/biffrecord.h"

namespace plib::biff {
namespace {

class SumFinder
{
public:
    SumFinder(QByteArrayView tokens, Version version)
        : m_rest(tokens)
        , m_isBiff8(version == Version::Biff8)
    {
    }

    SumFormula find()
    {
        while (!m_rest.isEmpty()) {
            if (!readToken())
                return {};
        }
        return m_hasSum ? m_sum : SumFormula();
    }

private:
    enum TokenKind : quint8 {
        FirstOperator = 0x03,
        LastOperator = 0x16,
        Text = 0x17,
        Attribute = 0x19,
        Integer = 0x1E,
        Real = 0x1F,
        FixedCall = 0x21,
        Call = 0x22,
        Cell = 0x24,
        Area = 0x25,
        KnownAreas = 0x26,
        UnknownAreas = 0x29,
        SharedCell = 0x2C,
        SharedArea = 0x2D,
    };

    /// What lies beyond the end counts as zero.
    int takeByte()
    {
        const int byte = m_rest.isEmpty() ? 0 : quint8(m_rest.front());
        skip(1);
        return byte;
    }

    int takeWord()
    {
        const int low = takeByte();
        return low | takeByte() << 8;
    }

    void skip(qsizetype count) { m_rest = m_rest.sliced(std::min(count, m_rest.size())); }

    /// False for a token that no sum of a column has.
    bool readToken()
    {
        // From 0x20 on, each kind has three numbers, for the ways in which its value is used.
        const int byte = takeByte();
        const int kind = byte < 0x20 ? byte : (byte & 0x1F) | 0x20;
        switch (kind) {
        case Cell:
        case SharedCell:
            readReferences(1, kind == SharedCell);
            return true;
        case Area:
        case SharedArea:
            readReferences(2, kind == SharedArea);
            return true;
        case Attribute:
            return readAttribute();
        case Call:
            readCall();
            return true;
        case KnownAreas:
        case UnknownAreas:
            skip(kind == KnownAreas ? 6 : 2);
            return true;
        case Integer:
        case FixedCall:
        case Real:
        case Text:
            skip(kind == Text ? bytesOfText() : kind == Real ? 8 : 2);
            m_followsCells = false;
            return true;
        default:
            return kind >= FirstOperator && kind <= LastOperator;
        }
    }

    int bytesOfText()
    {
        const int length = takeByte();
        return m_isBiff8 && (takeByte() & 1) ? 2 * length : length;
    }

    bool readAttribute()
    {
        constexpr int choice = 0x04, sumOfOneArgument = 0x10;
        const int flags = takeByte();
        skip(2);
        m_hasSum |= (flags & sumOfOneArgument) && m_followsCells;
        return !(flags & choice);
    }

    void readCall()
    {
        constexpr int sum = 4, average = 5, subtotal = 344;
        skip(1);
        const int function = takeWord();
        m_hasSum |= (function == sum || function == average || function == subtotal) && m_followsCells;
        m_followsCells = false;
    }

    /// The rows come first, then the columns. Only in a shared formula is what moves held as a signed distance.
    void readReferences(int count, bool isShared)
    {
        const int rows[] = {takeWord(), count > 1 ? takeWord() : 0};
        for (int index = 0; index < count; ++index) {
            const int column = m_isBiff8 ? takeWord() : takeByte();
            const int flags = isShared ? (m_isBiff8 ? column : rows[index]) : 0;
            const bool rowMoves = flags & 0x8000, columnMoves = flags & 0x4000;
            const int rowCount = m_isBiff8 ? 0x10000 : 0x4000;
            const int row = rows[index] % rowCount;
            m_sum.references.append({{rowMoves && row >= rowCount / 2 ? row - rowCount : row,
                                      columnMoves ? int(qint8(column)) : column & 0xFF},
                                     rowMoves,
                                     columnMoves});
        }
        m_followsCells = true;
    }

    QByteArrayView m_rest;
    bool m_isBiff8;
    SumFormula m_sum;
    bool m_hasSum = false, m_followsCells = false;
};

} // namespace

SumFormula sumFormulaOf(QByteArrayView tokens, Version version)
{
    return SumFinder(tokens, version).find();
}

} // namespace plib::biff
