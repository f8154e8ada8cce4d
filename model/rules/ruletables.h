#pragma once

#include "rules/ruleinfo.h"

#include <span>

namespace plib {

/// Those that the EXPRESS schemas state.
std::span<const RuleInfo> schemaRules();
/// syntax.* and structure.*
std::span<const RuleInfo> fileRules();
/// method.*: what the standards ask in prose, and good practice.
std::span<const RuleInfo> methodRules();
/// value.*: the values of parts.
std::span<const RuleInfo> valueRules();

} // namespace plib
