#include "views/releases/update/updatemodel.h"

#include "views/shared/basics/richtext.h"

namespace plib {

void UpdateModel::setChanges(const QList<UpdateChange> &changes)
{
    beginResetModel();
    m_changes = changes;
    m_isChosen.clear();
    for (const UpdateChange &change : changes)
        m_isChosen.append(change.lock.isEmpty());
    endResetModel();
}

QList<UpdateChange> UpdateModel::chosen() const
{
    QList<UpdateChange> changes;
    for (qsizetype row = 0; row < m_changes.size(); ++row) {
        if (m_isChosen[row])
            changes.append(m_changes[row]);
    }
    return changes;
}

void UpdateModel::setChosen(const QList<int> &rows, bool isChosen)
{
    if (rows.isEmpty())
        return;
    for (const int row : rows)
        m_isChosen[row] = isChosen;
    const auto [first, last] = std::ranges::minmax(rows);
    emit dataChanged(index(first, Subject), index(last, Subject), {Qt::CheckStateRole});
}

int UpdateModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_changes.size());
}

int UpdateModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QString UpdateModel::textOf(const UpdateChange &change, int column)
{
    if (column != Requires)
        return std::array{change.subject, change.what, change.before, change.after}[size_t(column)];
    if (!change.lock.isEmpty())
        return tr("Locked");
    return std::array{QString(), tr("Revision"), tr("Version"), tr("Forbidden")}[size_t(change.verdict)];
}

QVariant UpdateModel::data(const QModelIndex &index, int role) const
{
    const UpdateChange &change = m_changes[index.row()];
    if (role == Qt::DisplayRole)
        return onOneLine(textOf(change, index.column()).replace(u'\n', u" · "_s));
    if (role == Qt::ToolTipRole)
        return toToolTip(index.column() == Requires ? change.lock : textOf(change, index.column()));
    if (role == Qt::CheckStateRole && index.column() == Subject)
        return m_isChosen[index.row()] ? Qt::Checked : Qt::Unchecked;
    return {};
}

QVariant UpdateModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{tr("Element"), tr("What"), tr("In the draft"), tr("In the file"), tr("Requires")}.value(section);
}

Qt::ItemFlags UpdateModel::flags(const QModelIndex &index) const
{
    return QAbstractTableModel::flags(index) | (index.column() == Subject ? Qt::ItemIsUserCheckable : Qt::NoItemFlags);
}

bool UpdateModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    if (role != Qt::CheckStateRole || index.column() != Subject)
        return false;
    setChosen({index.row()}, value.toInt() == Qt::Checked);
    return true;
}

} // namespace plib
