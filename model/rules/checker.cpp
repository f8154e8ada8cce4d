#include "rules/checker.h"

#include "base/parallel.h"
#include "dictionary/overlay.h"
#include "rules/impact.h"
#include "rules/rules.h"

#include <atomic>
#include <future>

namespace plib {
namespace {

/// A plain text has no language until the dictionary gets a second.
bool isSameLanguage(const Language &a, const Language &b)
{
    return a == b || a.code.isEmpty() || b.code.isEmpty();
}

/// A fault that is worded anew, as a length is with each keystroke, is still the one that the baseline has.
void markNew(QList<Finding> &findings, const QList<Finding> &known)
{
    for (Finding &finding : findings)
        finding.isNew = true;
    std::vector<bool> isClaimed(known.size());
    for (const bool mustReadAlike : {true, false}) {
        const auto keyOf = [mustReadAlike](const Finding &of) {
            return std::tuple(of.rule, of.attribute, of.related,
                              mustReadAlike ? QStringView(of.message) : QStringView());
        };
        const auto hashOf = [](const auto &key) {
            return qHashMulti(0, std::get<0>(key), std::get<2>(key), std::get<3>(key));
        };
        // A catalogue can have a finding for each of its parts.
        QHash<size_t, QList<qsizetype>> unclaimed;
        for (qsizetype index = 0; index < known.size(); ++index) {
            if (!isClaimed[index])
                unclaimed[hashOf(keyOf(known[index]))].append(index);
        }
        for (Finding &finding : findings) {
            const auto alike =
                finding.isNew && !unclaimed.isEmpty() ? unclaimed.find(hashOf(keyOf(finding))) : unclaimed.end();
            if (alike == unclaimed.end())
                continue;
            const auto same = std::ranges::find_if(*alike, [&](qsizetype index) {
                return keyOf(known[index]) == keyOf(finding) && isSameLanguage(known[index].language, finding.language);
            });
            if (same != alike->end()) {
                finding.isNew = false;
                isClaimed[*same] = true;
                alike->erase(same);
            }
        }
    }
}

bool differOnlyInParts(const Element *before, const Element *after)
{
    if (!before || !after || !before->as<Catalogue>() || !after->as<Catalogue>())
        return false;
    Element trial = *before;
    trial.as<Catalogue>()->parts = after->as<Catalogue>()->parts;
    return trial == *after;
}

} // namespace

Checker::Checker(const std::shared_ptr<const LoadedFile> &loaded, CheckOptions options, const Progress &progress)
    : Checker(loaded, loaded->dictionary(), std::move(options), progress)
{
}

Checker::Checker(std::shared_ptr<const LoadedFile> loaded, const Dictionary &edited, CheckOptions options,
                 const Progress &progress)
    : m_options(std::move(options))
    , m_context{std::move(loaded)}
{
    m_context.rules = rulesInForce(m_options.rules, edited.edition());
    m_context.namesPart25 = namesPart25(m_context.loaded->source());
    // Side by side, since each has stretches that keep only one core busy.
    auto learning = std::async(std::launch::async | std::launch::deferred, [&] { learnAll(edited); });
    m_fileFindings = FileFindings(*m_context.loaded, progress.stage(0, 0.4));
    learning.get();
    run(Plan(edited.idLimit(), Depth::All), progress.stage(0.4, 1));
}

void Checker::learnAll(const Dictionary &dictionary)
{
    m_context.own = dictionary;
    m_context.world = overlaid(dictionary, m_options.references);
    m_context.hierarchy = Hierarchy(m_context.world);
    m_context.clashes = Clashes(dictionary);
    m_context.headers = dictionary.ids(ElementKind::Dictionary);
    learnOfFile();
}

void Checker::learnOfFile()
{
    const Dictionary &own = m_context.own;
    m_context.languages = own.languages();
    m_context.mainLanguages = own.mainLanguageList();
    m_context.limitsNesting = m_context.namesPart25 && std::ranges::any_of(m_context.headers, [&own](ElementId id) {
                                  const Box<DictionaryContents> &contents = own[id].as<DictionaryHeader>()->contents;
                                  const Conformance *claim = contents ? contents->conformance.get() : nullptr;
                                  return claim && claim->name == rules::part25Model
                                         && (claim->conformanceClass == u"4"_s || claim->conformanceClass == u"7"_s);
                              });
}

void Checker::update(const Dictionary &dictionary)
{
    const RuleContext before = m_context;
    if (dictionary.settings() != before.own.settings()) {
        learnAll(dictionary);
        run(Plan(std::max(before.own.idLimit(), dictionary.idLimit()), Depth::All), {});
        return;
    }
    QList<ElementId> changed = dictionary.changedSince(before.own);
    if (changed.isEmpty())
        return;
    m_context.own = dictionary;
    m_context.world = overlaid(dictionary, m_options.references);
    for (const ElementId id : std::as_const(changed)) {
        m_context.headers.removeOne(id);
        if (const Element *element = dictionary.find(id); element && element->as<DictionaryHeader>())
            m_context.headers.append(id);
    }
    std::ranges::sort(m_context.headers);
    learnOfFile();

    if (std::ranges::all_of(std::as_const(changed),
                            [&](ElementId id) { return differOnlyInParts(before.own.find(id), dictionary.find(id)); })
        && before.own.idLimit() == dictionary.idLimit()) {
        run(planForParts(before.own, changed), {});
        return;
    }
    Impact impact = impactOf(before.own, m_context.world, changed);
    Plan plan(std::max(before.own.idLimit(), dictionary.idLimit()));
    const auto recheck = [&plan](ElementId id) {
        if (size_t(id.index()) < plan.size())
            plan[id.index()] = std::max(plan[id.index()], Depth::Relations);
    };
    for (const ElementId id : std::as_const(changed))
        plan[id.index()] = Depth::All;
    if (impact.isStructural) {
        m_context.hierarchy = Hierarchy(m_context.world);
        impact.affected += m_context.headers;
        // What referenced dictionaries add has no lasting ids, so there the impact cannot be traced.
        const bool affectsAll = before.limitsNesting != m_context.limitsNesting || !m_options.references.isEmpty();
        for (qsizetype index = 0; index < dictionary.idLimit(); ++index) {
            if (affectsAll || before.clashes.isInvolved(ElementId(index)))
                recheck(ElementId(index));
        }
    }
    std::ranges::for_each(std::as_const(impact.affected), recheck);
    for (const ElementId id : std::as_const(impact.mayNameThem)) {
        if (!m_results.at(id).relations.isEmpty())
            recheck(id);
    }

    // The identifier of what is defined in a class includes the code of the class.
    for (qsizetype index = 0, count = changed.size(); index < count; ++index) {
        const Element *old = before.own.find(changed[index]), *now = dictionary.find(changed[index]);
        if (!old || !now || old->code != now->code)
            changed += dictionary.usersOf(changed[index], Relation::Scope);
    }
    std::ranges::sort(changed);
    changed.erase(std::unique(changed.begin(), changed.end()), changed.end());
    std::ranges::for_each(m_context.clashes.update(before.own, dictionary, changed), recheck);
    run(plan, {});
}

/// Other elements notice parts only by being used, or no longer.
Checker::Plan Checker::planForParts(const Dictionary &before, const QList<ElementId> &catalogues) const
{
    Plan plan(before.idLimit());
    for (qsizetype index = 0; index < before.idLimit(); ++index) {
        if (const ElementId id(index); before.usesOf(id) != m_context.own.usesOf(id))
            plan[index] = Depth::Relations;
    }
    for (const ElementId id : m_context.headers)
        plan[id.index()] = Depth::Relations;
    for (const ElementId id : catalogues)
        plan[id.index()] = Depth::Parts;
    return plan;
}

void Checker::run(const Plan &plan, const Progress &progress)
{
    QList<ElementId> ids;
    for (qsizetype index = 0; index < qsizetype(plan.size()); ++index) {
        if (plan[index] != Depth::None)
            ids.append(ElementId(index));
    }
    std::vector<Results> results(ids.size());
    std::atomic<qsizetype> done = 0;
    forEachBatch(ids.size(), [&](qsizetype begin, qsizetype end) {
        for (qsizetype index = begin; index < end; ++index)
            results[index] = resultsOf(ids.at(index), plan[ids.at(index).index()]);
        progress(double(done += end - begin) / double(ids.size()));
    });
    for (qsizetype index = 0; index < ids.size(); ++index) {
        const Results &old = m_results.at(ids[index]), &now = results[index];
        const bool differs =
            std::tie(old.ofFile, old.alone, old.relations) != std::tie(now.ofFile, now.alone, now.relations);
        if (differs)
            publish(ids[index], now);
        if (differs || old.memory != now.memory)
            m_results[ids[index]] = std::move(results[index]);
    }

    m_resultsOfFile = {m_fileFindings.of(m_context, {})};
    Report report(m_context, {}, m_resultsOfFile.relations);
    rules::checkFile(report);
    for (const QString &sentence : std::as_const(m_options.unreadableReferences))
        report.add("method.referenced_dictionary"_L1, {}, sentence);
    publish({}, m_resultsOfFile);
}

Checker::Results Checker::resultsOf(ElementId id, Depth depth) const
{
    const Element *element = m_context.own.find(id);
    if (!element)
        return {};
    Results results;
    if (depth >= Depth::Parts) {
        results.ofFile = m_fileFindings.of(m_context, id);
        Report report(m_context, id, results.alone);
        rules::checkAlone(report, *element);
    } else {
        results = {m_results.at(id).ofFile, m_results.at(id).alone};
    }
    Report report(m_context, id, results.relations);
    const CatalogueMemory *known = depth == Depth::Parts ? m_results.at(id).memory.get() : nullptr;
    CatalogueMemory memory = known ? *known : CatalogueMemory();
    rules::checkRelations(report, *element, memory);
    if (!memory.parts.isEmpty())
        results.memory = std::make_shared<const CatalogueMemory>(std::move(memory));
    return results;
}

void Checker::publish(ElementId id, const Results &results)
{
    QList<Finding> findings = results.alone + results.relations;
    if (!results.ofFile.isEmpty()) {
        findings.removeIf([&results](const Finding &finding) { return followsFrom(finding, results.ofFile); });
        findings = results.ofFile + findings;
    }
    if (m_known)
        markNew(findings, m_known->of(id));
    m_findings.set(id, std::move(findings));
}

void Checker::setKnown(Findings known)
{
    m_known = std::move(known);
    publish({}, m_resultsOfFile);
    for (qsizetype index = 0; index < m_context.own.idLimit(); ++index) {
        if (const ElementId id(index); !m_findings.of(id).isEmpty())
            publish(id, m_results.at(id));
    }
}

} // namespace plib
