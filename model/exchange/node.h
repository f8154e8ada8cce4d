#pragma once

#include "dictionary/text.h"
#include "exchange/schema.h"

#include <functional>
#include <variant>

namespace plib {

struct Node;
struct Argument;

/// Text to be written as it is: a number, a string with its apostrophes, `$`.
struct Literal
{
    QByteArray text;
    bool operator==(const Literal &) const = default;
};

/// A reference to the description of an element, where an ElementId refers to its identifier.
struct DescriptionOf
{
    ElementId element;
    bool operator==(const DescriptionOf &) const = default;
};

/// An instance that belongs to the one that refers to it.
struct Nested
{
    Origin origin;
    /// The value in the model. Snapshots share what an edit left alone, so the same address is the same value.
    const void *identity = nullptr;
    std::function<Node()> build;
    bool isWrittenOnce = false; ///< All with this identity are one instance.
};

/// A parameter as the model has it. Languages and their lists are instances that a whole file shares.
struct Argument
{
    std::variant<std::monostate, Literal, ElementId, DescriptionOf, Nested, Kept, Language, Box<LanguageList>,
                 std::vector<Argument>>
        value;

    template<typename T>
    const T *as() const
    {
        return std::get_if<T>(&value);
    }
};

/// An instance as the model has it. Attributes that it does not set are kept, or empty in a new instance.
struct Node
{
    explicit Node(const EntityDef &entity)
        : entity(&entity)
        , arguments(entity.attributes.size())
    {
    }

    /// Does nothing if the entity has no such attribute in this edition.
    Node &set(Field field, Argument argument)
    {
        if (entity->has(field))
            arguments[entity->positions[size_t(field)] - 1] = std::move(argument);
        return *this;
    }

    const EntityDef *entity;
    std::vector<Argument> arguments; ///< By position.
};

} // namespace plib
