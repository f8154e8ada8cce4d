#pragma once

#include "views/shared/basics/labels.h"

namespace plib {

/// What stays in sight above an element's sub-tabs: where it belongs, what it is, and the number that it will get.
class PageHeader : public QWidget
{
    Q_OBJECT

public:
    explicit PageHeader(Session &session, QWidget *parent = nullptr);

    void setElement(ElementId id);

private:
    Phrase breadcrumb(ElementId id) const;
    Phrase summary(ElementId id) const;
    void showStep();
    void showNotice();
    QString referral() const;
    static QString notice(const Element &element, const Step &step);

    Session &m_session;
    ElementId m_element;
    PhraseLabel *m_breadcrumb;
    PhraseLabel *m_name;
    QLabel *m_numbers;
    QLabel *m_why;
    PhraseLabel *m_summary;
    QLabel *m_notice;
};

} // namespace plib
