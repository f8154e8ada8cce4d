#pragma once

#include "dictionary/identity.h"

namespace plib {

/// Where another dictionary describes an element that this one only refers to.
struct Description
{
    qsizetype dictionary = -1; ///< Among those that were searched.
    ElementId element;
};

/// The same version, or else the nearest later one: the standards let that stand in for it.
Description findDescription(const QList<IdentityIndex> &others, const Identity &identity);

/// The dictionary with the descriptions that it lacks taken from others, and with all that those refer to.
/// Its own elements keep their ids.
Dictionary overlaid(const Dictionary &own, const QList<IdentityIndex> &others);

} // namespace plib
