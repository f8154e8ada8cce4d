#include "authoring/members.h"

#include "authoring/editing.h"
#include "dictionary/inheritance.h"
#include "dictionary/remap.h"

#include <QSet>

namespace plib {
namespace {

bool isIn(const Dictionary &dictionary, ElementId ofClass, ElementId branch)
{
    return lineageOf(dictionary, ofClass).contains(branch);
}

bool applies(const Dictionary &dictionary, ElementId member, const QList<ElementId> &classes)
{
    const QList<Link> &uses = dictionary.usesOf(member);
    return std::ranges::any_of(classes, [&uses](ElementId id) {
        return std::ranges::binary_search(uses, Link{id, Relation::Applicable})
               || std::ranges::binary_search(uses, Link{id, Relation::Imported});
    });
}

QList<ElementId> needsOf(const Dictionary &dictionary, ElementId member)
{
    const auto *property = dictionary.described<Property>(member);
    QList<ElementId> needs = property ? property->conditions : QList<ElementId>();
    if (const DataType &type = ownInnermostType(dictionary[member]); type.kind == TypeKind::Named && type.target)
        needs.append(type.target);
    return needs;
}

void unlist(Class &details, ElementId member)
{
    details.properties.removeAll(member);
    details.types.removeAll(member);
    for (DocumentLink &link : details.documentLinks)
        link.documents.removeAll(member);
    details.documentLinks.removeIf([](const DocumentLink &link) { return link.documents.isEmpty(); });
}

void list(Class &details, ElementId member, ElementKind kind)
{
    if (kind == ElementKind::Document && details.documentLinks.isEmpty())
        details.documentLinks.append(DocumentLink());
    (kind == ElementKind::Document ? details.documentLinks.first().documents
     : kind == ElementKind::Type   ? details.types
                                   : details.properties)
        .append(member);
}

void keepVisible(Dictionary &dictionary, ElementId member, ElementId inClass)
{
    const QList<ElementId> lineage = lineageOf(dictionary, inClass),
                           ofScope = lineageOf(dictionary, dictionary[member].scope);
    const auto common = std::ranges::find_first_of(ofScope, lineage);
    if (common != ofScope.end() && dictionary[member].isEditable())
        changeElement(dictionary, member, [scope = *common](Element &element) { element.scope = scope; });
}

QList<ElementId> idsOf(const QList<Member> &members)
{
    QList<ElementId> ids;
    for (const Member &member : members)
        ids.append(member.element);
    return ids;
}

void importConstraints(const Dictionary &dictionary, CaseOf &caseOf)
{
    QList<Constraint> wanted;
    bool knowsAll = true;
    for (const ElementId source : std::as_const(caseOf.classes)) {
        for (const ElementId id : lineageOf(dictionary, source)) {
            const Class &details = *dictionary[id].as<Class>();
            knowsAll = knowsAll && dictionary[id].isDescribed;
            for (const Constraint &each : details.constraints + details.caseOf.valueOrDefault().constraints) {
                // An identifier names one constraint only, so one that has it is referred to and not copied.
                const bool isCopied = !each.identifier || caseOf.constraints.contains(each);
                const Constraint import = isCopied ? each : Constraint{ConstraintKind::Identifier, each.identifier};
                if (caseOf.properties.contains(each.property) && !wanted.contains(import))
                    wanted.append(import);
            }
        }
    }
    caseOf.constraints.removeIf([&](const Constraint &each) {
        const bool mayBeForeign = !knowsAll && (!each.property || caseOf.properties.contains(each.property));
        return !wanted.removeOne(each) && !mayBeForeign;
    });
    caseOf.constraints += wanted;
}

} // namespace

QList<ElementId> branchOf(const Dictionary &dictionary, ElementId ofClass)
{
    QList<ElementId> branch{ofClass};
    for (qsizetype next = 0; next < branch.size(); ++next) {
        QList<ElementId> children = dictionary.usersOf(branch[next], Relation::Superclass);
        children.removeOne(ofClass); // With one superclass each, any cycle leads through the top.
        branch += children;
    }
    return branch;
}

void makeApplicable(Dictionary &dictionary, ElementId ofClass, ElementId member)
{
    if (!dictionary.described<Class>(ofClass) || !dictionary[ofClass].isEditable()
        || applies(dictionary, member, lineageOf(dictionary, ofClass)))
        return;
    const ElementKind kind = dictionary[member].kind();
    bool wasClassValued = false;
    for (const ElementId user : dictionary.usersOf(member, Relation::Applicable)) {
        // A document belongs to exactly one class.
        if (kind == ElementKind::Document || isIn(dictionary, user, ofClass)) {
            changeDetails<Class>(dictionary, user, [&](Class &details) {
                unlist(details, member);
                wasClassValued = details.selectors.removeAll(member) > 0 || wasClassValued;
            });
        }
    }
    changeDetails<Class>(dictionary, ofClass, [&](Class &details) {
        list(details, member, kind);
        if (wasClassValued)
            details.selectors.append(member);
    });
    keepVisible(dictionary, member, ofClass);
    for (const ElementId need : needsOf(dictionary, member))
        makeApplicable(dictionary, ofClass, need);
}

void provideNeedsOf(Dictionary &dictionary, ElementId property)
{
    for (const ElementId need : needsOf(dictionary, property)) {
        for (const ElementId user : dictionary.usersOf(property, Relation::Applicable))
            makeApplicable(dictionary, user, need);
    }
}

void dropMember(Dictionary &dictionary, ElementId ofClass, ElementId member)
{
    const bool staysInherited = applies(dictionary, member, lineageOf(dictionary, ofClass).mid(1));
    if (staysInherited) {
        changeDetails<Class>(dictionary, ofClass, [member](Class &details) {
            unlist(details, member);
            details.selectors.removeAll(member);
        });
        return;
    }
    const QList<Link> uses = dictionary.usesOf(member);
    for (const Link &use : uses) {
        const bool restsOnIt = use.relation == Relation::Constant || use.relation == Relation::Constraint;
        if (use.element == ofClass
            || (restsOnIt && dictionary[use.element].as<Class>() && isIn(dictionary, use.element, ofClass))) {
            const Element cleared =
                remapped(dictionary[use.element], [member](ElementId id) { return id == member ? ElementId() : id; });
            changeDetails<Class>(dictionary, use.element,
                                 [&cleared](Class &details) { details = *cleared.as<Class>(); });
        }
    }
}

void moveMember(Dictionary &dictionary, ElementId id, ElementId target)
{
    // Outside the new definition class it would not be visible.
    for (const ElementId lister : dictionary.usersOf(id, Relation::Applicable)) {
        if (!lineageOf(dictionary, lister).contains(target))
            dropMember(dictionary, lister, id);
    }
    changeElement(dictionary, id, [target](Element &element) { element.scope = target; });
    if (dictionary.usersOf(id, Relation::Applicable).isEmpty())
        makeApplicable(dictionary, target, id);
}

void moveDown(Dictionary &dictionary, ElementId ofClass, ElementId member, const QList<ElementId> &descendants)
{
    bool wasClassValued = false;
    changeDetails<Class>(dictionary, ofClass, [&](Class &details) {
        unlist(details, member);
        wasClassValued = details.selectors.removeAll(member) > 0;
    });
    for (const ElementId id : descendants) {
        makeApplicable(dictionary, id, member);
        if (wasClassValued)
            setClassValued(dictionary, id, member, true);
    }
}

QList<ElementId> addableMembers(const Dictionary &dictionary, ElementId ofClass, ElementKind kind)
{
    const QList<ElementId> lineage = lineageOf(dictionary, ofClass);
    QList<ElementId> ids = idsOf(visibleMembers(dictionary, ofClass, kind));
    ids.removeIf([&](ElementId id) { return applies(dictionary, id, lineage); });
    return ids;
}

QList<ElementId> importableMembers(const Dictionary &dictionary, ElementId source, ElementKind kind)
{
    return idsOf(applicableMembers(dictionary, source, kind)) + addableMembers(dictionary, source, kind);
}

QList<ElementId> selectorsOf(const Dictionary &dictionary, ElementId ofClass)
{
    QList<ElementId> selectors;
    for (const ElementId id : lineageOf(dictionary, ofClass))
        selectors += dictionary[id].as<Class>()->selectors;
    return selectors;
}

void setClassValued(Dictionary &dictionary, ElementId ofClass, ElementId property, bool isClassValued)
{
    changeDetails<Class>(dictionary, ofClass, [&](Class &details) {
        if (!isClassValued)
            details.selectors.removeAll(property);
        else if (!details.selectors.contains(property))
            details.selectors.append(property);
    });
    for (const ElementId user : dictionary.usersOf(property, Relation::Constant)) {
        if (!isClassValued && isIn(dictionary, user, ofClass) && !selectorsOf(dictionary, user).contains(property))
            setClassValue(dictionary, user, property, {});
    }
}

void setClassValue(Dictionary &dictionary, ElementId ofClass, ElementId property, const Value &value)
{
    changeDetails<Class>(dictionary, ofClass, [&](Class &details) {
        const auto found = std::ranges::find(details.constants, property, &ClassConstant::property);
        if (std::holds_alternative<std::monostate>(value))
            details.constants.removeIf([property](const ClassConstant &each) { return each.property == property; });
        else if (found != details.constants.end())
            found->value = value;
        else
            details.constants.append({property, value});
    });
}

void setCaseOf(Dictionary &dictionary, ElementId ofClass, const QList<ElementId> &sources,
               const QList<ElementId> &members)
{
    const CaseOf old = dictionary[ofClass].as<Class>()->caseOf.valueOrDefault();
    const QList<ElementId> ancestors = lineageOf(dictionary, ofClass).mid(1);
    QList<ElementId> imports = sources.isEmpty() ? QList<ElementId>() : members;
    for (qsizetype next = 0; next < imports.size(); ++next) {
        for (const ElementId need : needsOf(dictionary, imports[next])) {
            const bool isListed = dictionary.usersOf(need, Relation::Applicable).contains(ofClass);
            if (!imports.contains(need) && !isListed && !applies(dictionary, need, ancestors))
                imports.append(need);
        }
    }
    for (const ElementId id : old.properties + old.types + old.documents) {
        if (!imports.contains(id))
            dropMember(dictionary, ofClass, id);
    }

    CaseOf caseOf{.classes = sources, .constraints = old.constraints};
    for (const ElementId id : std::as_const(imports))
        (dictionary[id].as<Property>()    ? caseOf.properties
         : dictionary[id].as<NamedType>() ? caseOf.types
                                          : caseOf.documents)
            .append(id);
    importConstraints(dictionary, caseOf);
    changeDetails<Class>(dictionary, ofClass,
                         [&](Class &details) { details.caseOf = sources.isEmpty() ? Box<CaseOf>() : caseOf; });
    for (const ElementId source : dictionary.edition() == Edition::Of2012 ? sources : QList<ElementId>()) {
        for (const ElementId id : selectorsOf(dictionary, source)) {
            if (caseOf.properties.contains(id) && !selectorsOf(dictionary, ofClass).contains(id))
                setClassValued(dictionary, ofClass, id, true);
        }
    }
}

bool canMoveClass(const Dictionary &dictionary, ElementId id, ElementId parent)
{
    const auto *details = dictionary.described<Class>(id);
    const Element *target = dictionary.find(parent);
    if (!details || !dictionary[id].isEditable() || !target)
        return details && dictionary[id].isEditable() && !parent;
    if (!target->as<Class>())
        return false;
    if (details->kind != ClassKind::Categorization)
        return holdsItems(target->as<Class>()->kind) && !isIn(dictionary, parent, id);
    QSet<ElementId> above{parent};
    for (QList pending{parent}; !pending.isEmpty();) {
        for (const ElementId next : dictionary[pending.takeLast()].as<Class>()->categories) {
            if (!above.contains(next))
                pending.append(next);
            above.insert(next);
        }
    }
    return target->as<Class>()->kind == ClassKind::Categorization && !above.contains(id);
}

void moveClass(Dictionary &dictionary, ElementId id, ElementId parent)
{
    changeDetails<Class>(dictionary, id, [parent](Class &details) {
        if (details.kind == ClassKind::Categorization)
            details.categories = parent ? QList{parent} : QList<ElementId>();
        else
            details.superclass = parent;
        details.hasLostSuperclass = false;
    });
    const QList<ElementId> ancestors = lineageOf(dictionary, id).mid(1);
    for (const ElementId each : branchOf(dictionary, id)) {
        const Class details = *dictionary[each].as<Class>();
        for (const ElementId member : details.properties + details.types) {
            if (applies(dictionary, member, ancestors)) {
                dropMember(dictionary, each, member);
                continue;
            }
            keepVisible(dictionary, member, each);
            for (const ElementId need : needsOf(dictionary, member))
                makeApplicable(dictionary, each, need);
        }
    }
}

} // namespace plib
