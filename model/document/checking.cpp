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

Checker checkerFor(const Draft &draft, const CheckOptions &options, const Progress &progress)
{
    const std::shared_ptr<const LoadedFile> &released = draft.baseline().file();
    const bool isOfOtherFile = released && released != draft.loaded();
    Checker checker(draft.loaded(), options, progress.stage(0, isOfOtherFile ? 0.5 : 1));
    if (isOfOtherFile)
        checker.setKnown(findingsMovedTo(draft.dictionary(), Checker(released, options, progress.stage(0.5, 1))));
    else
        checker.setKnown(released ? checker.findings() : Findings());
    checker.update(draft.dictionary());
    return checker;
}

Checker checkerFor(const Draft &draft, const Progress &progress)
{
    return checkerFor(draft, checkOptionsFor(draft.settings(), progress.stage(0, 0)), progress);
}

} // namespace plib
