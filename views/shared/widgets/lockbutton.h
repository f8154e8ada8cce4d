#pragma once

#include "views/shared/basics/session.h"

#include <QToolButton>

namespace plib {

/// Stands beside an attribute that a released element may not change. Its menu says why, and offers the ways on.
/// Hidden wherever there is no such lock.
class LockButton : public QToolButton
{
    Q_OBJECT

public:
    LockButton(Session &session, Attribute attribute, QWidget *parent = nullptr);

    void setElement(ElementId id);

    static bool canReplace(const Dictionary &dictionary, ElementId id);

private:
    void refresh();
    void fill(QMenu &menu);
    QString reason() const;
    QPixmap padlock(bool isOpen) const;

    Session &m_session;
    Attribute m_attribute;
    ElementId m_element;
};

} // namespace plib
