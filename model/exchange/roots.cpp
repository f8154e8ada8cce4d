#include "exchange/roots.h"

#include "exchange/kinds.h"

namespace plib {

Roots::Roots(const Source &source)
    : m_elementAt(source.size())
{
    std::bitset<EntityDef::maxEntities> placed;
    for (const Entity entity :
         {Entity::dictionary_element, Entity::class_document_relationship, Entity::document_content,
          Entity::explicit_item_class_extension, Entity::dic_item_instance, Entity::dictionary,
          Entity::dictionary_identification, Entity::present_translations, Entity::global_language_assignment})
        placed.set(size_t(entity));

    std::vector<InstanceIndex> later, links;
    for (InstanceIndex index = 0; index < source.size(); ++index) {
        const EntityDef *entity = source.entityOf(index);
        if (!entity)
            continue;
        if (entity->is(Entity::basic_semantic_unit)) {
            if (const std::optional<ElementKind> kind = kinds::kindOf(kinds::identifiers, *entity))
                add({*kind, Origin(index)});
        } else if ((entity->kinds & placed).any()) {
            // A link names the description of its class, which has to be placed first.
            (entity->is(Entity::class_document_relationship) ? links : later).push_back(index);
        }
    }
    later.insert(later.end(), links.begin(), links.end());
    for (const InstanceIndex index : later)
        place(source, index);
}

void Roots::place(const Source &source, InstanceIndex index)
{
    if (source.is(index, Entity::dic_item_instance) && source.useCount(index) > 0)
        return;
    const Record record = source.record(index);
    if (const std::optional<ElementKind> kind = kinds::kindOf(kinds::descriptions, record)) {
        // A second description is only kept.
        const ElementId id = identifiedBy(record[Field::identified_by], *kind);
        if (id && !m_elements[id.index()].description) {
            m_elements[id.index()].description = Origin(index);
            m_elementAt[index] = id;
        }
    } else if (record.is(Entity::class_document_relationship)) {
        if (const Record relating = source.follow(record[Field::relating_class], Entity::class_))
            attach(elementAt(relating.index()), index);
    } else if (record.is(Entity::document_content)) {
        attach(identifiedBy(record[Field::dictionary_definition], ElementKind::Document), index);
    } else if (record.is(Entity::explicit_item_class_extension)) {
        add({ElementKind::Catalogue, {}, Origin(index)});
    } else if (record.is(Entity::dic_item_instance)) {
        ElementId &catalogue = m_loneParts[identifiedBy(record[Field::class_def], ElementKind::Class)];
        if (!catalogue)
            catalogue = add({ElementKind::Catalogue});
        attach(catalogue, index);
    } else if (record.is(Entity::dictionary)) {
        add({ElementKind::Dictionary, {}, Origin(index)});
    } else if (record.is(Entity::dictionary_identification)) {
        if (source.useCount(index) == 0)
            add({ElementKind::Dictionary, Origin(index)});
    } else if (record.is(Entity::present_translations) || record.is(Entity::global_language_assignment)) {
        m_languageInstances.push_back(index);
    }
}

ElementId Roots::identifiedBy(part21::Parameter reference, ElementKind kind) const
{
    const ElementId id = reference.isReference() ? elementAt(reference.target()) : ElementId();
    if (!id)
        return {};
    const ElementRoots &roots = m_elements[id.index()];
    return roots.kind == kind && roots.identifier.isSameInstance(Origin(reference.target())) ? id : ElementId();
}

ElementId Roots::add(ElementRoots roots)
{
    const ElementId id(qsizetype(m_elements.size()));
    for (const Origin origin : {roots.identifier, roots.description}) {
        if (origin)
            m_elementAt[origin.instance()] = id;
    }
    m_elements.push_back(std::move(roots));
    return id;
}

void Roots::attach(ElementId id, InstanceIndex index)
{
    if (!id)
        return;
    m_elements[id.index()].attached.push_back(index);
    m_elementAt[index] = id;
}

} // namespace plib
