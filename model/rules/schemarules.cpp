#include "rules/ruletables.h"
#include "rules/schemaruletables.h"

#include <vector>

namespace plib {

std::span<const RuleInfo> schemaRules()
{
    using namespace schemarules;
    static const std::vector<RuleInfo> rules = [] {
        std::vector<RuleInfo> joined;
        for (const auto part : {ofDictionaries(), ofCatalogues(), ofDocuments(), ofModelsAndMeasures()})
            joined.insert(joined.end(), part.begin(), part.end());
        return joined;
    }();
    return rules;
}

} // namespace plib
