#pragma once

#include <QString>

#include <span>

namespace plib {

/// An encoding that iconv converts. Qt has these only where it was built with ICU.
struct Charset
{
    const char *name;
    const char *script; ///< Not yet translated.
    const char *iconvName;
    int codePage; ///< As Windows counts them.
    /// How seldom a table comes in it, on the scale of implausibilityOf(); negative if it is not guessed from the text.
    double rarity;
    const char *otherNames = ""; ///< Separated by spaces.
};

std::span<const Charset> allEncodings();
/// Case, hyphens and the like do not count. Null if there is none.
const Charset *encodingNamed(const QString &name);
const Charset *encodingOfCodePage(int codePage);

struct DecodedText
{
    QString text; ///< Up to the first invalid byte.
    bool isValid = true;
};

/// Nothing is valid in an encoding that this system's iconv lacks.
DecodedText decodedAs(const Charset &encoding, QByteArrayView bytes);

} // namespace plib
