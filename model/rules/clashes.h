#pragma once

#include "dictionary/dictionary.h"

namespace plib {

/// Finds the elements that may have the same identifier, name, symbol or constraint identifier. It goes by hashes,
/// so a rule still has to compare what it is given. Copies are cheap.
class Clashes
{
public:
    enum class Subject : quint8 { Identifier, Name, Symbol, Constraint };
    struct Key
    {
        Subject subject;
        quint32 hash;
        bool operator==(const Key &) const = default;
    };

    Clashes() = default;
    explicit Clashes(const Dictionary &dictionary);

    /// Returns those that shared a key with one of `ids` before, or do so now.
    QList<ElementId> update(const Dictionary &before, const Dictionary &after, const QList<ElementId> &ids);

    static QVarLengthArray<Key, 8> keysOf(const Dictionary &dictionary, ElementId id);
    /// In the order of their ids; the first `most` of them.
    QList<ElementId> sharing(Key key, qsizetype most = std::numeric_limits<qsizetype>::max()) const;
    bool isInvolved(ElementId id) const { return id.index() < m_isInvolved.size() && m_isInvolved[id.index()]; }

private:
    void markInvolved(qsizetype idLimit);

    QList<quint64> m_entries; // Sorted: a hash in the upper half, and an element's index in the lower.
    QList<bool> m_isInvolved;
};

} // namespace plib
