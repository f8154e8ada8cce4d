#pragma once

#include "part21/encoding.h"

#include <QString>

#include <string_view>

namespace plib::part21 {

/// The length of the control directive with which `text` starts, or 0 if its backslash starts none.
/// Line breaks within the directive count.
size_t directiveLength(std::string_view text);

bool isUtf8(std::string_view bytes);

/// Appends the characters that the inside of a string stands for (ISO 10303-21, 6.4.3).
void appendDecoded(QString &out, std::string_view inner, const Encoding &encoding);
/// Source text for showing: its bytes are decoded, and its directives are not.
QString readable(std::string_view source, const Encoding &encoding);

/// With its apostrophes, in ASCII.
QByteArray stringLiteral(QStringView text);
/// The shortest spelling that reads back as the same number.
QByteArray realLiteral(double value);

} // namespace plib::part21
