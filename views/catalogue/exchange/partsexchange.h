#pragma once

#include "dictionary/basics.h"

class QWidget;

namespace plib {

class Session;

/// Asks for a CSV or XLSX file, shows how its columns and rows would go into the class, and makes that one undo step.
/// A class without parts is asked for its key.
void importParts(Session &session, ElementId ofClass, QWidget *parent);
/// Asks where to write the parts of the class; without any, that is a template.
void exportParts(Session &session, ElementId ofClass, QWidget *parent);

} // namespace plib
