#include "views/dictionary/overview/barmembersmodel.h"

#include "views/shared/basics/elementrow.h"
#include "views/shared/basics/richtext.h"

namespace plib {

BarMembersModel::BarMembersModel(Session &session, QObject *parent)
    : QAbstractListModel(parent)
    , m_session(session)
{
}

void BarMembersModel::setMembers(const QList<BarMember> &members)
{
    if (members == m_members)
        return;
    beginResetModel();
    m_members = members;
    endResetModel();
}

void BarMembersModel::open(const QModelIndex &index) const
{
    if (const BarMember member = m_members.value(index.row()); member.finding)
        m_session.open(*member.finding);
    else
        m_session.open(Location{member.element, member.attribute, member.language, member.row});
}

int BarMembersModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_members.size());
}

QVariant BarMembersModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const BarMember &member = m_members[index.row()];
    if (member.finding && role == Qt::ToolTipRole)
        return toToolTip(member.finding->message);
    if (member.finding && !member.element && role == Qt::DisplayRole)
        return m_session.subjectOf(*member.finding);
    // The chart follows a removal a moment later.
    return m_session.dictionary().find(member.element) ? ElementRow::data(m_session, member.element, role) : QVariant();
}

} // namespace plib
