#pragma once

#include "views/shared/basics/session.h"

class QWidget;

/// Dialogs for the attributes that are more than a line of text.
namespace plib {

/// Whether the element has such an attribute in this edition, and can be edited.
bool hasDetailDialog(const Element &element, Attribute attribute, Edition edition);
/// It does not block, and deletes itself. Accepting it is one undo step.
void openDetailDialog(QWidget *parent, Session &session, ElementId id, Attribute attribute);

} // namespace plib
