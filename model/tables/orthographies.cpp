#include "tables/orthographies.h"

#include "tables/encodings.h"

namespace plib {
namespace {

using namespace Qt::StringLiterals;

void addLetters(Orthography &language, QStringView letters, double cost)
{
    for (const QChar letter : letters)
        language.costsOfLetters.insert(letter, cost);
}

/// In `odd`, V stands for a vowel and C for a consonant.
Orthography latinLanguage(double rarity, QStringView usual, QStringView rare, QString odd)
{
    const QString vowels = u"aeiouyàáâãäåæèéêëìíîïòóôõöøùúûüýœāăąēėęěīįıőūůűų"_s;
    // In any of them: a word without a letter of ASCII, and a long run of other letters.
    odd += uR"(|^[^a-z]{2,}$|[^a-z](?=[^a-z]{3})|^[^a-zàèéåäöü]$|^C{3,}$)"_s;
    // Where Mac Roman has an umlaut and DOS a capital one, Windows has š or ž.
    odd += uR"(|(?<=C)(?<!r)[šž](?=C)|[šž](?=[hfs]|[^tkpd](?<=C)C)(?!š))"_s;
    odd.replace(u'V', u'[' + vowels + u']').replace(u'C', u"[^"_s + vowels + u']');
    Orthography language{rarity, {}, QRegularExpression(odd)};
    addLetters(language, usual, 3);
    addLetters(language, rare, 5);
    return language;
}

/// The letters are in the order of their frequency.
Orthography otherAlphabet(double rarity, QStringView letters, const QString &odd)
{
    Orthography language{rarity, {}, QRegularExpression(odd)};
    for (qsizetype rank = 0; rank < letters.size(); ++rank)
        language.costsOfLetters.insert(letters[rank], 2.2 + 3.6 * double(rank) / double(letters.size()));
    return language;
}

/// The national standards put the characters of everyday use first, in a block of their own.
Orthography eastAsianLanguage(int codePage, int firstLead, int lastLead, QStringView frequent)
{
    constexpr int big5 = 950;
    Orthography language{0, {}, QRegularExpression(u"^.$"_s)};
    for (int lead = firstLead; lead <= lastLead; ++lead) {
        QByteArray row;
        for (int trail = codePage == big5 ? 0x40 : 0xA1; trail <= 0xFE; trail = trail == 0x7E ? 0xA1 : trail + 1)
            row.append(char(lead)).append(char(trail));
        addLetters(language, decodedAs(*encodingOfCodePage(codePage), row).text, 8.5);
    }
    addLetters(language, frequent, 5.5);
    return language;
}

Orthography japaneseOrthography()
{
    Orthography language = eastAsianLanguage(51932, 0xB0, 0xCF,
                                             u"品名番号型式寸法長幅高径外内厚重量数単価材質色黒白赤青鋼鉄銅製用部付六角"
                                             u"丸平小大中座金穴軸受管板線電圧流力温度"
                                             u"定格最仕様規備考表面処理形状種類工具機械取止個本入日年月分類性能切削接続"
                                             u"回転速空気油水弁標準称呼全体上下手動々");
    for (char16_t kana = u'ぁ'; kana <= u'ん'; ++kana)
        language.costsOfLetters.insert(kana, 4.5);
    for (char16_t kana = u'ァ'; kana <= u'ヶ'; ++kana)
        language.costsOfLetters.insert(kana, 4.5);
    for (char16_t narrowKana = u'ｦ'; narrowKana <= u'ﾟ'; ++narrowKana)
        language.costsOfLetters.insert(narrowKana, 4.5);
    addLetters(language, u"ーンﾞﾝｰ", 3);
    // A word of one letter, small kana at its start, and marks of voicing where none can stand.
    language.oddSpellings.setPattern(uR"(^.$|^[ｦ-ｰﾝ]|(?<![ｳｶ-ﾄﾊ-ﾎ])ﾞ|(?<![ﾊ-ﾎ])ﾟ|(?<![ｷｼﾁﾆﾋﾐﾘﾃﾌﾞﾟ])[ｬｭｮ])"
                                     uR"(|(?<![ｳｸｼﾁﾂﾃﾄﾌﾞ])[ｧ-ｫ]|[ｦ-ﾟ](?=[\p{Han}a-z])|[\p{Han}a-z](?=[ｦ-ﾟ]))"_s);
    return language;
}

/// Its words have one syllable.
Orthography vietnameseOrthography()
{
    return latinLanguage(
        1, u"àáâãèéêìíòóôõùúýăđơưạảấầẩẫậắằẳẵặẹẻẽếềểễệỉịĩọỏốồổỗộớờởỡợụủũứừửữựỳỷỹ\u0300\u0301\u0303\u0309\u0323", u"",
        uR"([fjwz]|^.{8}|[a-z][^a-z]*[bdklmnprstvx][aeiouy].*[^a-z]|[^a-zđ].*[b-dgk-np-tvx][aeiouy]|[bdklrsvx]$|.đ)"_s);
}

QList<Orthography> writtenIn(int codePage, QList<Orthography> languages)
{
    for (Orthography &language : languages)
        language.rarityOfEncoding = encodingOfCodePage(codePage)->rarity;
    return languages;
}

QList<Orthography> westernLanguages()
{
    return {
        // German
        latinLanguage(0, u"äöüß", u"", uR"(^ß|(?<=C)ß|(?<=[aeiou])[äö]|ä(?=[aoy])|[öü](?=V)|.[äöü]$)"_s),
        // French
        latinLanguage(0, u"éèàêç", u"âîôûëïùœ",
                      uR"(è(?!C{1,2}e|s$|gu|qu)|(?<=V)(?<![iuoé])è|^è(?!re)|ê(?!(?:[tmnlvp]r?|ch|qu)(?:V|s?$))|à(?!$))"
                      uR"(|(?<![lj]|^|ç)à|ç(?![aouàâ])|(?<!o)ù|ù(?!$)|û(?![tlrm]|ch|$)|(?<![aoeuï])[ëï]|œ(?![uicd]))"
                      uR"(|î(?![tnlmc])|[âô](?!C)|â(?![tcmnlpbg])|[kw].*[èêâîû])"_s),
        // Spanish
        latinLanguage(0, u"áéíóñ", u"úü",
                      uR"((?<!V)ñ|ñ(?!V)|(?<!g)ü|[aou]á$|[aoe]á(?!n|t)|[áéíóú].*[áéíóú]|[kw].*[áíú]|[áíóú].*[kw])"_s),
        // Portuguese
        latinLanguage(0.5, u"ãçáéíó", u"êõâôúà",
                      uR"(õ(?!e)|[aoe]á|ã(?![oe])(?<![çmlh]ã)|ç(?![aouãõáúâô])|^ç|ê(?![nsm]|$)|â(?![nm])|.à|à[^s])"
                      uR"(|[áéíóúâêô].*[áéíóúâêô]|[kwy])"_s),
        // Italian
        latinLanguage(0.5, u"àèù", u"òìé", uR"([àèéìòù](?!$)|(?<=V)[àìè](?<!oè|ià)|(?<![its])ù|[kwy])"_s),
        // Catalan
        latinLanguage(3.5, u"àèéíòó", u"çúïü",
                      uR"([àèéíòóú].*[àèéíòóú]|[kw]|(?<!V)ï|(?<![gq])ü|ç(?=C)(?!s)|(?<=[aeo])[àèò])"_s),
        // Dutch
        latinLanguage(0.5, u"ëï", u"éöü", uR"((?<!V)[ëïöü])"_s),
        // Danish and Norwegian
        latinLanguage(0.5, u"æøå", u"é",
                      uR"((?<=V)[æøå]|[æå](?=V)(?!e)|ø(?=V)(?![yi]|e[rnt]?$)|æ$(?<![rn]æ)|ø$(?<![jrlsn]ø)|[zwq])"_s),
        // Swedish and Finnish
        latinLanguage(1, u"äöå", u"é", uR"((?<=[aou])[äöå]|[äöå](?=[aou]))"_s),
        // Icelandic
        latinLanguage(4, u"áðíóúæö", u"þéý", uR"(^ð|(?<=[^rgf])(?<=C)ð|þ(?!V|[rvj])|(?<=V)þ|(?<=V)[ýæá]|ý$|[cqwz])"_s),
    };
}

QList<Orthography> centralLanguages()
{
    return {
        // Polish
        latinLanguage(
            0, u"łąęóśżćń", u"ź",
            uR"([ćńśź](?=V)|^[ąęń]|[ąę](?=[nmrhj]|s[^tkz]|f)|[ąę](?=V)|(?<=[aeouy])[ąę]|ó$|(?<=[nlrt])ś|(?<=C)(?<![śźr])ć|rr|ll|tt|ss|[vqx])"_s),
        // Czech
        latinLanguage(
            0, u"áíéěýčřšžů", u"úňťďó",
            uR"((?<![bdfmnptv])ě|^[ůý]|(?<=V)[ůýíá]|[ůěý](?=V)|(?<=[rlnjs])ř|ř(?=[rlsjdgy])|(?<=C)ř(?=C)(?!í|m[eí]|b[ie])|(?<=C)č(?=C)(?![nk])|č(?=[cgdsz])|rr|ll|tt|ss|[wqx])"_s),
        // Slovak
        latinLanguage(
            1, u"áíéýčšžúťľ", u"ňďóôäĺŕ",
            uR"((?<!C)[ĺŕ]|[ĺŕ](?!C)|(?<![bmpv])ä|^ý|(?<=V)ý|(?<=C)č(?=C)(?![nk])|č(?=[cgdsz])|rr|ll|tt|ss|[wqx])"_s),
        // Hungarian
        latinLanguage(0, u"áéóöőüí", u"úű", uR"([őű](?=V)(?![ei])|(?<=V)[őű](?<!y.)|[aoe]á|[qwx])"_s),
        // Croatian and Slovene
        latinLanguage(
            0.5, u"čšžć", u"đ",
            uR"([qwxy]|(?<=C)(?<![šmp])ć|ć(?=C)(?![nk])|(?<=C)(?<!r)č(?=C)(?![nk])|č(?=[cgdsz])|rr|ll|tt|ss)"_s),
        // Romanian
        latinLanguage(0.5, u"ăşţșț", u"îâ", uR"(ă(?=[aoe])|.î(?<!re.|ne.)|^â|â$|[kwy])"_s),
    };
}

QList<Orthography> otherLatinLanguages()
{
    return {
        // Turkish
        latinLanguage(0, u"ışçüğö", u"âî",
                      uR"(^ğ|(?<=C)ç(?=C)(?<![rln]ç)|(?<=C)ğ|(?<=[aeiouıüö])[ıüö]|[ıüö](?=[aeiouıüö])|[qwx])"_s),
        // Lithuanian
        latinLanguage(0.5, u"ėšžųąįčū", u"ę",
                      uR"([qwx]|(?<=V)[ąęėų](?<!i[ąų])|(?<=[jl])ę(?=.)|[ąęų](?=V)|č(?![iaeėįy]))"_s),
        // Latvian
        latinLanguage(0.5, u"āēīšūņļ", u"žķģč",
                      uR"([qwxy]|(?<=C)[ļņ](?=C)|ļ(?=n)|[ņķģ]$|(?<=V)[āēīū](?<!i.)|[āēīū](?=V)(?!i))"_s),
        // Estonian
        latinLanguage(2, u"äõüö", u"šž", uR"([qwxyc]|õ$|^(?:C*V+C+)+õ)"_s),
    };
}

QList<Orthography> languagesOfOtherScripts()
{
    const QString oddCyrillic = uR"(^[ъьы]|(?<=[аеиоуыэюяії])[ъьы]|(?<=[^аеиоуыэюяіїє])й|[^аеиоуыэюяіїєёъь]{5})"
                                uR"(|^[^аеиоуыэюяіїєёъ]{4}$|[аеиоуыэюя]{3}(?<!яю.|.ее|.ия|.ие)|^[^авиксуоямхфгіз]$)"_s;
    return {
        // Russian and Bulgarian
        otherAlphabet(0, u"оаеинтрслквпмдуыяьзгбйчшхжцюфщэъё", oddCyrillic),
        // Ukrainian and Belarusian
        otherAlphabet(1, u"оаніивтрекслудмпязьгбйчшхцжюїєщфўґ", oddCyrillic),
        // Serbian and Macedonian
        otherAlphabet(2.5, u"аиоенрстјвдкулпмзгбчшцћжњхљђфќѓџѕ", uR"([^аеиоур]{4}|^.$)"_s),
        // Greek
        otherAlphabet(0, u"αοιετνσρηκπμλυςάίόέδγήωύχθφώβξζψϊϋΐ",
                      uR"(ς(?=.)|[άέήίόύώ].*[άέήίόύώ]|[^αεηιουωάέήίόύώ]{4}|[βγδζθκλμπτφχψ]$|^[^οηή]$)"_s),
        // Hebrew
        otherAlphabet(0, u"יוהלרתמבאשנםדקעפחסכטןגצזףךץ", uR"([ךםןףץ](?=.)|[כמנצ]$|^.$|^.{11})"_s),
        // Arabic and Persian
        otherAlphabet(0, u"اليمورنتبةدعسفقهكحجصطأشخزإضىثغذئءظآؤپچگکی", uR"([ةى](?=.)|^[ئؤءة]|اا|^.$|^.{11})"_s),
        // Thai
        otherAlphabet(0, u"านรอกเ่ง้มลยัวดีทสติบะปคหแขพไชจูใุื็โ์ำึถผซฟธณศษญภ๊ฉฐฝฮๆฤ๋ฎฏฑฒฬฆฌ",
                      uR"((?<![ก-ฮ])[ัิ-ู็]|(?<![ก-ฮัิ-ู])[่-์]|[เ-ไ](?![ก-ฮ])|^[ะาำ]|[ก-ฮ]{6}|^.$|ั$)"_s),
        japaneseOrthography(),
        eastAsianLanguage(
            936, 0xB0, 0xD7,
            u"的一不名称型号规格数量单位价材料质长宽高度直径重外内厚螺栓母钉丝纹垫圈片六角头圆平弹簧轴承钢锈铁铜铝镀锌"
            u"管板线电压流机器阀门泵产品编码类别备注尺寸颜色黑白红温工具标准件用大小中上下密封接开关法兰面表力定分和"
            u"有"),
        eastAsianLanguage(950, 0xA4, 0xC5,
                          u"的一不名稱型號規格數量單位價材料質長寬高度直徑重外內厚螺栓母帽釘絲紋墊圈片六角頭圓平彈簧軸"
                          u"承鋼鏽鐵銅鋁鍍鋅"
                          u"管板線電壓流機器閥門泵產品編碼類別備註尺寸顏色黑白紅溫工具標準件用大小中上下密封接開關法蘭"
                          u"面表力定分和有"),
        eastAsianLanguage(949, 0xB0, 0xC8,
                          u"이다는의에을를하가고지기리로사스트자서도한정수대일인어시아전부상용제품명규격량단위재질길폭"
                          u"높경무게볼너와셔나"
                          u"육각머강철테레베링밸브프파모터압력온색번호장치계소구성형식동류선관판공금속표면내외두께크비"
                          u"코드라오유조연"),
    };
}

} // namespace

const QList<Orthography> &orthographies()
{
    static const QList<Orthography> all = westernLanguages() + writtenIn(1250, centralLanguages())
                                          + writtenIn(1257, otherLatinLanguages())
                                          + writtenIn(1258, {vietnameseOrthography()}) + languagesOfOtherScripts();
    return all;
}

} // namespace plib
