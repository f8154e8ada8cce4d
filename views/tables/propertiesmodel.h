#pragma once

#include "dictionary/inheritance.h"
#include "views/tables/phrasetablemodel.h"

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

    bool appliesTo(ElementId id) const override;
    QString title(ElementId id) const override;
    QString whenEmpty() const override;
    bool isHomeOf(Attribute attribute) const override;

protected:
    Shape read(ElementId id) override;
    Phrase cell(const Printer &printer, qsizetype entry, int column) const override;

private:
    Phrase origin(const Printer &printer, qsizetype entry) const;

    bool m_listsVisible = false;
    ElementId m_class;
    QList<Member> m_members; ///< The applicable ones first.
    qsizetype m_applicableCount = 0;
};

} // namespace plib
