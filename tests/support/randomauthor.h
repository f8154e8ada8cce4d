#pragma once

#include "authoring/maker.h"

#include <QRandomGenerator>

namespace plib::test {

/// Makes the edits that the window offers, of every kind. One seed always gives the same ones.
class RandomAuthor
{
public:
    /// `other` is a dictionary to paste from.
    RandomAuthor(quint32 seed, Dictionary other)
        : m_random(seed)
        , m_other(std::move(other))
    {
    }

    /// May throw InputError, as an editor's edit may.
    void editOnce(Maker &maker);
    int below(qsizetype limit) { return m_random.bounded(int(limit)); }

private:
    template<typename T>
    T oneOf(const QList<T> &items)
    {
        return items.isEmpty() ? T() : items[below(items.size())];
    }

    ElementId any(const Dictionary &dictionary, ElementKind kind);
    void editTree(Maker &maker, ElementId ofClass);
    void editMembers(Maker &maker, ElementId ofClass);
    void editType(Maker &maker, ElementId property);
    void editLine(Dictionary &dictionary, ElementId id);
    QString word() { return u"wörd '%1'"_s.arg(below(1'000'000)); }

    QRandomGenerator m_random;
    Dictionary m_other;
};

} // namespace plib::test
