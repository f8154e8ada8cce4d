#pragma once

#include "dictionary/dictionary.h"

#include <QRandomGenerator>

namespace plib::test {

/// Makes edits of every kind, valid or not. One seed always gives the same ones.
class RandomEditor
{
public:
    explicit RandomEditor(quint32 seed)
        : m_random(seed)
    {
    }

    void editOnce(Dictionary &dictionary);
    int below(qsizetype limit) { return m_random.bounded(int(limit)); }

private:
    ElementId any(const Dictionary &dictionary, ElementKind kind);
    void reword(const Dictionary &dictionary, Element &element);
    void editClass(const Dictionary &dictionary, Element &element);
    void editProperty(const Dictionary &dictionary, Element &element);
    void addCopy(Dictionary &dictionary, ElementId id);
    static void remove(Dictionary &dictionary, ElementId id);

    QRandomGenerator m_random;
    int m_added = 0;
};

} // namespace plib::test
