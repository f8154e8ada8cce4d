#include "sheets/unitspellings.h"

#include "dictionary/unitparser.h"

#include <QHash>

namespace plib {
namespace {

/// The symbols that catalogues use. Only these are guessed at when the letter case of a unit cannot be trusted.
constexpr QStringView usualSymbols = u"nm µm mm cm dm m km in ft yd µg mg g kg t lb oz ns µs ms s min h "
                                     "pA nA µA mA A kA µV mV V kV MV µW mW W kW MW GW µΩ mΩ Ω kΩ MΩ GΩ "
                                     "pF nF µF mF F nH µH mH H Hz kHz MHz GHz Pa hPa kPa MPa GPa mbar bar psi "
                                     "mN cN N kN MN lbf mJ J kJ MJ Nmm Ncm mNm Nm kNm mWh Wh kWh MWh mAh Ah VA kVA MVA "
                                     "µS mS S mT T ml l lm lx cd K °C °F deg rad ppm dB";

/// Each line is a symbol, and then other words for it. Letter case does not matter in those.
constexpr QStringView otherWords = uR"(
inch inches ins inh zoll pouce pouces pulgada pulgadas polegada polegadas pollice pollici cale cali
inch calach tum duim inç インチ 英寸 дюйм дюймы дюймов дюймах
mm millimeter millimeters millimetre millimetres millimetern millimètres milímetros millimetri mmt
mm 毫米 миллиметрах мм
cm centimeter centimeters centimetre centimetres zentimeter zentimetern centimètres centímetros
cm centimetri cmt 厘米 сантиметрах см
m meter meters metre metres metern mètres metros metri mtr 米 метрах м
µm micrometer micrometre micron microns мкм
ft foot feet fot
lb lbs pound pounds lbr
oz ozs ounce ounces
g gram grams gramm gramme grammes gramos gramas grammi grm 克 граммах г
kg kgs kilogram kilograms kilogramm kgm 千克 公斤 кг
s sec secs sek second seconds
min mins minute minutes мин
h hr hrs hour hours std ч
l ltr litre litres liter liters л
V volt volts vdc vac
A amp amps ampere
W watt watts вт
kW кВт
Ω ohms ом
MΩ meg megohm
Hz hertz гц
MPa МПа
µF mfd
° degree degrees grad град
°C celsius degC °С
°F fahrenheit degF
K kelvin
% percent prozent
)";

/// With the signs that keyboards offer in place of µ and Ω.
QString withGreekLetters(QString word)
{
    word.replace(u"ohms"_s, u"Ω"_s, Qt::CaseInsensitive).replace(u"ohm"_s, u"Ω"_s, Qt::CaseInsensitive);
    word.replace(QChar(0x2126), u'Ω').replace(QChar(0x3BC), u'µ');
    if (word.size() == 2 && word.front().toLower() == u'u')
        word[0] = u'µ';
    return word;
}

const QHash<QString, QStringList> &symbolsByFoldedWord()
{
    static const QHash<QString, QStringList> symbols = [] {
        QHash<QString, QStringList> all;
        for (const QStringView symbol : usualSymbols.split(u' '))
            all[symbol.toString().toCaseFolded()].append(symbol.toString());
        for (const QStringView line : otherWords.split(u'\n', Qt::SkipEmptyParts)) {
            const QStringList words = line.toString().split(u' ');
            for (const QString &word : words.sliced(1))
                all[word.toCaseFolded()].append(words.first());
        }
        all[u"inch"_s] = {u"inch"_s};
        // People leave out the degree sign, and old capacitors say "MF" for microfarad.
        all[u"c"_s] = {u"C"_s, u"°C"_s};
        all[u"f"_s].append(u"°F"_s);
        all[u"mf"_s].append(u"µF"_s);
        // These mean one thing in Europe, and another in America.
        all[u"gr"_s] = {u"g"_s, u"grain"_s};
        all[u"mil"_s] = {u"mm"_s, u"thou"_s};
        all[u"hp"_s] = {u"hp"_s};
        return all;
    }();
    return symbols;
}

QStringList spellingsOfWord(const QString &written)
{
    const QString word = withGreekLetters(written);
    const QStringList usual = symbolsByFoldedWord().value(word.toCaseFolded());
    // Who types an Ω is not confined to capitals.
    const bool isInCapitals = written == written.toUpper() && !written.contains(u'Ω');
    if (isInCapitals && !usual.isEmpty())
        return usual;
    if (isInCapitals)
        return word.size() > 1 ? QStringList{word, word.toLower()} : QStringList{word};
    // In "mHz" the case is meant. In "Mm" and "mhz" it is an accident of typing.
    const bool isCaseMeant = word.sliced(1) != word.sliced(1).toLower() || word == u"Mg";
    if (usual.isEmpty() || usual.contains(word) || (isCaseMeant && parseUnitLiterally(word)))
        return {word};
    // Of "mW" and "MW", "mw" keeps its first letter.
    QStringList alike = usual;
    alike.removeIf(
        [&word](const QString &symbol) { return symbol.front() != word.front() || symbol.size() != word.size(); });
    return word.startsWith(u'm', Qt::CaseInsensitive) && !alike.isEmpty() ? alike : usual;
}

QString withPlainSigns(const QString &written)
{
    static const QStringList inchSigns{u"\""_s, u"''"_s, u"″"_s, u"”"_s, u"“"_s, u"′′"_s, u"’’"_s};
    constexpr char16_t firstSquareUnit = 0x3380, lastSquareUnit = 0x33DF;
    if (inchSigns.contains(written))
        return u"inch"_s;
    if (written == u"'" || written == u"′")
        return u"ft"_s;
    QString text;
    for (const QChar character : written) {
        const bool isSquareUnit = character.unicode() >= firstSquareUnit && character.unicode() <= lastSquareUnit;
        if (isSquareUnit || character == u'℃' || character == u'℉')
            text += QString(character).normalized(QString::NormalizationForm_KC);
        else
            text += character == u'º' || character == u'˚' ? u'°' : character;
    }
    if (text.size() > 1 && text.endsWith(u'.'))
        text.chop(1);
    return text.replace(u"° "_s, u"°"_s).replace(u"deg "_s, u"°"_s, Qt::CaseInsensitive);
}

bool meansTurnsPerMinute(const QString &text)
{
    static const QStringList spellings = u"rpm r/min rev/min u/min upm tr/min об/мин"_s.split(u' ');
    return spellings.contains(text, Qt::CaseInsensitive);
}

} // namespace

