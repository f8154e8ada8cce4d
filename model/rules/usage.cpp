// What uses an element, and where it is defined.
#include "rules/rules.h"

namespace plib::rules {
namespace {

bool restsOn(Relation relation)
{
    static constexpr Relation relations[] = {Relation::Superclass, Relation::Category, Relation::Applicable,
                                             Relation::CaseOf,     Relation::Imported, Relation::Domain,
                                             Relation::Condition};
    return std::ranges::find(relations, relation) != std::end(relations);
}

} // namespace

void checkUsage(Report &report, const Element &element)
{
    const Dictionary &own = report.context.own;
    if (const auto *scope = element.as<Property>() ? report.dictionary.described<Class>(element.scope) : nullptr;
        scope && scope->kind == ClassKind::Categorization) {
        report.add("categorization_class.WR6"_L1, {Attribute::Scope, element.identifierOrigin},
                   Report::tr("It is defined in %1, but a categorization class can have no properties.")
                       .arg(report.name(element.scope)),
                   element.scope);
    }
    if (!element.isDescribed)
        return;
    const QList<Link> &uses = own.usesOf(report.id);
    if (uses.isEmpty() && !element.isDeprecated() && (element.as<Property>() || element.as<NamedType>())
        && report.isOn("method.unused"_L1)) {
        report.add("method.unused"_L1, {},
                   element.as<Property>() ? Report::tr("No class has this property.")
                                          : Report::tr("No class or property has this type."));
    }
    if (!element.isDeprecated())
        return;
    const auto user = std::ranges::find_if(
        uses, [&own](const Link &use) { return restsOn(use.relation) && !own[use.element].isDeprecated(); });
    if (user != uses.end()) {
        report.add("method.deprecated_in_use"_L1, {Attribute::Deprecation},
                   Report::tr("It is deprecated, but %1 still uses it.").arg(report.name(user->element)),
                   user->element);
    }
}

} // namespace plib::rules
