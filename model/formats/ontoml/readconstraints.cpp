// Constraints, and the values that they and class constants hold.
#include "formats/ontoml/definitionreader.h"

#include "formats/ontoml/spelling.h"

#include <cmath>

namespace plib::ontoml {
namespace {

template<typename T>
std::optional<T> unlessUnreadable(XmlNode node, T value, bool isReadable)
{
    if (!isReadable)
        node.markUnread();
    return isReadable ? std::optional(value) : std::nullopt;
}

RangeConstraint rangeIn(XmlNode node)
{
    RangeConstraint range{numberIn(node[u"min_value"]), numberIn(node[u"max_value"])};
    if (range.min && range.max && range.min->index() != range.max->index()) {
        range.min = toDouble(*range.min);
        range.max = toDouble(*range.max);
    }
    if (range.min)
        range.minInclusive = booleanIn(node[u"min_inclusive"]).value_or(true);
    if (range.max)
        range.maxInclusive = booleanIn(node[u"max_inclusive"]).value_or(true);
    return range;
}

} // namespace

std::optional<bool> booleanIn(XmlNode node)
{
    const auto is = [text = node.text().trimmed()](QStringView word) {
        return text.compare(word, Qt::CaseInsensitive) == 0;
    };
    if (!node)
        return std::nullopt;
    const bool isTrue = is(u"true") || is(u"1");
    return unlessUnreadable(node, isTrue, isTrue || is(u"false") || is(u"0"));
}

std::optional<qint64> integerIn(XmlNode node)
{
    bool isReadable = false;
    const qint64 integer = node.text().toLongLong(&isReadable);
    return unlessUnreadable(node, integer, isReadable);
}

std::optional<Number> numberIn(XmlNode node)
{
    if (const std::optional<qint64> integer = integerIn(node))
        return *integer;
    bool isReadable = false;
    const double real = node.text().toDouble(&isReadable);
    return unlessUnreadable<Number>(node, real, isReadable && std::isfinite(real));
}

QList<Constraint> DefinitionReader::constraints(XmlNode node)
{
    QList<Constraint> all;
    for (const XmlNode each : node.children(u"constraint")) {
        const std::optional<QString> identifier = m_table.identifierIn(each.attribute(u"constraint_ref"));
        if (std::optional<Constraint> defined = constraint(each[u"constraint_definition"])) {
            if (!defined->identifier)
                defined->identifier = identifier;
            all.append(*defined);
        } else if (const Constraint named{ConstraintKind::Identifier, identifier}; identifier && !all.contains(named)) {
            all.append(named);
        } else {
            each.markUnread();
        }
    }
    return all;
}

std::optional<Constraint> DefinitionReader::constraint(XmlNode node, std::optional<ConstraintKind> declared)
{
    const std::optional<ConstraintKind> kind =
        node.type().isEmpty() ? declared : kindSpelt(constraintKinds, node.type());
    if (!node || !kind)
        return unlessUnreadable(node, Constraint(), false);
    Constraint result{*kind, m_table.identifierIn(node.attribute(u"constraint_id"))};
    if (kind == ConstraintKind::Configuration) {
        result.precondition = filters(node[u"precondition"]);
        result.postcondition = filters(node[u"postcondition"]);
        // With less of its precondition it would demand more.
        const bool isWhole = result.precondition.size() == node[u"precondition"].children().size();
        return unlessUnreadable(node, result, isWhole && !result.postcondition.isEmpty());
    }
    result.property = reference(ElementKind::Property, node[u"constrained_property"]);
    if (kind == ConstraintKind::Integrity) {
        result.domain = domainConstraint(node[u"redefined_domain"]);
    } else {
        for (const XmlNode each : node[u"context_parameter_constraints"].children()) {
            if (const std::optional<Constraint> inner = constraint(each, ConstraintKind::Integrity))
                result.context.append(*inner);
        }
    }
    return unlessUnreadable(node, result, result.property && (result.domain || !result.context.isEmpty()));
}

QList<Filter> DefinitionReader::filters(XmlNode node)
{
    QList<Filter> all;
    for (const XmlNode each : node.children(u"filter")) {
        const Filter filter{reference(ElementKind::Property, each[u"referenced_property"]),
                            enumeration(each[u"domain"])};
        if (filter.property && filter.domain)
            all.append(filter);
        else
            each.markUnread();
    }
    return all;
}

Box<DomainConstraint> DefinitionReader::domainConstraint(XmlNode node)
{
    const QStringView type = node.type();
    if (type == u"ENUMERATION_CONSTRAINT")
        return enumeration(node);
    if (type == u"RANGE_CONSTRAINT")
        return DomainConstraint{rangeIn(node)};
    if (type == u"STRING_SIZE_CONSTRAINT")
        return DomainConstraint{LengthConstraint{integerIn(node[u"min_length"]), integerIn(node[u"max_length"])}};
    if (type == u"STRING_PATTERN_CONSTRAINT")
        return DomainConstraint{PatternConstraint{node[u"pattern"].text().toString()}};
    if (type == u"CARDINALITY_CONSTRAINT")
        return DomainConstraint{CardinalityConstraint{integerIn(node[u"bound_1"]), integerIn(node[u"bound_2"])}};
    if (type == u"SUBCLASS_CONSTRAINT") {
        if (const QList<ElementId> classes = references(ElementKind::Class, node[u"subclasses"]); !classes.isEmpty())
            return DomainConstraint{SubclassConstraint{classes}};
    }
    node.markUnread();
    return {};
}

Box<DomainConstraint> DefinitionReader::enumeration(XmlNode node)
{
    node.type();
    EnumerationConstraint result;
    for (const XmlNode each : node[u"subset"].children())
        result.values.append(value(each));
    if (const Box<DataType> meanings = dataType(node[u"value_meaning"], TypeKind::IntegerList);
        meanings && meanings->valueList)
        result.meanings = meanings;
    if (result.values.isEmpty() && result.meanings) {
        for (const ListedValue &meaning : result.meanings->valueList->values)
            result.values.append(std::visit([](const auto &code) { return Value(code); }, meaning.code));
        list(Fate::Placeholder, tr("enumerated values, taken from the codes of their meanings"), node);
    }
    for (qsizetype count = dropUnusable(result); count > 0; --count)
        list(Fate::LeftOut, tr("enumerated values that are repeated or unreadable, with their meanings"), node);
    if (!result.values.isEmpty())
        return DomainConstraint{std::move(result)};
    node.markUnread();
    return {};
}

Value DefinitionReader::value(XmlNode node)
{
    const auto orNothing = [](const auto &optional) { return optional ? Value(*optional) : Value(); };
    const QStringView tag = node.name();
    if (tag == stringValueTag)
        return node.text().toString();
    if (tag == u"boolean_value")
        return orNothing(booleanIn(node));
    if (tag == u"integer_value")
        return orNothing(integerIn(node));
    if (tag == u"real_value") {
        const std::optional<Number> number = numberIn(node);
        return number ? Value(toDouble(*number)) : Value();
    }
    if (tag.startsWith(u"date_") || tag.startsWith(u"year_") || tag == u"time_value")
        return pending(node, node.text().trimmed().toString());
    if (tag == fileValueTag && node[u"URI"])
        return pending(node, node[u"URI"].text().trimmed().toString());
    if (tag == controlledValueTag && (node.attribute(u"value_code") || node.attribute(u"value_ref")))
        return pending(node, {});
    if (tag == u"localized_text_value") {
        const Text text = m_texts.localizedText(node[u"content"]);
        return text.languages() ? Value(Box(text)) : Value(text.at(0));
    }
    if (tag == u"measure_single_number_value" || tag == u"currency_value")
        return measure(node, value(node.children().value(0)));
    if (tag == u"measure_range_value" || tag == u"measure_qualified_number_value")
        return measure(node, levels(node));
    if (const qint64 denominator = tag == u"rational_value" ? integerIn(node[u"denominator"]).value_or(0) : 0) {
        list(Fate::Changed, tr("fractions, now real numbers"), node);
        const double whole = double(integerIn(node[u"whole_part"]).value_or(0));
        const double fraction = double(integerIn(node[u"numerator"]).value_or(0)) / double(denominator);
        return whole < 0 ? whole - std::abs(fraction) : whole + fraction;
    }
    if (const std::optional<AggregateKind> kind = kindSpelt(aggregateValueTags, tag)) {
        AggregateValue aggregate{*kind};
        for (const XmlNode each : node.children()) {
            if (const Value item = value(each); item != Value())
                aggregate.items.append(item);
        }
        return Box(aggregate);
    }
    node.markUnread();
    return {};
}

Value DefinitionReader::pending(XmlNode node, const Value &value, const StatedUnit &unit)
{
    ControlledValue controlled;
    if (node.name() == controlledValueTag)
        controlled = {stringIn(node.attribute(u"value_code")), m_table.identifierIn(node.attribute(u"value_ref"))};
    return m_pending.add({node.name().toString(), value, controlled, unit, placeOf(node)});
}

Value DefinitionReader::measure(XmlNode node, const Value &number)
{
    const bool isMoney = node.name() == u"currency_value";
    const XmlNode symbol = node.attribute(isMoney ? QStringView(u"currency_code") : u"UOM_code");
    const XmlNode identifier = node.attribute(isMoney ? QStringView(u"currency_ref") : u"UOM_ref");
    if (number == Value() || (!symbol && !identifier))
        return number;
    StatedUnit unit{.identifier = m_table.identifierIn(identifier)};
    if (symbol)
        unit.symbol = symbol.text().trimmed().toString();
    if (identifier && !isMoney)
        unit.known = m_units.find(*unit.identifier);
    return pending(node, number, unit);
}

Value DefinitionReader::levels(XmlNode node)
{
    LevelValue result;
    const auto set = [&](Level level, XmlNode holder) {
        result.levels[size_t(level)] = numberOf(value(holder.children().value(0)));
    };
    set(Level::Min, node[u"lower_value"]);
    set(Level::Max, node[u"upper_value"]);
    for (const XmlNode each : node.children(u"qualified_value")) {
        if (const std::optional<Level> level =
                kindSpelt(levelTags, each.attribute(u"qualifier_code").text().left(3).toString().toLower()))
            set(*level, each);
        else
            each.markUnread();
    }
    result.isReal = std::ranges::any_of(result.levels,
                                        [](const auto &each) { return each && std::holds_alternative<double>(*each); });
    for (std::optional<Number> &each : result.levels) {
        if (each && result.isReal)
            each = toDouble(*each);
    }
    return result.levels == LevelValue().levels ? Value() : Box(result);
}

} // namespace plib::ontoml