QStringList spellingsOfUnit(const QString &written)
{
    constexpr qsizetype longest = 40, mostSpellings = 32;
    const QString text = withPlainSigns(written.trimmed());
    if (text.size() > longest)
        return {text};
    // Dictionaries count a turn as 1 or as an angle.
    if (meansTurnsPerMinute(text))
        return {u"1/min"_s, u"r/min"_s};

    const auto isOfWord = [](QChar character) { return character.isLetter() || character == u'°'; };
    QStringList spellings{QString()};
    for (qsizetype start = 0; start < text.size();) {
        const qsizetype length = std::find_if_not(text.begin() + start, text.end(), isOfWord) - text.begin() - start;
        const QStringList pieces = length > 0 ? spellingsOfWord(text.sliced(start, length)) : QStringList{text[start]};
        QStringList longer;
        for (const QString &spelling : std::as_const(spellings)) {
            for (const QString &piece : pieces)
                longer.append(spelling + piece);
        }
        spellings = longer.mid(0, mostSpellings);
        start += std::max(length, qsizetype(1));
    }
    return spellings;
}

bool isPackingWord(const QString &text)
{
    static const QStringList words =
        u"box boxes pack pk set pair pr roll reel bag carton kit lot satz paar rolle ve vpe"_s.split(u' ');
    return isCountingWord(text) || words.contains(text, Qt::CaseInsensitive);
}

bool isCountingWord(const QString &text)
{
    static const QStringList words =
        u"pc pcs piece pieces ea each st stk stck stück pce pièces c62 h87 шт 个 個"_s.split(u' ');
    return words.contains(text.endsWith(u'.') ? text.chopped(1) : text, Qt::CaseInsensitive);
}

} // namespace plib
