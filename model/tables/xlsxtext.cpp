#include "tables/xlsxtext.h"

#include <algorithm>

namespace plib {
namespace {

bool isEscapeDigit(QChar character)
{
    return QStringView(u"0123456789ABCDEFabcdef").contains(character);
}

/// XML cannot hold most control characters, U+FFFE, U+FFFF or half a surrogate pair. Its readers drop a carriage
/// return, and a byte order mark at the start.
bool survivesXml(QStringView text, qsizetype index)
{
    const QChar character = text[index];
    if (character.isHighSurrogate())
        return index + 1 < text.size() && text[index + 1].isLowSurrogate();
    if (character.isLowSurrogate())
        return index > 0 && text[index - 1].isHighSurrogate();
    if (character.unicode() < u' ')
        return character == u'\t' || character == u'\n';
    return character.unicode() < 0xFFFE && character != QChar::ByteOrderMark;
}

} // namespace

QByteArray escapedText(const QString &text)
{
    const auto needsEscape = [&text](qsizetype index) {
        const QStringView rest = QStringView(text).sliced(index);
        if (rest.front() == u'_')
            return rest.size() > 6 && rest[1] == u'x' && std::ranges::all_of(rest.sliced(2, 4), isEscapeDigit);
        // In a large sheet, the library would write a text that starts with this tag as markup.
        return (index == 0 && rest.startsWith(u"<r>")) || !survivesXml(text, index);
    };
    QString escaped;
    qsizetype copied = 0;
    for (qsizetype index = 0; index < text.size(); ++index) {
        if (!needsEscape(index))
            continue;
        escaped += QStringView(text).sliced(copied, index - copied);
        escaped += QString::asprintf("_x%04X_", text[index].unicode());
        copied = index + 1;
    }
    return copied == 0 ? text.toUtf8() : (escaped + text.sliced(copied)).toUtf8();
}

QString withSpacesForUnwritable(const QString &text)
{
    QString writable = text;
    for (qsizetype index = 0; index < text.size(); ++index) {
        if (!survivesXml(text, index))
            writable[index] = u' ';
    }
    return writable;
}

QString unescapedText(const std::string &utf8)
{
    QString text = QString::fromStdString(utf8);
    if (!text.contains(u"_x"))
        return text;
    QString plain;
    for (qsizetype index = 0; index < text.size(); ++index) {
        const QStringView ahead = QStringView(text).mid(index, 7);
        const bool isEscape = ahead.size() == 7 && ahead.startsWith(u"_x") && ahead.endsWith(u'_')
                              && std::ranges::all_of(ahead.sliced(2, 4), isEscapeDigit);
        plain += isEscape ? QChar(ahead.sliced(2, 4).toUShort(nullptr, 16)) : text.at(index);
        index += isEscape ? 6 : 0;
    }
    return plain;
}

} // namespace plib
