#pragma once

#include "rules/ruleinfo.h"

#include <span>

/// The parts of `schemaRules()`, by subject.
namespace plib::schemarules {

inline constexpr std::optional<Edition> both, only1998 = Edition::Of1998, only2012 = Edition::Of2012;
using enum Coverage;

std::span<const RuleInfo> ofDictionaries();
std::span<const RuleInfo> ofCatalogues();
std::span<const RuleInfo> ofDocuments();
/// Functional models, geometry, dates and measures.
std::span<const RuleInfo> ofModelsAndMeasures();

} // namespace plib::schemarules
