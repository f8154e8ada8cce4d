#include "document/checking.h"

#include "dictionary/matching.h"

namespace plib {

CheckOptions checkOptionsFor(const DraftSettings &settings, const Progress &progress)
{
    CheckOptions options{settings.rules};
    for (const QString &path : settings.referencedPaths) {
        try {
            options.references.append(IdentityIndex(readDictionaryFile(path, progress)->dictionary()));
        } catch (const FileError &error) {
            options.references.append(IdentityIndex());
            options.unreadableReferences.append(error.message());
        }
    }
    return options;
}

Findings findingsMovedTo(const Dictionary &dictionary, const Checker &other)
{
    const ElementMap<ElementId> matches = matchElements(other.checked(), dictionary);
    Findings moved;
    for (const ElementId id : QList{ElementId()} + other.checked().ids()) {
        QList<Finding> findings = other.findings().of(id);
        for (Finding &finding : findings) {
            finding.element = matches.at(finding.element);
            finding.related = matches.at(finding.related);
        }
        if (!id || matches.at(id))
            moved.set(matches.at(id), std::move(findings));
    }
    return moved;
}

Checker checkerFor(const Draft &draft, const Progress &progress)
{
    Checker checker(draft.loaded(), checkOptionsFor(draft.settings(), progress.stage(0, 0)), progress);
    checker.setKnown(checker.findings());
    checker.update(draft.dictionary());
    return checker;
}

} // namespace plib
