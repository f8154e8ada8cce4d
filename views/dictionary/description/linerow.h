#pragma once

#include "views/dictionary/description/attributerow.h"

class QComboBox;
class QPushButton;

namespace plib {

class LineField;

/// An attribute that is edited as one line, or chosen from a short list.
class LineRow : public AttributeRow
{
    Q_OBJECT

public:
    LineRow(Session &session, Attribute attribute);

    /// In characters.
    static constexpr int usualWidth = 36;
    static bool suits(Attribute attribute);

    void setElement(ElementId id, const QList<Language> &languages) override;
    void setFindings(const QList<Finding> &findings) override;
    QWidget *field(const Language &language) override;

private:
    void makeLine();
    void editMarkup();
    QString hint() const;
    QStringList choices(const Element &element) const;

    ElementId m_element;
    LineField *m_line = nullptr;
    QComboBox *m_choice = nullptr;
    QPushButton *m_markup = nullptr;
    LockButton *m_lock;
    FindingsLabel *m_findings;
};

} // namespace plib
