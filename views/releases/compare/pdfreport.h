#pragma once

#include "base/error.h"
#include "reports/outline.h"

namespace plib {

/// The HTML report on numbered pages. It may run on any thread. Throws FileError, and whatever `progress` throws.
void saveChangesAsPdf(const QString &path, const Outline &outline, const ReviewFilter &filter,
                      const Progress &progress = {});

} // namespace plib
