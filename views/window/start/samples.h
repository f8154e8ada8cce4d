#pragma once

#include "dictionary/edition.h"

namespace plib {

/// The sample dictionary that is compiled in.
inline QString sampleResource(Edition edition)
{
    return u":/samples/fasteners-%1.p21"_s.arg(editionYear(edition));
}

} // namespace plib
