// Units, and their dimensions.
#include "dictionary/unitparser.h"
#include "rules/rules.h"

namespace plib::rules {
namespace {

/// Of a quantity as the schema names it. Nothing for one that has none of its own, such as a count.
std::optional<Dimensions> dimensionsOfQuantity(const QString &quantity)
{
    static const QHash<QString, Dimensions> known{{u"length"_s, {{1}}},
                                                  {u"mass"_s, {{0, 1}}},
                                                  {u"time"_s, {{0, 0, 1}}},
                                                  {u"electric_current"_s, {{0, 0, 0, 1}}},
                                                  {u"thermodynamic_temperature"_s, {{0, 0, 0, 0, 1}}},
                                                  {u"celsius_temperature"_s, {{0, 0, 0, 0, 1}}},
                                                  {u"amount_of_substance"_s, {{0, 0, 0, 0, 0, 1}}},
                                                  {u"luminous_intensity"_s, {{0, 0, 0, 0, 0, 0, 1}}},
                                                  {u"area"_s, {{2}}},
                                                  {u"volume"_s, {{3}}},
                                                  {u"plane_angle"_s, {}},
                                                  {u"solid_angle"_s, {}},
                                                  {u"ratio"_s, {}}};
    const auto found = known.constFind(quantity);
    return found == known.cend() ? std::nullopt : std::optional(*found);
}

QString inWords(QString quantity)
{
    return quantity.replace(u'_', u' ');
}

void add(Report &report, const QString &rule, const FaultPlace &place, const QString &message)
{
    report.add(QLatin1StringView(rule.toLatin1()), place, message);
}

void checkQuantity(Report &report, const QString &rule, const Unit &unit, const QString &quantity,
                   const FaultPlace &place)
{
    const std::optional<Dimensions> wanted = dimensionsOfQuantity(quantity), given = dimensionsOf(unit);
    if (wanted && given && *wanted != *given) {
        add(report, rule, place,
            Report::tr("Unit “%1” has the dimension %2, but one of %3 has %4.")
                .arg(symbolOf(unit), symbolOf(*given), inWords(quantity), symbolOf(*wanted)));
    }
}

void checkSpeltUnit(Report &report, const DictionaryUnit &unit, const FaultPlace &outer)
{
    if (!unit.structure)
        return;
    const FaultPlace place = outer.at(unit.origin);
    check(report, *unit.structure, place);
    const Box<Unit> spelt = report.id && unit.spelling ? parseUnit(unit.spelling->text) : Box<Unit>();
    if (!spelt || !areDifferentUnits(*spelt, *unit.structure))
        return;
    const std::optional<Dimensions> meant = dimensionsOf(*spelt), built = dimensionsOf(*unit.structure);
    report.add(
        "method.unit_text"_L1, place,
        meant && built && *meant != *built
            ? Report::tr("The unit is spelt “%1”, which has the dimension %2, but is built with the dimension %3.")
                  .arg(unit.spelling->text, symbolOf(*meant), symbolOf(*built))
            : Report::tr("The unit is spelt “%1”, but is built as “%2”, which has another size.")
                  .arg(unit.spelling->text, symbolOf(*unit.structure)));
}

} // namespace

void check(Report &report, const Unit &unit, const FaultPlace &outer)
{
    const FaultPlace place = outer.at(unit.origin);
    if (unit.factors.size() == 1 && unit.factors.first().exponent == 1) {
        report.add("derived_unit.WR1"_L1, place,
                   Report::tr("The derived unit is just “%1”; that should be used directly.").arg(symbolOf(unit)));
    }
    if (!unit.quantity.isEmpty())
        checkQuantity(report, unit.quantity + u"_unit.WR1"_s, unit, unit.quantity, place);
    for (const UnitFactor &factor : unit.factors) {
        if (factor.unit)
            check(report, *factor.unit, place);
    }
    if (unit.conversion)
        check(report, *unit.conversion, place);
}

void check(Report &report, const Conversion &conversion, const FaultPlace &outer)
{
    const FaultPlace place = outer.at(conversion.origin);
    if (conversion.measure.startsWith(u"positive_") && conversion.factor <= 0) {
        add(report, conversion.measure + u".WR1"_s, place,
            Report::tr("The measure %1 has to be above zero.").arg(conversion.factor));
    }
    if (!conversion.unit)
        return;
    const Unit &unit = *conversion.unit;
    check(report, unit, place);
    checkQuantity(report, u"measure_with_unit.WR1"_s, unit,
                  QString(conversion.measure).remove(u"positive_"_s).remove(u"_measure"_s), place);
    const QString wanted = QString(conversion.quantity).replace(u"celsius"_s, u"thermodynamic"_s);
    if (!wanted.isEmpty() && unit.quantity != wanted) {
        add(report, conversion.quantity + u"_measure_with_unit.WR1"_s, place,
            Report::tr("Unit “%1” has to be declared as one of %2.").arg(symbolOf(unit), inWords(wanted)));
    }
}

void checkUnitsOf(Report &report, const DataType &type)
{
    const FaultPlace place{Attribute::Unit, type.origin};
    if (type.unit)
        checkSpeltUnit(report, *type.unit, place);
    if (report.is1998())
        return;
    const auto rule = [&type](int number) {
        const char *entity = isInteger(type.kind) ? "int" : isReal(type.kind) ? "real" : "rational";
        return u"%1_measure_type.WR%2"_s.arg(QLatin1StringView(entity)).arg(number);
    };
    const UnitOptions options = type.unitOptions.valueOrDefault();
    if (!type.unit && !options.identifier)
        add(report, rule(1), place, Report::tr("The measure has no unit."));
    if (!options.alternatives.isEmpty() && !options.alternativeIdentifiers.isEmpty()
        && options.alternatives.size() != options.alternativeIdentifiers.size()) {
        add(report, rule(2), place, Report::tr("The alternative units and their identifiers differ in number."));
    }
    checkIrdi(report, options.identifier, CodeSpace::Unit, place);
    for (const QString &identifier : options.alternativeIdentifiers)
        checkIrdi(report, identifier, CodeSpace::Unit, place);
    for (const DictionaryUnit &alternative : options.alternatives) {
        checkSpeltUnit(report, alternative, place);
        if (!alternative.spelling)
            add(report, rule(3), place, Report::tr("Alternative unit “%1” has no text.").arg(symbolOf(alternative)));
    }
}

void check(Report &report, const Presentation &presentation)
{
    const FaultPlace place{Attribute::Presentation, presentation.origin};
    checkFormat(report, presentation.format, place);
    if (!presentation.unit)
        return;
    check(report, *presentation.unit, place);
    const DataType *type = report.typeOf(presentation.property);
    if (type && type->kind == TypeKind::Levels)
        type = type->item.get();
    if (!type)
        return;
    const auto own = type->unit && type->unit->structure ? dimensionsOf(*type->unit->structure) : std::nullopt;
    const auto shown = dimensionsOf(*presentation.unit);
    if (!isMeasure(type->kind) || (own && shown && *own != *shown)) {
        report.add("property_value_recommended_presentation.WR1"_L1, place,
                   Report::tr("%1 cannot be shown in “%2”: it is not a measure of that dimension.")
                       .arg(report.name(presentation.property), symbolOf(*presentation.unit)),
                   presentation.property);
    }
}

} // namespace plib::rules
