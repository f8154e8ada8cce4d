#include "part21/strings.h"

#include "base/codepages.h"
#include "part21/characters.h"

#include <QLocale>

#include <array>
#include <charconv>
#include <optional>

namespace plib::part21 {

using namespace Qt::StringLiterals;

namespace {

/// Reads a directive character by character. Writers wrap long lines anywhere, so it passes over line breaks.
class DirectiveReader
{
public:
    explicit DirectiveReader(std::string_view text)
        : m_text(text)
    {
    }

    /// Returns the directive's length, or 0. Its characters go to `out`, if that is given.
    size_t read(QString *out, int &page)
    {
        m_out = out;
        const qsizetype sizeBefore = out ? out->size() : 0;
        if (take('\\') && directive(page))
            return m_at;
        if (out)
            out->truncate(sizeBefore);
        return 0;
    }

private:
    char next()
    {
        while (m_at < m_text.size() && isLineBreak(m_text[m_at]))
            ++m_at;
        return m_at < m_text.size() ? m_text[m_at++] : '\0';
    }

    bool take(char wanted)
    {
        const size_t before = m_at;
        if (next() == wanted)
            return true;
        m_at = before;
        return false;
    }

    bool put(char32_t character)
    {
        if (m_out)
            m_out->append(QStringView(QChar::fromUcs4(character)));
        return true;
    }

    bool hexCharacter(int digits)
    {
        char32_t value = 0;
        for (int count = 0; count < digits; ++count) {
            const int digit = hexValue(next());
            if (digit < 0)
                return false;
            value = value << 4 | char32_t(digit);
        }
        return value <= QChar::LastValidCodePoint && put(value);
    }

    bool directive(int &page)
    {
        switch (next()) {
        case '\\':
            return put(U'\\');
        case 'N':
        case 'F':
            return take('\\');
        case 'S':
            return take('\\') && upperHalf(page);
        case 'P':
            if (const char letter = next(); letter >= 'A' && letter <= 'I' && take('\\')) {
                page = letter - 'A';
                return true;
            }
            return false;
        case 'X':
            return take('\\') ? hexCharacter(2) : extended();
        default:
            return false;
        }
    }

    bool upperHalf(int page)
    {
        const char character = next();
        if (character < ' ' || character > '~')
            return false;
        if (character == '\'')
            m_at += isApostropheDoubled();
        return put(page == 0 ? char32_t(character + 0x80) : iso8859UpperHalves[page - 1][size_t(character - ' ')]);
    }

    /// The standard has \S\' for "§"; some writers double that apostrophe like any other.
    bool isApostropheDoubled() const
    {
        const size_t behindRun = std::min(m_text.find_first_not_of('\'', m_at), m_text.size());
        if ((behindRun - m_at) % 2 == 0)
            return false;
        // Within a decoded string the odd one cannot be the closing one; in a file, a delimiter follows that.
        const size_t following = m_text.find_first_not_of(" \t\r\n", behindRun);
        return m_out || (following != m_text.npos && m_text[following] != ',' && m_text[following] != ')');
    }

    bool extended()
    {
        const char width = next();
        if ((width != '2' && width != '4') || !take('\\'))
            return false;
        while (!take('\\')) {
            if (!hexCharacter(width == '2' ? 4 : 8))
                return false;
        }
        return take('X') && take('0') && take('\\');
    }

