// The data types of IEC 62656-1, and units.
#include "authoring/editing.h"
#include "dictionary/unitparser.h"
#include "formats/parcels/notation.h"
#include "formats/parcels/parcel.h"

#include <QRegularExpression>

namespace plib::parcels {
namespace {

struct TypeWord
{
    QStringView word; ///< Without "_TYPE".
    TypeKind kind;
    bool isApproximate = false;
};

// The first word of a kind is the one that is written.
constexpr TypeWord typeWords[] = {
    {u"BOOLEAN", TypeKind::Boolean},
    {u"STRING", TypeKind::String},
    {u"TRANSLATABLE_STRING", TypeKind::TranslatableString},
    {u"NON_TRANSLATABLE_STRING", TypeKind::NonTranslatableString},
    {u"URI", TypeKind::Uri},
    {u"DATE", TypeKind::Date},
    {u"TIME", TypeKind::Time},
    {u"DATE_TIME", TypeKind::DateTime},
    {u"ENUM_CODE", TypeKind::CodeList},
    {u"ENUM_STRING", TypeKind::CodeList},
    {u"NON_QUANTITATIVE_CODE", TypeKind::CodeList},
    {u"INT", TypeKind::Integer},
    {u"INTEGER", TypeKind::Integer},
    {u"INT_MEASURE", TypeKind::IntegerMeasure},
    {u"INT_CURRENCY", TypeKind::IntegerCurrency},
    {u"ENUM_INT", TypeKind::IntegerList},
    {u"NON_QUANTITATIVE_INT", TypeKind::IntegerList},
    {u"REAL", TypeKind::Real},
    {u"REAL_MEASURE", TypeKind::RealMeasure},
    {u"REAL_CURRENCY", TypeKind::RealCurrency},
    {u"RATIONAL", TypeKind::Rational},
    {u"RATIONAL_MEASURE", TypeKind::RationalMeasure},
    {u"CLASS_REFERENCE", TypeKind::ClassReference},
    {u"CLASS_INSTANCE", TypeKind::ClassReference},
    {u"NAMED", TypeKind::Named},
    {u"ENTITY_INSTANCE", TypeKind::EntityInstance},
    {u"PLACEMENT", TypeKind::Placement},
    {u"AXIS1_PLACEMENT", TypeKind::Axis1Placement},
    {u"AXIS2_PLACEMENT_2D", TypeKind::Axis2Placement2d},
    {u"AXIS2_PLACEMENT_3D", TypeKind::Axis2Placement3d},
    {u"NUMBER", TypeKind::Real, true},
    {u"ENUM_BOOLEAN", TypeKind::Boolean, true},
    {u"AXIS1_PLACEMENT_2D", TypeKind::Axis1Placement, true},
    {u"AXIS1_PLACEMENT_3D", TypeKind::Axis1Placement, true},
};

constexpr QStringView levelWords[] = {u"MIN", u"NOM", u"TYP", u"MAX"};
constexpr QStringView aggregateWords[] = {u"LIST", u"SET", u"BAG", u"ARRAY", u"CONSTRAINED_SET"};
constexpr QStringView unitWords[] = {u"SI", u"PRODUCT", u"CONVERTED", u"NON_SI", u"IN_CONTEXT", u"UNNAMED"};

template<typename Enum>
std::optional<Enum> enumNamed(std::span<const QStringView> words, QStringView word)
{
    const auto found = std::ranges::find(words, word);
    return found == words.end() ? std::nullopt : std::optional(Enum(found - words.begin()));
}

QString keywordOf(const Term &term)
{
    static const QRegularExpression ending(u"(_DATA)?_TYPE$"_s);
    return term.word.simplified().toUpper().replace(u' ', u'_').remove(ending);
}

/// The entities that a placement type names by being what it is.
QStringList impliedEntities(TypeKind kind)
{
    if (kind < TypeKind::Placement || kind > TypeKind::Axis2Placement3d)
        return {};
    QStringList names{u"PLACEMENT"_s};
    if (kind != TypeKind::Placement)
        names.append(std::ranges::find(typeWords, kind, &TypeWord::kind)->word.toString());
    for (QString &name : names)
        name.prepend(schemaNameOf(Edition::Of2012) + u'.');
    return names;
}

QString aggregateNotation(const Aggregate &aggregate)
{
    QStringList bounds{integerOf(aggregate.lower), integerOf(aggregate.upper)};
    if (aggregate.kind == AggregateKind::SubsetConstrainedSet)
        bounds << integerOf(aggregate.smallestSubset) << integerOf(aggregate.largestSubset);
    return (aggregate.isUnique ? u"UNIQUE_"_s : QString()) + (aggregate.allowsGaps ? u"OPTIONAL_"_s : QString())
           + callOf(aggregateWords[size_t(aggregate.kind)], bounds);
}

DataType holderFrom(const Term &term, const DataType &item)
{
    QString word = keywordOf(term);
    if (word == u"LEVEL") {
        DataType type{.kind = TypeKind::Levels, .item = item};
        for (const Term &each : term.items) {
            const std::optional<Level> level = enumNamed<Level>(levelWords, each.word.left(3).toUpper());
            if (!level || type.levels.contains(*level))
                throw BadCell{
                    Parcels::tr("“%1” is out of place among the levels MIN, NOM, TYP and MAX.").arg(each.text())};
            type.levels.append(*level);
        }
        if (type.levels.isEmpty() || !isSimple(item.kind))
            throw BadCell{Parcels::tr("Levels are written as in LEVEL(MIN,MAX) OF REAL_MEASURE_TYPE.")};
        std::ranges::sort(type.levels);
        return type;
    }
    const bool isUnique = word.contains(u"UNIQUE_"), allowsGaps = word.contains(u"OPTIONAL_");
    const auto kind = enumNamed<AggregateKind>(aggregateWords, word.remove(u"UNIQUE_"_s).remove(u"OPTIONAL_"_s));
    if (!kind)
        throw BadCell{Parcels::tr("“%1” is none of LEVEL, LIST, SET, BAG and ARRAY.").arg(term.word)};
    Aggregate aggregate{*kind, term[0].integer(), term[1].integer()};
    if (kind == AggregateKind::SubsetConstrainedSet)
        std::tie(aggregate.smallestSubset, aggregate.largestSubset) = std::pair(term[2].integer(), term[3].integer());
    if (kind == AggregateKind::Array && (!aggregate.lower || !aggregate.upper))
        throw BadCell{Parcels::tr("An array needs both its bounds, as in ARRAY(1,3).")};
    aggregate.isUnique = isUnique && (kind == AggregateKind::List || kind == AggregateKind::Array);
    aggregate.allowsGaps = allowsGaps && kind == AggregateKind::Array;
    DataType type{.kind = TypeKind::Aggregate, .aggregate = aggregate, .item = item};
    type.entityNames.append(schemaNameOf(Edition::Of2012) + u".AGGREGATE_TYPE"_s);
    return type;
}

NotedType innermostFrom(const Term &term, const Resolve &resolve)
{
    const QString word = keywordOf(term);
    const auto *known = std::ranges::find(typeWords, word, &TypeWord::word);
    const TypeWord meant = known != std::end(typeWords)
                               ? *known
                               : TypeWord{{}, word.startsWith(u"ENUM_") ? TypeKind::CodeList : TypeKind::String, true};
    NotedType noted{.type = {.kind = meant.kind, .entityNames = impliedEntities(meant.kind)},
                    .isApproximate = meant.isApproximate};
    const auto textsOf = [](const Term &parent) {
        QStringList texts;
        for (const Term &each : parent.items)
            texts.append(each.text());
        return texts;
    };
    if (meant.kind == TypeKind::CodeList || meant.kind == TypeKind::IntegerList) {
        noted.list = term.items.size() == 1 ? term[0].word : QString();
        noted.codes = textsOf(term.items.size() == 1 ? term[0] : term);
    } else if (meant.kind == TypeKind::ClassReference || meant.kind == TypeKind::Named) {
        if (term.items.size() == 1)
            noted.type.target =
                resolve(meant.kind == TypeKind::Named ? ElementKind::Type : ElementKind::Class, term[0]);
        else
            noted = {.isApproximate = true};
    } else if (meant.kind == TypeKind::IntegerCurrency || meant.kind == TypeKind::RealCurrency) {
        noted.type.currency = term[0].optionalText();
    } else if (!term.items.isEmpty()) {
        if (meant.kind >= TypeKind::EntityInstance)
            noted.type.entityNames = textsOf(term);
        else
            noted.isApproximate = true;
    }
    return noted;
}

QString dimensionsNotation(const Box<Dimensions> &dimensions)
{
    QStringList exponents;
    for (const double exponent : dimensions.valueOrDefault().exponents)
        exponents.append(realOf(exponent));
    return callOf({}, exponents);
}

Dimensions dimensionsFrom(const Term &term)
{
    Dimensions dimensions;
    for (qsizetype index = 0; double &exponent : dimensions.exponents)
        exponent = term[index++].real();
    return dimensions;
}

QString optionalWord(const QString &text)
{
    return text.isEmpty() ? text : wordOf(text);
}

} // namespace

QString typeNotation(const DataType &type, const QString &list, const NameOf &nameOf)
{
    if (type.kind == TypeKind::Levels || type.kind == TypeKind::Aggregate) {
        QStringList levels;
        for (const Level level : type.levels)
            levels.append(levelWords[size_t(level)].toString());
        const QString item = typeNotation(type.item.valueOrDefault(), list, nameOf);
        if (type.aggregate)
            return aggregateNotation(*type.aggregate) + u" OF "_s + item;
        return levels.isEmpty() ? item : callOf(u"LEVEL", levels) + u" OF "_s + item;
    }
    const auto *known = std::ranges::find(typeWords, type.kind, &TypeWord::kind);
    const QString word = (known == std::end(typeWords) ? u"STRING"_s : known->word.toString()) + u"_TYPE"_s;
    QStringList arguments;
    if (type.valueList)
        arguments.append(list);
    if (type.target)
        arguments.append(nameOf(type.target));
    if (type.currency)
        arguments.append(wordOf(*type.currency));
    if (type.entityNames != impliedEntities(type.kind))
        std::ranges::transform(type.entityNames, std::back_inserter(arguments), wordOf);
    return arguments.isEmpty() ? word : callOf(word, arguments);
}

NotedType typeFrom(const QString &text, const Resolve &resolve)
{
    static const QRegularExpression holder(uR"(\s*([\w ]+?)\s*(?:[(\[]([^()\[\]]*)[)\]]\s*|\s)OF\s+)"_s,
                                           QRegularExpression::CaseInsensitiveOption);
    constexpr qsizetype deepest = 32;
    QList<Term> holders;
    qsizetype at = 0;
    while (holders.size() < deepest) {
        const QRegularExpressionMatch match = holder.match(text, at, {}, QRegularExpression::AnchorAtOffsetMatchOption);
        if (!match.hasMatch())
            break;
        holders.prepend(parseTerm(callOf(match.captured(1), match.captured(2).split(u':'))));
        at = match.capturedEnd();
    }
    NotedType noted = innermostFrom(parseTerm(text.mid(at)), resolve);
    for (const Term &term : std::as_const(holders))
        noted.type = holderFrom(term, noted.type);
    return noted;
}

QString unitNotation(const Unit &unit)
{
    if (const Box<Unit> parsed = parseUnit(symbolOf(unit)); parsed && *parsed == unit)
        return wordOf(symbolOf(unit));
    QStringList arguments{optionalWord(unit.kind == UnitKind::Si ? symbolOf(unit) : unit.name),
                          optionalWord(unit.quantity),
                          unit.dimensions ? dimensionsNotation(unit.dimensions) : QString()};
    for (const UnitFactor &factor : unit.factors)
        arguments.append(callOf({}, {unitNotation(factor.unit.valueOrDefault()), realOf(factor.exponent)}));
    if (const Conversion *conversion = unit.conversion.get()) {
        arguments.append(callOf({}, {unitNotation(conversion->unit.valueOrDefault()), realOf(conversion->factor),
                                     optionalWord(conversion->measure), optionalWord(conversion->quantity)}));
    }
    return callOf(unitWords[size_t(unit.kind)], arguments);
}

Box<Unit> unitFrom(const Term &term)
{
    if (!term.hasBrackets) {
        const Box<Unit> parsed = parseUnitLiterally(term.word);
        return parsed ? parsed : unitByName(term.word);
    }
    const std::optional<UnitKind> kind = enumNamed<UnitKind>(unitWords, term.word);
    if (!kind)
        throw BadCell{Parcels::tr("“%1” is no definition of a unit.").arg(term.text())};
    Unit unit = kind == UnitKind::Si ? *unitFrom(term[0]) : Unit{.kind = *kind, .name = term[0].word};
    unit.quantity = term[1].word;
    if (term[2].hasBrackets)
        unit.dimensions = dimensionsFrom(term[2]);
    for (const Term &each : term.items.mid(3)) {
        if (kind == UnitKind::Derived)
            unit.factors.append({unitFrom(each[0]), each[1].real()});
        else if (kind == UnitKind::ConversionBased)
            unit.conversion = Conversion{each[1].real(), unitFrom(each[0]), each[2].word, each[3].word};
    }
    return unit;
}

} // namespace plib::parcels
