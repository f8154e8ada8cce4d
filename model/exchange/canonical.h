#pragma once

#include "exchange/source.h"

namespace plib {

/// Every instance written anew: in ASCII, one to a line, in an order and with numbers that depend on content alone.
/// Comments and layout go; deviations that are read without doubt are put right; other faults and sharing stay.
/// Throws FileError if there is an instance that cannot be read, since that would be lost.
QByteArray canonicalBytes(const Source &source, const Progress &progress = {});

/// Of what each instance says, with all that it refers to. One that is among `names` says only its name.
std::vector<quint64> canonicalDigests(const Source &source, const std::vector<InstanceIndex> &instances,
                                      const std::map<InstanceIndex, QByteArray> &names);

} // namespace plib
