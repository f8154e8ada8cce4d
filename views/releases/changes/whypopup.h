#pragma once

#include "views/shared/basics/session.h"

#include <QFrame>

namespace plib {

/// Says why an element gets its number: its own changes with their rules, and the chain of causes.
class WhyPopup : public QFrame
{
    Q_OBJECT

public:
    /// Opens under the right edge of `anchor`, and deletes itself when closed.
    WhyPopup(Session &session, ElementId id, QWidget *anchor);
};

} // namespace plib
