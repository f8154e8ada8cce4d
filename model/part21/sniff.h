#pragma once

#include <QString>

#include <optional>
#include <string_view>

namespace plib::part21 {

/// For a file that is not Part 21: a sentence that says what it is instead, if its start tells.
std::optional<QString> recognise(std::string_view bytes);

} // namespace plib::part21
