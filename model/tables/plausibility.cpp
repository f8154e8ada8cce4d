#include "tables/plausibility.h"

#include "tables/orthographies.h"

#include <QSet>

#include <algorithm>
#include <bitset>

namespace plib {
namespace {

using namespace Qt::StringLiterals;

constexpr double costOfForeignLetter = 11, costOfOddSpelling = 5, costOfOtherLanguage = 3;

bool isAsciiCharacter(QChar character)
{
    return character.unicode() < 0x80;
}

bool endsSampleWord(QChar character)
{
    return character.unicode() < u'@' && !character.isDigit();
}

/// Signs that tables have, in the places where they have them.
struct SignUse
{
    QRegularExpression pattern;
    double cost = 0;
};

const QList<SignUse> &usesOfSigns()
{
    const auto use = [](const QString &pattern, double cost) { return SignUse{QRegularExpression(pattern), cost}; };
    static const QList<SignUse> uses = {
        use(uR"((?<!\p{L})°(?!\p{L}{3})|(?<=\b[Nn])°(?!\p{L})|°(?=[CF]\b)|[℃℉])"_s, 1),
        use(uR"((?<![\p{L}\d])[Øø](?!\p{L})|(?<!\p{L})Ø(?!\p{L})|(?<=[\dx]x|\dX)[Øø]|[Øø](?=\d))"_s, 1),
        use(uR"((?<!\p{L})Ø(?=[a-zA-Z]\b|ext|int|max|min|mm)|(?<=[a-z]{2})Ø(?!\p{L}))"_s, 2),
        use(uR"((?<=\d)ø(?!\p{L}))"_s, 4),
        use(uR"((?<![^\P{L}x])[µμ](?=([a-zA-ZΩ]|in|mol|Sv|Pa|bar|rad|sec|Ah|Ohm)?(?![\p{L}\d])))"_s, 1),
        use(uR"((?<=[mм\d]|\bs|\bin|\bft|\byd|\bM|MM|CM|\b[IRrx])[²³](?![^\P{L}hsK]|\p{L}{2}))"_s, 1),
        use(uR"((?<![^\P{L}GRMx])[½¼¾](?![^\P{L}x](?<![ih])|\p{L}{5}))"_s, 1.5),
        use(uR"((?<!\p{L})[€£¥](?!\p{L})|(?<=\b[kTM])€(?!\p{L})|(?<!\p{L})[±№](?!\p{L}))"_s, 1.5),
        use(uR"((?<![\p{L}\d])[§©](?!\p{L})|(?<=\d)‰|(?<=\d)[хХ](?=\d)|^[ß²³]$)"_s, 2),
        use(uR"((?<!\p{L})×(?!\p{L})|(?<=[A-Zm\d])×(?=[A-ZØ\d])|(?<=[a-zA-Z\d])[®™](?!\p{L}))"_s, 2),
        use(uR"((?<=\d|\b[Nn])[ºª](?![^\P{L}CF])|(?<!\p{L})º(?=[CF]\b)|(?<=[NmWVAa])·(?=[mhsK]\b)|(?<=l)·(?=l))"_s, 2),
        use(uR"((?<!\p{L})[–—•](?!\p{L})|(?<=\d)[”’´″′](?!\p{L})|(?<=\b[dlDLnsjc]|qu|ll)[’´](?=\p{L})|’(?=[st]\b))"_s,
            2),
        use(uR"((?<![\p{L}\d])[„“”«»‘]|[“”«»’](?![\p{L}\d])|(?<=[a-z\d])…$|^[¿¡](?=\p{Lu}\p{L}))"_s, 3),
        use(uR"((?<=«)\x{A0}|\x{A0}(?=»|€)|(?<=\p{L}{2})\x{A0}$)"_s, 3),
        use(uR"(^[èÈàÀ]$)"_s, 1.5),
        use(uR"((?<=[\x21-\x7E])\x{A0}(?=\d)|(?<=\d)\x{A0}|^\x{A0}$)"_s, 2),
        use(uR"([\x{A0}–—×·](?!\p{Ll})|…(?!\p{L})|(?<!\p{L})[®™÷¢¹‰§](?!\p{L})|(?<=\p{L})[’´](?=\p{L})|€(?!\p{L}))"_s,
            5),
        use(uR"([\x{A0}–—×·])"_s, 7),
        use(uR"([、。，．・：；（）「」『』【】〜～／％＋－＝＃＊！？\x{3000}０-９Ａ-Ｚａ-ｚ㎜㎝㎏㎡])"_s, 6),
        use(uR"((?<![a-zα-ωά-ώ])[ΦφΩ](?![^\P{L}m])|(?<!\p{L})[≤≥∅](?!\p{L}))"_s, 5),
    };
    return uses;
}

/// Takes the signs out of the word, and gives their cost.
double takeSigns(QString &word)
{
    constexpr double costOfOddSign = 11, costOfControl = 20;
    const QString whole = word;
    double cost = 0;
    for (const SignUse &use : usesOfSigns()) {
        for (const QRegularExpressionMatch &match : use.pattern.globalMatch(whole)) {
            QChar &sign = word[match.capturedStart()];
            cost += sign == u' ' ? 0 : use.cost;
            sign = u' ';
        }
    }
    for (QChar &character : word) {
        if (character.isLetter() || character.isMark() || character == u' ')
            continue;
        if (!isAsciiCharacter(character))
            cost += character.isPrint() ? costOfOddSign : costOfControl;
        else if (QStringView(u"\\^`{}~@").contains(character))
            cost += 3; // More often the second byte of a character than a part of a word.
        character = u' ';
    }
    return cost;
}

double costOfUnpairedQuotes(const QString &text)
{
    const bool lacksPartner = text.contains(u'«') != text.contains(u'»')
                              || (text.contains(u'„') && !text.contains(u'“') && !text.contains(u'”'));
    return lacksPartner ? 4 : 0;
}

/// What is odd in any language: capitals within a word, and Latin letters within a word of another script.
double costOfShape(QStringView letters)
{
    double cost = 0;
    for (qsizetype index = 1; index < letters.size(); ++index) {
        const QChar before = letters[index - 1], letter = letters[index];
        if (isAsciiCharacter(before) && isAsciiCharacter(letter))
            continue;
        if (before.isLower() && letter.isUpper() && before != u'ß')
            cost += 6;
        else if (index > 1 && letters[index - 2].isUpper() && before.isUpper() && letter.isLower() && letter != u'ß')
            cost += 5;
        else if (index == 1 && before.isUpper() && letter.isUpper())
            cost += 2;
        const QChar plain = isAsciiCharacter(before) ? before : letter;
        const QChar other = isAsciiCharacter(before) ? letter : before;
        if (isAsciiCharacter(plain) && other.script() != QChar::Script_Latin && !other.isMark())
            cost += other.unicode() < 0x2E80 ? 7 : plain.isLower() ? 4 : 1.5; // East Asia writes without spaces.
    }
    return cost;
}

double costInLanguage(const Orthography &language, const QString &lowerCase)
{
    double cost = 0;
    bool hasOwnLetter = false;
    for (const QChar letter : lowerCase) {
        if (isAsciiCharacter(letter))
            continue;
        const auto found = language.costsOfLetters.constFind(letter);
        const bool isOwn = found != language.costsOfLetters.constEnd();
        hasOwnLetter |= isOwn;
        cost += isOwn ? *found : costOfForeignLetter + (letter.unicode() < 0x2E80 ? 0 : 3);
    }
    if (!hasOwnLetter)
        return cost + costOfOddSpelling;
    for (auto matches = language.oddSpellings.globalMatch(lowerCase); matches.hasNext(); matches.next())
        cost += costOfOddSpelling;
    return cost;
}

} // namespace

QStringList sampleWordsOf(QStringView text)
{
    constexpr qsizetype enoughCharacters = 2500, longestWord = 400;
    QStringList words;
    QSet<QStringView> taken;
    std::bitset<256> seen; // By the lower byte of the character.
    qsizetype characters = 0, start = 0;
    bool isBeyondAscii = false, hasUnseen = false;
    for (qsizetype index = 0; index <= text.size(); ++index) {
        const QChar character = index < text.size() ? text[index] : u' ';
        if (!isAsciiCharacter(character)) {
            isBeyondAscii = true;
            hasUnseen |= !seen[character.cell()];
            seen[character.cell()] = true;
            continue;
        }
        // A letter of ASCII after another is a whole character in every encoding.
        const bool isTooLong = index - start > longestWord && isAsciiCharacter(text[index - 1]);
        if (!endsSampleWord(character) && !isTooLong)
            continue;
        const QStringView word = text.sliced(start, std::min(index - start, 2 * longestWord));
        if (isBeyondAscii && (hasUnseen || characters < enoughCharacters) && !taken.contains(word)) {
            taken.insert(word);
            words.append(word.toString());
            characters += word.size();
        }
        start = index + 1;
        isBeyondAscii = hasUnseen = false;
    }
    return words;
}

double implausibilityOf(const QStringList &words, double rarityOfEncoding)
{
    // A table has one main language, and any word may be of another.
    const QList<Orthography> &languages = orthographies();
    QList<double> rarities;
    for (const Orthography &language : languages)
        rarities.append(language.rarity + std::max(language.rarityOfEncoding - rarityOfEncoding, 0.0));
    QList<double> totals = rarities, costs(languages.size());
    double common = rarityOfEncoding;
    common += costOfUnpairedQuotes(words.join(u' '));
    bool hasLetters = false;
    for (QString word : words) {
        common += takeSigns(word);
        for (const QString &letters : word.split(u' ', Qt::SkipEmptyParts)) {
            if (std::ranges::all_of(letters, isAsciiCharacter))
                continue;
            hasLetters = true;
            common += costOfShape(letters);
            const QString lowerCase = QString(letters).replace(u'İ', u'i').toLower();
            common += letters.count(u'İ') * 3.0;
            double asForeignWord = std::numeric_limits<double>::max();
            for (qsizetype index = 0; index < languages.size(); ++index) {
                costs[index] = costInLanguage(languages[index], lowerCase);
                asForeignWord = std::min(asForeignWord, costs[index] + rarities[index] + costOfOtherLanguage);
            }
            for (qsizetype index = 0; index < languages.size(); ++index)
                totals[index] += std::min(costs[index], asForeignWord);
        }
    }
    return common + (hasLetters ? std::ranges::min(totals) : 0);
}

} // namespace plib
