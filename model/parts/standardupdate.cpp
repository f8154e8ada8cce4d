#include "parts/standardupdate.h"

#include "authoring/editing.h"
#include "dictionary/overlay.h"
#include "parts/startcatalogue.h"

namespace plib {
namespace {

QList<ElementId> referencesIn(const Dictionary &catalogue)
{
    QList<ElementId> ids = catalogue.ids();
    ids.removeIf([&](ElementId id) { return catalogue[id].isDescribed || catalogue[id].as<Supplier>(); });
    return ids;
}

/// The highest version that the dictionary describes; null if it has none.
ElementId latestOf(const IdentityIndex &index, const Identity &identity)
{
    const Dictionary &dictionary = index.dictionary();
    ElementId latest;
    for (const ElementId id : index.find(identity)) {
        const bool isSame =
            Identity::of(dictionary, id).scope == identity.scope || dictionary.edition() == Edition::Of2012;
        if (dictionary[id].isDescribed && isSame
            && (!latest || std::is_gt(compareNumbers(dictionary[id].version, dictionary[latest].version))))
            latest = id;
    }
    return latest;
}

QHash<ElementId, qsizetype> countValues(const Dictionary &catalogue)
{
    QHash<ElementId, qsizetype> counts;
    for (const ElementId id : catalogue.ids(ElementKind::Catalogue)) {
        for (const Box<Part> &part : catalogue[id].as<Catalogue>()->parts) {
            for (const PropertyValue &value : part->values)
                counts[value.property] += std::holds_alternative<std::monostate>(value.value) ? 0 : 1;
        }
    }
    return counts;
}

QStringList changesOf(const Comparison &comparison, ElementId id, const Language &language)
{
    QStringList changes;
    for (const Change &change : comparison.stepOf(id).changes)
        changes.append(change.description());
    if (const QList<Phrase> chain = comparison.chainOf(id, language); !comparison.reasonOf(id, language).isEmpty())
        changes.append(Phrase::join(chain.mid(1), u" ← "_s).toString());
    return changes;
}

} // namespace

StandardUpdate::StandardUpdate(const Dictionary &catalogue, const Dictionary &former, const Dictionary &release,
                               const Language &language)
    : m_release(release)
{
    const bool knowsFormer = former.idLimit() > 0;
    const Dictionary aligned = knowsFormer ? alignedTo(release, former) : release;
    const Comparison comparison(aligned, release);
    const IdentityIndex before(aligned), now(release);
    const QHash<ElementId, qsizetype> counts = countValues(catalogue);
    QSet<ElementId> touching;

    for (const ElementId own : referencesIn(catalogue)) {
        const Identity identity = Identity::of(catalogue, own);
        const ElementId current = latestOf(now, identity), id = current ? current : latestOf(before, identity);
        if (!id)
            continue;
        touching.insert(id);
        const Dictionary &holder = comparison.holderOf(id);
        Item item{.name = Printer(holder, language).name(id),
                  .kind = Printer::kind(holder[id]),
                  .code = identity.code,
                  .version = identity.version,
                  .newVersion = current ? release[current].version : QString(),
                  .verdict = comparison.verdictOf(id),
                  .isGone = !current,
                  .changes = changesOf(comparison, id, language),
                  .parts = counts.value(own)};
        const std::strong_ordering order = compareNumbers(item.newVersion, item.version);
        if (current) {
            m_counterparts.insert(own, current);
            if (std::is_lt(order)) {
                item.verdict = Verdict::Forbidden;
                item.changes.prepend(tr("This is an earlier version than the catalogue refers to"));
            } else if (std::is_gt(order)) {
                item.verdict = std::max(item.verdict, Verdict::Version);
            }
        }
        if (item.verdict != Verdict::None)
            m_items.append(item);
    }
    std::ranges::stable_sort(m_items, std::greater(),
                             [](const Item &item) { return std::pair(item.verdict, item.parts); });
    m_untouching = std::ranges::count_if(comparison.edited(), [&](ElementId id) { return !touching.contains(id); });
    findGains(catalogue, knowsFormer ? aligned : Dictionary(), language);
}

void StandardUpdate::findGains(const Dictionary &catalogue, const Dictionary &aligned, const Language &language)
{
    const QList<ElementId> referred = m_counterparts.values();
    for (const auto &[own, source] : m_counterparts.asKeyValueRange()) {
        const QList<ElementId> cases = catalogue.usersOf(own, Relation::CaseOf);
        if (cases.isEmpty())
            continue;
        // What the supplier has left out before stays out.
        const QList<ElementId> gains =
            without(importsFor(m_release, source), aligned.find(source) ? importsFor(aligned, source) : referred);
        for (const ElementId ofClass : gains.isEmpty() ? QList<ElementId>() : cases)
            m_gains[ofClass] += without(gains, m_gains.value(ofClass));
        for (const ElementId id : gains) {
            if (m_release[id].as<Property>())
                m_newProperties.append(Printer(m_release, language).name(id));
        }
    }
    m_newProperties.removeDuplicates();
}

void StandardUpdate::applyTo(Dictionary &catalogue, NewProperties newProperties) const
{
    for (const auto &[own, current] : m_counterparts.asKeyValueRange()) {
        if (const QString &version = m_release[current].version;
            catalogue.find(own) && std::is_neq(compareNumbers(version, catalogue[own].version)))
            changeElement(catalogue, own, [&version](Element &element) { element.version = version; });
    }
    for (const auto &[ofClass, gains] : m_gains.asKeyValueRange()) {
        if (newProperties == NewProperties::Import && catalogue.described<Class>(ofClass))
            importMembers(catalogue, ofClass, m_release, gains);
    }
    citeStandard(catalogue, m_release);
}

qsizetype outdatedReferences(const Dictionary &catalogue, const IdentityIndex &standard)
{
    return std::ranges::count_if(referencesIn(catalogue), [&](ElementId own) {
        const ElementId found = findDescription({standard}, Identity::of(catalogue, own)).element;
        return found && std::is_gt(compareNumbers(standard.dictionary()[found].version, catalogue[own].version));
    });
}

QList<ElementId> unresolvedImports(const Dictionary &catalogue, const QList<IdentityIndex> &references)
{
    QList<ElementId> ids = referencesIn(catalogue);
    ids.removeIf([&](ElementId id) {
        const auto isImport = [](const Link &use) {
            return use.relation == Relation::CaseOf || use.relation == Relation::Imported;
        };
        return std::ranges::none_of(catalogue.usesOf(id), isImport)
               || findDescription(references, Identity::of(catalogue, id)).element;
    });
    return ids;
}

} // namespace plib
