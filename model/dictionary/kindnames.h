#pragma once

#include "dictionary/element.h"

/// What kinds are called in English. Printer translates these; `plib set` takes them in every interface language.
namespace plib {

const char *englishNameOf(TypeKind kind);
const char *englishNameOf(ClassKind kind);
const char *englishNameOf(PropertyKind kind);

} // namespace plib
