#pragma once

#include "views/dictionary/members/phrasetablemodel.h"

namespace plib {

/// Who refers to an element, and as what.
class UsesModel : public PhraseTableModel
{
    Q_OBJECT

public:
    enum Column { Name, UsedAs, Kind, Code };

    using PhraseTableModel::PhraseTableModel;

    bool appliesTo(ElementId id) const override;
    QString title(ElementId id) const override;
    QString whenEmpty() const override;

protected:
    Shape read(ElementId id) override;
    Phrase cell(const Printer &printer, qsizetype entry, int column) const override;

private:
    QList<Link> m_uses;
};

} // namespace plib
