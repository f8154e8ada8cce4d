// Case-of links, stated with a class or afterwards, and what they import.
#include "rules/rules.h"
#include "rules/valuecheck.h"

namespace plib::rules {
namespace {

void checkKinds(Report &report, const Class &details)
{
    const Dictionary &dictionary = report.dictionary;
    if (const auto *parent = dictionary.described<Class>(details.superclass); parent && !holdsItems(parent->kind)) {
        report.add("item_class_case_of.WR1"_L1, {Attribute::Superclass},
                   Report::tr("Its superclass %1 is not a class of items.").arg(report.name(details.superclass)),
                   details.superclass);
    }
    static constexpr QLatin1StringView rules[] = {"item_class_case_of.WR2"_L1, "component_class_case_of.WR1"_L1,
                                                  "material_class_case_of.WR1"_L1, "feature_class_case_of.WR1"_L1};
    for (const ElementId id : details.caseOf->classes) {
        const auto *source = dictionary.described<Class>(id);
        if (source && (details.kind == ClassKind::Item ? !holdsItems(source->kind) : source->kind != details.kind)) {
            report.add(rules[size_t(details.kind)], {Attribute::CaseOf},
                       Report::tr("A class of this kind cannot be a case of %1, which is a %2.")
                           .arg(report.name(id), Printer::kind(dictionary[id])),
                       id);
        }
    }
}

void checkCycle(Report &report, const CaseOf &caseOf)
{
    QSet<ElementId> seen;
    for (const ElementId first : caseOf.classes) {
        for (QList pending{first}; !pending.isEmpty();) {
            const ElementId id = pending.takeLast();
            if (id == report.id) {
                report.add("method.case_of_cycle"_L1, {Attribute::CaseOf},
                           Report::tr("It is a case of %1, which leads back to it.").arg(report.name(first)), first);
                return;
            }
            if (const auto *details = report.dictionary.described<Class>(id);
                details && details->caseOf && !seen.contains(id)) {
                seen.insert(id);
                pending += details->caseOf->classes;
            }
        }
    }
}

void checkSources(Report &report, const CaseOf &caseOf, const QList<ElementId> &imports, QLatin1StringView rule)
{
    for (const ElementId id : imports) {
        const auto lacksIt = [&](ElementId source) {
            return report.isVisible(id, source) == Truth::False && report.applies(id, source) == Truth::False;
        };
        if (!caseOf.classes.isEmpty() && std::ranges::all_of(caseOf.classes, lacksIt)) {
            report.add(rule, {Attribute::Imports},
                       Report::tr("%1 is imported, but none of the classes that this is a case of has it.")
                           .arg(report.name(id)),
                       id);
        }
    }
}

/// Those that a class, an ancestor or one of their imports puts on a property.
QList<Constraint> constraintsOn(const Report &report, ElementId property, ElementId ofClass)
{
    QList<Constraint> found;
    for (ElementId at = report.nearestUser(ofClass, property, Relation::Constraint); at;
         at = report.nearestUser(report.hierarchy.parentOf(at), property, Relation::Constraint)) {
        const Class &details = *report.dictionary[at].as<Class>();
        for (const Constraint &constraint : details.constraints + details.caseOf.valueOrDefault().constraints) {
            if (constraint.property == property)
                found.append(constraint);
        }
    }
    return found;
}

void checkImportedConstraints(Report &report, const CaseOf &caseOf)
{
    const FaultPlace place{Attribute::Imports};
    for (const Constraint &constraint : caseOf.constraints) {
        if (constraint.kind == ConstraintKind::Configuration) {
            report.add("a_priori_semantic_relationship.WR1"_L1, place,
                       Report::tr("A configuration is imported; only the constraints of single properties can be."));
        } else if (constraint.property && !caseOf.properties.contains(constraint.property)) {
            report.add("a_priori_semantic_relationship.WR2"_L1, place,
                       Report::tr("A constraint on %1 is imported, but the property is not.")
                           .arg(report.name(constraint.property)),
                       constraint.property);
        }
    }
    const auto isImported = [&caseOf](const Constraint &wanted) {
        return std::ranges::any_of(caseOf.constraints, [&wanted](const Constraint &each) {
            return each == wanted || (each.identifier && each.identifier == wanted.identifier);
        });
    };
    for (const ElementId id : caseOf.properties) {
        const auto source = std::ranges::find_if(caseOf.classes, [&](ElementId each) {
            return !std::ranges::all_of(constraintsOn(report, id, each), isImported);
        });
        if (source != caseOf.classes.end()) {
            report.add("a_priori_semantic_relationship.WR3"_L1, place,
                       Report::tr("%1 is imported without a constraint that it has in %2.")
                           .arg(report.name(id), report.name(*source)),
                       id);
        }
    }
}

void checkClassValues(Report &report, const Class &details, ElementId source)
{
    const auto isKnownThere = [&](ElementId id) {
        return details.caseOf->properties.contains(id) && report.hierarchy.isComplete(source)
               && report.applies(id, source) == Truth::True;
    };
    for (const ElementId id : details.caseOf->properties) {
        const bool isSelectorThere = bool(report.nearestUser(source, id, Relation::Selector));
        if (details.selectors.contains(id) && !isSelectorThere && isKnownThere(id)) {
            report.add("item_class_case_of.WR4"_L1, {Attribute::Selectors},
                       Report::tr("%1 is class-valued here, but not in %2, from which it is imported.")
                           .arg(report.name(id), report.name(source)),
                       id);
        }
        if (isSelectorThere && report.hierarchy.isComplete(report.id)
            && !report.nearestUser(report.id, id, Relation::Selector)) {
            report.add("item_class_case_of.WR6"_L1, {Attribute::Selectors},
                       Report::tr("%1 is class-valued in %2, and has to be so here too.")
                           .arg(report.name(id), report.name(source)),
                       id);
        }
    }
    for (const ClassConstant &constant : details.constants) {
        const ElementId id = constant.property, from = report.nearestUser(source, id, Relation::Constant);
        const ClassConstant *there = from ? report.dictionary[from].as<Class>()->constantOf(id) : nullptr;
        if (there && there->value != constant.value) {
            report.add(isKnownThere(id) ? "item_class_case_of.WR5"_L1 : "item_class_case_of.WR7"_L1,
                       {Attribute::Constants},
                       Report::tr("%1 is given the value %2, but already has %3 in %4.")
                           .arg(report.name(id), report.printer().value(constant.value).toString(),
                                report.printer().value(there->value).toString(), report.name(from)),
                       id);
        }
    }
}

bool specialises(const Report &report, const DataType *narrow, const DataType *wide)
{
    if (!narrow || !wide || narrow->kind == TypeKind::Named || wide->kind == TypeKind::Named)
        return true;
    switch (wide->kind) {
    case TypeKind::String:
        return isString(narrow->kind);
    case TypeKind::Number:
        return isNumber(narrow->kind);
    case TypeKind::Integer:
        return isInteger(narrow->kind);
    case TypeKind::Real:
        return isReal(narrow->kind);
    case TypeKind::Levels:
        return narrow->kind == wide->kind && std::ranges::is_permutation(narrow->levels, wide->levels)
               && specialises(report, narrow->item.get(), wide->item.get());
    case TypeKind::ClassReference:
        return narrow->kind == wide->kind && isKindOf(report, narrow->target, wide->target) != Truth::False;
    default:
        return narrow->kind == wide->kind;
    }
}

} // namespace

void checkCaseOf(Report &report, const Class &details)
{
    const CaseOf &caseOf = *details.caseOf;
    checkKinds(report, details);
    checkCycle(report, caseOf);
    checkSources(report, caseOf, caseOf.documents, "imported_documents_are_visible_or_applicable_rule.WR1"_L1);
    if (report.is1998()) {
        checkSources(report, caseOf, caseOf.properties + caseOf.types, "method.import_not_in_source"_L1);
        return;
    }
    checkSources(report, caseOf, caseOf.properties, "a_priori_semantic_relationship.WR4"_L1);
    checkSources(report, caseOf, caseOf.types, "a_priori_semantic_relationship.WR5"_L1);
    checkImportedConstraints(report, caseOf);
    for (const Constraint &constraint : caseOf.constraints) {
        // One that a source class has is checked there.
        const auto hasIt = [&](ElementId source) {
            return constraintsOn(report, constraint.property, source).contains(constraint);
        };
        if (std::ranges::none_of(caseOf.classes, hasIt))
            check(report, constraint, {Attribute::Imports});
    }
    for (const ElementId source : caseOf.classes)
        checkClassValues(report, details, source);
}

void check(Report &report, const CaseOfMapping &mapping)
{
    const FaultPlace place{Attribute::Contents, mapping.origin};
    const auto *source = report.dictionary.described<Class>(mapping.source),
               *target = report.dictionary.described<Class>(mapping.target);
    if (source && source->isFunctionalView) {
        report.add("a_posteriori_case_of.WR1"_L1, place,
                   Report::tr("%1 is a functional view, and cannot be the source of a case-of link.")
                       .arg(report.name(mapping.source)),
                   mapping.source);
    } else if (source && target && (target->isFunctionalView || holdsItems(source->kind) != holdsItems(target->kind))) {
        report.add("a_posteriori_case_of.WR2"_L1, place,
                   Report::tr("%1 and %2 are linked as cases, but are neither both items nor both functional models.")
                       .arg(report.name(mapping.source), report.name(mapping.target)),
                   mapping.target);
    }
    for (const PropertyPair &pair : mapping.pairs) {
        if (!specialises(report, report.typeOf(pair.target), report.typeOf(pair.source))) {
            report.add("a_posteriori_case_of.WR3"_L1, place,
                       Report::tr("%1 corresponds to %2, but its type is neither the same nor a narrower one.")
                           .arg(report.name(pair.target), report.name(pair.source)),
                       pair.target);
        }
        for (const auto &[id, ofClass] :
             {std::pair(pair.source, mapping.source), std::pair(pair.target, mapping.target)}) {
            if (report.applies(id, ofClass) == Truth::False)
                report.add("a_posteriori_case_of.WR4"_L1, place,
                           Report::tr("%1 does not apply to %2.").arg(report.name(id), report.name(ofClass)), id);
        }
    }
}

} // namespace plib::rules
