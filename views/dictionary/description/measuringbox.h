#pragma once

#include "views/shared/basics/session.h"

#include <QCheckBox>

namespace plib {

/// Asks whether a new definition means a new measuring process. Shown only on a released property that has one.
class MeasuringBox : public QCheckBox
{
    Q_OBJECT

public:
    explicit MeasuringBox(Session &session, QWidget *parent = nullptr);

    void setElement(ElementId id);

private:
    void refresh();

    Session &m_session;
    ElementId m_element;
};

} // namespace plib
