#pragma once

#include <QByteArray>

namespace plib::part21 {

/// How a file's bytes relate to the text that is parsed. Whatever the bytes, toBytes(toText(bytes)) gives them back.
///
/// Only UTF-16 is converted. Bytes past ASCII in any other file are told apart string by string, since files that
/// several editors have touched mix UTF-8 with Windows-1252.
class Encoding
{
public:
    static Encoding detect(const QByteArray &bytes);

    bool isUtf16() const { return m_form != Form::Bytes; }
    QByteArray toText(const QByteArray &bytes) const;
    QByteArray toBytes(const QByteArray &text) const;

private:
    enum class Form : quint8 { Bytes, LittleEndian, BigEndian };

    Form m_form = Form::Bytes;
    QByteArray m_oddByte; // Of a UTF-16 file that was cut short.
};

} // namespace plib::part21
