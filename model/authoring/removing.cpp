#include "authoring/removing.h"

#include "authoring/types.h"
#include "dictionary/inheritance.h"
#include "dictionary/remap.h"
#include "dictionary/rewriter.h"

#include <set>

namespace plib {
namespace {

class Retyping : public Rewriter
{
public:
    Retyping(const Dictionary &dictionary, const QSet<ElementId> &gone)
        : m_dictionary(dictionary)
        , m_gone(gone)
    {
    }

    using Rewriter::rewrite;

    void rewrite(DataType &type) override
    {
        if (!m_gone.contains(type.target))
            return;
        const QList<ElementId> lineage =
            type.kind == TypeKind::ClassReference ? lineageOf(m_dictionary, type.target) : QList<ElementId>();
        const auto ancestor = std::ranges::find_if(lineage, [this](ElementId id) { return !m_gone.contains(id); });
        const DataType *definition = type.kind == TypeKind::Named ? resolvedType(m_dictionary, &type) : nullptr;
        if (ancestor != lineage.end()) {
            type.target = *ancestor;
        } else if (definition && !m_open.contains(type.target)) {
            m_open.append(type.target);
            const QList<DomainConstraint> own = type.constraints;
            type = *rewritten({.details = NamedType{*definition}}).dataType();
            type.constraints += own;
            m_open.removeLast();
        } else {
            type = typeOfKind(m_dictionary, TypeKind::String, {});
        }
    }

private:
    const Dictionary &m_dictionary;
    const QSet<ElementId> &m_gone;
    QList<ElementId> m_open; // A named type may hold itself.
};

} // namespace

QList<ElementId> removedWith(const Dictionary &dictionary, const QList<ElementId> &ids)
{
    QList<ElementId> all;
    QSet<ElementId> seen;
    for (QList<ElementId> pending = ids; !pending.isEmpty();) {
        const ElementId id = pending.takeFirst();
        if (!dictionary.find(id) || seen.contains(id))
            continue;
        seen.insert(id);
        all.append(id);
        for (const Link &use : dictionary.usesOf(id)) {
            if (use.relation == Relation::Scope || use.relation == Relation::Superclass)
                pending.append(use.element);
        }
        // A document belongs to exactly one class.
        if (const auto *details = dictionary[id].as<Class>()) {
            for (const DocumentLink &link : details->documentLinks)
                pending += link.documents;
        }
    }
    return all;
}

Element withoutDescription(const Element &element)
{
    Element reference{.code = element.code, .version = element.version, .scope = element.scope};
    std::visit([&]<typename Details>(const Details &) { reference.details.emplace<Details>(); }, element.details);
    return reference;
}

Element withoutUsesOf(const QSet<ElementId> &gone, const Element &user, const Dictionary &dictionary)
{
    Element element = remapped(user.dataType() ? Retyping(dictionary, gone).rewritten(user) : user,
                               [&gone](ElementId each) { return gone.contains(each) ? ElementId() : each; });
    if (auto *property = element.as<Property>();
        property && property->kind == PropertyKind::Dependent && property->conditions.isEmpty())
        property->kind = PropertyKind::NonDependent;
    return element;
}

void removeElements(Dictionary &dictionary, const QList<ElementId> &ids)
{
    const Dictionary before = dictionary;
    const QList<ElementId> all = removedWith(before, ids);
    const QSet<ElementId> gone(all.begin(), all.end());
    std::set<ElementId> users;
    for (const ElementId id : all) {
        for (const Link &use : before.usesOf(id)) {
            if (!gone.contains(use.element))
                users.insert(use.element);
        }
    }
    for (const ElementId id : users)
        dictionary.replace(id, withoutUsesOf(gone, before[id], before));
    // From the last, which is the cheap end of each list of uses.
    QList<ElementId> descending = all;
    std::ranges::sort(descending, std::greater());
    for (const ElementId id : std::as_const(descending))
        dictionary.replace(id, {});
}

} // namespace plib
