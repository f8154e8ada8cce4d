#pragma once

#include "views/dictionary/overview/charts.h"
#include "views/shared/basics/session.h"

#include <QAbstractListModel>

namespace plib {

/// The elements behind one bar, as rows for ElementRow.
class BarMembersModel : public QAbstractListModel
{
    Q_OBJECT

public:
    explicit BarMembersModel(Session &session, QObject *parent = nullptr);

    void setMembers(const QList<BarMember> &members);
    void open(const QModelIndex &index) const;

    int rowCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;

private:
    Session &m_session;
    QList<BarMember> m_members;
};

} // namespace plib
