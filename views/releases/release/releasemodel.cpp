#include "views/releases/release/releasemodel.h"

#include "views/shared/basics/richtext.h"
#include "views/shared/basics/roles.h"

namespace plib {

ReleaseModel::ReleaseModel(const Session &session, QObject *parent)
    : QAbstractTableModel(parent)
    , m_session(session)
{
    load();
    connect(&session.document(), &Document::stepsChanged, this, &ReleaseModel::load);
}

void ReleaseModel::load()
{
    beginResetModel();
    m_comparison = m_session.document().comparison();
    m_ids = m_comparison.edited();
    std::ranges::stable_partition(m_ids,
                                  [this](ElementId id) { return m_comparison.verdictOf(id) == Verdict::Forbidden; });
    m_ids += without(m_comparison.affected(), m_ids);
    endResetModel();
}

int ReleaseModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_ids.size());
}

int ReleaseModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QString ReleaseModel::text(ElementId id, Column column) const
{
    if (column == Subject)
        return Printer(m_comparison.holderOf(id), m_session.language()).name(id);
    const Step step = m_comparison.stepOf(id);
    if (column == Released)
        return step.status == Status::Added ? u"–"_s : step.released.toString();
    if (column == Next)
        return step.status == Status::Removed ? u"–"_s : step.next.toString();
    QStringList reasons;
    for (const Change &change : step.changes)
        reasons.append(change.description());
    if (step.cause.row)
        reasons.append(tr("because of %1").arg(m_comparison.reasonOf(id, m_session.language()).toString()));
    return step.status == Status::Added ? tr("Added") : reasons.join(u"; ");
}

QVariant ReleaseModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const ElementId id = m_ids[index.row()];
    switch (role) {
    case Qt::DisplayRole:
        return onOneLine(text(id, Column(index.column())));
    case Qt::ToolTipRole:
        return toToolTip(text(id, Column(index.column())));
    case DetailRole:
        return onOneLine(m_comparison.holderOf(id)[id].code);
    case VerdictRole:
        return QVariant::fromValue(m_comparison.verdictOf(id));
    case IsNewRole:
        return m_comparison.statusOf(id) == Status::Added;
    default:
        return {};
    }
}

QVariant ReleaseModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{tr("Element"), tr("Old number"), tr("New number"), tr("Why")}.value(section);
}

} // namespace plib
