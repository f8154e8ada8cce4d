#pragma once

#include "dictionary/dictionary.h"

namespace plib {

/// What makes an element the same one in another file. The last two only tell apart those that agree in the rest.
struct Identity
{
    ElementKind kind;
    QString supplier, code;
    QString scope, version;

    /// A catalogue goes by its class.
    static Identity of(const Dictionary &dictionary, ElementId id);

    bool isSameElement(const Identity &other) const
    {
        return kind == other.kind && code == other.code && supplier == other.supplier;
    }
    bool operator==(const Identity &) const = default;
    friend size_t qHash(const Identity &identity, size_t seed = 0)
    {
        return qHashMulti(seed, int(identity.kind), identity.supplier, identity.code);
    }
};

/// Finds the elements of a dictionary by their identity.
class IdentityIndex
{
public:
    IdentityIndex() = default;
    explicit IdentityIndex(const Dictionary &dictionary);

    const Dictionary &dictionary() const { return m_dictionary; }
    /// Those of this kind, supplier and code, in the order of their ids.
    QList<ElementId> find(const Identity &identity) const;

private:
    Dictionary m_dictionary;
    QList<std::pair<size_t, ElementId>> m_byHash;
};

/// "007" and "7" are one number. Texts that are no numbers compare as texts.
std::strong_ordering compareNumbers(QStringView a, QStringView b);
bool isWholeNumber(QStringView text);

} // namespace plib
