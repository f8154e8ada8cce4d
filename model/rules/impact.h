#pragma once

#include "dictionary/dictionary.h"

namespace plib {

/// Whose relations an edit can change, apart from clashes and the dictionary's header. Ids may repeat.
struct Impact
{
    /// More than words changed.
    bool isStructural = false;
    QList<ElementId> affected;
    /// These keep their faults, but a message about one may name a changed element.
    QList<ElementId> mayNameThem;
};

Impact impactOf(const Dictionary &before, const Dictionary &after, const QList<ElementId> &changed);

} // namespace plib
