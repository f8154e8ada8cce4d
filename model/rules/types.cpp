// Data types.
#include "dictionary/currencies.h"
#include "dictionary/inheritance.h"
#include "dictionary/valueformat.h"
#include "dictionary/walk.h"
#include "rules/rules.h"

namespace plib::rules {
namespace {

void checkFormatOf(Report &report, const DataType &type)
{
    if (!type.format)
        return;
    const FaultPlace place{Attribute::Format, type.origin};
    checkFormat(report, *type.format, place);
    if (const auto format = ValueFormat::read(*type.format); report.id && format && !format->suits(type.kind)) {
        report.add("method.format_type"_L1, place,
                   Report::tr("Value format “%1” does not suit the type “%2”; one like %3 would.")
                       .arg(*type.format, Printer::typeName(type.kind),
                            ValueFormat::usualFor(type.kind).spelling(report.dictionary.edition())));
    }
}

void checkCurrency(Report &report, const QString &code, const FaultPlace &place)
{
    if (characterCount(code) != 3)
        report.add("currency_code.WR1"_L1, place,
                   Report::tr("Currency “%1” has to have three letters, such as EUR.").arg(code));
    else if (!isCurrencyCode(code))
        report.add("method.currency_code"_L1, place, Report::tr("“%1” is not the code of a currency.").arg(code));
}

void checkLevels(Report &report, const DataType &type, const FaultPlace &place)
{
    if (type.item) {
        const TypeKind kind = type.item->kind;
        if (report.is1998() ? !isNumber(kind) : kind != TypeKind::IntegerMeasure && kind != TypeKind::RealMeasure) {
            report.add("level_type.WR1"_L1, place,
                       (report.is1998()
                            ? Report::tr("Levels are of numbers, and not of the type “%1”.")
                            : Report::tr("Levels are of integer or real measures, and not of the type “%1”."))
                           .arg(Printer::typeName(kind)));
        }
    }
    static constexpr QLatin1StringView rules[] = {"level_type.WR2"_L1, "level_type.WR3"_L1, "level_type.WR4"_L1};
    for (qsizetype index = 1; index < std::min<qsizetype>(type.levels.size(), 4); ++index) {
        if (type.levels[index] <= type.levels[index - 1]) {
            report.add(rules[index - 1], place,
                       Report::tr("Level %1 follows %2; the order is min, nom, typ, max.")
                           .arg(Printer::level(type.levels[index]), Printer::level(type.levels[index - 1])));
        }
    }
}

void checkAggregate(Report &report, const Aggregate &shape)
{
    const FaultPlace place{Attribute::DataType, shape.origin};
    const auto ordered = [&](QLatin1StringView rule, std::optional<qint64> low, std::optional<qint64> high,
                             const QString &sentence) {
        if (low && high && *low > *high)
            report.add(rule, place, sentence.arg(*low).arg(*high));
    };
    ordered("aggregate_type.WR1"_L1, shape.lower, shape.upper,
            Report::tr("The lower bound %1 is above the upper, %2."));
    if (shape.kind == AggregateKind::SubsetConstrainedSet) {
        ordered("set_with_subset_constraint_type.WR1"_L1, shape.smallestSubset, shape.largestSubset,
                Report::tr("The smallest subset, of %1, is larger than the largest, of %2."));
        ordered("set_with_subset_constraint_type.WR2"_L1, shape.largestSubset, shape.upper,
                Report::tr("The largest subset, of %1, is above the set's upper bound, %2."));
        ordered("set_with_subset_constraint_type.WR3"_L1, shape.smallestSubset, shape.lower,
                Report::tr("The smallest subset, of %1, is above the set's lower bound, %2."));
    } else if (shape.kind != AggregateKind::Array) {
        static constexpr QLatin1StringView rules[][2] = {{"list_type.WR1"_L1, "list_type.WR2"_L1},
                                                         {"set_type.WR1"_L1, "set_type.WR2"_L1},
                                                         {"bag_type.WR1"_L1, "bag_type.WR2"_L1}};
        if (shape.upper && !shape.lower)
            report.add(rules[size_t(shape.kind)][0], place, Report::tr("There is an upper bound, but no lower one."));
        if (shape.lower.value_or(0) < 0)
            report.add(rules[size_t(shape.kind)][1], place,
                       Report::tr("The lower bound %1 is negative.").arg(*shape.lower));
    }
}

void checkEntityNames(Report &report, const DataType &type, const FaultPlace &place)
{
    // A type that was never in a file is given its names when it is written.
    if (!type.origin && type.entityNames.isEmpty())
        return;
    const QString schema = report.context.loaded->source().schema().name();
    const auto names = [&](QLatin1StringView entity) {
        return type.entityNames.contains(schema + u'.' + entity, Qt::CaseInsensitive)
               || type.entityNames.contains(report.dictionary.settings().schemaName + u'.' + entity,
                                            Qt::CaseInsensitive);
    };
    const auto require = [&](bool isWanted, QLatin1StringView rule, QLatin1StringView entity) {
        if (isWanted && !names(entity))
            report.add(rule, place, Report::tr("The type has to name the entity %1.%2.").arg(schema, entity));
    };
    require(type.kind >= TypeKind::Placement && type.kind <= TypeKind::Axis2Placement3d, "placement_type.WR1"_L1,
            "PLACEMENT"_L1);
    require(type.kind == TypeKind::Axis1Placement, "axis1_placement_type.WR1"_L1, "AXIS1_PLACEMENT"_L1);
    require(type.kind == TypeKind::Axis2Placement2d, "axis2_placement_2d_type.WR1"_L1, "AXIS2_PLACEMENT_2D"_L1);
    require(type.kind == TypeKind::Axis2Placement3d, "axis2_placement_3d_type.WR1"_L1, "AXIS2_PLACEMENT_3D"_L1);
    if (type.kind == TypeKind::Aggregate && (type.entityNames.size() != 1 || !names("AGGREGATE_TYPE"_L1))) {
        report.add("entity_instance_type_for_aggregate.WR1"_L1, place,
                   Report::tr("The type has to name the entity %1.AGGREGATE_TYPE, and no other.").arg(schema));
    }

    static constexpr QLatin1StringView allowed[] = {"ADDRESS"_L1,
                                                    "AGGREGATE_TYPE"_L1,
                                                    "AXIS1_PLACEMENT"_L1,
                                                    "AXIS2_PLACEMENT_2D"_L1,
                                                    "AXIS2_PLACEMENT_3D"_L1,
                                                    "CALENDAR_DATE"_L1,
                                                    "DATE"_L1,
                                                    "DATE_AND_TIME"_L1,
                                                    "GEOMETRIC_REPRESENTATION_CONTEXT"_L1,
                                                    "LOCAL_TIME"_L1,
                                                    "ORDINAL_DATE"_L1,
                                                    "ORGANIZATION"_L1,
                                                    "PERSON"_L1,
                                                    "PLACEMENT"_L1,
                                                    "PROGRAM_REFERENCE"_L1,
                                                    "PROPERTY_VALUE_EXTERNAL_ITEM"_L1,
                                                    "REPRESENTATION"_L1,
                                                    "REPRESENTATION_CONTEXT"_L1,
                                                    "REPRESENTATION_ITEM"_L1,
                                                    "REPRESENTATION_REFERENCE"_L1,
                                                    "WEEK_OF_YEAR_AND_DAY_DATE"_L1};
    if (type.kind == TypeKind::EntityInstance && report.context.namesPart25 && std::ranges::none_of(allowed, names)) {
        report.add(
            "allowed_entity_instance_type_in_liim_25_rule.WR1"_L1, place,
            Report::tr("The type names no entity that ISO 13584-25 allows as a value, such as %1.DATE.").arg(schema));
    }
}

bool nestsTooDeep(const Dictionary &dictionary, const DataType *type)
{
    for (int depth = 0; depth < 3; ++depth, type = type->item.get()) {
        type = resolvedType(dictionary, type);
        if (!type || type->kind != TypeKind::Aggregate)
            return false;
    }
    return true;
}

/// The named type that a type is made of, or null.
ElementId namedIn(const DataType *type)
{
    while (type && type->item)
        type = type->item.get();
    return type && type->kind == TypeKind::Named ? type->target : ElementId();
}

void checkCycle(Report &report, const Element &element)
{
    const ElementId first = namedIn(element.dataType());
    QSet<ElementId> seen;
    for (ElementId id = first; report.dictionary.find(id) && !seen.contains(id);
         id = namedIn(report.dictionary[id].dataType())) {
        if (id == report.id) {
            report.add("method.type_cycle"_L1, {Attribute::DataType},
                       Report::tr("The type is defined by %1, which leads back to it.").arg(report.name(first)), first);
            return;
        }
        seen.insert(id);
    }
}

} // namespace

void checkFormat(Report &report, const QString &format, const FaultPlace &place)
{
    checkLength(report, "value_format_type.WR1"_L1, place, format, report.limits.format, labelOf(Attribute::Format));
    if (!report.id || characterCount(format) > report.limits.format || ValueFormat::read(format))
        return;
    const std::optional<ValueFormat> meant = ValueFormat::readLeniently(format);
    report.add("method.format_syntax"_L1, place,
               meant ? Report::tr("Value format “%1” has to be spelt “%2”.")
                           .arg(format, meant->spelling(report.dictionary.edition()))
                     : Report::tr("“%1” is not a value format, such as X..17 or NR2..3.3.").arg(format));
}

void check(Report &report, const DataType &type)
{
    const FaultPlace place{Attribute::DataType, type.origin};
    checkFormatOf(report, type);
    if (isMeasure(type.kind))
        checkUnitsOf(report, type);
    if (type.currency)
        checkCurrency(report, *type.currency, place.in(Attribute::Unit));
    if (type.valueList) {
        check(report, *type.valueList);
        checkCodesOf(report, type);
    }
    if (type.kind == TypeKind::Levels)
        checkLevels(report, type, place);
    if (type.aggregate)
        checkAggregate(report, *type.aggregate);
    if (type.kind >= TypeKind::Aggregate)
        checkEntityNames(report, type, place);
}

void checkTypeRelations(Report &report, const Element &element)
{
    forEachDataType(element, [&report](const DataType &type) {
        checkConstraintsOfType(report, type);
        if (type.kind == TypeKind::Aggregate && report.context.limitsNesting
            && nestsTooDeep(report.dictionary, &type)) {
            report.add("nesting_level_aggregate_limit_rule.WR1"_L1, {Attribute::DataType, type.origin},
                       Report::tr("Aggregates are nested three deep; the file's conformance class allows two."));
        }
    });
    if (element.as<NamedType>())
        checkCycle(report, element);
    const auto *property = element.as<Property>();
    for (const ElementId id : property ? property->conditions : QList<ElementId>()) {
        if (const auto *other = report.dictionary.described<Property>(id);
            other && other->kind != PropertyKind::Condition) {
            report.add("dependent_p_det.WR1"_L1, {Attribute::Conditions},
                       Report::tr("It depends on %1, which is not a condition.").arg(report.name(id)), id);
        }
    }
}

} // namespace plib::rules
