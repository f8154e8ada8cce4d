#pragma once

#include "reports/outline.h"

#include <QAbstractItemModel>

namespace plib {

/// One section of an outline, with the old and the new name of each element in one row.
class OutlineModel : public QAbstractItemModel
{
    Q_OBJECT

public:
    enum Column { OlderColumn, SignColumn, NewerColumn, VerdictColumn, ColumnCount };

    using QAbstractItemModel::QAbstractItemModel;

    void setLines(std::shared_ptr<const Outline> outline, QList<Outline::Line> lines);
    const QList<Outline::Line> &lines() const { return m_lines; }
    /// A place in lines(); -1 is no index.
    static int placeOf(const QModelIndex &index) { return index.isValid() ? int(index.internalId()) : -1; }
    QModelIndex indexAt(int place) const;
    Standing standingAt(int place) const { return m_outline->review().standingOf(m_lines[place].id); }

    QModelIndex index(int row, int column, const QModelIndex &parent = {}) const override;
    QModelIndex parent(const QModelIndex &child) const override;
    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex & = {}) const override { return ColumnCount; }
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QString textOf(const Outline::Line &line, Column column) const;
    QString summaryOf(const Outline::Line &line) const;

    std::shared_ptr<const Outline> m_outline;
    QList<Outline::Line> m_lines;
    // The children of the line at place p are m_children[m_starts[p + 1]] up to m_children[m_starts[p + 2]].
    std::vector<int> m_starts{0, 0}, m_children, m_rows;
};

} // namespace plib
