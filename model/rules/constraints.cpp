// The constraints of the 2012 edition.
#include "dictionary/inheritance.h"
#include "rules/rules.h"
#include "rules/valuecheck.h"
#include "rules/xmlpattern.h"

namespace plib::rules {
namespace {

void checkRange(Report &report, const RangeConstraint &range, const FaultPlace &place)
{
    if (range.min && range.max) {
        const bool areAlike = range.min->index() == range.max->index();
        if (areAlike ? *range.min > *range.max : toDouble(*range.min) > toDouble(*range.max)) {
            report.add("range_constraint.WR1"_L1, place,
                       Report::tr("The minimum %1 is above the maximum %2.")
                           .arg(Printer::number(*range.min), Printer::number(*range.max)));
        }
        if (!areAlike)
            report.add("range_constraint.WR2"_L1, place,
                       Report::tr("One bound of the range is an integer and the other a real."));
    }
    if (range.min && !range.minInclusive)
        report.add("range_constraint.WR3"_L1, place,
                   Report::tr("The range does not say whether it includes its minimum."));
    if (range.max && !range.maxInclusive)
        report.add("range_constraint.WR4"_L1, place,
                   Report::tr("The range does not say whether it includes its maximum."));
}

void checkSize(Report &report, QLatin1StringView rule, std::optional<qint64> min, std::optional<qint64> max,
               const FaultPlace &place)
{
    if (min && *min < 0)
        report.add(rule, place, Report::tr("The lower bound %1 is negative.").arg(*min));
    else if (min && max && *min > *max)
        report.add(rule, place, Report::tr("The lower bound %1 is above the upper, %2.").arg(*min).arg(*max));
}

void checkPattern(Report &report, const QString &pattern, const FaultPlace &place)
{
    if (const QString fault = XmlPattern::read(pattern).fault; !fault.isEmpty()) {
        report.add(
            "method.pattern_syntax"_L1, place,
            Report::tr(
                "The pattern “%1” is not a regular expression of XML Schema, so no value is checked against it. %2")
                .arg(pattern, fault));
    }
}

/// How many of the integers from `first` to `last` are codes of the list.
qint64 countListed(const ValueList &list, qint64 first, qint64 last)
{
    QSet<qint64> codes;
    for (const ListedValue &value : list.values) {
        if (const auto *code = std::get_if<qint64>(&value.code); code && *code >= first && *code <= last)
            codes.insert(*code);
    }
    return codes.size();
}

QString rangeMisfit(const RangeConstraint &range, const DataType *type)
{
    if (type->kind == TypeKind::Levels && type->item)
        type = type->item.get();
    if (!isNumber(type->kind))
        return Report::tr("only numbers have a range");
    const auto isFraction = [](const std::optional<Number> &bound) {
        return bound && std::holds_alternative<double>(*bound);
    };
    if (isInteger(type->kind) && (isFraction(range.min) || isFraction(range.max)))
        return Report::tr("a range of integers needs integers as its bounds");
    if (!type->valueList || type->kind != TypeKind::IntegerList || !range.min || !range.max)
        return {};
    const qint64 min = std::get<qint64>(*range.min), max = std::get<qint64>(*range.max);
    if (min >= max)
        return min > max || countListed(*type->valueList, min, max) == 1
                   ? QString()
                   : Report::tr("the value list lacks an integer of the range");
    const qint64 first = min + (range.minInclusive.value_or(true) ? 0 : 1),
                 last = max - (range.maxInclusive.value_or(true) ? 0 : 1);
    return double(countListed(*type->valueList, first, last)) == double(last) - double(first) + 1
               ? QString()
               : Report::tr("the value list lacks an integer of the range");
}

QString enumerationMisfit(Report &report, const EnumerationConstraint &listed, const DataType &type)
{
    ValueCheck values(report, ValueCheck::Translations::ForTranslatableOnly);
    for (const Value &value : listed.values) {
        if (const QString why = values.misfit(value, &type); !why.isEmpty())
            return Report::tr("it allows %1, but %2").arg(report.printer().value(value).toString(), why);
    }
    return {};
}

QString subclassMisfit(const Report &report, const SubclassConstraint &subclasses, const DataType &type)
{
    if (type.kind != TypeKind::ClassReference)
        return Report::tr("only a reference to a class can be narrowed to subclasses");
    for (const ElementId id : subclasses.classes) {
        if (isKindOf(report, id, type.target) == Truth::False)
            return Report::tr("%1 is not a subclass of %2").arg(report.name(id), report.name(type.target));
    }
    return {};
}

/// Why a constraint does not suit a type, as a clause; empty if it does.
QString misfit(Report &report, const DomainConstraint &constraint, const DataType *declared)
{
    const DataType *type = resolvedType(report.dictionary, declared);
    if (!type)
        return {};
    return std::visit(
        Overloaded{[&](const RangeConstraint &range) { return rangeMisfit(range, type); },
                   [&](const EnumerationConstraint &listed) { return enumerationMisfit(report, listed, *type); },
                   [&](const SubclassConstraint &subclasses) { return subclassMisfit(report, subclasses, *type); },
                   [&](const CardinalityConstraint &) {
                       const bool fits = type->kind == TypeKind::Aggregate
                                         && (!type->aggregate || type->aggregate->kind != AggregateKind::Array);
                       return fits ? QString()
                                   : Report::tr("only lists, sets and bags vary in their number of members");
                   },
                   [&](const EntitySubtypeConstraint &subtype) {
                       const auto isNamed = [&](const QString &name) {
                           return subtype.names.contains(name, Qt::CaseInsensitive);
                       };
                       return type->kind >= TypeKind::Aggregate && std::ranges::all_of(type->entityNames, isNamed)
                                  ? QString()
                                  : Report::tr("it has to name the entities of an entity instance type");
                   },
                   [&](const auto &) {
                       return isString(type->kind) ? QString() : Report::tr("only texts have a length or a pattern");
                   }},
        constraint.rule);
}

void checkValuesOf(Report &report, const DomainConstraint &constraint, const FaultPlace &place)
{
    if (const auto *listed = std::get_if<EnumerationConstraint>(&constraint.rule)) {
        ValueCheck values(report);
        for (const Value &value : listed->values)
            values.check(value, place);
    }
}

void checkContext(Report &report, const Constraint &constraint, const FaultPlace &place)
{
    const auto *property = report.dictionary.described<Property>(constraint.property);
    const bool isDependent = property && property->kind == PropertyKind::Dependent;
    if (property && !isDependent) {
        report.add("context_restriction_constraint.WR3"_L1, place,
                   Report::tr("%1 is not a dependent property, so it has no conditions to narrow.")
                       .arg(report.name(constraint.property)),
                   constraint.property);
    }
    for (const Box<Constraint> &inner : constraint.context) {
        check(report, *inner, place);
        if (inner->kind != ConstraintKind::Integrity) {
            report.add("context_restriction_constraint.WR2"_L1, place,
                       Report::tr("The conditions of %1 can only be narrowed to ranges or lists of values.")
                           .arg(report.name(constraint.property)),
                       constraint.property);
        }
        if (isDependent && inner->property && !property->conditions.contains(inner->property)) {
            report.add("context_restriction_constraint.WR1"_L1, place,
                       Report::tr("%1 is not a condition of %2.")
                           .arg(report.name(inner->property), report.name(constraint.property)),
                       inner->property);
        }
    }
}

} // namespace

void check(Report &report, const DomainConstraint &constraint, const FaultPlace &outer)
{
    const FaultPlace place = outer.at(constraint.origin);
    if (const auto *range = std::get_if<RangeConstraint>(&constraint.rule))
        checkRange(report, *range, place);
    if (const auto *length = std::get_if<LengthConstraint>(&constraint.rule))
        checkSize(report, "string_size_constraint.WR1"_L1, length->min, length->max, place);
    if (const auto *size = std::get_if<CardinalityConstraint>(&constraint.rule))
        checkSize(report, "cardinality_constraint.WR1"_L1, size->min, size->max, place);
    if (const auto *pattern = std::get_if<PatternConstraint>(&constraint.rule))
        checkPattern(report, pattern->pattern, place);
    const auto *listed = std::get_if<EnumerationConstraint>(&constraint.rule);
    if (!listed || !listed->meanings || !listed->meanings->valueList)
        return;
    const ValueList &meanings = *listed->meanings->valueList;
    if (const qsizetype count = listed->values.size();
        meanings.values.size() != count || countListed(meanings, 1, count) != count) {
        report.add("enumeration_constraint.WR1"_L1, place,
                   Report::tr("The meanings of the allowed values have to be numbered from 1 to %1.").arg(count));
    }
}

void checkConstraintsOfType(Report &report, const DataType &type)
{
    for (const DomainConstraint &constraint : type.constraints) {
        const FaultPlace place{Attribute::TypeConstraints, type.origin};
        checkValuesOf(report, constraint, place);
        if (const QString why = misfit(report, constraint, &type); !why.isEmpty())
            report.add("data_type.WR1"_L1, place, Report::tr("A constraint does not suit the type: %1.").arg(why));
    }
}

void check(Report &report, const Filter &filter, const FaultPlace &outer)
{
    const FaultPlace place = outer.at(filter.origin);
    const DataType *type = report.typeOf(filter.property);
    if (type && type->kind != TypeKind::CodeList && type->kind != TypeKind::IntegerList) {
        report.add("filter.WR1"_L1, place,
                   Report::tr("%1 has no value list, so a configuration cannot select by it.")
                       .arg(report.name(filter.property)),
                   filter.property);
    } else if (const QString why = filter.domain ? misfit(report, *filter.domain, type) : QString(); !why.isEmpty()) {
        report.add("filter.WR2"_L1, place,
                   Report::tr("A constraint does not suit %1: %2.").arg(report.name(filter.property), why),
                   filter.property);
    }
}

void check(Report &report, const Constraint &constraint, const FaultPlace &outer)
{
    const FaultPlace place = outer.at(constraint.origin);
    if (constraint.domain) {
        checkValuesOf(report, *constraint.domain, place);
        if (const QString why = misfit(report, *constraint.domain, report.typeOf(constraint.property));
            !why.isEmpty()) {
            report.add("integrity_constraint.WR1"_L1, place,
                       Report::tr("A constraint does not suit %1: %2.").arg(report.name(constraint.property), why),
                       constraint.property);
        }
    }
    if (constraint.kind == ConstraintKind::Context)
        checkContext(report, constraint, place);
    for (const Filter &filter : constraint.precondition + constraint.postcondition)
        check(report, filter, place);
}

void checkConstraintsOfClass(Report &report, const Class &details)
{
    const FaultPlace place{Attribute::Constraints};
    for (const Constraint &constraint : details.constraints) {
        check(report, constraint, place);
        for (const Filter &filter : constraint.precondition) {
            if (report.applies(filter.property, report.id) == Truth::False) {
                report.add("class.WR8"_L1, place,
                           Report::tr("A configuration starts from %1, which does not apply to the class.")
                               .arg(report.name(filter.property)),
                           filter.property);
            }
        }
        if (report.applies(constraint.property, report.id) == Truth::False
            && report.isVisible(constraint.property, report.id) == Truth::False) {
            report.add("class.WR9"_L1, place,
                       Report::tr("%1 is constrained, but is neither visible nor applicable in the class.")
                           .arg(report.name(constraint.property)),
                       constraint.property);
        }
    }
}

} // namespace plib::rules
