// Values and constraints.
#include "authoring/editing.h"
#include "formats/parcels/notation.h"
#include "formats/parcels/parcel.h"

#include <cmath>

namespace plib::parcels {
namespace {

QString boundNotation(const std::optional<Number> &bound)
{
    return bound ? std::visit([](auto number) { return valueNotation(number); }, *bound) : u"?"_s;
}

std::optional<Number> boundFrom(const Term &term)
{
    if (term.isEmpty() || term.is(u"?"))
        return std::nullopt;
    const Value value = valueFrom(term);
    return std::holds_alternative<qint64>(value) ? Number(std::get<qint64>(value)) : Number(term.real());
}

template<typename T, typename Spell>
QStringList eachSpelt(const QList<T> &items, const Spell &spell)
{
    QStringList texts;
    for (const T &item : items)
        texts.append(spell(item));
    texts.removeAll(QString());
    return texts;
}

template<typename Read>
auto eachRead(const Term &term, const Read &read)
{
    QList<decltype(read(term))> items;
    for (const Term &item : term.items)
        items.append(read(item));
    return items;
}

QString domainNotation(const DomainConstraint &domain, const NameOf &nameOf)
{
    return std::visit(
        Overloaded{
            [](const RangeConstraint &range) {
                return callOf(u"RANGE", {boundNotation(range.min), boundNotation(range.max),
                                         truthOf(range.minInclusive), truthOf(range.maxInclusive)});
            },
            [](const EnumerationConstraint &allowed) {
                return callOf(u"ONE_OF", eachSpelt(allowed.values, valueNotation));
            },
            [](const LengthConstraint &length) {
                return callOf(u"LENGTH", {integerOf(length.min), integerOf(length.max)});
            },
            [](const PatternConstraint &each) { return callOf(u"PATTERN", {inQuotes(each.pattern)}); },
            [](const CardinalityConstraint &count) {
                return callOf(u"COUNT", {integerOf(count.min), integerOf(count.max)});
            },
            [&nameOf](const SubclassConstraint &each) { return callOf(u"SUBCLASS", eachSpelt(each.classes, nameOf)); },
            [](const EntitySubtypeConstraint &each) { return callOf(u"SUBTYPE", eachSpelt(each.names, wordOf)); }},
        domain.rule);
}

[[noreturn]] void refuseConstraint(const Term &term)
{
    throw BadCell{Parcels::tr("“%1” is no constraint.").arg(term.text())};
}

} // namespace

DomainConstraint domainFrom(const Term &term, const Resolve &resolve)
{
    if (term.is(u"RANGE"))
        return {RangeConstraint{boundFrom(term[0]), boundFrom(term[1]), term[2].truth(), term[3].truth()}};
    if (term.is(u"ONE_OF"))
        return {EnumerationConstraint{eachRead(term, [](const Term &each) { return valueFrom(each); })}};
    if (term.is(u"LENGTH"))
        return {LengthConstraint{term[0].integer(), term[1].integer()}};
    if (term.is(u"PATTERN"))
        return {PatternConstraint{term[0].text()}};
    if (term.is(u"COUNT"))
        return {CardinalityConstraint{term[0].integer(), term[1].integer()}};
    if (term.is(u"SUBCLASS"))
        return {SubclassConstraint{
            eachRead(term, [&resolve](const Term &each) { return resolve(ElementKind::Class, each); })}};
    if (term.is(u"SUBTYPE"))
        return {EntitySubtypeConstraint{eachRead(term, [](const Term &each) { return each.text(); })}};
    refuseConstraint(term);
}

QString valueNotation(const Value &value)
{
    return std::visit(
        Overloaded{[](bool truth) { return truthOf(truth); }, [](qint64 whole) { return integerOf(whole); },
                   [](double real) { return realOf(real); }, [](const QString &text) { return inQuotes(text); },
                   [](const auto &) { return QString(); }},
        value);
}

Value valueFrom(const Term &term)
{
    if (term.isQuoted)
        return term.text();
    if (term.is(u"true") || term.is(u"false"))
        return term.is(u"true");
    bool isNumber = false;
    if (const qint64 whole = term.word.toLongLong(&isNumber); isNumber)
        return whole;
    const double real = term.word.toDouble(&isNumber);
    return isNumber && std::isfinite(real) ? Value(real) : Value(term.text());
}

Value valueOfKind(const Term &term, TypeKind kind)
{
    return isString(kind) ? term.text() : valueFrom(term);
}

QStringList constraintNotations(const DataType &type, const NameOf &nameOf)
{
    QStringList texts =
        eachSpelt(type.constraints, [&nameOf](const DomainConstraint &each) { return domainNotation(each, nameOf); });
    if (type.item)
        texts += eachSpelt(constraintNotations(*type.item, nameOf),
                           [](const QString &each) { return callOf(u"ITEM", {each}); });
    return texts;
}

void addConstraint(DataType &type, const Term &term, const Resolve &resolve)
{
    if (!term.is(u"ITEM"))
        type.constraints.append(domainFrom(term, resolve));
    else if (type.item)
        changeBox(type.item, [&](DataType &item) { addConstraint(item, term[0], resolve); });
    else
        addConstraint(type, term[0], resolve);
}

Box<DataType> meaningsIn(const DataType &type)
{
    for (const DomainConstraint &constraint : type.constraints) {
        if (const auto *allowed = std::get_if<EnumerationConstraint>(&constraint.rule))
            return allowed->meanings && allowed->meanings->valueList ? allowed->meanings : Box<DataType>();
    }
    return {};
}

bool setMeanings(DataType &type, const DataType &meanings)
{
    for (DomainConstraint &constraint : type.constraints) {
        if (auto *allowed = std::get_if<EnumerationConstraint>(&constraint.rule)) {
            allowed->meanings = meanings;
            return true;
        }
    }
    return false;
}

QString constraintNotation(const Constraint &constraint, const NameOf &nameOf)
{
    const QString id = constraint.identifier ? wordOf(*constraint.identifier) : QString();
    const auto filterNotation = [&nameOf](const Filter &filter) {
        return filter.property && filter.domain
                   ? callOf({}, {nameOf(filter.property), domainNotation(*filter.domain, nameOf)})
                   : QString();
    };
    const auto innerNotation = [&nameOf](const Box<Constraint> &inner) {
        return inner ? constraintNotation(*inner, nameOf) : QString();
    };
    switch (constraint.kind) {
    case ConstraintKind::Identifier:
        return callOf(u"ELSEWHERE", {id});
    case ConstraintKind::Integrity:
        return constraint.property && constraint.domain
                   ? callOf(u"INTEGRITY", {nameOf(constraint.property), domainNotation(*constraint.domain, nameOf), id})
                   : QString();
    case ConstraintKind::Context:
        return constraint.property ? callOf(
                   u"CONTEXT", {nameOf(constraint.property), setOf(eachSpelt(constraint.context, innerNotation)), id})
                                   : QString();
    case ConstraintKind::Configuration:
        break;
    }
    return callOf(u"CONFIGURATION", {setOf(eachSpelt(constraint.precondition, filterNotation)),
                                     setOf(eachSpelt(constraint.postcondition, filterNotation)), id});
}

Constraint constraintFrom(const Term &term, const Resolve &resolve)
{
    if (term.is(u"ELSEWHERE"))
        return {ConstraintKind::Identifier, term[0].text()};
    Constraint constraint{.identifier = term[2].optionalText()};
    const auto filterFrom = [&resolve](const Term &each) {
        return Filter{resolve(ElementKind::Property, each[0]), domainFrom(each[1], resolve)};
    };
    if (term.is(u"INTEGRITY")) {
        constraint.property = resolve(ElementKind::Property, term[0]);
        constraint.domain = domainFrom(term[1], resolve);
    } else if (term.is(u"CONTEXT")) {
        constraint.kind = ConstraintKind::Context;
        constraint.property = resolve(ElementKind::Property, term[0]);
        constraint.context =
            eachRead(term[1], [&resolve](const Term &each) { return Box(constraintFrom(each, resolve)); });
    } else if (term.is(u"CONFIGURATION")) {
        constraint.kind = ConstraintKind::Configuration;
        constraint.precondition = eachRead(term[0], filterFrom);
        constraint.postcondition = eachRead(term[1], filterFrom);
    } else {
        refuseConstraint(term);
    }
    return constraint;
}

} // namespace plib::parcels
