#pragma once

#include "dictionary/inheritance.h"
#include "views/dictionary/members/phrasetablemodel.h"

namespace plib {

/// The properties of a class: its own, the imported and the inherited ones, each with its origin.
class PropertiesModel : public PhraseTableModel
{
    Q_OBJECT

public:
    enum Column { Name, Symbol, Type, Unit, From, Code };

    using PhraseTableModel::PhraseTableModel;

    /// From the next load() on, also lists what is visible in the class and does not apply to it.
    void setListsVisible(bool listsVisible) { m_listsVisible = listsVisible; }

    /// Empty unless that entry is a property that applies.
    Member applicableAt(qsizetype entry) const { return entry < m_applicableCount ? m_members.value(entry) : Member(); }

    bool appliesTo(ElementId id) const override;
    QString title(ElementId id) const override;
    QString whenEmpty() const override;
    bool isHomeOf(Attribute attribute) const override;

protected:
    Shape read(ElementId id) override;
    Phrase cell(const Printer &printer, qsizetype entry, int column) const override;

private:
    Phrase classValue(const Printer &printer, ElementId property) const;
    Phrase origin(const Printer &printer, qsizetype entry) const;

    bool m_listsVisible = false;
    Dictionary m_world; ///< With the descriptions of what is imported from referenced dictionaries.
    ElementId m_class;
    QList<ElementId> m_selectors;
    QList<Member> m_members; ///< The applicable ones first.
    qsizetype m_applicableCount = 0;
};

} // namespace plib