    std::string_view m_text;
    size_t m_at = 0;
    QString *m_out = nullptr;
};

/// Takes one character past ASCII from the front of `rest`.
char32_t takeRawCharacter(std::string_view &rest, bool asUtf8)
{
    char32_t value = uchar(rest.front());
    rest.remove_prefix(1);
    if (!asUtf8)
        return value < 0xA0 ? windows1252[value - 0x80] : value;
    const int following = value >= 0xF0 ? 3 : value >= 0xE0 ? 2 : 1;
    value &= 0x3F >> following;
    for (int count = 0; count < following && !rest.empty(); ++count, rest.remove_prefix(1))
        value = value << 6 | (uchar(rest.front()) & 0x3F);
    return value;
}

/// Appends `bytes`; `special` is offered each place where an ASCII byte that `isSpecial` stands, and takes from it.
template<typename IsSpecial, typename Special>
void appendBytes(QString &out, std::string_view bytes, const Encoding &encoding, IsSpecial isSpecial, Special special)
{
    std::optional<bool> asUtf8;
    for (std::string_view rest = bytes; !rest.empty();) {
        const auto run =
            std::ranges::find_if(rest, [&](char c) { return uchar(c) >= 0x80 || isSpecial(c); }) - rest.begin();
        out.append(QLatin1StringView(rest.data(), run));
        rest.remove_prefix(size_t(run));
        if (rest.empty())
            break;
        if (uchar(rest.front()) < 0x80) {
            special(rest);
            continue;
        }
        if (!asUtf8)
            asUtf8 = encoding.isUtf16() || isUtf8(bytes);
        out.append(QStringView(QChar::fromUcs4(takeRawCharacter(rest, *asUtf8))));
    }
}

} // namespace

size_t directiveLength(std::string_view text)
{
    int page = 0;
    return DirectiveReader(text).read(nullptr, page);
}

bool isUtf8(std::string_view bytes)
{
    return QByteArrayView(bytes.data(), qsizetype(bytes.size())).isValidUtf8();
}

void appendDecoded(QString &out, std::string_view inner, const Encoding &encoding)
{
    int page = 0;
    out.append(""_L1); // An empty string is not a null one.
    const auto isSpecial = [](char c) { return c == '\\' || c == '\'' || isLineBreak(c); };
    appendBytes(out, inner, encoding, isSpecial, [&](std::string_view &rest) {
        size_t length = rest.front() == '\\' ? DirectiveReader(rest).read(&out, page) : 0;
        if (length == 0) {
            length = 1;
            if (rest.front() == '\'')
                length = std::min(rest.find('\'', 1), rest.size() - 1) + 1;
            if (!isLineBreak(rest.front()))
                out.append(QLatin1Char(rest.front()));
        }
        rest.remove_prefix(length);
    });
}

QString readable(std::string_view source, const Encoding &encoding)
{
    QString out;
    const auto isReturn = [](char c) { return c == '\r'; };
    appendBytes(out, source, encoding, isReturn, [&](std::string_view &rest) {
        out.append(u'\n');
        rest.remove_prefix(rest.starts_with("\r\n") ? 2 : 1);
    });
    return out;
}

QByteArray stringLiteral(QStringView text)
{
    QByteArray literal;
    literal.reserve(text.size() + 2);
    literal += '\'';
    int openWidth = 0;
    const auto switchTo = [&](int width) {
        if (width != openWidth && openWidth != 0)
            literal += "\\X0\\";
        if (width != openWidth && width != 0)
            literal += width == 4 ? "\\X2\\" : "\\X4\\";
        openWidth = width;
    };
    for (qsizetype at = 0; at < text.size(); ++at) {
        char32_t character = text[at].unicode();
        if (character >= ' ' && character <= '~') {
            switchTo(0);
            if (character == '\'' || character == '\\')
                literal += char(character);
            literal += char(character);
            continue;
        }
        if (text[at].isHighSurrogate() && at + 1 < text.size() && text[at + 1].isLowSurrogate())
            character = QChar::surrogateToUcs4(char16_t(character), text[++at].unicode());
        switchTo(character > 0xFFFF ? 8 : 4);
        for (int digit = openWidth - 1; digit >= 0; --digit)
            literal += "0123456789ABCDEF"[character >> 4 * digit & 0xF];
    }
    switchTo(0);
    return literal += '\'';
}

QByteArray realLiteral(double value)
{
    const bool isPlain = value == 0 || (std::abs(value) >= 1e-4 && std::abs(value) < 1e15);
    std::array<char, 48> digits{};
    const char *end = isPlain ? std::to_chars(digits.data(), digits.data() + digits.size(), value == 0 ? 0 : value,
                                              std::chars_format::fixed)
                                    .ptr
                              : nullptr;
    QByteArray literal = isPlain ? QByteArray(digits.data(), end - digits.data())
                                 : QByteArray::number(value, 'E', QLocale::FloatingPointShortest);
    if (!literal.contains('.'))
        literal.insert(isPlain ? literal.size() : literal.indexOf('E'), ".0");
    return literal;
}

} // namespace plib::part21
