#pragma once

#include <QString>

namespace plib {

/// Keys compare as people sort: case and accents aside, and M5 before M10.
/// QCollator does the same only where ICU is at hand, and takes far longer over 50,000 names.
QString naturalKey(QStringView text);

} // namespace plib
