#pragma once

#include "formats/parcels/parcel.h"

namespace plib::parcels {

/// Both name every cell, in the order of the sheets.
void listFaults(const Parcel &parcel, const QList<CellFault> &faults, Losses &losses);
[[noreturn]] void refuseFaults(const Parcel &parcel, const QList<CellFault> &faults);

} // namespace plib::parcels
