#pragma once

#include "views/page/section.h"
#include "views/tables/phrasetablemodel.h"

class QLabel;

namespace plib {

class FindingsLabel;
class PhraseTable;

/// A sub-tab that is one table. Its model says what it is about.
class TableSection : public Section
{
    Q_OBJECT

public:
    /// Takes the model over.
    TableSection(Session &session, PhraseTableModel *model);

    bool appliesTo(ElementId id) const override { return m_model->appliesTo(id); }
    QString title(ElementId id) const override { return m_model->title(id); }
    bool isHomeOf(Attribute attribute) const override { return m_model->isHomeOf(attribute); }

protected:
    void fill(bool isOtherElement) override;
    void showFindings() override;
    void focusField(const Location &location) override;

private:
    PhraseTableModel *m_model;
    FindingsLabel *m_findings;
    PhraseTable *m_table;
    QLabel *m_hint;
};

} // namespace plib
