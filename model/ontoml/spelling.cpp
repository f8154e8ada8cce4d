#include "ontoml/spelling.h"

#include "dictionary/edition.h"
#include "dictionary/identity.h"
#include "dictionary/suppliercode.h"

namespace plib::ontoml {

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
    const qsizetype longestCode = codeSpace == valueSpace ? 35 : 71, longestVersion = 9;
    return space == codeSpace && supplierIrdiOf(supplier.toString()) == supplier && !code.isEmpty()
           && code.size() <= longestCode && inIrdiCharacters(code) == code && isWholeNumber(version)
           && version.size() <= longestVersion;
}

} // namespace plib::ontoml
