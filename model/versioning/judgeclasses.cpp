// Changes to what a class inherits, lists and imports.
#include "dictionary/inheritance.h"
#include "versioning/judge.h"

namespace plib {
namespace {

QList<ElementId> documentsOf(const Class &details)
{
    QList<ElementId> all;
    for (const DocumentLink &link : details.documentLinks)
        all += link.documents;
    return all;
}

bool isUsedByOneOf(const Dictionary &dictionary, ElementId member, Relation relation, const QList<ElementId> &classes)
{
    const QList<Link> &uses = dictionary.usesOf(member);
    return std::ranges::any_of(classes, [&](ElementId id) {
        return std::ranges::binary_search(uses, Link{id, relation});
    });
}

bool appliesThrough(const Dictionary &dictionary, ElementId member, const QList<ElementId> &classes)
{
    return isUsedByOneOf(dictionary, member, Relation::Applicable, classes)
           || isUsedByOneOf(dictionary, member, Relation::Imported, classes);
}

bool keepsOrder(const QList<ElementId> &before, const QList<ElementId> &after)
{
    const auto common = [](const QList<ElementId> &ids, const QList<ElementId> &others) {
        QSet<ElementId> left(others.begin(), others.end());
        QList<ElementId> once;
        std::ranges::copy_if(ids, std::back_inserter(once), [&left](ElementId id) { return left.remove(id); });
        return once;
    };
    return common(before, after) == common(after, before);
}

} // namespace

void Judge::classAttribute(const Class &before, const Class &after)
{
    const CaseOf x = before.caseOf.valueOrDefault(), y = after.caseOf.valueOrDefault();
    switch (m_attribute) {
    case Attribute::Superclass:
        return superclass();
    case Attribute::Categories:
        addAbout(rowFor(ElementKind::Class, m_attribute, Operation::Delete),
                 without(before.categories, after.categories));
        return addAbout(rowFor(ElementKind::Class, m_attribute, Operation::Add),
                        without(after.categories, before.categories));
    case Attribute::Properties:
        members(before.properties, after.properties, Relation::Applicable);
        if (!keepsOrder(before.properties, after.properties))
            add(rows::membersReordered);
        return;
    case Attribute::Types:
        return members(before.types, after.types, Relation::Applicable);
    case Attribute::Selectors:
        return members(before.selectors, after.selectors, Relation::Selector);
    case Attribute::Documents:
        return plain(m_alike.asSets(documentsOf(before), documentsOf(after)));
    case Attribute::Keywords:
        return plain(m_alike.asSets(before.keywords, after.keywords));
    case Attribute::CodedName:
        return plain(m_alike(before.codedName, after.codedName));
    case Attribute::Constants:
        return constants(before, after);
    case Attribute::Constraints:
        return classConstraints(before.constraints, after.constraints);
    case Attribute::CaseOf:
        return imports(x.classes, y.classes);
    case Attribute::Imports:
        imports(x.properties + x.types + x.documents, y.properties + y.types + y.documents);
        if (!keepsOrder(x.properties, y.properties))
            add(rows::reworded);
        return classConstraints(x.constraints, y.constraints);
    default:
        return plain();
    }
}

void Judge::superclass()
{
    const Dictionary &baseline = m_older.dictionary(), &draft = m_newer.dictionary();
    const QList<ElementId> lineage = lineageOf(draft, m_id);
    // What an ancestor that stays has lost is that ancestor's own change.
    const QList<ElementId> formerAncestors = without(lineageOf(baseline, m_id), lineage);
    QList<ElementId> lost;
    for (const ElementKind kind : {ElementKind::Property, ElementKind::Type}) {
        for (const Member &member : applicableMembers(baseline, m_id, kind)) {
            if (formerAncestors.contains(member.from) && !appliesThrough(draft, member.element, lineage))
                lost.append(member.element);
        }
    }
    for (const ElementId ancestor : formerAncestors) {
        // What a class of another dictionary passes on is not known, so all of it may be lost.
        if (!baseline[ancestor].isDescribed)
            lost.append(ancestor);
        for (const ElementId id : without(baseline.usersOf(ancestor, Relation::Scope), lost)) {
            const bool isMember = baseline[id].as<Property>() || baseline[id].as<NamedType>();
            if (isMember && (!draft.find(id) || !lineage.contains(draft[id].scope)))
                lost.append(id);
        }
    }
    lost.isEmpty() ? add(rows::superclassChanged) : addAbout(rows::inheritanceLost, lost);
}

void Judge::members(const QList<ElementId> &before, const QList<ElementId> &after, Relation relation)
{
    const Dictionary &draft = m_newer.dictionary();
    const QList<ElementId> ancestors = lineageOf(draft, m_id).mid(1), gone = without(before, after),
                           added = without(after, before);
    QList<ElementId> inherited = gone;
    inherited.removeIf([&](ElementId id) {
        return relation == Relation::Applicable ? !appliesThrough(draft, id, ancestors)
                                                : !isUsedByOneOf(draft, id, relation, ancestors);
    });
    addAbout(rows::memberRemoved, without(gone, inherited));
    addAbout(rows::memberMovedUp, inherited);
    addAbout(rows::memberAdded, added);
    if (gone.isEmpty() && added.isEmpty() && before.size() != after.size()) // A repeat was dropped.
        add(rows::reworded);
}

void Judge::constants(const Class &before, const Class &after)
{
    QList<ElementId> removed, changed, added;
    for (const ClassConstant &old : before.constants) {
        const auto isKept = [&](const ClassConstant &each) { return m_alike(old, each); };
        if (std::ranges::none_of(after.constants, isKept))
            (after.constantOf(old.property) ? changed : removed).append(old.property);
    }
    for (const ClassConstant &now : after.constants) {
        if (!before.constantOf(now.property))
            added.append(now.property);
    }
    addAbout(rows::memberRemoved, removed);
    addAbout(rows::constantChanged, changed);
    addAbout(rows::memberAdded, added);
}

void Judge::imports(const QList<ElementId> &before, const QList<ElementId> &after)
{
    addAbout(rows::importRemoved, without(before, after));
    addAbout(rows::importAdded, without(after, before));
}

} // namespace plib
