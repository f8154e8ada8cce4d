#pragma once

#include "dictionary/dictionary.h"

namespace plib {

/// What every edit entails, so that no editor has to see to it:
/// a property's new conditions and named type become applicable where it is listed, imports follow the constraints of
/// their sources, and references that lost their last use go.
void provideForEdit(const Dictionary &before, Dictionary &after);

/// Keeps a 1998 dictionary's lists of classes and suppliers complete, and the classes in the order of their needs.
void keepContentsInStep(const Dictionary &before, Dictionary &after);

} // namespace plib
