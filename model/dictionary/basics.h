#pragma once

#include <QHashFunctions>
#include <QSharedData>
#include <QString>

#include <compare>
#include <memory>

namespace plib {

using namespace Qt::StringLiterals;

/// Names an element for as long as its dictionary is open, whatever happens to its code and version.
class ElementId
{
public:
    constexpr ElementId() = default;
    constexpr explicit ElementId(qsizetype index)
        : m_number(quint32(index + 1))
    {
    }

    constexpr explicit operator bool() const { return m_number != 0; }
    constexpr qsizetype index() const { return qsizetype(m_number) - 1; }

    friend constexpr auto operator<=>(ElementId, ElementId) = default;
    friend size_t qHash(ElementId id, size_t seed = 0) { return qHash(id.m_number, seed); }

private:
    quint32 m_number = 0;
};

/// The instance of the source file that a value was read from.
/// Where a value came from is no part of its meaning, so any two origins compare equal.
class Origin
{
public:
    constexpr Origin() = default;
    constexpr explicit Origin(quint32 instance)
        : m_number(instance + 1)
    {
    }

    constexpr explicit operator bool() const { return m_number != 0; }
    constexpr quint32 instance() const { return m_number - 1; }
    constexpr bool isSameInstance(Origin other) const { return m_number == other.m_number; }

    friend constexpr bool operator==(Origin, Origin) { return true; }

private:
    quint32 m_number = 0;
};

/// An optional, immutable value that its copies share. It compares by value, and T may be recursive.
template<typename T>
class Box
{
public:
    Box() = default;
    Box(T value)
        : m_shared(new Shared{{}, std::move(value)})
    {
    }

    explicit operator bool() const { return bool(m_shared); }
    const T &operator*() const { return m_shared->value; }
    const T *operator->() const { return &m_shared->value; }
    const T *get() const { return m_shared ? &m_shared->value : nullptr; }
    T valueOrDefault() const { return m_shared ? m_shared->value : T{}; }

    bool operator==(const Box &other) const { return get() == other.get() || (*this && other && **this == *other); }

private:
    // Half the size of a std::shared_ptr, and a large dictionary has two million of these.
    struct Shared : QSharedData
    {
        const T value;
    };
    QExplicitlySharedDataPointer<Shared> m_shared;
};

/// Something that the model does not interpret, such as a placement. Saving keeps its instances as they are.
struct Kept
{
    QString summary;
    Origin origin;
    bool operator==(const Kept &) const = default;
};

template<typename... Functions>
struct Overloaded : Functions...
{
    using Functions::operator()...;
};
template<typename... Functions>
Overloaded(Functions...) -> Overloaded<Functions...>;

} // namespace plib

Q_DECLARE_TYPEINFO(plib::ElementId, Q_RELOCATABLE_TYPE);
