#pragma once

#include "views/shared/widgets/section.h"

namespace plib {

class ActionBar;
class FindingsLabel;
class GridView;
class PhraseLabel;
class ValueGridModel;

/// The sub-tab with the grid of a value list.
class ValuesSection : public Section
{
    Q_OBJECT

public:
    explicit ValuesSection(Session &session);

    bool appliesTo(ElementId id) const override;
    QString title(ElementId id) const override;
    bool isHomeOf(Attribute attribute) const override { return attribute == Attribute::Values; }

protected:
    void fill(bool isOtherElement) override;
    void showFindings() override;
    void focusField(const Location &location) override;

private:
    void add();
    void move(int step);

    ValueGridModel *m_model;
    ActionBar *m_actions;
    PhraseLabel *m_owner;
    FindingsLabel *m_findings;
    GridView *m_grid;
};

} // namespace plib
