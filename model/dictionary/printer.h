#pragma once

#include "dictionary/dictionary.h"
#include "dictionary/phrase.h"

#include <QCoreApplication>

namespace plib {

/// Puts the parts of a dictionary into words, in one content language. The dictionary must outlive it.
class Printer
{
    Q_DECLARE_TR_FUNCTIONS(Printer)

public:
    Printer(const Dictionary &dictionary, Language language);

    const Dictionary &dictionary() const { return m_dictionary; }
    const Language &language() const { return m_language; }

    /// What users call the element: its preferred name, or else its code.
    QString name(ElementId id) const;
    /// The name, as a link.
    Phrase link(ElementId id) const;
    Phrase links(const QList<ElementId> &ids) const;

    /// "component class", "dependent property".
    static QString kind(const Element &element);
    /// A sentence; empty if the element can be edited.
    static QString whyReadOnly(const Element &element);
    /// What a user does with the element: "is a subclass", "imports it".
    static QString relation(Relation relation);
    static QString typeName(TypeKind kind);
    static QString level(Level level);
    static QString number(const Number &number);
    static QString code(const ValueCode &code);

    /// "min, nom, max of real measure". Leaves out the unit, the format, the listed values and the constraints.
    Phrase type(const DataType *type) const;
    /// The unit or currency, seen through named types, levels and aggregates.
    QString unit(const DataType *type) const;
    /// As unit(), with what the unit is made of and its alternatives.
    QString unitInFull(const DataType *type) const;

    /// A listed code is shown with its meaning, if `property` is given.
    Phrase value(const Value &value, ElementId property = {}) const;
    /// With the conditions under which it holds.
    Phrase value(const PropertyValue &value) const;

    Phrase print(const DomainConstraint &constraint) const;
    Phrase print(const Constraint &constraint) const;
    Phrase print(const Filter &filter) const;
    Phrase print(const ClassConstant &constant) const;
    Phrase print(const SourceDocument &source) const;
    Phrase print(const Graphics &graphics) const;
    Phrase print(const Deprecation &deprecation) const;
    Phrase print(const Translation &translation) const;
    Phrase print(const DictionaryReference &reference) const;
    Phrase print(const CaseOfMapping &mapping) const;
    Phrase print(const DocumentLink &link) const { return links(link.documents); }
    Phrase print(const Text &text) const { return text.shown(m_language); }
    Phrase print(ElementId id) const { return link(id); }
    static Phrase print(const QString &text) { return text; }
    static Phrase print(bool truth);
    static Phrase print(const Label &label);
    static Phrase print(const MathString &string) { return string.text; }
    static Phrase print(const Organization &organization);
    static Phrase print(const Address &address);
    static Phrase print(const Person &person);
    static Phrase print(const Conformance &conformance);
    static Phrase print(const DocumentFiles &files) { return files.names.join(u", "); }

    template<typename T>
    Phrase print(const Box<T> &box) const
    {
        return box ? print(*box) : Phrase();
    }

    template<typename T>
    Phrase print(const std::optional<T> &optional) const
    {
        return optional ? print(*optional) : Phrase();
    }

    template<typename T>
    Phrase print(const QList<T> &items, const QString &separator = u", "_s) const
    {
        QList<Phrase> phrases;
        for (const T &item : items)
            phrases.append(print(item));
        return Phrase::join(phrases, separator);
    }

private:
    static QString bounds(std::optional<qint64> lower, std::optional<qint64> upper);
    static QString range(const RangeConstraint &range);
    Phrase aggregate(const DataType &type) const;
    Phrase values(const QList<Value> &values, ElementId property) const;
    Phrase values(const QList<PropertyValue> &values) const;
    QString meaning(const ValueCode &code, ElementId property) const;

    const Dictionary &m_dictionary;
    Language m_language;
};

} // namespace plib
