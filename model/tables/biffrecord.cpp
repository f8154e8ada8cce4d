#include "tables/biffrecord.h"

#include "tables/encodings.h"

#include <QtEndian>

namespace plib::biff {
namespace {

/// The type and the length.
constexpr qsizetype headSize = 4;

RecordType typeOfHead(QByteArrayView head)
{
    return RecordType(qFromLittleEndian<quint16>(head.data()));
}

qsizetype lengthOfHead(QByteArrayView head)
{
    return qFromLittleEndian<quint16>(head.data() + 2);
}

} // namespace

Record::Record(QByteArrayView stream, qsizetype &position)
    : m_offset(position)
{
    const auto hasHead = [&] { return position >= 0 && position <= stream.size() - headSize; };
    if (!hasHead())
        fail();
    const QByteArrayView head = stream.sliced(position);
    m_type = typeOfHead(head);
    do {
        const qsizetype length = lengthOfHead(stream.sliced(position));
        m_bytesLeft += length;
        position += headSize + length;
    } while (hasHead() && typeOfHead(stream.sliced(position)) == RecordType::Continue);
    if (position > stream.size())
        fail();
    m_piece = head.sliced(headSize, lengthOfHead(head));
    m_continuations = QByteArrayView(m_piece.end(), stream.begin() + position);
}

quint8 Record::takeByte()
{
    return quint8(takeFromPiece(1).front());
}

quint16 Record::takeWord()
{
    const quint8 low = takeByte();
    return quint16(low | takeByte() << 8);
}

quint32 Record::takeLong()
{
    const quint16 low = takeWord();
    return low | quint32(takeWord()) << 16;
}

QByteArray Record::takeBytes(qsizetype count)
{
    QByteArray bytes;
    while (bytes.size() < count)
        bytes += takeFromPiece(count - bytes.size());
    return bytes;
}

void Record::skip(qsizetype count)
{
    while (count > 0)
        count -= takeFromPiece(count).size();
}

CellPlace Record::takePlace()
{
    const quint16 row = takeWord();
    return {row, takeWord()};
}

QString Record::takeText(qsizetype length, const Dialect &dialect)
{
    if (dialect.version == Version::Biff5) {
        const DecodedText decoded = decodedAs(*dialect.charset, takeBytes(length));
        if (!decoded.isValid)
            fail();
        return decoded.text;
    }
    if (length == 0 && m_bytesLeft == 0)
        return {};
    constexpr quint8 isWide = 1, hasPhonetics = 4, hasFonts = 8;
    const quint8 flags = takeByte();
    const qsizetype fontBytes = flags & hasFonts ? 4 * takeWord() : 0;
    const qsizetype phoneticBytes = flags & hasPhonetics ? takeLong() : 0;
    const QString text = takeUnicode(length, flags & isWide);
    skip(fontBytes + phoneticBytes);
    return text;
}

void Record::fail() const
{
    throw FileError(tr("The workbook is damaged or incomplete: its record at byte %1 cannot be read.").arg(m_offset));
}

QByteArrayView Record::takeFromPiece(qsizetype most)
{
    if (m_bytesLeft == 0)
        fail();
    while (m_piece.isEmpty()) {
        m_piece = m_continuations.sliced(headSize, lengthOfHead(m_continuations));
        m_continuations = m_continuations.sliced(headSize + m_piece.size());
    }
    const QByteArrayView taken = m_piece.first(std::min(most, m_piece.size()));
    m_piece = m_piece.sliced(taken.size());
    m_bytesLeft -= taken.size();
    return taken;
}

/// Where a text runs on into the next piece, that says anew whether a character has one byte or two.
QString Record::takeUnicode(qsizetype length, bool isWide)
{
    QString text;
    text.reserve(std::min(length, m_bytesLeft));
    while (text.size() < length) {
        if (m_piece.isEmpty())
            isWide = takeByte() & 1;
        else
            text += QChar(isWide ? takeWord() : quint16(takeByte()));
    }
    return text;
}

} // namespace plib::biff
