#pragma once

#include "reports/review.h"

#include <QColor>

namespace plib {

/// The same hues as in the reports. They hold on light and on dark, and only ever go with a sign or a letter.
inline QColor colorOf(Verdict verdict)
{
    static constexpr QRgb colors[] = {0x28aa50, 0x2f7cd0, 0xf2b01e, 0xc62828};
    return {colors[size_t(verdict)]};
}

/// For the background of a row; invalid for one that was not touched.
inline QColor tintOf(Difference difference)
{
    static constexpr QRgb colors[] = {0, 0, 0x38f2b01e, 0x388a5cd0, 0x3828aa50, 0x38e63c3c};
    return difference > Difference::Follows ? QColor::fromRgba(colors[size_t(difference)]) : QColor();
}

} // namespace plib
