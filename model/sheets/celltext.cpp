#include "sheets/celltext.h"

#include "dictionary/basics.h"

#include <QRegularExpression>

namespace plib {
namespace {

constexpr char16_t endOfDosFile = 0x1A, softHyphen = 0xAD, firstCombiningMark = 0x300;

bool mayNeedCleaning(QChar character)
{
    return character.unicode() >= firstCombiningMark || character == softHyphen || character == u'\r'
           || character == endOfDosFile;
}

bool isInvisibleAt(QStringView text, qsizetype index)
{
    constexpr char16_t nonJoiner = 0x200C, joiner = 0x200D, firstArabic = 0x600, lastArabic = 0x6FF;
    const char16_t code = text[index].unicode();
    // Within Persian or Indian words, the joiners decide how the letters look.
    if (code == nonJoiner || code == joiner)
        return index == 0 || index + 1 == text.size() || text[index - 1].unicode() < firstArabic;
    const bool isArabicSign = code >= firstArabic && code <= lastArabic;
    return code == endOfDosFile || (text[index].category() == QChar::Other_Format && !isArabicSign);
}

bool isDashCharacter(QChar character)
{
    return character.category() == QChar::Punctuation_Dash || character == u'−';
}

bool isAmongWords(QStringView text, const QStringList &words)
{
    constexpr qsizetype longest = 16;
    return text.size() <= longest && words.contains(text, Qt::CaseInsensitive);
}

} // namespace

QString visibleText(const QString &text)
{
    if (std::ranges::none_of(text, mayNeedCleaning))
        return text.trimmed();
    QString visible;
    visible.reserve(text.size());
    for (qsizetype index = 0; index < text.size(); ++index) {
        if (!isInvisibleAt(text, index))
            visible.append(text[index]);
    }
    visible.replace(u"\r\n"_s, u"\n"_s).replace(u'\r', u'\n');
    return visible.normalized(QString::NormalizationForm_C).trimmed();
}

QString looseText(const QString &text)
{
    QString loose = visibleText(text).normalized(QString::NormalizationForm_KC).simplified().toCaseFolded();
    // In capitals, these Cyrillic letters look just like the Latin ones.
    constexpr QStringView cyrillic = u"авекмнорстх", latin = u"abekmhopctx";
    for (QChar &character : loose) {
        if (character.unicode() < firstCombiningMark)
            continue;
        if (isDashCharacter(character))
            character = u'-';
        else if (const qsizetype twin = cyrillic.indexOf(character); twin >= 0)
            character = latin[twin];
    }
    return loose;
}

bool hasDigit(QStringView text)
{
    return std::ranges::any_of(text, [](QChar character) { return character.isDigit(); });
}

bool looksLikeCode(QStringView text)
{
    const bool hasSmallLetter = std::ranges::any_of(text, [](QChar character) { return character.isLower(); });
    return hasDigit(text) && (!hasSmallLetter || !text.contains(u' '));
}

bool isDash(QStringView text)
{
    return !text.isEmpty() && std::ranges::all_of(text, isDashCharacter);
}

bool isNoValueMark(QStringView text)
{
    static const QStringList marks =
        u"n/a|n.a.|n.a|n. a.|na|n/d|n.d.|not applicable|not available|unknown|tbd|tba|null|?|/|"
        "./.|-/-|k.a.|k. a.|keine angabe|entfällt|n.v.|s/o|s.o.|н/д|нет данных"_s.split(u'|');
    return !text.isEmpty() && !text.front().isDigit() && (isDash(text) || isAmongWords(text, marks));
}

bool isDittoMark(QStringView text)
{
    static const QStringList marks = u"\"|''|,,|”|“|„|″|〃|-\"-|- \" "
                                     u"-|--\"--|—\"—|-//-|ditto|dito|dto|dto.|do.|idem|as above|same as above|wie oben|"
                                     "то же|同上"_s.split(u'|');
    return !text.isEmpty() && !text.front().isDigit() && isAmongWords(text, marks);
}

bool isSpreadsheetError(QStringView text)
{
    static const QStringList errors =
        u"#N/A #REF! #VALUE! #DIV/0! #NAME? #NUM! #NULL! #SPILL! #CALC! #NV #BEZUG! #WERT! #ZAHL! #VALEUR! #NOM? "
        "#NOMBRE! #Н/Д #ССЫЛКА! #ЗНАЧ! #ДЕЛ/0! #ИМЯ? #ЧИСЛО!"_s.split(u' ');
    if (!text.startsWith(u'#'))
        return false;
    const bool isTooNarrow = text.size() > 2 && text.count(u'#') == text.size();
    return isTooNarrow || errors.contains(text);
}

bool looksRounded(QStringView text)
{
    // A spreadsheet shows six digits of a number that has twelve or more, and keeps fifteen.
    static const QRegularExpression rounded(
        uR"(^(?:[1-9](?:[.,]\d+)?E\+(?:1[1-9]|[2-9]\d)|[1-9]\d{5}0{6,}|[1-9]\d{14}00+)$)"_s);
    const bool isCandidate = text.size() > 4 && text.front().isDigit() && (text.endsWith(u'0') || text.contains(u'E'));
    return isCandidate && rounded.match(text).hasMatch();
}

bool looksLikeMadeDate(QStringView text)
{
    static const QString month =
        u"(?:Jan|Feb|Mar|Mär|Mrz|Apr|May|Mai|Jun|Jul|Aug|Sep|Oct|Okt|Nov|Dec|Dez|janv|févr|mars|"
        "avr|mai|juin|juil|août|sept|oct|nov|déc|янв|фев|мар|апр|май|июн|июл|авг|сен|окт|ноя|"
        "дек)"_s;
    static const QRegularExpression date(uR"(^(?:\d\d?(?:-|\. ?)%1|%1[-. ]\d\d)$)"_s.arg(month));
    constexpr qsizetype shortest = 5, longest = 8;
    return text.size() >= shortest && text.size() <= longest && date.match(text).hasMatch();
}

} // namespace plib
