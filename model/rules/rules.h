#pragma once

#include "rules/report.h"

/// The checks of one element, a function for each subject.
namespace plib::rules {

void checkLengths(Report &report);

} // namespace plib::rules
