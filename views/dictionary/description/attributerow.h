#pragma once

#include "views/dictionary/description/wordingfield.h"

class QGridLayout;
class QPushButton;

namespace plib {

class LockButton;
class MeasuringBox;

/// One attribute on the description: its label, and beside it the widget that shows or edits it.
class AttributeRow : public QWidget
{
    Q_OBJECT

public:
    /// Makes the row that suits the attribute, and puts it and its label into a row of the grid.
    static AttributeRow *create(Session &session, Attribute attribute, QGridLayout &grid, int row);

    /// `languages` are those of the columns: one or two.
    virtual void setElement(ElementId id, const QList<Language> &languages) = 0;
    virtual void setFindings(const QList<Finding> &findings) = 0;
    /// What takes the keyboard when the attribute is asked for in this language.
    virtual QWidget *field(const Language &language) = 0;

    void setShown(bool isShown);

protected:
    AttributeRow(Session &session, Attribute attribute);

    Session &m_session;
    Attribute m_attribute;
    QLabel *m_label;
};

/// A translatable text, with a field for each column.
class WordingRow : public AttributeRow
{
    Q_OBJECT

public:
    WordingRow(Session &session, Attribute attribute);

    static QList<Language> languagesOf(const Dictionary &dictionary, const Element &element, Attribute attribute);

    void setElement(ElementId id, const QList<Language> &languages) override;
    void setFindings(const QList<Finding> &findings) override;
    QWidget *field(const Language &language) override;

private:
    std::array<WordingField *, 2> m_fields;
    MeasuringBox *m_measuring = nullptr;
};

/// An attribute in words, with a button to change it where that is possible.
class FactRow : public AttributeRow
{
    Q_OBJECT

public:
    FactRow(Session &session, Attribute attribute);

    void setElement(ElementId id, const QList<Language> &languages) override;
    void setFindings(const QList<Finding> &findings) override;
    QWidget *field(const Language &language) override;

private:
    PhraseLabel *m_value;
    ElementId m_element;
    QPushButton *m_change;
    LockButton *m_lock;
    FindingsLabel *m_findings;
};

} // namespace plib
