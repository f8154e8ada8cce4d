#pragma once

#include "dictionary/dictionary.h"

#include <QCoreApplication>
#include <QDate>

#include <map>

namespace plib {

/// What File › New asks for.
struct DictionaryPlan
{
    QString name, code;
    QString supplierName, supplierCode, supplierTown;
    QList<Language> languages; ///< At least one; the first is the original.
};

/// Adds elements that start valid: with the next free code, first numbers and today's date.
class Maker
{
    Q_DECLARE_TR_FUNCTIONS(Maker)

public:
    /// In `codePattern` a run of # is a counter, and @ is C, P, T or D by the element's kind: "TOOL@###".
    /// Without one, codes go on as those of the dictionary do. No code of `baseline` is used again.
    Maker(Dictionary &dictionary, Dictionary baseline, QString codePattern, QDate today);

    /// A sentence; empty if codes can be made by it in this edition.
    static QString faultOfPattern(const QString &codePattern, Edition edition);

    Dictionary &dictionary() const { return m_dictionary; }
    QString nextCode(ElementKind kind);
    /// The element under the next free code, with first numbers and today's date.
    Element renewed(Element element);

    /// For an empty dictionary: its languages, its supplier and its identification.
    void start(const DictionaryPlan &plan);
    ElementId addSupplier(const QString &code, const QString &name, const QString &town);
    /// Null `parent` makes a root. A categorization class gets `parent` as its category.
    ElementId addClass(ElementId parent, ClassKind kind, const QString &name, const Language &language);
    /// These are defined in the class, and apply there.
    ElementId addProperty(ElementId ofClass, PropertyKind kind, const QString &name, const Language &language);
    ElementId addNamedType(ElementId ofClass, const QString &name, const Language &language);
    /// Only the 1998 edition can describe documents.
    ElementId addDocument(ElementId ofClass, const QString &name, const Language &language);

    /// Gives a property's type a name, so that others can share it. Returns the named type.
    ElementId nameTypeOf(ElementId property, const QString &name, const Language &language);
    /// Makes a file the figure of a class or property, in place of any other. An empty name removes the figure.
    void setFigure(ElementId id, const QString &fileName);

    /// The one that new root classes belong to; null if the dictionary has none.
    ElementId ownSupplier() const;

private:
    Element named(const QString &name, const Language &language, ElementId scope) const;
    QString patternFor(ElementKind kind);
    QString patternInUse(ElementKind kind) const;
    QString firstRevision() const;

    Dictionary &m_dictionary;
    Dictionary m_baseline;
    QString m_pattern;
    QDate m_today;
    std::map<ElementKind, QString> m_patterns;
    std::map<std::pair<QString, QString>, qint64> m_lastNumbers; // By what stands before and behind the number.
};

/// A text in the dictionary's languages, with a wording in one of them.
Text textIn(const Box<LanguageList> &languages, const Language &language, const QString &wording);
Names namesIn(const Box<LanguageList> &languages, const Language &language, const QString &name);

/// Of a new, identified 1998 dictionary that has no class yet.
DictionaryContents firstContents(ElementId supplier);

/// The kinds of class that an edition lets a user make.
QList<ClassKind> classKindsOf(Edition edition);

} // namespace plib
