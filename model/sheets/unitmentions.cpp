#include "sheets/unitmentions.h"

#include "sheets/unitconversion.h"

#include <QRegularExpression>

namespace plib {
namespace {

QString withoutOuterBrackets(const QString &text)
{
    const QString trimmed = text.trimmed();
    const bool isBracketed =
        (trimmed.startsWith(u'[') && trimmed.endsWith(u']')) || (trimmed.startsWith(u'(') && trimmed.endsWith(u')'));
    return isBracketed ? trimmed.mid(1).chopped(1).trimmed() : trimmed;
}

QRegularExpression wordPattern(const QString &pattern)
{
    return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption
                                           | QRegularExpression::UseUnicodePropertiesOption);
}

} // namespace

QList<NameAndUnit> splitsBeforeUnit(const QString &heading)
{
    QList<NameAndUnit> splits;
    if (const qsizetype open = heading.lastIndexOf(u'['); open > 0 && heading.endsWith(u']'))
        splits.append({heading.first(open), withoutOuterBrackets(heading.sliced(open))});
    for (qsizetype at = heading.size() - 2; at > 0; --at) {
        if (!QStringView(u" (/,_").contains(heading[at]))
            continue;
        const QString unit = withoutOuterBrackets(heading.sliced(heading[at] == u'(' ? at : at + 1));
        // In "length in mm", "in" is no inch.
        if (!isKnownUnit(unit) || unit.startsWith(u"in ", Qt::CaseInsensitive))
            continue;
        const QString name = heading.first(at);
        splits.append({name.endsWith(u" in", Qt::CaseInsensitive) ? name.chopped(3) : name, unit});
    }
    return splits;
}

NameAndUnit splitHeading(const QString &heading)
{
    constexpr qsizetype longest = 600;
    const QString text = heading.simplified();
    for (const NameAndUnit &split : text.size() > longest ? QList<NameAndUnit>() : splitsBeforeUnit(text)) {
        // After a mere space, one letter is more often a symbol: "length L".
        const bool mayBeSymbol =
            split.unit.size() == 1 && split.unit.front().isLetter() && text == split.name + u' ' + split.unit;
        if (isKnownUnit(split.unit) && !mayBeSymbol)
            return {split.name.trimmed(), split.unit};
    }
    return {text, {}};
}

QString unitOfCell(const QString &text)
{
    const QString unit = withoutOuterBrackets(text);
    return unit.startsWith(u"in ", Qt::CaseInsensitive) ? unit.sliced(3).trimmed() : unit;
}

std::optional<QString> withoutUnitWord(const QString &text)
{
    static const QRegularExpression unitWord = wordPattern(
        uR"((?<!\pL)(?:units?(?: of measure(?:ment)?| of| for)?|uom|u/m|unités?(?: de mesure| de)?|currency|)"
        R"(währung|devise|единиц[аы](?: измерения)?|ед\. ?изм\.?)(?!\pL)|(?:ma(?:ß|ss))?einheit(?:en)?|単位|单位)"_s);
    static const QRegularExpression punctuation(uR"(^[\s\pP]+|[\s\pP]+$)"_s);
    const QRegularExpressionMatch match = unitWord.match(text);
    if (!match.hasMatch())
        return std::nullopt;
    return QString(text).remove(match.capturedStart(), match.capturedLength()).remove(punctuation);
}

UnitHint hintOfUnknownUnit(const QString &text)
{
    return {.unit = unitOfCell(text), .source = text, .isInPlaceOfUnit = true};
}

QList<UnitHint> multiplierIn(const QString &text)
{
    static const QRegularExpression multiplier = wordPattern(
        uR"((?:\b(?:per|je|pro|par|por|за)\s*|/\s*)(10{2,3}|1[,. ]000)\b|)"
        R"(((?<![\d\pL])(?<!\d )[x×*]\s?1[,. ]?000\b|\b(?:thousands?|tsd|tausend|тыс)\b)|\b(dozens?|doz|dutzend)\b)"_s);
    const QRegularExpressionMatch match = multiplier.match(text);
    if (!match.hasMatch())
        return {};
    const double share = match.capturedLength(1) == 3 ? 0.01 : 0.001;
    return {{.source = text, .factor = match.hasCaptured(1) ? share : match.hasCaptured(2) ? 1000 : 12}};
}

QList<UnitHint> unitsMentionedIn(const QString &text)
{
    constexpr qsizetype longest = 600;
    static const QRegularExpression statement =
        wordPattern(uR"((?:(?<!\pL)(?:in|en|em|w|i|v|в)\s+|[(\[]|:\s*)([^\s\d,;:()\[\]][^\s,;:()\[\]]*))"_s);
    // Behind a number, as in "1/2 inch drive", the word belongs to that number.
    static const QRegularExpression system = wordPattern(
        uR"((?<![\pL\d])(?<!\d[ -])(?:(inch(?:es)?|zoll\pL*|imperial|pouces?|pulgadas?|polegadas?|pollici|英寸|インチ|)"
        R"(дюйм\pL*)|metri\pL+|mm)(?!\pL))"_s);
    if (text.size() > longest)
        return {};
    // Small parts are often weighed by the hundred.
    static const QRegularExpression mass = wordPattern(uR"(\b(?:mass|weight|gewicht|poids|peso|масса|вес|k?g\b))"_s);
    QList<UnitHint> hints = text.contains(mass) ? multiplierIn(text) : QList<UnitHint>();
    for (UnitHint &hint : hints)
        hint.unit = u"kg"_s;
    for (const QRegularExpressionMatch &match : statement.globalMatch(text)) {
        if (isKnownUnit(match.captured(1)))
            hints.append({match.captured(1), text, UnitHint::Weight::Likely});
    }
    for (const QRegularExpressionMatch &match : system.globalMatch(text))
        hints.append({match.hasCaptured(1) ? u"inch"_s : u"mm"_s, text, UnitHint::Weight::Open});
    return hints;
}

} // namespace plib
