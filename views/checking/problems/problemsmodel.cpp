#include "views/checking/problems/problemsmodel.h"

namespace plib {
namespace {

// Never the wording: "has 31 characters" and "has 32 characters" are one problem.
bool isSameProblem(const Finding &a, const Finding &b)
{
    return a.row == b.row && a.attribute == b.attribute && a.rule == b.rule && a.language == b.language
           && a.related == b.related && (a.element || a.line == b.line);
}

} // namespace

ProblemsModel::ProblemsModel(const Session &session, QObject *parent)
    : QAbstractItemModel(parent)
    , m_session(session)
    , m_findings(session.document().findings())
{
    for (const ElementId id : m_findings.changedSince({}))
        tally(m_findings.of(id), 1);
    listAll();
    connect(&session.document(), &Document::findingsChanged, this, &ProblemsModel::update);
    connect(&session.document(), &Document::elementsChanged, this,
            [this](const QList<ElementId> &ids) { m_edited += ids; });
    connect(&session, &Session::languageChanged, this, [this] {
        listAll();
        emit updated();
    });
}

void ProblemsModel::arrange(const ProblemFilter &filter, Grouping grouping)
{
    if (filter == m_sieve.filter() && grouping == m_grouping)
        return;
    m_sieve = ProblemSieve(filter, m_session.dictionary());
    beginResetModel();
    m_grouping = grouping;
    fillGroups();
    endResetModel();
    emit updated();
}

ProblemsModel::GroupKey ProblemsModel::keyFor(const Finding &finding) const
{
    switch (m_grouping) {
    case Grouping::ByRule:
        return {!finding.isNew, finding.severity, {finding.rule.data(), size_t(finding.rule.size())}};
    case Grouping::ByElement:
        return {.isOld = !finding.isNew, .element = finding.element};
    case Grouping::None:
        break;
    }
    return {};
}

int ProblemsModel::positionOf(const GroupKey &key) const
{
    return int(std::ranges::lower_bound(m_groups, key, {}, &Group::key) - m_groups.begin());
}

ProblemsModel::Group *ProblemsModel::findGroup(const GroupKey &key) const
{
    const size_t position = positionOf(key);
    return position < m_groups.size() && m_groups[position]->key == key ? m_groups[position].get() : nullptr;
}

QModelIndex ProblemsModel::indexOf(const GroupKey &key) const
{
    return m_grouping != Grouping::None && findGroup(key) ? createIndex(positionOf(key), 0) : QModelIndex();
}

QModelIndex ProblemsModel::indexOf(const Finding &finding) const
{
    const Group *group = findGroup(keyFor(finding));
    if (!group)
        return {};
    const auto rows =
        std::ranges::equal_range(group->rows, std::pair(!finding.isNew, finding.element), {}, &Row::place);
    const auto row =
        std::ranges::find_if(rows, [&](const Row &each) { return isSameProblem(each.finding(), finding); });
    return row == rows.end() ? QModelIndex() : createIndex(int(row - group->rows.begin()), 0, group);
}

QList<Finding> ProblemsModel::shownFindings() const
{
    QList<Finding> findings;
    findings.reserve(m_shownCount);
    for (const auto &group : m_groups)
        std::ranges::transform(group->rows, std::back_inserter(findings), &Row::finding);
    return findings;
}

void ProblemsModel::tally(const QList<Finding> &findings, int step)
{
    for (const Finding &finding : findings) {
        m_totalCount += step;
        m_newCount += finding.isNew ? step : 0;
        const auto count = m_countsByRule.try_emplace(finding.rule).first;
        count->second += step;
        if (count->second == 0)
            m_countsByRule.erase(count);
    }
}

void ProblemsModel::listAll()
{
    beginResetModel();
    fillGroups();
    endResetModel();
}

void ProblemsModel::fillGroups()
{
    std::map<GroupKey, std::vector<Row>> groups;
    if (m_grouping == Grouping::None)
        groups.try_emplace({});
    m_shownCount = m_shownNewCount = 0;
    const Printer printer = m_session.printer();
    for (const ElementId id : m_findings.changedSince({})) {
        const QList<Finding> &findings = m_findings.of(id);
        m_sieve.sift(printer, id, findings, [&](qsizetype at) {
            groups[keyFor(findings[at])].push_back({!findings[at].isNew, id, findings, at});
            ++m_shownCount;
            m_shownNewCount += findings[at].isNew;
        });
    }
    m_groups.clear();
    for (auto &[key, rows] : groups) {
        if (m_grouping == Grouping::None && m_shownNewCount > 0)
            std::ranges::stable_partition(rows, std::not_fn(&Row::isOld));
        m_groups.push_back(std::make_unique<Group>(Group{key, std::move(rows)}));
    }
}

void ProblemsModel::update()
{
    constexpr qsizetype mostSingleUpdates = 200;
    const Findings earlier = std::exchange(m_findings, m_session.document().findings());
    const QList<ElementId> changed = m_findings.changedSince(earlier), edited = std::exchange(m_edited, {});
    for (const ElementId id : changed) {
        tally(earlier.of(id), -1);
        tally(m_findings.of(id), 1);
    }

    const ProblemSieve earlierSieve = std::exchange(m_sieve, ProblemSieve(filter(), m_session.dictionary()));
    if (changed.size() + edited.size() > mostSingleUpdates || m_sieve != earlierSieve) {
        listAll();
    } else {
        for (const ElementId id : changed)
            updateElement(id, earlier.of(id));
        for (const ElementId id : edited) {
            if (!changed.contains(id))
                updateElement(id, earlier.of(id));
        }
    }
    if (const auto caused = std::exchange(m_caused, {}))
        emit problemCaused(indexOf(*caused));
    emit updated();
}

void ProblemsModel::updateElement(ElementId id, const QList<Finding> &earlier)
{
    // Each stretch of rows that the element had or will have.
    std::map<std::pair<GroupKey, bool>, std::vector<Row>> stretches;
    for (const Finding &finding : earlier)
        stretches.try_emplace({keyFor(finding), !finding.isNew});
    const QList<Finding> &findings = m_findings.of(id);
    m_sieve.sift(m_session.printer(), id, findings, [&](qsizetype at) {
        const bool isOld = !findings[at].isNew;
        stretches[{keyFor(findings[at]), isOld}].push_back({isOld, id, findings, at});
    });
    for (auto &[stretch, rows] : stretches)
        replaceRows(stretch.first, {stretch.second, id}, std::move(rows));
}

void ProblemsModel::replaceRows(const GroupKey &key, std::pair<bool, ElementId> place, std::vector<Row> rows)
{
    Group *group = findGroup(key);
    const auto listed =
        group ? std::ranges::equal_range(group->rows, place, {}, &Row::place) : decltype(std::ranges::subrange(rows))();
    if (listed.empty() && rows.empty())
        return;
    const qsizetype growth = std::ssize(rows) - std::ssize(listed);
    m_shownCount += growth;
    m_shownNewCount += place.first ? 0 : growth;

    const int position = positionOf(key);
    if (!group) {
        if (!key.isOld)
            m_caused = rows.front().finding();
        beginInsertRows({}, position, position);
        m_groups.insert(m_groups.begin() + position, std::make_unique<Group>(Group{key, std::move(rows)}));
        endInsertRows();
    } else if (m_grouping != Grouping::None && rows.empty() && listed.size() == group->rows.size()) {
        beginRemoveRows({}, position, position);
        // It lasts until Qt has let go of the indexes that point to it.
        const std::unique_ptr<Group> gone = std::move(m_groups[position]);
        m_groups.erase(m_groups.begin() + position);
        endRemoveRows();
    } else {
        spliceRows(*group, int(listed.begin() - group->rows.begin()), int(listed.size()), rows);
    }
}

void ProblemsModel::spliceRows(Group &group, int first, int listedCount, const std::vector<Row> &rows)
{
    // The problems at both ends that are still there keep their rows, and so the selection.
    const int count = int(rows.size()), common = std::min(count, listedCount);
    const auto isKept = [&](int listed, int at) {
        return isSameProblem(group.rows[first + listed].finding(), rows[at].finding());
    };
    int head = 0, tail = 0;
    while (head < common && isKept(head, head))
        ++head;
    while (head + tail < common && isKept(listedCount - 1 - tail, count - 1 - tail))
        ++tail;

    const QModelIndex parent = indexOf(group.key);
    const int middle = first + head;
    // Adding comes first, so that a group is never empty.
    const int added = count - head - tail, gone = listedCount - head - tail;
    if (added > 0) {
        if (!rows[head].isOld)
            m_caused = rows[head].finding();
        beginInsertRows(parent, middle, middle + added - 1);
        group.rows.insert(group.rows.begin() + middle, rows.begin() + head, rows.end() - tail);
        endInsertRows();
    }
    if (gone > 0) {
        beginRemoveRows(parent, middle + added, middle + added + gone - 1);
        group.rows.erase(group.rows.begin() + middle + added, group.rows.begin() + middle + added + gone);
        endRemoveRows();
    }
    if (head + tail > 0) {
        std::ranges::copy(rows, group.rows.begin() + first);
        emit dataChanged(index(first, 0, parent), index(first + count - 1, ColumnCount - 1, parent));
    }
    if (parent.isValid())
        emit dataChanged(parent, parent.siblingAtColumn(ColumnCount - 1));
}

} // namespace plib
