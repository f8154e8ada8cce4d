#pragma once

#include "dictionary/hierarchy.h"
#include "exchange/loadedfile.h"
#include "rules/clashes.h"
#include "rules/ruleinfo.h"

namespace plib {

/// All that a rule may consult, for one snapshot.
struct Knowledge
{
    std::shared_ptr<const LoadedFile> loaded;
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

} // namespace plib
