#include "dictionary/matching.h"

#include "dictionary/identity.h"

#include <future>

namespace plib {
namespace {

struct Entry
{
    size_t hash;
    Identity identity;
    ElementId id;
};

using Entries = std::span<const Entry>;

auto elementKey(const Entry &entry)
{
    return std::tie(entry.hash, entry.identity.kind, entry.identity.supplier, entry.identity.code);
}

/// Sorted so that those of one element stand together, by definition class and then by version.
std::vector<Entry> entriesOf(const Dictionary &dictionary)
{
    std::vector<Entry> entries;
    entries.reserve(dictionary.idLimit());
    for (const ElementId id : dictionary.ids()) {
        Identity identity = Identity::of(dictionary, id);
        // A file's one header is the same whatever its code.
        if (identity.kind == ElementKind::Dictionary && dictionary[id].as<DictionaryHeader>()->contents)
            identity = {identity.kind};
        entries.push_back({qHash(identity), std::move(identity), id});
    }
    std::ranges::sort(entries, [](const Entry &a, const Entry &b) {
        if (elementKey(a) != elementKey(b))
            return elementKey(a) < elementKey(b);
        if (a.identity.scope != b.identity.scope)
            return a.identity.scope < b.identity.scope;
        const auto order = [](const Entry &each) {
            return std::tuple(each.identity.version.size(), each.identity.version, each.id);
        };
        return order(a) < order(b);
    });
    return entries;
}

/// Calls `visit` with the runs of the two lists that have the same key.
template<typename Key, typename Visit>
void forEachPairOfRuns(Entries older, Entries newer, Key key, Visit visit)
{
    const auto takeRun = [&key](Entries &entries) {
        const auto end =
            std::ranges::find_if(entries, [&](const Entry &each) { return key(each) != key(entries.front()); });
        const Entries run(entries.begin(), end);
        entries = entries.subspan(run.size());
        return run;
    };
    while (!older.empty() && !newer.empty()) {
        if (key(older.front()) < key(newer.front())) {
            takeRun(older);
        } else if (key(newer.front()) < key(older.front())) {
            takeRun(newer);
        } else {
            const Entries run = takeRun(older);
            visit(run, takeRun(newer));
        }
    }
}

void matchVersions(Entries older, Entries newer, ElementMap<ElementId> &matches)
{
    if (older.size() == 1 && newer.size() == 1) {
        matches[older.front().id] = newer.front().id;
        return;
    }
    QList<const Entry *> free, unmatched;
    for (const Entry &entry : newer)
        free.append(&entry);
    for (const Entry &entry : older) {
        const auto same = std::ranges::find_if(free, [&](const Entry *each) {
            return std::is_eq(compareNumbers(each->identity.version, entry.identity.version));
        });
        if (same == free.end())
            unmatched.append(&entry);
        else
            matches[entry.id] = free.takeAt(same - free.begin())->id;
    }
    // It is the latest version that gets a new one.
    while (!unmatched.isEmpty() && !free.isEmpty())
        matches[unmatched.takeLast()->id] = free.takeLast()->id;
}

} // namespace

ElementMap<ElementId> matchElements(const Dictionary &older, const Dictionary &newer)
{
    auto olderEntries = std::async(std::launch::async | std::launch::deferred, entriesOf, std::cref(older));
    const std::vector<Entry> newerEntries = entriesOf(newer);
    ElementMap<ElementId> matches;
    const auto scope = [](const Entry &entry) -> const QString & { return entry.identity.scope; };
    const auto hasOneScope = [&scope](Entries run) { return scope(run.front()) == scope(run.back()); };
    forEachPairOfRuns(olderEntries.get(), newerEntries, elementKey, [&](Entries a, Entries b) {
        const bool isScoped = newer.edition() == Edition::Of1998 || a.front().identity.kind == ElementKind::Document;
        if (!isScoped || (hasOneScope(a) && hasOneScope(b)))
            matchVersions(a, b, matches);
        else
            forEachPairOfRuns(a, b, scope, [&matches](Entries x, Entries y) { matchVersions(x, y, matches); });
    });
    return matches;
}

} // namespace plib
