#pragma once

#include "views/shared/basics/session.h"

#include <QWidget>

namespace plib {

/// One sub-tab of an element's page. It does no work while it is hidden.
class Section : public QWidget
{
    Q_OBJECT

public:
    explicit Section(Session &session);

    virtual bool appliesTo(ElementId id) const = 0;
    virtual QString title(ElementId id) const = 0;
    /// Whether this is the place for an attribute, rather than the description.
    virtual bool isHomeOf(Attribute /*attribute*/) const { return false; }

    void setElement(ElementId id);
    /// Brings a field into view and gives it the keyboard.
    void reveal(const Location &location);

protected:
    Session &session() const { return m_session; }
    ElementId element() const { return m_element; }
    /// Has the section filled again, now or when it is next shown.
    void invalidate();

    virtual void fill(bool isOtherElement) = 0;
    virtual void showFindings() = 0;
    virtual void focusField(const Location &location) = 0;

    void showEvent(QShowEvent *event) override;

private:
    void catchUp();

    Session &m_session;
    ElementId m_element, m_filledWith;
    bool m_isStale = false;
};

} // namespace plib
