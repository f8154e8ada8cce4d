#pragma once

#include "dictionary/element.h"

#include <functional>

namespace plib {

using IdMapping = std::function<ElementId(ElementId)>;

/// The element with each of its references put through `mapping`: to move it into another dictionary, or to point
/// it elsewhere. A list leaves out what maps to null, and so the constants, constraints and values that are about it.
Element remapped(Element element, const IdMapping &mapping);

} // namespace plib
