#pragma once

#include "views/shared/widgets/section.h"

class QPushButton;

namespace plib {

class FindingsLabel;
class TypeForm;

/// The sub-tab in which a data type is edited.
class TypeSection : public Section
{
    Q_OBJECT

public:
    explicit TypeSection(Session &session);

    bool appliesTo(ElementId id) const override;
    QString title(ElementId id) const override;
    bool isHomeOf(Attribute attribute) const override;

protected:
    void fill(bool isOtherElement) override;
    void showFindings() override;
    void focusField(const Location &location) override;

private:
    void nameType();

    FindingsLabel *m_findings;
    TypeForm *m_form;
    QPushButton *m_values, *m_name;
};

} // namespace plib
