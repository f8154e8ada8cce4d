#pragma once

#include "formats/parcels/parcel.h"

namespace plib::parcels {

enum class TakenCells : quint8 {
    Typed, ///< Not those that still hold what was exported.
    All,
};

/// The languages of `base`, and then those that `file` adds.
QStringList languagesOfBoth(const Parcel &base, const Parcel &file);

struct Revision
{
    Parcel parcel;
    /// Cells or rows that nobody typed differ from the base, and were not taken.
    bool hasPassedOver = false;
};

/// `base` with the cells of `file` laid over it, and its new rows. What the file lacks stays, and so do numbers and
/// dates. An empty cell only counts in a row that was exported.
Revision revised(const Parcel &base, const Parcel &file, TakenCells taken, Losses &losses);

} // namespace plib::parcels
