#pragma once

#include "dictionary/unit.h"

/// What the trades write that looks like SI and is not.
namespace plib {

/// Whether `text`, which taken by its letters is `unit`, is also written for something else, or is a unit that nobody
/// uses. Its exponents are plain digits.
bool mayMeanSomethingElse(const QString &text, const Unit &unit);

/// Whether the word is the usual name of a unit that is not built of SI units here, such as "pcs" and "HRC".
bool isTradeUnit(const QString &word);

} // namespace plib
