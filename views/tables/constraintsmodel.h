#pragma once

#include "views/tables/phrasetablemodel.h"

namespace plib {

/// As sentences: what a class and its ancestors demand, or what narrows the type of a property or named type.
class ConstraintsModel : public PhraseTableModel
{
    Q_OBJECT

public:
    using PhraseTableModel::PhraseTableModel;

    bool appliesTo(ElementId id) const override;
    QString title(ElementId id) const override;
    bool isHomeOf(Attribute attribute) const override;

protected:
    Shape read(ElementId id) override;
    Phrase cell(const Printer &printer, qsizetype entry, int column) const override;

private:
    struct Entry
    {
        std::variant<Constraint, DomainConstraint> constraint;
        ElementId from;
    };

    QList<Entry> entriesOf(ElementId id) const;

    ElementId m_owner;
    QList<Entry> m_constraints;
};

} // namespace plib
