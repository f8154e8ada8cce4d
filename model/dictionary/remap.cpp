#include "dictionary/remap.h"

namespace plib {
namespace {

/// Each map() returns false if its argument has lost what it is about, and should go.
class Remapper
{
public:
    explicit Remapper(const IdMapping &mapping)
        : m_mapping(mapping)
    {
    }

    bool map(Element &element)
    {
        std::visit([this](auto &details) { this->map(details); }, element.details);
        return all(element.scope, element.names, element.source, element.administration);
    }

private:
    template<typename... Members>
    bool all(Members &...members)
    {
        (map(members), ...);
        return true;
    }

    bool map(ElementId &id)
    {
        if (!id)
            return true;
        id = m_mapping(id);
        return bool(id);
    }

    template<typename T>
    bool map(Box<T> &box)
    {
        if (!box)
            return true;
        T value = *box;
        const bool stays = map(value);
        if (!stays || value != *box)
            box = stays ? Box<T>(std::move(value)) : Box<T>();
        return stays;
    }

    template<typename T>
    bool map(QList<T> &items)
    {
        QList<T> kept;
        kept.reserve(items.size());
        for (T item : std::as_const(items)) {
            if (map(item))
                kept.append(std::move(item));
        }
        items = std::move(kept);
        return true;
    }

    bool keepsAny(QList<ElementId> &ids) { return ids.isEmpty() || (map(ids) && !ids.isEmpty()); }

    bool map(Names &names) { return all(names.icon); }
    bool map(Graphics &graphics) { return map(graphics.document); }
    bool map(SourceDocument &source) { return map(source.document); }
    bool map(Administration &administration) { return all(administration.translations); }
    bool map(Translation &translation) { return all(translation.translator); }
    static bool map(Supplier &) { return true; }
    static bool map(DocumentElement &) { return true; }
    bool map(NamedType &details) { return all(details.type); }
    bool map(Property &details) { return all(details.type, details.figure, details.conditions); }
    bool map(DataType &type) { return all(type.target, type.item, type.constraints, type.valueList); }
    bool map(ValueList &list) { return all(list.values, list.source, list.icon, list.terms); }
    bool map(ListedValue &value) { return all(value.meaning, value.source); }
    bool map(Filter &filter) { return all(filter.domain) && map(filter.property); }
    bool map(ClassConstant &constant) { return all(constant.value) && map(constant.property); }
    bool map(DocumentLink &link) { return keepsAny(link.documents); }
    bool map(PropertyValue &value) { return all(value.value, value.context) && map(value.property); }
    bool map(AggregateValue &value) { return all(value.items); }
    bool map(Part &part) { return all(part.values, part.caseOf) && map(part.ofClass); }
    bool map(Presentation &presentation) { return map(presentation.property); }
    bool map(PropertyGroup &group) { return map(group.property); }
    bool map(Catalogue &details) { return all(details.keys, details.parts, details.presentations, details.groups); }
    bool map(DictionaryReference &reference) { return map(reference.supplier); }
    bool map(PropertyPair &pair) { return map(pair.source) && map(pair.target); }
    bool map(CaseOfMapping &mapping) { return all(mapping.pairs) && map(mapping.source) && map(mapping.target); }
    bool map(DictionaryHeader &details) { return all(details.contents); }

    bool map(DomainConstraint &constraint)
    {
        if (auto *subclasses = std::get_if<SubclassConstraint>(&constraint.rule))
            return keepsAny(subclasses->classes);
        if (auto *enumeration = std::get_if<EnumerationConstraint>(&constraint.rule))
            return all(enumeration->values, enumeration->meanings);
        return true;
    }

    bool map(Constraint &constraint)
    {
        const qsizetype premises = constraint.precondition.size();
        all(constraint.context, constraint.precondition, constraint.postcondition);
        // With a premise less, the rest would forbid more than it did.
        if (constraint.kind == ConstraintKind::Configuration)
            return constraint.precondition.size() == premises && !constraint.postcondition.isEmpty();
        return map(constraint.domain) && map(constraint.property)
               && (constraint.kind != ConstraintKind::Context || !constraint.context.isEmpty());
    }

    bool map(Value &value)
    {
        if (auto *part = std::get_if<Box<Part>>(&value); part && !map(*part)) {
            value = {};
            return false;
        }
        auto *aggregate = std::get_if<Box<AggregateValue>>(&value);
        return !aggregate || map(*aggregate);
    }

    bool map(CaseOf &caseOf)
    {
        return all(caseOf.properties, caseOf.types, caseOf.documents, caseOf.constraints) && keepsAny(caseOf.classes);
    }

    bool map(Class &details)
    {
        return all(details.superclass, details.properties, details.types, details.selectors, details.constants,
                   details.constraints, details.categories, details.documentLinks, details.caseOf, details.drawing);
    }

    bool map(DictionaryContents &contents)
    {
        return all(contents.updates, contents.referenced, contents.responsibleSupplier, contents.suppliers,
                   contents.classes, contents.mappings);
    }

    const IdMapping &m_mapping;
};

} // namespace

Element remapped(Element element, const IdMapping &mapping)
{
    Remapper(mapping).map(element);
    return element;
}

} // namespace plib
