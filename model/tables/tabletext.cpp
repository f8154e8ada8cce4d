#include "tables/tabletext.h"

#include "tables/encodingguess.h"
#include "tables/encodings.h"
#include "tables/plausibility.h"

#include <QCoreApplication>
#include <QStringConverter>

#include <array>
#include <bit>

namespace plib {
namespace {

using namespace Qt::StringLiterals;

struct TableDecoding
{
    Q_DECLARE_TR_FUNCTIONS(TableDecoding)
};

/// Empty if the bytes have no byte order mark.
QString markedEncodingOf(const QByteArray &bytes)
{
    const std::optional<QStringConverter::Encoding> marked = QStringConverter::encodingForData(bytes);
    return marked ? QString::fromLatin1(QStringConverter::nameForEncoding(*marked)) : QString();
}

/// Without a mark, UTF-16 shows by the zero in every other byte.
QString unmarkedUtf16Of(const QByteArray &bytes)
{
    std::array<qsizetype, 2> zeros{};
    const qsizetype sample = std::min(bytes.size(), qsizetype(2000));
    for (qsizetype index = 0; index < sample; ++index)
        zeros[index % 2] += bytes[index] == 0 ? 1 : 0;
    if (std::max(zeros[0], zeros[1]) * 8 <= sample)
        return {};
    return zeros[0] > zeros[1] ? u"UTF-16BE"_s : u"UTF-16LE"_s;
}

TableText strictlyDecoded(const Charset &encoding, const QByteArray &bytes)
{
    const QString name = QString::fromLatin1(encoding.name);
    const DecodedText decoded = decodedAs(encoding, bytes);
    if (!decoded.isValid) {
        const qsizetype line = std::max(decoded.text.count(u'\n'), decoded.text.count(u'\r')) + 1;
        throw FileError(
            TableDecoding::tr("Line %1 has bytes that are not text in the encoding %2.").arg(line).arg(name));
    }
    return {decoded.text, name};
}

struct TextPiece
{
    QByteArrayView bytes;
    bool isUtf8 = false;
};

void appendPiece(QList<TextPiece> &pieces, TextPiece piece)
{
    if (pieces.isEmpty() || pieces.last().isUtf8 != piece.isUtf8)
        pieces.append(piece);
    else
        pieces.last().bytes = QByteArrayView(pieces.last().bytes.begin(), piece.bytes.end());
}

/// The whole line is legacy text, unless most of it is UTF-8: then only the stray bytes are.
void appendDamagedLine(QList<TextPiece> &pieces, QByteArrayView line)
{
    QList<TextPiece> ofLine;
    qsizetype balance = 0;
    for (qsizetype at = 0; at < line.size();) {
        const int length = std::clamp(std::countl_one(quint8(line[at])), 1, 4);
        const QByteArrayView sequence = line.sliced(at, std::min(qsizetype(length), line.size() - at));
        const bool isValid = sequence.isValidUtf8();
        appendPiece(ofLine, {isValid ? sequence : sequence.first(1), isValid});
        balance += !isValid ? -1 : length > 1 ? 1 : 0;
        at += isValid ? sequence.size() : 1;
    }
    for (const TextPiece &piece : balance >= 0 ? ofLine : QList<TextPiece>{{line, false}})
        appendPiece(pieces, piece);
}

/// Files that were pieced together mix UTF-8 with a legacy encoding.
class MixedText
{
public:
    explicit MixedText(const QByteArray &bytes)
    {
        for (qsizetype start = bytes.startsWith("\xEF\xBB\xBF") ? 3 : 0; start < bytes.size();) {
            const qsizetype feed = bytes.indexOf('\n', start), end = feed < 0 ? bytes.size() : feed + 1;
            const QByteArrayView line = QByteArrayView(bytes).sliced(start, end - start);
            if (line.isValidUtf8())
                appendPiece(m_pieces, {line, true});
            else
                appendDamagedLine(m_pieces, line);
            start = end;
        }
    }

