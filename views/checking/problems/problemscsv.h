#pragma once

#include "views/shared/basics/session.h"

namespace plib {

/// Writes findings as CSV (RFC 4180) that a spreadsheet opens with a double click. Throws FileError.
void exportProblems(const QString &path, const Session &session, const QList<Finding> &findings);

} // namespace plib
