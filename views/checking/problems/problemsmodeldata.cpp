#include "views/checking/problems/problemsmodel.h"
#include "views/shared/basics/marks.h"
#include "views/shared/basics/richtext.h"

#include <QFont>

namespace plib {

ProblemsModel::Group *ProblemsModel::groupUnder(const QModelIndex &parent) const
{
    if (m_grouping == Grouping::None)
        return parent.isValid() ? nullptr : m_groups.front().get();
    return isGroup(parent) && parent.column() == 0 ? m_groups[parent.row()].get() : nullptr;
}

const Finding &ProblemsModel::finding(const QModelIndex &index) const
{
    return isGroup(index) ? m_groups[index.row()]->rows.front().finding()
                          : static_cast<const Group *>(index.internalPointer())->rows[index.row()].finding();
}

QModelIndex ProblemsModel::index(int row, int column, const QModelIndex &parent) const
{
    return hasIndex(row, column, parent) ? createIndex(row, column, groupUnder(parent)) : QModelIndex();
}

QModelIndex ProblemsModel::parent(const QModelIndex &child) const
{
    const auto *group = static_cast<const Group *>(child.internalPointer());
    return group ? indexOf(group->key) : QModelIndex();
}

int ProblemsModel::rowCount(const QModelIndex &parent) const
{
    if (const Group *group = groupUnder(parent))
        return int(group->rows.size());
    return parent.isValid() ? 0 : int(m_groups.size());
}

int ProblemsModel::columnCount(const QModelIndex & /*parent*/) const
{
    return ColumnCount;
}

Qt::ItemFlags ProblemsModel::flags(const QModelIndex &index) const
{
    if (!index.isValid())
        return {};
    return Qt::ItemIsEnabled | Qt::ItemIsSelectable | (isGroup(index) ? Qt::NoItemFlags : Qt::ItemNeverHasChildren);
}

Severity ProblemsModel::severityOf(const QModelIndex &index) const
{
    Severity worst = finding(index).severity;
    if (isGroup(index) && m_grouping == Grouping::ByElement) {
        for (const Row &row : m_groups[index.row()]->rows)
            worst = std::min(worst, row.finding().severity);
    }
    return worst;
}

QString ProblemsModel::groupText(const Group &group, Column column) const
{
    const Finding &first = group.rows.front().finding();
    const int count = int(group.rows.size());
    const bool isByRule = m_grouping == Grouping::ByRule;
    if (column == (isByRule ? Subject : Message)) {
        const QString total =
            first.isNew ? tr("%Ln new problem(s)", nullptr, count) : tr("%Ln problem(s)", nullptr, count);
        return isByRule || count > 1 ? total : tr("%1: %2").arg(total, first.message);
    }
    if (!isByRule)
        return column == Subject ? m_session.subjectOf(Finding{.element = first.element}) : QString();
    const RuleInfo *rule = column == Message ? findRule(first.rule, m_session.dictionary().edition()) : nullptr;
    return rule ? rule->explanation() : QString(first.rule);
}

QString ProblemsModel::text(const QModelIndex &index) const
{
    if (isGroup(index))
        return groupText(*m_groups[index.row()], Column(index.column()));
    const Finding &shown = finding(index);
    if (index.column() == Subject)
        return m_session.subjectOf(shown);
    if (index.column() == Rule)
        return shown.rule;
    return shown.isNew && m_grouping == Grouping::None ? tr("New: %1").arg(shown.message) : shown.message;
}

QString ProblemsModel::textInFull(const QModelIndex &index) const
{
    // Hundreds of elements may have the same name.
    const bool isName = index.column() == Subject && (!isGroup(index) || m_grouping != Grouping::ByRule);
    const Element *element = isName ? m_session.dictionary().find(finding(index).element) : nullptr;
    return element ? u"%1 · %2"_s.arg(text(index), element->code) : text(index);
}

QVariant ProblemsModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    switch (role) {
    case Qt::DisplayRole:
        return onOneLine(text(index));
    case Qt::ToolTipRole:
        return toToolTip(textInFull(index));
    case Qt::AccessibleDescriptionRole:
        return Marks::name(severityOf(index));
    case Qt::DecorationRole:
        return index.column() == Subject ? QVariant(Marks::sign(severityOf(index))) : QVariant();
    case Qt::FontRole:
        if (finding(index).isNew && index.column() == Subject) {
            QFont font;
            font.setBold(true);
            return font;
        }
        return {};
    default:
        return {};
    }
}

QVariant ProblemsModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{tr("Element"), tr("Problem"), tr("Rule")}.value(section);
}

} // namespace plib
