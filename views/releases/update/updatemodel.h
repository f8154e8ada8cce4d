#pragma once

#include "document/updating.h"

#include <QAbstractTableModel>

namespace plib {

/// The changes of an update, each with a tick. Those that a lock forbids start without one.
class UpdateModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column : quint8 { Subject, What, Before, After, Requires, ColumnCount };

    using QAbstractTableModel::QAbstractTableModel;

    void setChanges(const QList<UpdateChange> &changes);
    const UpdateChange &changeAt(int row) const { return m_changes[row]; }
    QList<UpdateChange> chosen() const;
    void setChosen(const QList<int> &rows, bool isChosen);

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

private:
    static QString textOf(const UpdateChange &change, int column);

    QList<UpdateChange> m_changes;
    QList<bool> m_isChosen;
};

} // namespace plib
