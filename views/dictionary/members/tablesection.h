#pragma once

#include "views/dictionary/members/phrasetablemodel.h"
#include "views/shared/widgets/section.h"

class QLabel;

namespace plib {

class ActionBar;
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
    /// Made when first asked for.
    ActionBar &actionBar();
    PhraseTable &table() const { return *m_table; }
    /// -1 if there is none.
    qsizetype selectedEntry() const;
    void selectEntry(qsizetype entry);

    void fill(bool isOtherElement) override;
    void showFindings() override;
    void focusField(const Location &location) override;

private:
    PhraseTableModel *m_model;
    FindingsLabel *m_findings;
    PhraseTable *m_table;
    QLabel *m_hint;
    ActionBar *m_actions = nullptr;
};

} // namespace plib
