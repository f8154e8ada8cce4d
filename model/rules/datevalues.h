#pragma once

#include "rules/report.h"

namespace plib::rules {

/// Whether a text is a date, a time, or both, as XML Schema writes them. Any text suits the other kinds of type.
bool isDateOrTimeOf(TypeKind kind, const QString &text);

/// Reports a value of a property of that kind of type, unless it is one.
void checkDateOrTime(Report &report, const QString &text, TypeKind kind, ElementId property, const FaultPlace &place);

} // namespace plib::rules
