#pragma once

#include "dictionary/dictionary.h"

namespace plib {

/// The text with LF for its line ends, and with its letters composed. Texts that agree in this form read the same.
QString comparableForm(QString text);

/// Whether two values say the same. Unlike ==, it sees no difference in the order of a set or of a text's languages,
/// between a wording that is empty and one that is absent, or between texts of the same comparableForm().
class Likeness
{
public:
    /// The languages that a plain text is in, on the first side and on the second.
    Likeness(Language older, Language newer);

    /// The wording of a text of the second side.
    QString newerWording(const Text &text, const Language &language) const;

    bool operator()(const QString &a, const QString &b) const;
    bool operator()(const Text &a, const Text &b) const;
    bool operator()(const MathString &a, const MathString &b) const;
    bool operator()(const Organization &a, const Organization &b) const;
    bool operator()(const Address &a, const Address &b) const;
    bool operator()(const Person &a, const Person &b) const;
    bool operator()(const Deprecation &a, const Deprecation &b) const;
    bool operator()(const ClassConstant &a, const ClassConstant &b) const;
    bool operator()(const Label &a, const Label &b) const;
    bool operator()(const Names &a, const Names &b) const;
    bool operator()(const SourceDocument &a, const SourceDocument &b) const;
    bool operator()(const Unit &a, const Unit &b) const;
    bool operator()(const UnitFactor &a, const UnitFactor &b) const;
    bool operator()(const DictionaryUnit &a, const DictionaryUnit &b) const;
    bool operator()(const ListedValue &a, const ListedValue &b) const;
    bool operator()(const Value &a, const Value &b) const;
    bool operator()(const PropertyValue &a, const PropertyValue &b) const;
    /// Without its designations.
    bool operator()(const Part &a, const Part &b) const;
    bool operator()(const PartIdentification &a, const PartIdentification &b) const;

    template<typename T>
    bool operator()(const T &a, const T &b) const
    {
        return a == b;
    }

    template<typename T>
    bool operator()(const Box<T> &a, const Box<T> &b) const
    {
        return a.get() == b.get() || (a && b && (*this)(*a, *b));
    }

    template<typename T>
    bool operator()(const std::optional<T> &a, const std::optional<T> &b) const
    {
        return a && b ? (*this)(*a, *b) : !a && !b;
    }

    template<typename T>
    bool operator()(const QList<T> &a, const QList<T> &b) const
    {
        return std::ranges::equal(a, b, std::cref(*this));
    }

    template<typename T>
    bool asSets(const QList<T> &a, const QList<T> &b) const
    {
        return (*this)(a, b) || (lacking(a, b).isEmpty() && std::ranges::all_of(b, [&](const T &y) {
                                     return std::ranges::any_of(a, [&](const T &x) { return (*this)(x, y); });
                                 }));
    }

    /// Those of the first side that the second does not have.
    template<typename T>
    QList<T> lacking(QList<T> a, const QList<T> &b) const
    {
        a.removeIf([&](const T &x) { return std::ranges::any_of(b, [&](const T &y) { return (*this)(x, y); }); });
        return a;
    }

private:
    Language m_older, m_newer;
};

/// Also where they are built differently, as N/mm² and MPa are.
bool areSameUnit(const Unit &a, const Unit &b);

/// Whether `wide` allows every value that `narrow` does, as far as that can be told.
bool allowsAllOf(const DomainConstraint &wide, const DomainConstraint &narrow, const Dictionary &dictionary);
bool allowsAllOf(const Constraint &wide, const Constraint &narrow, const Dictionary &dictionary);

} // namespace plib
