#pragma once

#include "dictionary/dictionary.h"

#include <QRandomGenerator>

namespace plib::test {

/// Fills a dictionary of the 2012 edition with what Part 21 can hold and another format may trip over: punctuation,
/// empty texts, addresses, units and values of every kind. One seed always gives the same edits.
class OddEditor
{
public:
    explicit OddEditor(quint32 seed)
        : m_random(seed)
    {
    }

    void editOnce(Dictionary &dictionary);

private:
    int below(qsizetype limit) { return m_random.bounded(int(limit)); }
    bool oneIn(int chances) { return below(chances) == 0; }

    template<typename T>
    T oneOf(const QList<T> &items)
    {
        return items.isEmpty() ? T() : items[below(items.size())];
    }

    QString word();
    std::optional<QString> wordOrNothing();
    QString identifier(QStringView codeSpace);
    Text text();
    Names names();
    MathString mathString();
    Graphics graphics();
    DictionaryUnit unit();
    ValueList valueList(TypeKind kind);
    Value valueFor(const DataType &type);
    DomainConstraint constraintFor(const DataType &type);
    DataType simpleType();
    DataType dataType();
    ElementId any(ElementKind kind);

    void editDescription(Element &element);
    void editSupplier(Supplier &details);
    void editClass(Class &details);
    void editProperty(Property &details);

    QRandomGenerator m_random;
    Dictionary m_dictionary; // As it was before the edit that is being made.
};

} // namespace plib::test
