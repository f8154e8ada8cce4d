#pragma once

#include "views/shared/basics/session.h"

class QMenu;

namespace plib {

/// What "Change…" does beside an attribute that refers to other elements or has several parts.
/// Its dialogs keep copies of it.
class AttributeChanger
{
    Q_DECLARE_TR_FUNCTIONS(AttributeChanger)

public:
    AttributeChanger(QWidget *parent, Session &session, ElementId id, Attribute attribute);

    static bool canChange(const Element &element, Attribute attribute, Edition edition);
    void start() const;

private:
    const Dictionary &dictionary() const { return m_session->dictionary(); }
    const Element &element() const { return dictionary()[m_element]; }
    void edit(const std::function<void(Dictionary &)> &change) const;
    void popUp(const std::function<void(QMenu &)> &fill) const;

    void chooseScope() const;
    void chooseSuperclass() const;
    void chooseCategories() const;
    void chooseConditions() const;
    void chooseMembers(ElementKind kind) const;
    void offerSources(QMenu &menu) const;
    void chooseDocument() const;

    QWidget *m_parent;
    Session *m_session;
    ElementId m_element;
    Attribute m_attribute;
};

} // namespace plib
