#pragma once

#include "views/tables/phrasetablemodel.h"

namespace plib {

/// The value list of a property or named type, also where that comes through another named type.
class ValuesModel : public PhraseTableModel
{
    Q_OBJECT

public:
    using PhraseTableModel::PhraseTableModel;

    bool appliesTo(ElementId id) const override;
    QString title(ElementId id) const override;
    QString whenEmpty() const override;
    bool isHomeOf(Attribute attribute) const override;

protected:
    Shape read(ElementId id) override;
    Phrase cell(const Printer &printer, qsizetype entry, int column) const override;

private:
    using Column = std::function<Phrase(const Printer &, const ListedValue &)>;

    Box<ValueList> listOf(ElementId id) const;

    Box<ValueList> m_list;
    QList<Column> m_columns;
};

} // namespace plib
