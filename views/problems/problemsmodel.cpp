#include "views/problems/problemsmodel.h"

#include "views/common/marks.h"
#include "views/common/richtext.h"

#include <QFont>

#include <set>

namespace plib {
namespace {

// Never the wording: "has 31 characters" and "has 32 characters" are one problem.
auto identityOf(const Finding &finding)
{
    return std::tuple(finding.row, finding.attribute, finding.rule, finding.language.tag());
}

} // namespace

ProblemsModel::ProblemsModel(const Session &session, QObject *parent)
    : QAbstractTableModel(parent)
    , m_session(session)
    , m_atOpening(session.document().findings())
    , m_findings(m_atOpening)
{
    listAll();
    connect(&session.document(), &Document::findingsChanged, this, &ProblemsModel::update);

    const auto announceNames = [this] {
        if (!m_rows.empty())
            emit dataChanged(index(0, Name), index(rowCount() - 1, Name), {Qt::DisplayRole});
    };
    connect(&session.document(), &Document::elementsChanged, this, announceNames);
    connect(&session, &Session::languageChanged, this, announceNames);
}

void ProblemsModel::appendRows(Group group, std::vector<Row> &rows) const
{
    const QList<Finding> &findings = m_findings.of(group.element), &old = m_atOpening.of(group.element);
    const bool areAllOld = findings == old;
    std::set<decltype(identityOf(Finding()))> oldIdentities;
    if (!areAllOld)
        std::ranges::transform(old, std::inserter(oldIdentities, oldIdentities.end()), identityOf);

    for (qsizetype at = 0; at < findings.size(); ++at) {
        const Age age = areAllOld || oldIdentities.contains(identityOf(findings[at])) ? Age::Old : Age::New;
        if (age == group.age)
            rows.push_back({group, findings, at});
    }
}

void ProblemsModel::listAll()
{
    m_rows.clear();
    const QList<ElementId> ids = m_findings.changedSince({});
    for (const Age age : {Age::New, Age::Old}) {
        for (const ElementId id : ids)
            appendRows({age, id}, m_rows);
    }
}

void ProblemsModel::update()
{
    constexpr qsizetype mostSingleUpdates = 200;
    const Findings earlier = std::exchange(m_findings, m_session.document().findings());
    const QList<ElementId> changed = m_findings.changedSince(earlier);
    if (changed.size() > mostSingleUpdates) {
        beginResetModel();
        listAll();
        endResetModel();
    } else {
        for (const ElementId id : changed) {
            replaceRows({Age::Old, id});
            replaceRows({Age::New, id});
        }
    }
    emit updated();
}

void ProblemsModel::replaceRows(Group group)
{
    std::vector<Row> rows;
    appendRows(group, rows);
    const auto listed = std::ranges::equal_range(m_rows, group, {}, &Row::group);
    const int first = int(listed.begin() - m_rows.begin()), listedCount = int(listed.size());

    // The problems at both ends that are still there keep their rows, and so the selection.
    const auto isSame = [](const Row &a, const Row &b) { return identityOf(a.finding()) == identityOf(b.finding()); };
    const int head = int(std::ranges::mismatch(rows, listed, isSame).in1 - rows.begin());
    const int tail = int(std::mismatch(rows.rbegin(), rows.rend() - head, std::reverse_iterator(listed.end()),
                                       std::reverse_iterator(listed.begin() + head), isSame)
                             .first
                         - rows.rbegin());
    const int middle = first + head;
    if (const int gone = listedCount - head - tail; gone > 0) {
        beginRemoveRows({}, middle, middle + gone - 1);
        m_rows.erase(m_rows.begin() + middle, m_rows.begin() + middle + gone);
        endRemoveRows();
    }
    if (const int added = int(rows.size()) - head - tail; added > 0) {
        beginInsertRows({}, middle, middle + added - 1);
        m_rows.insert(m_rows.begin() + middle, rows.begin() + head, rows.end() - tail);
        endInsertRows();
    }
    if (head + tail > 0) {
        std::ranges::copy(rows, m_rows.begin() + first);
        emit dataChanged(index(first, 0), index(first + int(rows.size()) - 1, ColumnCount - 1));
    }
}

int ProblemsModel::newCount() const
{
    return int(std::ranges::lower_bound(m_rows, Group{Age::Old, {}}, {}, &Row::group) - m_rows.begin());
}

int ProblemsModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_rows.size());
}

int ProblemsModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QString ProblemsModel::text(const Row &row, Column column) const
{
    const Finding &finding = row.finding();
    switch (column) {
    case Sign:
        return row.group.age == Age::New ? tr("%1, new").arg(Marks::name(finding.severity))
                                         : Marks::name(finding.severity);
    case Name:
        return finding.element ? m_session.printer().name(finding.element) : tr("(the file)");
    case Message:
        return finding.message;
    case Rule:
        return finding.rule;
    case Line:
        return finding.line > 0 ? QString::number(finding.line) : QString();
    case ColumnCount:
        break;
    }
    return {};
}

QVariant ProblemsModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const Row &row = m_rows[index.row()];
    const auto column = Column(index.column());
    if (role == Qt::DisplayRole)
        return onOneLine(text(row, column));
    if (role == Qt::ToolTipRole)
        return toToolTip(text(row, column));
    if (role == Qt::DecorationRole && column == Sign)
        return Marks::sign(row.finding().severity);
    if (role == Qt::FontRole && row.group.age == Age::New && column < Rule) {
        QFont font;
        font.setBold(true);
        return font;
    }
    return {};
}

QVariant ProblemsModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{tr("Severity"), tr("Element"), tr("Problem"), tr("Rule"), tr("Line")}.value(section);
}

} // namespace plib
