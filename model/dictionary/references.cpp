#include "dictionary/references.h"

#include <QSet>

namespace plib {
namespace {

class LinkCollector
{
public:
    explicit LinkCollector(const Element &element)
    {
        add(element.scope, Relation::Scope);
        add(element.names);
        add(element.source);
        if (element.administration) {
            for (const Translation &translation : element.administration->translations)
                add(translation.translator, Relation::Translator);
        }
        std::visit([this](const auto &details) { add(details); }, element.details);
    }

    std::vector<Link> take()
    {
        for (const ElementId id : std::as_const(m_valued))
            add(id, Relation::PartValue);
        std::ranges::sort(m_links);
        m_links.erase(std::unique(m_links.begin(), m_links.end()), m_links.end());
        return std::move(m_links);
    }

private:
    void add(ElementId id, Relation relation)
    {
        if (id)
            m_links.push_back({id, relation});
    }

    void add(const QList<ElementId> &ids, Relation relation)
    {
        for (const ElementId id : ids)
            add(id, relation);
    }

    template<typename T>
    void add(const Box<T> &box)
    {
        if (box)
            add(*box);
    }

    template<typename T>
    void add(const QList<T> &items)
    {
        for (const T &item : items)
            add(item);
    }

    void add(const Names &names) { add(names.icon); }
    void add(const Graphics &graphics) { add(graphics.document, Relation::Figure); }
    void add(const SourceDocument &source) { add(source.document, Relation::Source); }
    void add(const DictionaryReference &reference) { add(reference.supplier, Relation::Contents); }
    void add(const Supplier &) {}
    void add(const DocumentElement &) {}
    void add(const NamedType &details) { add(details.type); }

    void add(const DataType &type)
    {
        add(type.target, Relation::Domain);
        add(type.item);
        add(type.constraints);
        add(type.valueList);
    }

    void add(const ValueList &list)
    {
        add(list.source);
        add(list.icon);
        add(list.terms);
        for (const ListedValue &value : list.values) {
            add(value.meaning);
            add(value.source);
        }
    }

    void add(const DomainConstraint &constraint)
    {
        if (const auto *subclasses = std::get_if<SubclassConstraint>(&constraint.rule))
            add(subclasses->classes, Relation::Constraint);
        if (const auto *enumeration = std::get_if<EnumerationConstraint>(&constraint.rule)) {
            add(enumeration->values);
            add(enumeration->meanings);
        }
    }

    void add(const Filter &filter)
    {
        add(filter.property, Relation::Constraint);
        add(filter.domain);
    }

    void add(const Constraint &constraint)
    {
        add(constraint.property, Relation::Constraint);
        add(constraint.domain);
        add(constraint.context);
        add(constraint.precondition);
        add(constraint.postcondition);
    }

    void add(const Value &value)
    {
        if (const auto *part = std::get_if<Box<Part>>(&value))
            add(*part);
        else if (const auto *aggregate = std::get_if<Box<AggregateValue>>(&value))
            add((*aggregate)->items);
    }

    void add(const PropertyValue &value)
    {
        m_valued.insert(value.property);
        add(value.value);
        add(value.context);
    }

    void add(const Part &part)
    {
        m_valued.insert(part.ofClass);
        for (const ElementId id : part.caseOf)
            m_valued.insert(id);
        add(part.values);
    }

    void add(const Class &details)
    {
        m_links.reserve(m_links.size() + details.properties.size() + 1);
        add(details.superclass, Relation::Superclass);
        add(details.categories, Relation::Category);
        add(details.properties, Relation::Applicable);
        add(details.types, Relation::Applicable);
        add(details.selectors, Relation::Selector);
        add(details.constraints);
        add(details.drawing);
        for (const DocumentLink &link : details.documentLinks)
            add(link.documents, Relation::Applicable);
        for (const ClassConstant &constant : details.constants) {
            add(constant.property, Relation::Constant);
            add(constant.value);
        }
        add(details.caseOf);
    }

    void add(const CaseOf &caseOf)
    {
        add(caseOf.classes, Relation::CaseOf);
        add(caseOf.properties + caseOf.types + caseOf.documents, Relation::Imported);
        add(caseOf.constraints);
    }

    void add(const Property &details)
    {
        add(details.type);
        add(details.figure);
        add(details.conditions, Relation::Condition);
    }

    void add(const Catalogue &details)
    {
        add(details.keys, Relation::PartValue);
        add(details.parts);
        for (const Presentation &presentation : details.presentations)
            add(presentation.property, Relation::PartValue);
        for (const PropertyGroup &group : details.groups)
            add(group.property, Relation::PartValue);
    }

    void add(const DictionaryHeader &details) { add(details.contents); }

    void add(const DictionaryContents &contents)
    {
        add(contents.responsibleSupplier, Relation::Contents);
        add(contents.suppliers, Relation::Contents);
        add(contents.classes, Relation::Contents);
        add(contents.updates);
        add(contents.referenced);
        for (const CaseOfMapping &mapping : contents.mappings) {
            add(mapping.source, Relation::Mapping);
            add(mapping.target, Relation::Mapping);
            for (const PropertyPair &pair : mapping.pairs) {
                add(pair.source, Relation::Mapping);
                add(pair.target, Relation::Mapping);
            }
        }
    }

    std::vector<Link> m_links;
    QSet<ElementId> m_valued; // A catalogue names the same few properties a million times.
};

} // namespace

std::vector<Link> referencesOf(const Element &element)
{
    return LinkCollector(element).take();
}

} // namespace plib
