#include "tables/encodings.h"

#include "tables/workbook.h"

#include <QCoreApplication>
#include <QScopeGuard>

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>

namespace plib {
namespace {

constexpr const char *unicodeScripts = QT_TRANSLATE_NOOP("TextEncoding", "Unicode");
constexpr const char *westernScript = QT_TRANSLATE_NOOP("TextEncoding", "Western European");
constexpr const char *centralScript = QT_TRANSLATE_NOOP("TextEncoding", "Central European");
constexpr const char *cyrillicScript = QT_TRANSLATE_NOOP("TextEncoding", "Cyrillic");
constexpr const char *greekScript = QT_TRANSLATE_NOOP("TextEncoding", "Greek");
constexpr const char *turkishScript = QT_TRANSLATE_NOOP("TextEncoding", "Turkish");
constexpr const char *arabicScript = QT_TRANSLATE_NOOP("TextEncoding", "Arabic");
constexpr const char *japaneseScript = QT_TRANSLATE_NOOP("TextEncoding", "Japanese");
constexpr const char *simplifiedScript = QT_TRANSLATE_NOOP("TextEncoding", "Simplified Chinese");
constexpr double notGuessed = -1;

constexpr Charset knownEncodings[] = {
    {"UTF-8", unicodeScripts, "UTF-8", 65001, notGuessed, "ascii usascii utf8bom utf8sig"},
    {"UTF-16LE", unicodeScripts, "UTF-16LE", 1200, notGuessed, "utf16 ucs2 unicode"},
    {"UTF-16BE", unicodeScripts, "UTF-16BE", 1201, notGuessed},
    {"UTF-32LE", unicodeScripts, "UTF-32LE", 12000, notGuessed, "utf32"},
    {"UTF-32BE", unicodeScripts, "UTF-32BE", 12001, notGuessed},
    {"Windows-1252", westernScript, "CP1252", 1252, 0, "iso88591 latin1 ansi"},
    {"ISO-8859-15", westernScript, "ISO-8859-15", 28605, 5, "latin9"},
    {"DOS-850", westernScript, "CP850", 850, 4},
    {"DOS-437", westernScript, "CP437", 437, 4.5},
    {"Mac-Roman", westernScript, "MACINTOSH", 10000, 4.5, "mac"},
    {"Windows-1250", centralScript, "CP1250", 1250, 2},
    {"ISO-8859-2", centralScript, "ISO-8859-2", 28592, 3.5, "latin2"},
    {"DOS-852", centralScript, "CP852", 852, 5},
    {"Windows-1257", QT_TRANSLATE_NOOP("TextEncoding", "Baltic"), "CP1257", 1257, 3},
    {"ISO-8859-13", QT_TRANSLATE_NOOP("TextEncoding", "Baltic"), "ISO-8859-13", 28603, 6, "latin7"},
    {"Windows-1254", turkishScript, "CP1254", 1254, 2.5, "iso88599 latin5"},
    {"DOS-857", turkishScript, "CP857", 857, 6},
    {"Windows-1251", cyrillicScript, "CP1251", 1251, 2},
    {"KOI8-R", cyrillicScript, "KOI8-R", 20866, 4.5},
    {"KOI8-U", cyrillicScript, "KOI8-U", 21866, 5},
    {"DOS-866", cyrillicScript, "CP866", 866, 4},
    {"ISO-8859-5", cyrillicScript, "ISO-8859-5", 28595, 7},
    {"Windows-1253", greekScript, "CP1253", 1253, 3.5},
    {"ISO-8859-7", greekScript, "ISO-8859-7", 28597, 5},
    {"Windows-1255", QT_TRANSLATE_NOOP("TextEncoding", "Hebrew"), "CP1255", 1255, 4, "iso88598"},
    {"Windows-1256", arabicScript, "CP1256", 1256, 4},
    {"ISO-8859-6", arabicScript, "ISO-8859-6", 28596, 7},
    {"Windows-874", QT_TRANSLATE_NOOP("TextEncoding", "Thai"), "CP874", 874, 4, "tis620 iso885911"},
    {"Windows-1258", QT_TRANSLATE_NOOP("TextEncoding", "Vietnamese"), "CP1258", 1258, 5},
    {"Shift_JIS", japaneseScript, "CP932", 932, 2.5, "sjis windows31j mskanji"},
    {"EUC-JP", japaneseScript, "EUC-JP", 51932, 5},
    {"ISO-2022-JP", japaneseScript, "ISO-2022-JP", 50220, notGuessed, "jis"},
    {"GBK", simplifiedScript, "CP936", 936, 2.5, "gb2312 euccn"},
    {"GB18030", simplifiedScript, "GB18030", 54936, 6},
    {"Big5", QT_TRANSLATE_NOOP("TextEncoding", "Traditional Chinese"), "CP950", 950, 3.5},
    {"EUC-KR", QT_TRANSLATE_NOOP("TextEncoding", "Korean"), "CP949", 949, 3, "uhc ksc56011987"},
};

QString lettersAndDigitsOf(QString name)
{
    name.removeIf([](QChar each) { return !each.isLetterOrNumber(); });
    return name.toLower();
}

} // namespace

std::span<const Charset> allEncodings()
{
    return knownEncodings;
}

const Charset *encodingNamed(const QString &name)
{
    const QString wanted = lettersAndDigitsOf(name);
    for (const Charset &encoding : knownEncodings) {
        QStringList names = QString::fromLatin1(encoding.otherNames).split(u' ', Qt::SkipEmptyParts);
        names.append(lettersAndDigitsOf(QString::fromLatin1(encoding.name)));
        names.append(lettersAndDigitsOf(QString::fromLatin1(encoding.iconvName)));
        for (const char *maker : {"", "cp", "ibm", "ms", "oem", "win", "windows"})
            names.append(QLatin1StringView(maker) + QString::number(encoding.codePage));
        if (names.contains(wanted))
            return &encoding;
    }
    return nullptr;
}

const Charset *encodingOfCodePage(int codePage)
{
    const Charset *found = std::ranges::find(knownEncodings, codePage, &Charset::codePage);
    return found == std::end(knownEncodings) ? nullptr : found;
}

DecodedText decodedAs(const Charset &encoding, QByteArrayView bytes)
{
    iconv_t converter = iconv_open("UTF-8", encoding.iconvName);
    if (reinterpret_cast<qintptr>(converter) == -1)
        return {{}, false};
    const auto closing = qScopeGuard([converter] { iconv_close(converter); });

    QByteArray utf8;
    // Gives the error, or 0. Without input, iconv writes the letter that it held back in case an accent follows.
    const auto convert = [&](char **input, size_t *inputLeft) {
        std::array<char, 4096> buffer;
        char *output = buffer.data();
        size_t outputLeft = buffer.size();
        const int error = iconv(converter, input, inputLeft, &output, &outputLeft) == size_t(-1) ? errno : 0;
        utf8.append(buffer.data(), output - buffer.data());
        return error;
    };
    char *input = const_cast<char *>(bytes.data());
    size_t inputLeft = bytes.size();
    bool isValid = true;
    while (inputLeft > 0 && isValid) {
        // In pieces that fit the buffer: glibc is slow to stop when the output is full.
        constexpr size_t longestPiece = 1024;
        const size_t piece = std::min(inputLeft, longestPiece);
        size_t pieceLeft = piece;
        const int error = convert(&input, &pieceLeft);
        const bool isCutByPiece = error == EINVAL && piece < inputLeft;
        isValid = error == 0 || ((error == E2BIG || isCutByPiece) && pieceLeft < piece);
        inputLeft -= piece - pieceLeft;
    }
    convert(nullptr, nullptr);
    return {QString::fromUtf8(utf8), isValid};
}

QList<TextEncoding> textEncodings()
{
    QList<TextEncoding> choices;
    for (const Charset &encoding : knownEncodings)
        choices.append(
            {QString::fromLatin1(encoding.name), QCoreApplication::translate("TextEncoding", encoding.script)});
    return choices;
}

} // namespace plib
