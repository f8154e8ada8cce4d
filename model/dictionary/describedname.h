#pragma once

#include "dictionary/overlay.h"
#include "dictionary/printer.h"

namespace plib {

/// Printer::name(), which for an element that the file only refers to is the one that a referenced dictionary gives it.
inline QString describedName(const Printer &printer, ElementId id, const QList<IdentityIndex> &references)
{
    const Element *element = printer.dictionary().find(id);
    if (!element || element->isDescribed || references.isEmpty())
        return printer.name(id);
    const Description found = findDescription(references, Identity::of(printer.dictionary(), id));
    return found.element ? Printer(references[found.dictionary].dictionary(), printer.language()).name(found.element)
                         : printer.name(id);
}

} // namespace plib
