#pragma once

#include "dictionary/attribute.h"

namespace plib {

struct BulkColumn
{
    Attribute attribute = Attribute::None;
    Language language; ///< Of a text; the main language for all else.
    QString title;
    bool operator==(const BulkColumn &) const = default;
};

/// The columns that the user wants in the table of classes or of properties. The settings remember them.
class ColumnChoice
{
public:
    explicit ColumnChoice(ElementKind kind);

    QList<Attribute> offered(Edition edition) const;
    bool isShown(Attribute attribute) const { return m_attributes.contains(infoOf(attribute).id); }
    void setShown(Attribute attribute, bool isShown);
    bool isShown(const Language &language) const { return !m_hiddenLanguages.contains(language.tag()); }
    void setShown(const Language &language, bool isShown);

    /// Never empty. A text has a column for each of languages().
    QList<BulkColumn> columns(const Dictionary &dictionary) const;
    /// Never empty, though the choice may have been made for another dictionary.
    QList<Language> languages(const Dictionary &dictionary) const;

private:
    QString settingsKey(QStringView name) const;

    ElementKind m_kind;
    QStringList m_attributes, m_hiddenLanguages;
};

} // namespace plib
