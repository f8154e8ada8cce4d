#include "dictionary/inheritance.h"

#include <QSet>

namespace plib {
namespace {

QList<ElementId> listedBy(const Class &details, ElementKind kind)
{
    if (kind != ElementKind::Document)
        return kind == ElementKind::Property ? details.properties : details.types;
    QList<ElementId> documents;
    for (const DocumentLink &link : details.documentLinks)
        documents += link.documents;
    return documents;
}

QList<ElementId> importedBy(const Class &details, ElementKind kind)
{
    if (!details.caseOf)
        return {};
    if (kind == ElementKind::Document)
        return details.caseOf->documents;
    return kind == ElementKind::Property ? details.caseOf->properties : details.caseOf->types;
}

const DataType *followed(const Dictionary &dictionary, const DataType *type, bool intoItems)
{
    QSet<ElementId> seen;
    while (type) {
        if (type->kind == TypeKind::Named) {
            const auto *named = dictionary.described<NamedType>(type->target);
            if (!named || seen.contains(type->target))
                return nullptr;
            seen.insert(type->target);
            type = named->type.get();
        } else if (intoItems && (type->kind == TypeKind::Levels || type->kind == TypeKind::Aggregate)) {
            type = type->item.get();
        } else {
            break;
        }
    }
    return type;
}

} // namespace

QList<ElementId> lineageOf(const Dictionary &dictionary, ElementId ofClass)
{
    QList<ElementId> lineage;
    QSet<ElementId> seen;
    for (ElementId id = ofClass; dictionary.find(id) && !seen.contains(id);) {
        seen.insert(id);
        lineage.append(id);
        const auto *details = dictionary.described<Class>(id);
        id = details ? details->superclass : ElementId();
    }
    return lineage;
}

QList<Member> applicableMembers(const Dictionary &dictionary, ElementId ofClass, ElementKind kind)
{
    QList<Member> members;
    QSet<ElementId> seen;
    for (const ElementId from : lineageOf(dictionary, ofClass)) {
        const auto *details = dictionary.described<Class>(from);
        if (!details)
            break;
        for (const bool isImported : {false, true}) {
            for (const ElementId id : isImported ? importedBy(*details, kind) : listedBy(*details, kind)) {
                if (!seen.contains(id))
                    members.append({id, from, isImported});
                seen.insert(id);
            }
        }
    }
    return members;
}

QList<Member> visibleMembers(const Dictionary &dictionary, ElementId ofClass, ElementKind kind)
{
    QList<Member> members;
    for (const ElementId from : lineageOf(dictionary, ofClass)) {
        for (const ElementId id : dictionary.usersOf(from, Relation::Scope)) {
            if (dictionary[id].kind() == kind)
                members.append({id, from});
        }
    }
    return members;
}

ElementId catalogueOf(const Dictionary &dictionary, ElementId ofClass)
{
    for (const Link &use : dictionary.usesOf(ofClass)) {
        if (use.relation == Relation::Scope && dictionary[use.element].kind() == ElementKind::Catalogue)
            return use.element;
    }
    return {};
}

ElementId supplierOf(const Dictionary &dictionary, ElementId id)
{
    // Scopes cannot form a cycle: each is of a kind nearer to the supplier.
    while (dictionary.find(id) && dictionary[id].kind() != ElementKind::Supplier)
        id = dictionary[id].scope;
    return dictionary.find(id) ? id : ElementId();
}

const DataType *resolvedType(const Dictionary &dictionary, const DataType *type)
{
    return followed(dictionary, type, false);
}

const DataType *innermostType(const Dictionary &dictionary, const DataType *type)
{
    return followed(dictionary, type, true);
}

} // namespace plib
