#include "formats/ontoml/spelling.h"

#include "dictionary/edition.h"
#include "dictionary/identity.h"
#include "dictionary/suppliercode.h"

#include <QRegularExpression>

namespace plib::ontoml {
namespace {

qsizetype longestCodeIn(QStringView codeSpace)
{
    return codeSpace == valueSpace ? 35 : 71;
}

bool isIrdiVersion(QStringView version)
{
    constexpr qsizetype longest = 9;
    return isWholeNumber(version) && version.size() <= longest;
}

QString shortenedCode(const QString &code, const QString &suffix, qsizetype longest)
{
    const QString allowed = code.isEmpty() ? u"_"_s : inIrdiCharacters(code);
    return allowed.left(longest - suffix.size()) + suffix;
}

/// What an export may have added to keep the IRDI apart from another, and the empty text.
QStringList possibleSuffixesIn(const QString &irdi)
{
    static const QRegularExpression suffix(uR"(_\d{1,10})"_s);
    constexpr qsizetype longestIrdi = 290;
    QStringList suffixes{QString()};
    for (const QRegularExpressionMatch &match : suffix.globalMatch(irdi.left(longestIrdi)))
        suffixes.append(match.captured());
    return suffixes;
}

/// The suffix of a long code shows only in the hash that ends its IRDI.
bool isShortenedSupplier(const QString &irdi, const QString &code)
{
    constexpr qsizetype lettersBeforeHash = 26;
    const QString name = inIrdiCharacters(code) + u"_"_s;
    const QString shown = irdi.section(u'-', 1).section(u'.', 0, -2);
    return irdi.startsWith(u"0000-") && shown.size() == lettersBeforeHash
           && shown.startsWith(name.left(lettersBeforeHash));
}

} // namespace

QStringList impliedEntityNames(TypeKind kind)
{
    QStringList names = spellingOf(impliedEntities, kind).toString().split(u' ', Qt::SkipEmptyParts);
    for (QString &name : names)
        name.prepend(schemaNameOf(Edition::Of2012) + u'.');
    return names;
}

QString quantityOf(const Unit &unit)
{
    const auto exponents = dimensionsOf(unit).value_or(Dimensions()).exponents;
    const auto *found = std::ranges::find_if(exponents, [](double each) { return each != 0; });
    if (std::ranges::count(exponents, 0) != qsizetype(exponents.size()) - 1)
        return {};
    if (*found == 1)
        return exponentTags[found - exponents.data()].toString().remove(u"_exponent"_s);
    return exponents[0] == 2 ? u"area"_s : exponents[0] == 3 ? u"volume"_s : QString();
}

QString measureIn(const Unit &unit)
{
    const QLatin1StringView name(unit.siName ? unit.siName->name : "");
    const QString quantity = name == "RADIAN"_L1      ? u"plane_angle"_s
                             : name == "STERADIAN"_L1 ? u"solid_angle"_s
                                                      : quantityOf(unit);
    return (quantity.isEmpty() ? u"numeric"_s : quantity) + u"_measure"_s;
}

QString withoutSpacesBesideHyphens(QString code)
{
    if (!code.contains(u'-'))
        return code;
    for (QChar &character : code) {
        if (character <= u' ')
            character = u'_';
    }
    return code;
}

QString respeltCode(const QString &code, const QString &suffix)
{
    return shortenedCode(code, suffix, longestCodeIn({}));
}

QString respeltIdentifier(const QString &identifier, QStringView codeSpace, const QString &suffix)
{
    QStringList parts = identifier.split(u'#', Qt::SkipEmptyParts);
    const QString supplier = parts.size() > 1 ? supplierIrdiOf(parts.takeFirst()) : u"0000-UNKNOWN"_s;
    QString code = parts.value(0);
    if (code.startsWith(codeSpace.toString() + u'-'))
        code.remove(0, codeSpace.size() + 1);
    const QString version = isIrdiVersion(parts.value(1)) ? parts[1] : u"001"_s;
    return u"%1#%2-%3#%4"_s.arg(supplier, codeSpace, shortenedCode(code, suffix, longestCodeIn(codeSpace)), version);
}

bool isRespelling(const QString &irdi, const QString &exact)
{
    const std::optional<Irdi> parts = Irdi::split(irdi);
    if (!parts && (supplierCodeOf(irdi) == exact || isShortenedSupplier(irdi, exact)))
        return true;
    return std::ranges::any_of(possibleSuffixesIn(irdi), [&](const QString &suffix) {
        if (!parts)
            return supplierIrdiOf(exact + suffix) == irdi;
        if (kindSpelt(codeSpaces, parts->space))
            return respeltCode(exact, suffix) == parts->code;
        return respeltIdentifier(exact, parts->space, suffix) == irdi;
    });
}

std::optional<Irdi> Irdi::split(QStringView text)
{
    const qsizetype first = text.indexOf(u'#'), hyphen = text.indexOf(u'-', first + 1);
    const qsizetype second = text.indexOf(u'#', hyphen + 1);
    if (first <= 0 || hyphen < 0 || second < 0)
        return std::nullopt;
    return Irdi{text.first(first), text.sliced(first + 1, hyphen - first - 1),
                text.sliced(hyphen + 1, second - hyphen - 1), text.sliced(second + 1)};
}

QString Irdi::key() const
{
    QStringView number = version;
    while (number.size() > 1 && number.startsWith(u'0'))
        number = number.sliced(1);
    return u"%1#%2-%3#%4"_s.arg(supplierIrdiOf(supplier.toString()), space, code, number);
}

bool Irdi::isAllowed(QStringView text, QStringView codeSpace)
{
    const auto [supplier, space, code, version] = split(text).value_or(Irdi());
    return space == codeSpace && supplierIrdiOf(supplier.toString()) == supplier && !code.isEmpty()
           && code.size() <= longestCodeIn(codeSpace) && inIrdiCharacters(code) == code && isIrdiVersion(version);
}

} // namespace plib::ontoml
