#include "formats/ontoml/xmlinput.h"

#include "base/codepages.h"
#include "base/error.h"

#include <QRegularExpression>

#include <cstring>
#include <numeric>

namespace plib::ontoml {
namespace {

constexpr qint64 inputBlockSize = 1 << 16;

/// Empty for an encoding that has no table here.
std::u16string codePageNamed(const QByteArray &name)
{
    static const QRegularExpression western(u"^(iso8859|latin|l)1$|^(windows|cp)1252$|^ansi$"_s);
    static const QRegularExpression numbered(u"^iso8859([2-9]|15)$"_s);
    constexpr size_t half = 0x80, controls = 0x20;
    const QString plain = QString::fromLatin1(name).toLower().remove(u'-').remove(u'_');
    const int part = numbered.match(plain).captured(1).toInt();
    if (part == 0 && !western.match(plain).hasMatch())
        return {};
    std::u16string page(half, 0);
    std::iota(page.begin(), page.end(), char16_t(half));
    // What calls itself ISO 8859-1 is most often Windows-1252, and never means the control characters.
    page.replace(0, controls, part21::windows1252);
    if (part == 15) {
        constexpr std::u16string_view former = u"¤¦¨´¸¼½¾", present = u"€ŠšŽžŒœŸ";
        for (size_t index = 0; index < former.size(); ++index)
            page[former[index] - half] = present[index];
    } else if (part != 0) {
        page.replace(controls, half - controls, part21::iso8859UpperHalves[part - 2]);
    }
    return page;
}

/// Of the UTF-8 sequence that starts with this byte.
qsizetype sequenceLength(char lead)
{
    return std::max(1, std::countl_one(uchar(lead)));
}

} // namespace

XmlInput::XmlInput(const QString &path)
    : m_file(path)
{
    if (!m_file.open(ReadOnly))
        throw FileError(m_file.errorString());
    m_fileSize = m_file.size();

    // The declaration is ASCII, or else the first bytes tell the encoding. They also overrule it: editors that
    // change the encoding leave the declaration alone.
    static const QRegularExpression declaration(
        uR"(^(\s*)(<\?xml\s[^>]*?(?:encoding\s*=\s*["']([^"'>]*)["'][^>]*)?\?>))"_s);
    const QByteArray head = m_file.peek(1024);
    const auto marked = QStringConverter::encodingForData(head, u'<');
    if (marked && *marked != QStringConverter::Utf8)
        m_decoder = QStringDecoder(*marked);
    else if (!marked)
        chooseEncoding(declaration.match(QString::fromLatin1(head)).captured(3).toLatin1());

    m_block = inUtf8(nextBytes());
    if (m_block.startsWith("\xEF\xBB\xBF"))
        m_block.remove(0, 3);
    // Blanked and not removed, so that lines and columns stay true.
    const qsizetype length = declaration.match(QString::fromLatin1(m_block.left(head.size()))).capturedLength();
    std::replace_if(
        m_block.begin(), m_block.begin() + length, [](char c) { return c != '\n'; }, ' ');
    open(ReadOnly | Unbuffered);
}

void XmlInput::chooseEncoding(const QByteArray &name)
{
    const QByteArray lower = name.toLower();
    if (lower.isEmpty() || lower.startsWith("utf") || lower.startsWith("ucs") || lower.endsWith("ascii"))
        return;
    m_codePage = codePageNamed(name);
    if (!m_codePage.empty())
        return;
    m_decoder = QStringDecoder(name.constData());
    if (!m_decoder.isValid()) {
        throw FileError(
            tr("Line 1: the encoding “%1” is not known here. Save the file as UTF-8.").arg(QString::fromLatin1(name)));
    }
}

QByteArray XmlInput::nextBytes()
{
    QByteArray bytes = m_file.read(inputBlockSize);
    // On to the end of a character of UTF-8.
    char next = 0;
    for (int more = 0; more < 3 && m_file.peek(&next, 1) == 1 && (next & 0xC0) == 0x80; ++more)
        bytes += m_file.read(1);
    if (m_file.error() != QFile::NoError)
        m_fault = m_file.errorString();
    m_taken += bytes.size();
    return bytes;
}

QByteArray XmlInput::inUtf8(const QByteArray &bytes)
{
    QByteArray result = bytes;
    if (m_decoder.isValid()) {
        result = QString(m_decoder.decode(bytes)).toUtf8();
        if (const qsizetype place = result.indexOf("\xEF\xBF\xBD"); place >= 0) {
            m_losses.add(Losses::Fate::LeftOut, tr("characters that are not in the file's encoding"),
                         tr("line %1").arg(m_line + result.first(place).count('\n')));
        }
    } else if (!m_codePage.empty()) {
        QString text = QString::fromLatin1(bytes);
        for (QChar &c : text) {
            if (c.unicode() >= 0x80)
                c = m_codePage[c.unicode() - 0x80];
        }
        result = text.toUtf8();
    } else if (!bytes.isValidUtf8()) {
        result = repaired(bytes);
    }
    // Several times as fast as count().
    for (qsizetype at = result.indexOf('\n'); at >= 0; at = result.indexOf('\n', at + 1))
        ++m_line;
    return result;
}

QByteArray XmlInput::repaired(QByteArrayView bytes)
{
    const std::u16string page = codePageNamed("cp1252");
    QByteArray result;
    for (qint64 line = m_line; !bytes.isEmpty();) {
        QByteArrayView sequence = bytes.first(std::min(sequenceLength(bytes.front()), bytes.size()));
        line += bytes.front() == '\n';
        if (sequence.isValidUtf8()) {
            result += sequence;
        } else {
            sequence = bytes.first(1);
            const QString character = QChar(page[uchar(bytes.front()) - 0x80]);
            result += character.toUtf8();
            m_losses.add(Losses::Fate::Changed, tr("bytes that are not UTF-8, read as Windows-1252"),
                         tr("line %1: %2").arg(line).arg(character));
        }
        bytes = bytes.sliced(sequence.size());
    }
    return result;
}

qint64 XmlInput::readData(char *data, qint64 size)
{
    if (m_handedOut == m_block.size()) {
        m_block = inUtf8(nextBytes());
        m_handedOut = 0;
    }
    const QByteArrayView piece =
        QByteArrayView(m_block).sliced(m_handedOut, std::min(size, m_block.size() - m_handedOut));
    if (m_longestEntity > 0) {
        constexpr qint64 allowance = 1 << 24;
        m_expansion += std::ranges::count(piece, '&') * m_longestEntity;
        if (m_expansion > allowance + 4 * m_taken)
            m_fault = tr("Its entities would expand to many times the size of the file.");
    }
    if (piece.isEmpty() || !m_fault.isEmpty())
        return -1;
    std::memcpy(data, piece.data(), size_t(piece.size()));
    m_handedOut += piece.size();
    return piece.size();
}

} // namespace plib::ontoml
