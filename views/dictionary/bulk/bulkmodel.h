#pragma once

#include "views/dictionary/bulk/columnchoice.h"
#include "views/shared/basics/session.h"
#include "views/shared/widgets/gridview.h"

#include <QAbstractTableModel>
#include <QTimer>

namespace plib {

/// All classes or all properties, a row each. As in a spreadsheet, an edited row stays where it is until the table is
/// sorted or filtered again, and new elements come last.
class BulkModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    BulkModel(Session &session, ElementKind kind, QObject *parent = nullptr);

    const QList<BulkColumn> &columns() const { return m_columns; }
    void setColumns(const QList<BulkColumn> &columns);
    /// Keeps the rows that have every word, in any column.
    void setFilter(const QString &words);
    /// Column -1 gives the order of the file.
    void sort(int column, Qt::SortOrder order) override;

    int totalCount() const { return int(m_all.size()); }
    ElementId elementAt(int row) const { return m_rows.value(row); }
    int rowOf(ElementId id) const { return int(m_rows.indexOf(id)); }
    /// A sentence; empty if the cell can be edited.
    QString whyReadOnly(const QModelIndex &index) const;

    /// One undo step, or none. Cells that would stay the same are passed over, so they may be locked.
    bool paste(const QModelIndex &corner, const Block &block);
    /// The rows and columns that are shown. Throws FileError.
    void exportCsv(const QString &path) const;

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

signals:
    void columnsChanged();

private:
    const Element *find(ElementId id) const;
    QString valueOf(ElementId id, const BulkColumn &column) const;
    QString shownText(ElementId id, const BulkColumn &column) const;
    void write(Dictionary &dictionary, const QModelIndex &cell, const QString &text) const;

    // In bulkmodelrows.cpp.
    QByteArray searchedText(ElementId id) const;
    QList<ElementId> filtered(QList<ElementId> ids);
    void follow(const QList<ElementId> &ids);
    void forgetAllSearched();
    void readAhead();
    void forgetSearched(const QList<ElementId> &changed);
    void dropRowsOf(const QSet<ElementId> &ids);
    void refreshCells();

    Session &m_session;
    ElementKind m_kind;
    QList<BulkColumn> m_columns;
    QList<ElementId> m_all, m_rows; ///< In the same order; the rows are those that pass the filter.
    ElementMap<bool> m_isListed;
    QList<QByteArray> m_words;
    ElementMap<QByteArray>
        m_searched; ///< Each row's cells, folded. Read while the window is idle, or when a filter asks.
    QTimer m_idle;
    qsizetype m_readUpTo = 0;
};

} // namespace plib
