// The class tree, what classes inherit, and their class values.
#include "rules/datevalues.h"
#include "rules/rules.h"
#include "rules/valuecheck.h"

namespace plib::rules {
namespace {

void checkCategory(Report &report, const Class &details)
{
    for (const ElementId id : details.categories) {
        if (const auto *parent = report.dictionary.described<Class>(id);
            parent && parent->kind != ClassKind::Categorization) {
            report.add("categorization_class.WR1"_L1, {Attribute::Categories},
                       Report::tr("Its parent %1 is not a categorization class.").arg(report.name(id)), id);
        }
    }
    const std::tuple<QLatin1StringView, Attribute, bool> empties[] = {
        {"categorization_class.WR2"_L1, Attribute::Superclass, !details.superclass},
        {"categorization_class.WR3"_L1, Attribute::Properties, details.properties.isEmpty()},
        {"categorization_class.WR4"_L1, Attribute::Types, details.types.isEmpty()},
        {"categorization_class.WR5"_L1, Attribute::Constraints, details.constraints.isEmpty()},
        {"categorization_class.WR7"_L1, Attribute::Selectors, details.selectors.isEmpty()},
        {"categorization_class.WR8"_L1, Attribute::Constants, details.constants.isEmpty()}};
    for (const auto &[rule, attribute, isEmpty] : empties) {
        if (!isEmpty)
            report.add(rule, {attribute},
                       Report::tr("“%1” has to be empty in a categorization class.").arg(infoOf(attribute).label()));
    }
}

/// False only if no ancestor lists or imports one of the members. It is much faster than asking for each of them.
bool mayRepeat(const Report &report, const QList<ElementId> &members)
{
    constexpr int mostAncestors = 32;
    std::bitset<4096> isListed;
    for (const ElementId id : members)
        isListed.set(id.index() % isListed.size());
    const auto mayBeMember = [&](ElementId id) {
        return isListed[id.index() % isListed.size()] && members.contains(id);
    };
    int count = 0;
    for (ElementId id = report.hierarchy.parentOf(report.id); id; id = report.hierarchy.parentOf(id)) {
        const Class &above = *report.dictionary[id].as<Class>();
        if (++count > mostAncestors || above.caseOf || std::ranges::any_of(above.properties, mayBeMember)
            || std::ranges::any_of(above.types, mayBeMember))
            return true;
    }
    return false;
}

void checkMembers(Report &report, const QList<ElementId> &members, Attribute attribute, QLatin1StringView visibleRule,
                  QLatin1StringView repeatRule)
{
    const ElementId parent =
        !members.isEmpty() && mayRepeat(report, members) ? report.hierarchy.parentOf(report.id) : ElementId();
    for (const ElementId id : members) {
        if (report.isVisible(id, report.id) == Truth::False) {
            report.add(visibleRule, {attribute},
                       Report::tr("%1 is not visible here: it is defined in %2, which is not above this class.")
                           .arg(report.name(id), report.name(report.dictionary[id].scope)),
                       id);
        }
        if (!parent)
            continue;
        ElementId earlier = report.nearestUser(parent, id, Relation::Applicable);
        if (!earlier && !report.is1998())
            earlier = report.nearestUser(parent, id, Relation::Imported);
        if (earlier)
            report.add(repeatRule, {attribute},
                       Report::tr("%1 is already inherited from %2.").arg(report.name(id), report.name(earlier)), id);
    }
}

/// A property brings needs of its own: its named type and its conditions.
void checkNeeds(Report &report, ElementId id, Attribute attribute)
{
    const auto *property = report.hierarchy.hasNeeds(id) ? report.dictionary.described<Property>(id) : nullptr;
    if (!property)
        return;
    const bool isOwn = attribute == Attribute::Properties;
    if (const DataType *type = property->type.get();
        isOwn && type && type->kind == TypeKind::Named && report.applies(type->target, report.id) == Truth::False) {
        report.add("allowed_named_type_usage_rule.WR1"_L1, {attribute},
                   Report::tr("%1 has the type %2, which does not apply to the class.")
                       .arg(report.name(id), report.name(type->target)),
                   type->target);
    }
    for (const ElementId condition : property->conditions) {
        if (report.applies(condition, report.id) == Truth::False) {
            report.add(isOwn && !report.is1998() ? "class.WR5"_L1 : "method.condition_not_applicable"_L1, {attribute},
                       Report::tr("%1 depends on %2, which does not apply to the class.")
                           .arg(report.name(id), report.name(condition)),
                       condition);
        }
    }
}

bool isAssignedAnywhere(const Dictionary &dictionary, ElementId property)
{
    return std::ranges::any_of(dictionary.usesOf(property),
                               [](const Link &use) { return use.relation == Relation::Constant; });
}

void checkSelectors(Report &report, const Class &details)
{
    const FaultPlace place{Attribute::Selectors};
    const bool mayImport = details.caseOf && !report.is1998();
    for (const ElementId id : details.selectors) {
        if (!details.properties.contains(id) && !(mayImport && details.caseOf->properties.contains(id))) {
            report.add(
                report.is1998() ? "item_class.WR1"_L1
                : mayImport     ? "item_class_case_of.WR3"_L1
                                : "class.WR11"_L1,
                place,
                Report::tr("%1 is made class-valued here, but does not become applicable here.").arg(report.name(id)),
                id);
        } else if (const ElementId above =
                       report.nearestUser(report.hierarchy.parentOf(report.id), id, Relation::Selector)) {
            report.add("method.selector_repeated"_L1, place,
                       Report::tr("%1 is already class-valued from %2 down.").arg(report.name(id), report.name(above)),
                       id);
        } else if (!isAssignedAnywhere(report.dictionary, id)) {
            report.add("method.selector_unassigned"_L1, place,
                       Report::tr("%1 is class-valued, but no class gives it a value.").arg(report.name(id)), id);
        }
    }
}

void checkLeaf(Report &report)
{
    const Hierarchy &tree = report.hierarchy;
    for (ElementId above = tree.nearestWithSelectors(report.id); above;
         above = tree.nearestWithSelectors(tree.parentOf(above))) {
        for (const ElementId id : report.dictionary[above].as<Class>()->selectors) {
            if (!report.nearestUser(report.id, id, Relation::Constant) && isAssignedAnywhere(report.dictionary, id)) {
                report.add("method.selector_leaf"_L1, {Attribute::Constants},
                           Report::tr("The class has no value for %1, which is class-valued from %2 down.")
                               .arg(report.name(id), report.name(above)),
                           id);
            }
        }
    }
}

/// How many of the class and its ancestors make the property class-valued, as the edition counts them.
int countDeclarations(const Report &report, ElementId property)
{
    int count = 0;
    for (ElementId at = report.nearestUser(report.id, property, Relation::Selector); at;
         at = report.nearestUser(report.hierarchy.parentOf(at), property, Relation::Selector))
        count += !report.is1998() || report.dictionary[at].as<Class>()->properties.contains(property) ? 1 : 0;
    return count;
}

void checkConstants(Report &report, const Class &details)
{
    for (const ClassConstant &constant : details.constants) {
        check(report, constant);
        const ElementId id = constant.property;
        const FaultPlace place{Attribute::Constants};
        if (const int count = id && report.hierarchy.isComplete(report.id) ? countDeclarations(report, id) : 1;
            count == 0 || (count > 1 && report.is1998())) {
            report.add(report.is1998() ? "item_class.WR2"_L1 : "class.WR12"_L1, place,
                       (count == 0 ? Report::tr("%1 is given a class value, but is not class-valued here or above.")
                                   : Report::tr("%1 is given a class value, but is made class-valued more than once."))
                           .arg(report.name(id)),
                       id);
        }
        const ClassConstant *first = details.constantOf(id);
        const ElementId from = first != &constant
                                   ? report.id
                                   : report.nearestUser(report.hierarchy.parentOf(report.id), id, Relation::Constant);
        const ClassConstant *earlier = from ? report.dictionary[from].as<Class>()->constantOf(id) : nullptr;
        if (id && earlier && earlier->value != constant.value) {
            report.add(report.is1998() ? "method.constant_redefined"_L1 : "class.WR13"_L1, place,
                       Report::tr("%1 is given the value %2, but already has %3 in %4.")
                           .arg(report.name(id), report.printer().value(constant.value).toString(),
                                report.printer().value(earlier->value).toString(), report.name(from)),
                       id);
        }
    }
}

void checkDocuments(Report &report, const Class &details)
{
    for (qsizetype index = 0; const DocumentLink &link : details.documentLinks) {
        const FaultPlace place{Attribute::Documents, link.origin};
        if (index++ > 0)
            report.add("class_associated_items_rule.WR1"_L1, place,
                       Report::tr("The class has a second list of documents; it may have only one."));
        for (const ElementId id : link.documents) {
            if (report.isVisible(id, report.id) == Truth::False) {
                report.add("class_document_relationship.WR1"_L1, place,
                           Report::tr("%1 is not visible here: it is defined in %2, which is not above this class.")
                               .arg(report.name(id), report.name(report.dictionary[id].scope)),
                           id);
            }
        }
    }
}

} // namespace

void check(Report &report, const ClassConstant &constant)
{
    const FaultPlace place{Attribute::Constants, constant.origin};
    ValueCheck values(report, ValueCheck::Translations::ForTranslatableOnly);
    values.check(constant.value, place);
    const DataType *type = report.typeOf(constant.property);
    if (const auto *code = std::get_if<QString>(&constant.value); code && report.is1998()) {
        checkLength(report, "value_code_type.WR1"_L1, place, *code, report.limits.valueCode,
                    [code] { return Report::tr("Value code “%1”").arg(*code); });
    }
    if (type && report.is1998() && type->kind != TypeKind::CodeList) {
        report.add(
            "class_value_assignment.WR1"_L1, place,
            Report::tr("%1 is given a class value, but has no list of codes.").arg(report.name(constant.property)),
            constant.property);
    } else if (const QString why = values.misfit(constant.value, type); !why.isEmpty()) {
        report.add(report.is1998() ? "class_value_assignment.WR2"_L1 : "class_value_assignment.WR1"_L1, place,
                   Report::tr("%1 cannot be %2: %3.")
                       .arg(report.name(constant.property), report.printer().value(constant.value).toString(), why),
                   constant.property);
    } else if (const auto *text = std::get_if<QString>(&constant.value); text && type) {
        checkDateOrTime(report, *text, type->kind, constant.property, place);
    }
}

void checkClass(Report &report, const Class &details)
{
    if (report.hierarchy.isOnCycle(report.id)) {
        report.add("class.WR1"_L1, {Attribute::Superclass},
                   Report::tr("Its superclass %1 leads back to it.").arg(report.name(details.superclass)),
                   details.superclass);
    }
    if (details.kind == ClassKind::Categorization) {
        checkCategory(report, details);
        return;
    }
    checkMembers(report, details.properties, Attribute::Properties, "class.WR2"_L1, "class.WR4"_L1);
    checkMembers(report, details.types, Attribute::Types, "class.WR3"_L1,
                 report.is1998() ? "class.WR5"_L1 : "class.WR6"_L1);
    checkDocuments(report, details);
    if (details.kind == ClassKind::Functional)
        return;
    for (const ElementId id : details.properties)
        checkNeeds(report, id, Attribute::Properties);
    checkSelectors(report, details);
    checkConstants(report, details);
    if (report.hierarchy.isLeaf(report.id))
        checkLeaf(report);
    checkConstraintsOfClass(report, details);
    if (details.caseOf) {
        checkCaseOf(report, details);
        for (const ElementId id : details.caseOf->properties)
            checkNeeds(report, id, Attribute::Imports);
    }
}

} // namespace plib::rules
