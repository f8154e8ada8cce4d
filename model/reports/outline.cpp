#include "reports/outline.h"

#include "dictionary/hierarchy.h"

#include <ranges>

namespace plib {
namespace {

/// All that an element says in one language, in an order that does not depend on the file.
QStringList allWordingsOf(const Element &element, const Language &language, const Language &ofPlain)
{
    QStringList all;
    const auto add = [&all](const QString &place, const QString &wording) {
        if (!wording.isEmpty())
            all.append(place + u'\n' + wording);
    };
    const auto addLabels = [&](const QString &place, const QList<Label> &labels) {
        for (const Label &label : labels)
            add(place, label.language.value_or(ofPlain) == language ? label.text : QString());
    };
    for (const AttributeInfo &info : attributes()) {
        if (info.text)
            add(info.id, wordingOf(info.text(element), language, ofPlain));
    }
    addLabels(u"synonym"_s, element.names.synonyms);
    if (const auto *details = element.as<Class>())
        addLabels(u"keyword"_s, details->keywords);
    for (const ListedValue &value : ownInnermostType(element).valueList.valueOrDefault().values) {
        const QString code = Printer::code(value.code);
        add(u'=' + code, wordingOf(value.meaning.preferred, language, ofPlain));
        add(u'~' + code, wordingOf(value.meaning.shortName, language, ofPlain));
        add(u':' + code, wordingOf(value.details.valueOrDefault().definition, language, ofPlain));
        addLabels(u'+' + code, value.meaning.synonyms);
    }
    all.sort();
    return all;
}

} // namespace

Outline::Outline(Review review, Language language)
    : m_review(std::move(review))
    , m_language(std::move(language))
    , m_ofOlderPlain(m_review.older().languages().first())
    , m_ofNewerPlain(m_review.newer().languages().first())
    , m_branches(std::max(m_review.older().idLimit(), m_review.newer().idLimit()))
{
    fillLists();
    growTree();
    findBranches();
}

Outline::Section Outline::sectionOf(ElementKind kind)
{
    const bool hasOwn = kind >= ElementKind::Class && kind <= ElementKind::Document;
    return hasOwn ? Section(int(kind) - int(ElementKind::Class)) : Section::Others;
}

void Outline::fillLists()
{
    for (qsizetype index = 0; index < m_branches.size(); ++index) {
        const ElementId id(index);
        const Element *element = m_review.holderOf(id).find(id);
        const Difference difference = m_review.standingOf(id).difference;
        if (element && (difference != Difference::None || element->as<Class>())) {
            m_lines[size_t(sectionOf(element->kind()))].append(
                {.id = id,
                 .isInOlder = m_review.older().find(id) && difference != Difference::Added,
                 .isInNewer = m_review.newer().find(id) && difference != Difference::Removed});
        }
    }
    for (QList<Line> &lines : m_lines)
        sortByName(lines);
}

void Outline::sortByName(QList<Line> &lines) const
{
    QList<std::pair<QString, Line>> named;
    named.reserve(lines.size());
    for (const Line &line : std::as_const(lines))
        named.append({nameOf(line.id).toCaseFolded(), line});
    std::ranges::stable_sort(named, {}, &std::pair<QString, Line>::first);
    std::ranges::transform(std::as_const(named), lines.begin(), &std::pair<QString, Line>::second);
}

void Outline::growTree()
{
    const Hierarchy older(m_review.older()), newer(m_review.newer());
    QList<Line> &tree = m_lines[size_t(Section::Classes)];
    // By the id of the parent, plus one: the roots come first.
    std::vector<QList<Line>> children(m_branches.size() + 1);
    for (Line line : std::as_const(tree)) {
        const ElementId from = older.parentOf(line.id), to = newer.parentOf(line.id);
        if (m_review.standingOf(line.id).difference == Difference::Moved && from != to) {
            children[from.index() + 1].append({.id = line.id, .isInOlder = true, .isVacated = true});
            line.isInOlder = false;
        }
        // Whatever the newer one has stands in its tree, so that the two trees cannot close a cycle.
        children[(m_review.newer().find(line.id) ? to : from).index() + 1].append(line);
    }
    tree.clear();
    for (QList<Line> pending(children[0].crbegin(), children[0].crend()); !pending.isEmpty();) {
        const Line line = pending.takeLast();
        const QList<Line> below = line.isVacated ? QList<Line>() : children[line.id.index() + 1];
        const bool isMereReference = !m_review.holderOf(line.id)[line.id].isDescribed
                                     && m_review.standingOf(line.id).difference == Difference::None;
        if (isMereReference && below.isEmpty())
            continue;
        for (const auto &child : std::views::reverse(below)) {
            pending.append(child);
            pending.last().parent = int(tree.size());
            pending.last().depth = line.depth + 1;
        }
        tree.append(line);
    }
}

void Outline::findBranches()
{
    const QList<Line> &tree = m_lines[size_t(Section::Classes)];
    std::vector<qsizetype> sizes(tree.size(), 1);
    for (qsizetype row = tree.size() - 1; row >= 0; --row) {
        if (tree[row].parent >= 0)
            sizes[tree[row].parent] += sizes[row];
    }
    for (const Line &line : tree) {
        // A root that holds most of the dictionary would tell nothing apart, so its subclasses are the branches.
        const bool isTop = line.parent < 0 || (line.depth == 1 && sizes[line.parent] * 2 > tree.size());
        if (!line.isVacated)
            m_branches[line.id.index()] = isTop ? line.id : branchOf(tree[line.parent].id);
    }
    for (const QList<Line> &list : std::span(m_lines).subspan(1)) {
        for (const Line &line : list)
            m_branches[line.id.index()] = branchOf(m_review.holderOf(line.id)[line.id].scope);
    }
}

bool Outline::passes(ElementId id, const ReviewFilter &filter) const
{
    const Standing standing = m_review.standingOf(id);
    return standing.difference != Difference::None && filter.verdict.value_or(standing.verdict) == standing.verdict
           && filter.difference.value_or(standing.difference) == standing.difference
           && (!filter.isOwnOnly || standing.isOwn()) && (!filter.isWronglyNumberedOnly || standing.isWronglyNumbered)
           && (!filter.branch || *filter.branch == branchOf(id))
           && (!filter.kind || *filter.kind == m_review.holderOf(id)[id].kind())
           && (!filter.language || (standing.isOwn() && differsIn(id, *filter.language)));
}

bool Outline::differsIn(ElementId id, const Language &language) const
{
    const Element *before = m_review.older().find(id), *after = m_review.newer().find(id);
    const auto nameOf = [&language](const Element *element, const Language &ofPlain) {
        return element ? wordingOf(element->names.preferred, language, ofPlain) : QString();
    };
    const auto allOf = [&language](const Element *element, const Language &ofPlain) {
        return element ? allWordingsOf(*element, language, ofPlain) : QStringList();
    };
    // The name alone mostly settles it where a whole dictionary was translated.
    return nameOf(before, m_ofOlderPlain) != nameOf(after, m_ofNewerPlain)
           || allOf(before, m_ofOlderPlain) != allOf(after, m_ofNewerPlain);
}

QList<Outline::Line> Outline::lines(Section section, const ReviewFilter &filter) const
{
    QList<Line> all = m_lines[size_t(section)];
    std::vector<bool> isKept(all.size(), filter == ReviewFilter());
    for (qsizetype row = all.size() - 1; row >= 0; --row) {
        Line &line = all[row];
        line.isMatch = passes(line.id, filter);
        isKept[row] = isKept[row] || line.isMatch;
        if (line.parent < 0 || !isKept[row])
            continue;
        isKept[line.parent] = true;
        Line &parent = all[line.parent];
        parent.matchesBelow += line.matchesBelow + (line.isMatch && !line.isVacated ? 1 : 0);
        parent.leadsToOwnMatch |= line.leadsToOwnMatch || (line.isMatch && m_review.standingOf(line.id).isOwn());
    }
    QList<Line> kept;
    std::vector<int> places(all.size());
    for (qsizetype row = 0; row < all.size(); ++row) {
        if (!isKept[row])
            continue;
        places[row] = int(kept.size());
        kept.append(all[row]);
        kept.last().parent = all[row].parent < 0 ? -1 : places[all[row].parent];
    }
    return kept;
}

QList<ElementId> Outline::matches(const ReviewFilter &filter) const
{
    QList<ElementId> ids;
    for (const QList<Line> &lines : m_lines) {
        for (const Line &line : lines) {
            if (!line.isVacated && passes(line.id, filter))
                ids.append(line.id);
        }
    }
    return ids;
}

QString Outline::nameOfBranch(ElementId branch) const
{
    return branch ? nameOf(branch) : tr("(in no class)");
}

QList<Outline::BranchTally> Outline::tallyOf(const QList<ElementId> &ids) const
{
    QList<BranchTally> tallies;
    std::vector<qsizetype> places(m_branches.size() + 1, -1);
    for (const ElementId id : ids) {
        qsizetype &place = places[branchOf(id).index() + 1];
        if (place < 0) {
            place = tallies.size();
            tallies.append({branchOf(id)});
        }
        ++tallies[place].counts[size_t(m_review.standingOf(id).verdict)];
    }
    std::ranges::stable_sort(tallies, std::greater(), &BranchTally::total);
    return tallies;
}

QString Outline::describe(const ReviewFilter &filter) const
{
    QStringList parts{filter.verdict ? tr("verdict: %1").arg(Review::name(*filter.verdict)) : QString(),
                      filter.difference ? tr("kind: %1").arg(Review::name(*filter.difference)) : QString(),
                      filter.kind ? tr("kind: %1").arg(Review::plural(*filter.kind)) : QString(),
                      filter.branch ? tr("branch: %1").arg(nameOfBranch(*filter.branch)) : QString(),
                      filter.language ? tr("language: %1").arg(filter.language->name()) : QString(),
                      filter.isOwnOnly ? tr("own changes only") : QString(),
                      filter.isWronglyNumberedOnly ? tr("wrongly numbered") : QString()};
    parts.removeAll(QString());
    return parts.join(u"; ");
}

} // namespace plib
