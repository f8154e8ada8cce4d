#pragma once

#include <QString>

namespace plib {

/// What the user typed or asked for cannot be done. Nothing has been changed.
struct InputError
{
    QString message; ///< A sentence.
};

} // namespace plib
