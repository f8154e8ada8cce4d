#include "views/releases/compare/comparejob.h"

#include "dictionary/identity.h"
#include "document/checking.h"
#include "document/taking.h"

#include <future>

namespace plib {
namespace {

void readSides(CompareRequest &request, const Progress &progress)
{
    const auto read = [](CompareSide &side, const Progress &told) {
        if (!side.draft)
            side.draft = Draft::openAlone(side.path, told);
    };
    // Read side by side, they take about as long; the bar follows one, and never goes back.
    auto older = std::async(std::launch::async | std::launch::deferred, read, std::ref(request.older),
                            request.newer.draft ? progress : progress.stage(0, 0));
    read(request.newer, progress);
    older.get();
}

/// Two drafts of one release each number their own changes, so the one's numbers are not raised or lowered by the
/// other.
QSet<ElementId> numberedApart(const Dictionary &release, const Dictionary &draft, const Dictionary &other)
{
    QSet<ElementId> ids = renumberedIn(other, draft);
    ids.removeIf([&](ElementId id) {
        if (!release.find(id))
            return false;
        const Numbers released = Numbers::of(release[id]), theirs = Numbers::of(other[id]);
        const std::strong_ordering versions = compareNumbers(theirs.version, released.version);
        return std::is_lt(std::is_eq(versions) ? compareNumbers(theirs.revision, released.revision) : versions);
    });
    return ids;
}

Comparison comparisonFor(const CompareRequest &request, const Progress &progress)
{
    using Kind = CompareSide::Kind;
    const bool isReversed = request.older.kind == Kind::OpenDraft;
    const CompareSide &own = isReversed ? request.older : request.newer,
                      &other = isReversed ? request.newer : request.older;
    Draft draft = *own.draft;
    if (own.kind == Kind::File) {
        draft.setBaseline(other.draft->loaded(), other.path, Draft::OtherDictionary::Accept);
        draft.choices().policy = request.policy.value_or(draft.choices().policy);
        draft.choices().derived.clear();
        progress(0.7);
        return draft.comparison();
    }
    const Dictionary asSaved =
        numbered(draft.comparison(), draft.loaded()->dictionary(), QDate::currentDate(), Occasion::Saving);
    progress(0.3);
    const Dictionary aligned =
        other.kind == Kind::Baseline ? draft.baseline().dictionary() : alignedToDraft(draft, other.draft->dictionary());
    progress(0.7);
    Choices choices{.policy = request.policy.value_or(draft.choices().policy), .measuring = draft.choices().measuring};
    if (other.kind == Kind::File)
        choices.derived = numberedApart(draft.baseline().dictionary(), asSaved, aligned);
    return isReversed ? Comparison(asSaved, aligned, choices) : Comparison(aligned, asSaved, choices);
}

} // namespace

Compared compareSides(CompareRequest request, const Progress &progress)
{
    readSides(request, progress.stage(0, 0.6));
    const Draft &newer = *request.newer.draft;
    const bool hasParts = !newer.dictionary().ids(ElementKind::Catalogue).isEmpty();
    Review review(comparisonFor(request, progress.stage(0.6, 0.9)), request.older.name, request.newer.name,
                  hasParts ? checkOptionsFor(newer.settings()).references : QList<IdentityIndex>());
    progress(0.9);
    const QList<Language> languages = review.newer().languages();
    Language language = languages.contains(request.language) ? request.language : languages.first();
    return {std::move(request), std::make_shared<const Outline>(std::move(review), std::move(language))};
}

} // namespace plib
