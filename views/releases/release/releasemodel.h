#pragma once

#include "views/shared/basics/session.h"

#include <QAbstractTableModel>

namespace plib {

/// Every element that a release would add, remove or number: the forbidden first, then the user's own changes.
class ReleaseModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column : quint8 { Subject, Released, Next, Why, ColumnCount };

    explicit ReleaseModel(const Session &session, QObject *parent = nullptr);

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    void load();
    QString text(ElementId id, Column column) const;

    const Session &m_session;
    Comparison m_comparison;
    QList<ElementId> m_ids;
};

} // namespace plib
