#pragma once

#include "exchange/source.h"

namespace plib {

/// Every instance written anew: in ASCII, one to a line, in an order and with numbers that depend on content alone.
/// Comments and layout go; deviations that are read without doubt are put right; other faults and sharing stay.
/// Throws FileError if there is an instance that cannot be read, since that would be lost.
QByteArray canonicalBytes(const Source &source, const Progress &progress = {});

} // namespace plib
