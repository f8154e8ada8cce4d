#pragma once

#include "views/dictionary/members/phrasetablemodel.h"

namespace plib {

/// As sentences: what a class and its ancestors demand, or what narrows the type of a property or named type.
class ConstraintsModel : public PhraseTableModel
{
    Q_OBJECT

public:
    struct Entry
    {
        std::variant<Constraint, DomainConstraint> constraint;
        ElementId from;
        qsizetype position; ///< In its list; -1 for an imported one, which follows its source.
        int depth;          ///< Of the type that has it.
    };

    using PhraseTableModel::PhraseTableModel;

    /// Null if there is no such entry.
    const Entry *entryAt(qsizetype entry) const
    {
        return entry >= 0 && entry < m_constraints.size() ? &m_constraints[entry] : nullptr;
    }
    QString whenEmpty() const override { return tr("Nothing narrows the values here yet. Add a constraint above."); }

    bool appliesTo(ElementId id) const override;
    QString title(ElementId id) const override;
    bool isHomeOf(Attribute attribute) const override;

protected:
    Shape read(ElementId id) override;
    Phrase cell(const Printer &printer, qsizetype entry, int column) const override;

private:
    QList<Entry> entriesOf(ElementId id) const;

    ElementId m_owner;
    QList<Entry> m_constraints;
};

} // namespace plib
