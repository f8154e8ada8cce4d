#pragma once

#include "dictionary/losses.h"

/// What one edition lets a file spell freely, and the other does not.
namespace plib {

/// As YYYY-MM-DD. One that can be read in two ways is read as the unambiguous ones of `source` are, or else stays.
void respellDates(Dictionary &dictionary, const Dictionary &source, Losses &losses);

/// For the dictionary's edition: "en_GB" and "English" become a language and a country in 2012, and a code in 1998.
void respellLanguages(Dictionary &dictionary, Losses &losses);

} // namespace plib
