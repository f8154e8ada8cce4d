#pragma once

#include "views/shared/basics/labels.h"

#include <QTimer>

namespace plib {

class ExactTextEdit;

/// Edits one text attribute of an element in one language, as it is typed. Shows its length and its findings.
class WordingField : public QWidget
{
    Q_OBJECT

public:
    WordingField(Session &session, Attribute attribute, QWidget *parent = nullptr);

    static bool canEdit(Attribute attribute);

    Attribute attribute() const { return m_attribute; }
    const Language &language() const { return m_language; }

    void setWording(ElementId id, const Language &language);
    void setFindings(const QList<Finding> &findings);
    FindingsLabel &findings() const { return *m_findings; }

private:
    bool isList() const { return m_attribute == Attribute::Synonyms; }
    QString storedText() const;
    void store();
    void count();
    void showFindings();

    Session &m_session;
    Attribute m_attribute;
    ElementId m_element;
    Language m_language;
    bool m_isStoring = false;
    ExactTextEdit *m_edit;
    QLabel *m_counter;
    FindingsLabel *m_findings;
    QList<Finding> m_ownFindings;
    QTimer m_typingPause;
};

} // namespace plib
