// Data types, with their value lists and units.
#include "formats/ontoml/definitionreader.h"

#include "dictionary/unitparser.h"
#include "formats/ontoml/spelling.h"

namespace plib::ontoml {
namespace {

template<typename Entry>
const Entry *entryNamed(std::span<const Entry> table, QStringView name)
{
    const auto found = std::ranges::find_if(table, [name](const Entry &each) {
        return name.trimmed().compare(QLatin1StringView(each.name), Qt::CaseInsensitive) == 0;
    });
    return found == table.end() ? nullptr : &*found;
}

} // namespace

Box<DataType> DefinitionReader::dataType(XmlNode node, std::optional<TypeKind> declared)
{
    if (!node)
        return {};
    const QStringView name = node.type();
    const std::optional<TypeKind> kind = declared ? declared : kindSpelt(typeKinds, name);
    DataType type{kind.value_or(TypeKind::String)};
    if (const auto aggregate = kind ? std::nullopt : kindSpelt(aggregateKinds, name))
        readAggregate(type, *aggregate, node);
    else if (!kind)
        list(Fate::Changed, tr("data types of the unknown kind “%1”, now text").arg(node.attribute(u"type").text()),
             node);

    switch (type.kind) {
    case TypeKind::Number:
        type.kind = TypeKind::Real;
        list(Fate::Changed, tr("types that take any number, now real numbers"), node);
        break;
    case TypeKind::CodeList:
    case TypeKind::IntegerList:
        type.valueList = valueList(node, type.kind);
        if (!type.valueList) {
            type.kind = type.kind == TypeKind::CodeList ? TypeKind::String : TypeKind::Integer;
            list(Fate::LeftOut, tr("value lists without values"), node);
        }
        break;
    case TypeKind::IntegerCurrency:
    case TypeKind::RealCurrency:
        type.currency = stringIn(node[u"currency"]);
        break;
    case TypeKind::Levels:
        for (const auto &[level, tag] : levelTags) {
            if (node[u"levels"][tag])
                type.levels.append(level);
        }
        type.item = dataType(node[u"value_type"]);
        if (type.levels.isEmpty() || !type.item || !isSimple(type.item->kind)) {
            list(Fate::LeftOut, tr("levels, where there are none or they are of no simple type"), node);
            return type.item;
        }
        break;
    case TypeKind::ClassReference:
    case TypeKind::Named:
        type.target = type.kind == TypeKind::Named ? reference(ElementKind::Type, node[u"referred_type"])
                                                   : reference(ElementKind::Class, node[u"domain"]);
        if (!type.target)
            return {};
        break;
    default:
        break;
    }
    if (isSimple(type.kind))
        type.format = stringIn(node[u"value_format"]);
    if (isMeasure(type.kind))
        readUnits(type, node);
    if (type.kind >= TypeKind::Aggregate) {
        type.entityNames = impliedEntityNames(type.kind);
        node.attribute(u"class_ref"); // The schema allows just one value.
    }
    for (const XmlNode each : node[u"constraints"].children(u"constraint")) {
        if (const Box<DomainConstraint> constraint = domainConstraint(each))
            type.constraints.append(*constraint);
    }
    return type;
}

void DefinitionReader::readAggregate(DataType &type, AggregateKind kind, XmlNode node)
{
    Aggregate aggregate{kind, integerIn(node[u"bound_1"]), integerIn(node[u"bound_2"])};
    if (kind == AggregateKind::List || kind == AggregateKind::Array)
        aggregate.isUnique = booleanIn(node[u"uniqueness"]).value_or(false);
    if (kind == AggregateKind::Array)
        aggregate.allowsGaps = booleanIn(node[u"are_optional"]).value_or(false);
    if (kind == AggregateKind::SubsetConstrainedSet) {
        aggregate.smallestSubset = integerIn(node[u"cardinal_min"]);
        aggregate.largestSubset = integerIn(node[u"cardinal_max"]);
    }
    type.kind = TypeKind::Aggregate;
    type.aggregate = aggregate;
    type.item = dataType(node[u"value_type"]);
    if (!type.item) {
        type.item = DataType();
        list(Fate::Placeholder, tr("data types, taken to be text"), node);
    }
}

Box<ValueList> DefinitionReader::valueList(XmlNode node, TypeKind kind)
{
    const XmlNode values = node[u"its_values"], terms = node[hiddenElementsInstruction];
    const bool isTranslated = m_texts.list() && TextReader::hasLanguageWithin(values);
    ValueList result{.source = source(node[u"source_doc_of_value_domain"]),
                     .languages = isTranslated ? m_texts.list() : Box<LanguageList>(),
                     .definition = m_texts.text(node[u"definition"]),
                     .icon = graphics(node[u"icon"])};
    for (const XmlNode term : terms.children(u"term"))
        result.terms.append(names(term, m_code, isTranslated));
    for (const XmlNode each : values.children(u"dic_value")) {
        const XmlNode code = each[u"value_code"];
        if (!code) {
            each.markUnread();
            continue;
        }
        const QString spelt = code.text().toString();
        ListedValue value{spelt, names(each, spelt, isTranslated), source(each[u"source_doc_of_definition"])};
        const QStringView type = each.type();
        bool isNumber = false;
        if (const qint64 number = spelt.toLongLong(&isNumber);
            isNumber && (type.isEmpty() ? kind == TypeKind::IntegerList : type == u"INT_DIC_VALUE"))
            value.code = number;
        ValueDetails details{m_texts.text(each[u"definition"]), stringIn(each[u"status"]),
                             m_table.identifierIn(each.attribute(u"value_meaning_id")), deprecation(each)};
        if (details != ValueDetails())
            value.details = std::move(details);
        result.values.append(std::move(value));
    }
    return result.values.isEmpty() ? Box<ValueList>() : std::move(result);
}

void DefinitionReader::readUnits(DataType &type, XmlNode node)
{
    UnitOptions options;
    const XmlNode main = node[u"unit"], own = main.attribute(u"unit_ref"),
                  beside = node[u"unit_id"].attribute(u"dic_unit_ref");
    if (own || beside)
        options.identifier = m_table.identifierIn(beside ? beside : own);
    if (own && m_table.identifierIn(own) != options.identifier)
        own.markUnread();
    type.unit = dictionaryUnit(main ? main : beside, options.identifier.value_or(QString()));

    const XmlNode::List spelt = node[u"alternative_units"].children(u"dic_unit");
    const XmlNode::List named = node[u"alternative_unit_ids"].children(u"dic_unit");
    for (qsizetype index = 0; index < std::max(spelt.size(), named.size()); ++index) {
        const XmlNode attribute =
            index < named.size() ? named[index].attribute(u"dic_unit_ref") : spelt[index].attribute(u"unit_ref");
        const QString identifier = m_table.identifierIn(attribute).value_or(QString());
        if (attribute)
            options.alternativeIdentifiers.append(identifier);
        if (!spelt.isEmpty() && index >= spelt.size())
            continue;
        if (const Box<DictionaryUnit> unit = dictionaryUnit(spelt.value(index, attribute), identifier))
            options.alternatives.append(*unit);
    }
    // The two lists go by position, so a gap would pair a unit with another's identifier.
    if (spelt.isEmpty() && options.alternatives.size() != options.alternativeIdentifiers.size())
        options.alternatives.clear();
    if (options != UnitOptions())
        type.unitOptions = std::move(options);
}

Box<DictionaryUnit> DefinitionReader::dictionaryUnit(XmlNode node, const QString &identifier)
{
    DictionaryUnit own{unit(node[u"structured_representation"]), mathStringIn(node[u"string_representation"])};
    if (own.structure)
        return own;
    Box<DictionaryUnit> known = identifier.isEmpty() ? Box<DictionaryUnit>() : m_units.find(identifier);
    if (!own.spelling) {
        if (!known && !identifier.isEmpty())
            m_losses.add(Fate::LeftOut, tr("symbols of units, since no UnitsML file beside the dictionary has them"),
                         identifier);
        return known;
    }
    if (!known && !parseUnit(own.spelling->text))
        m_losses.add(Fate::Placeholder, tr("dimensions of units, taken to be those of a number"), own.spelling->text);
    own.structure = known ? known->structure : unitSpelt(own.spelling->text, {});
    return own;
}

Box<Unit> DefinitionReader::unit(XmlNode node, std::optional<UnitKind> declared)
{
    const auto unreadable = [node] {
        node.markUnread();
        return Box<Unit>();
    };
    const std::optional<UnitKind> kind = node.type().isEmpty() ? declared : kindSpelt(unitKinds, node.type());
    if (!node || !kind)
        return unreadable();
    Unit result{*kind};
    if (kind == UnitKind::Si) {
        node[u"dimensions"].markAllRead(); // They follow from the name.
        const XmlNode prefix = node[u"prefix"];
        result.prefix = entryNamed(siPrefixes(), prefix.text());
        result.siName = entryNamed(siNames(), node[u"name"].text());
        return result.siName && (result.prefix || !prefix) ? Box(result) : unreadable();
    }
    if (kind == UnitKind::Derived) {
        for (const XmlNode each : node.children(u"derived_unit_element")) {
            const Box<Unit> factor = unit(each[u"unit"], UnitKind::Unnamed);
            const std::optional<Number> exponent = numberIn(each[u"exponent"]);
            if (!factor || factor->kind == UnitKind::Derived || !exponent)
                return unreadable();
            result.factors.append({factor, toDouble(*exponent)});
        }
        return result.factors.isEmpty() ? unreadable() : Box(result);
    }

    std::optional<Dimensions> dimensions;
    if (kind != UnitKind::Unnamed)
        result.name = node[u"name"].text().toString();
    if (kind == UnitKind::ConversionBased) {
        const Box<Unit> base = unit(node[u"unit_component"]);
        const std::optional<Number> factor = numberIn(node[u"value_component"]);
        if (!base || !factor)
            return unreadable();
        result.conversion = Conversion{toDouble(*factor), base, measureIn(*base)};
        dimensions = dimensionsOf(*base);
    } else if (const Box<Unit> parsed = parseUnit(result.name)) {
        dimensions = dimensionsOf(*parsed);
    }
    if (const XmlNode given = node[u"dimensions"]) {
        dimensions = Dimensions();
        for (size_t index = 0; index < std::size(exponentTags); ++index)
            dimensions->exponents[index] = toDouble(numberIn(given[exponentTags[index]]).value_or(0.0));
    }
    if (!dimensions)
        m_losses.add(Fate::Placeholder, tr("dimensions of units, taken to be those of a number"), result.name);
    result.dimensions = dimensions.value_or(Dimensions());
    if (kind == UnitKind::Unnamed)
        result.quantity = quantityOf(result);
    return result;
}

} // namespace plib::ontoml
