#pragma once

#include "formats/parcels/parcel.h"

namespace plib::parcels {

/// Respells the dates as YYYY-MM-DD. One such as 03/04/2020 is read as the unambiguous ones are; failing that, it is
/// listed. What is no date is dropped and listed.
void settleDates(Parcel &parcel, Losses &losses);

} // namespace plib::parcels
