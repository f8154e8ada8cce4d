#pragma once

#include "dictionary/dictionary.h"
#include "exchange/kinds.h"
#include "exchange/node.h"

namespace plib {

/// Turns the typed model into the instances that say it: the reverse of Decoder.
/// Nodes are built on demand, from values that must outlive them.
class Encoder
{
public:
    /// The instances at which an element starts. Those that it does not have are not set.
    struct Roots
    {
        std::optional<Nested> identifier, description;
        std::vector<Nested> attached;
    };

    explicit Encoder(const Schema &schema);

    Roots roots(ElementId id, const Element &element) const;
    Roots roots(const DictionarySettings &settings) const;
    Node node(const LanguageList &list) const;
    Node node(const Language &language) const;

private:
    Node make(Entity entity) const;
    static Node make(const EntityDef *entity);
    template<typename Kind, size_t size>
    Node make(const kinds::Row<Kind> (&table)[size], Kind kind) const
    {
        return make(kinds::entityOf(table, kind, m_schema));
    }

    // encodeelements.cpp
    Node identifier(const Element &element) const;
    Node description(ElementId id, const Element &element) const;
    Node details(const Supplier &details) const;
    Node details(const Class &details) const;
    Node details(const Property &details) const;
    Node details(const NamedType &details) const;
    Node details(const DocumentElement &details) const;
    Node details(const Catalogue &details) const;
    Node details(const DictionaryHeader &details) const;
    Node node(const Dates &dates) const;
    Node node(const Administration &administration) const;
    Node node(const Translation &translation) const;
    Node node(const Organization &organization) const;
    Node node(const Address &address) const;
    Node node(const Person &person) const;
    Node node(const ClassConstant &constant) const;
    Node node(const Presentation &presentation) const;
    Node node(const PropertyGroup &group) const;
    Node node(const DictionaryReference &reference) const;
    Node node(const Conformance &conformance) const;
    Node node(const CaseOfMapping &mapping) const;

    // encodetypes.cpp
    Node node(const DataType &type) const;
    Node node(const ValueList &list) const;
    Node node(const ListedValue &value) const;
    Node node(const DictionaryUnit &unit) const;
    Node node(const Unit &unit) const;
    Node node(const UnitFactor &factor) const;
    Node node(const Conversion &conversion) const;
    Node node(const Dimensions &dimensions) const;
    Node node(const DomainConstraint &constraint) const;
    Node node(const Constraint &constraint) const;
    Node node(const Filter &filter) const;
    Argument of(const Constraint &constraint) const;

    // encodefiles.cpp
    Argument httpProtocol() const;
    Argument httpFile(const QString &name) const;
    Node externalItem(Entity entity, const QStringList &names) const;
    Node documentContent(ElementId document, const DocumentFiles &files) const;
    Argument of(const Graphics &graphics) const;

    // encoder.cpp
    Node node(const Names &names) const;
    Node node(const Label &label) const;
    Node node(const MathString &string) const;
    Node node(const SourceDocument &source) const;
    Node node(const Graphics &graphics) const;
    Node node(const LevelValue &value) const;
    Node node(const AggregateValue &value) const;
    Node node(const PropertyValue &value) const;
    Node node(const Part &part) const;
    Argument label(const Text &text) const;
    Argument text(const Text &text) const;
    Argument translatable(const Text &text, const char *plainType, Entity entity, Field field) const;
    static Argument typed(const char *type, const Argument &literal);
    static Argument enumeration(const char *item);
    void setDeprecation(Node &node, const Deprecation &deprecation) const;

    /// The argument that stands for a value of the model.
    static Argument of(const QString &string);
    static Argument of(qint64 integer);
    static Argument of(double real);
    static Argument of(bool truth);
    static Argument of(const Number &number);
    static Argument of(ElementId id) { return id ? Argument{id} : Argument{}; }
    static Argument of(const Box<LanguageList> &list) { return list ? Argument{list} : Argument{}; }
    Argument of(const Language &language) const;
    Argument of(const Label &label) const;
    Argument of(const Value &value) const;

    template<typename T>
    Nested nested(const T &value) const
    {
        return {value.origin, &value, [this, &value] { return node(value); }};
    }

    template<typename T>
    Argument of(const T &value) const
    {
        return {nested(value)};
    }

    template<typename T>
    Argument of(const Box<T> &box) const
    {
        return box ? of(*box) : Argument{};
    }

    template<typename T>
    Argument of(const std::optional<T> &optional) const
    {
        return optional ? of(*optional) : Argument{};
    }

    template<typename T>
    Argument of(const QList<T> &items) const
    {
        std::vector<Argument> arguments;
        arguments.reserve(size_t(items.size()));
        for (const T &item : items)
            arguments.push_back(of(item));
        return {std::move(arguments)};
    }

    /// For an optional list that may not be empty.
    template<typename T>
    Argument unlessEmpty(const QList<T> &items) const
    {
        return items.isEmpty() ? Argument{} : of(items);
    }

    const Schema &m_schema;
};

} // namespace plib
