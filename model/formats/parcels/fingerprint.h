#pragma once

#include "formats/parcels/parcel.h"

/// An exported row ends in a cell that says, in a few letters for each filled cell, what it held. So what somebody
/// typed can be told from what only differs because the draft has moved on.
namespace plib::parcels {

QString fingerprintOf(const Record &record);
/// Whether the cell held this text, which may be empty, when the row was exported.
bool wasExported(const QString &fingerprint, const Column &column, const QString &text);
/// False also for a copy of an exported row under another code.
bool wasExported(const QString &fingerprint, const Identifier &id);

} // namespace plib::parcels
