#pragma once

#include "views/tables/phrasetablemodel.h"

namespace plib {

/// A catalogue, or that of a class: a row for each part, and a column for each property that has values.
class PartsModel : public PhraseTableModel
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
    Phrase cellInFull(const Printer &printer, qsizetype entry, int column) const override;

private:
    /// Engineers know a listed value by its code, and a part by its number; the rest would crowd the table.
    enum class Detail : quint8 { Brief, Full };

    Phrase print(const Printer &printer, qsizetype entry, int column, Detail detail) const;
    ElementId catalogueFor(ElementId id) const;
    QList<ElementId> propertiesOf(const Catalogue &catalogue) const;

    QList<Box<Part>> m_parts;
    QList<ElementId> m_columns; ///< The null id stands for the part's designation.
};

} // namespace plib
