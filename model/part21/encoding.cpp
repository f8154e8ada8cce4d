#include "part21/encoding.h"

namespace plib::part21 {

Encoding Encoding::detect(const QByteArray &bytes)
{
    Encoding encoding;
    if (bytes.size() < 4)
        return encoding;
    if (bytes.startsWith("\xFF\xFE") || (bytes[0] && !bytes[1] && bytes[2] && !bytes[3]))
        encoding.m_form = Form::LittleEndian;
    else if (bytes.startsWith("\xFE\xFF") || (!bytes[0] && bytes[1] && !bytes[2] && bytes[3]))
        encoding.m_form = Form::BigEndian;
    if (encoding.isUtf16() && bytes.size() % 2 != 0)
        encoding.m_oddByte = bytes.right(1);
    return encoding;
}

// Each code unit becomes UTF-8 on its own. QStringConverter would replace a lone surrogate, and so change the file.
QByteArray Encoding::toText(const QByteArray &bytes) const
{
    if (!isUtf16())
        return bytes;
    const int high = m_form == Form::LittleEndian ? 1 : 0;
    QByteArray text;
    text.reserve(bytes.size() / 2 + 64);
    for (qsizetype at = 0; at + 1 < bytes.size(); at += 2) {
        const uint unit = uint(uchar(bytes[at + high])) << 8 | uchar(bytes[at + 1 - high]);
        if (unit < 0x80) {
            text += char(unit);
            continue;
        }
        if (unit < 0x800)
            text += char(0xC0 | unit >> 6);
        else
            text.append(char(0xE0 | unit >> 12)).append(char(0x80 | (unit >> 6 & 0x3F)));
        text += char(0x80 | (unit & 0x3F));
    }
    return text;
}

QByteArray Encoding::toBytes(const QByteArray &text) const
{
    if (!isUtf16())
        return text;
    QByteArray bytes;
    bytes.reserve(text.size() * 2 + 1);
    for (qsizetype at = 0; at < text.size();) {
        uint unit = uchar(text[at++]);
        if (unit >= 0x80) {
            const int following = unit >= 0xE0 ? 2 : 1;
            unit &= following == 2 ? 0x0F : 0x1F;
            for (int count = 0; count < following && at < text.size(); ++count)
                unit = unit << 6 | (uchar(text[at++]) & 0x3F);
        }
        const char low = char(unit), high = char(unit >> 8);
        bytes.append(m_form == Form::LittleEndian ? low : high).append(m_form == Form::LittleEndian ? high : low);
    }
    return bytes + m_oddByte;
}

} // namespace plib::part21
