#pragma once

#include "parts/combinations.h"

#include <functional>

class QWidget;

namespace plib {

/// Asks for the values of each column, starting from those of the entry `pattern`. It does not block.
void askForCombinations(QWidget *parent, const PartSheet &sheet, int pattern,
                        const std::function<void(const Combinations &)> &answer);

} // namespace plib
