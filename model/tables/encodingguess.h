#pragma once

#include "tables/tabletext.h"

namespace plib {

/// Reads bytes that are not Unicode in the encoding that gives the most plausible text.
TableText guessedLegacyText(const QByteArray &bytes);

} // namespace plib