    bool hasUtf8BeyondAscii() const
    {
        return std::ranges::any_of(m_pieces, [](const TextPiece &piece) {
            return piece.isUtf8 && std::ranges::any_of(piece.bytes, [](char byte) { return quint8(byte) >= 0x80; });
        });
    }

    /// Null characters keep the legacy pieces apart, so that one conversion does for all of them.
    TableText decoded() const
    {
        QByteArray legacy;
        for (const TextPiece &piece : m_pieces) {
            if (!piece.isUtf8)
                legacy.append(piece.bytes).append('\0');
        }
        TableText table = guessedLegacyText(legacy);
        const QString converted = std::exchange(table.text, {});
        qsizetype start = 0;
        for (const TextPiece &piece : m_pieces) {
            if (piece.isUtf8) {
                table.text += QString::fromUtf8(piece.bytes);
                continue;
            }
            const qsizetype end = converted.indexOf(QChar::Null, start);
            table.text += QStringView(converted).mid(start, end - start);
            start = end + 1;
        }
        if (table.basis == EncodingBasis::Certain)
            return {table.text, u"UTF-8"_s};
        return {table.text, u"UTF-8"_s, EncodingBasis::Doubtful, table.encoding};
    }

private:
    QList<TextPiece> m_pieces;
};

/// Legacy text can be valid UTF-8 here and there by chance, so the two readings are weighed.
TableText legacyOrMixedText(const QByteArray &bytes, bool hasUtf8Mark)
{
    const MixedText mixed(bytes);
    if (hasUtf8Mark)
        return mixed.decoded();
    TableText legacy = guessedLegacyText(bytes);
    if (!mixed.hasUtf8BeyondAscii())
        return legacy;
    TableText asMixed = mixed.decoded();
    constexpr double clearLead = 3;
    const double lead = implausibilityOf(sampleWordsOf(legacy.text)) - implausibilityOf(sampleWordsOf(asMixed.text));
    if (lead > clearLead)
        return asMixed;
    if (lead > -clearLead && legacy.basis != EncodingBasis::Doubtful)
        return {legacy.text, legacy.encoding, EncodingBasis::Doubtful, asMixed.encoding};
    return legacy;
}

} // namespace

TableText tableTextOf(const QByteArray &bytes)
{
    const QString marked = markedEncodingOf(bytes);
    const QString wide = marked.isEmpty() ? unmarkedUtf16Of(bytes) : marked;
    if (!marked.isEmpty() && marked != u"UTF-8")
        return strictlyDecoded(*encodingNamed(marked), bytes);
    if (marked.isEmpty() && !wide.isEmpty()) {
        if (const DecodedText decoded = decodedAs(*encodingNamed(wide), bytes); decoded.isValid)
            return {decoded.text, wide};
    }
    if (bytes.contains('\0'))
        return {QString(QChar::Null)}; // No text at all, which the parser says.
    if (!bytes.isValidUtf8())
        return legacyOrMixedText(bytes, !marked.isEmpty());
    // This one has only bytes of ASCII, and switches to Japanese by an escape.
    if (const QString escaping = u"ISO-2022-JP"_s; bytes.contains('\x1B') && bytes.contains("\x1B$B")) {
        if (const DecodedText decoded = decodedAs(*encodingNamed(escaping), bytes); decoded.isValid)
            return {decoded.text, escaping, EncodingBasis::Detected};
    }
    return {QString::fromUtf8(bytes), u"UTF-8"_s};
}

TableText tableTextIn(const QString &encodingName, const QByteArray &bytes)
{
    const Charset *given = encodingNamed(encodingName);
    if (!given) {
        QStringList names;
        for (const TextEncoding &encoding : textEncodings())
            names.append(encoding.name);
        throw FileError(TableDecoding::tr("“%1” is not a known encoding. These are known: %2.")
                            .arg(encodingName, names.join(u", ")));
    }
    const QString marked = markedEncodingOf(bytes);
    return strictlyDecoded(marked.isEmpty() ? *given : *encodingNamed(marked), bytes);
}

} // namespace plib
