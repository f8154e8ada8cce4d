#pragma once

#include "dictionary/hierarchy.h"
#include "exchange/loadedfile.h"
#include "rules/clashes.h"
#include "rules/ruleinfo.h"

namespace plib {

/// All that a rule may consult, for one snapshot.
struct RuleContext
{
    std::shared_ptr<const LoadedFile> loaded; ///< Null for a PartCheck.
    /// What the file says, and that together with what its referenced dictionaries add.
    Dictionary own, world;
    Hierarchy hierarchy; ///< Of `world`.
    Clashes clashes;     ///< Of `own`.
    QList<ElementId> headers;
    QList<Language> languages;
    Box<LanguageList> mainLanguages;
    /// The rules that the edition has and that are turned on.
    QHash<QLatin1StringView, const RuleInfo *> rules;
    bool namesPart25 = false;
    /// Its conformance class lets aggregates nest only two deep.
    bool limitsNesting = false;
};

/// For RuleContext::rules.
inline QHash<QLatin1StringView, const RuleInfo *> rulesInForce(const RuleSelection &selection, Edition edition)
{
    QHash<QLatin1StringView, const RuleInfo *> rules;
    for (const RuleInfo &rule : allRules()) {
        if (rule.onlyIn.value_or(edition) == edition && selection.isOn(rule))
            rules.insert(QLatin1StringView(rule.id), &rule);
    }
    return rules;
}

} // namespace plib
