#pragma once

#include "views/shared/widgets/gridview.h"

namespace plib {

class PartsDelegate;
class PartsModel;

/// The table of parts. Its key columns stay in view: a second view of them lies over its left edge.
class PartsGrid : public GridView
{
    Q_OBJECT

public:
    /// The selection need not be one block, since a plot picks rows anywhere.
    struct Cells
    {
        QList<int> rows, columns;
    };

    explicit PartsGrid(PartsModel &model, QWidget *parent = nullptr);

    /// The rows and the columns that have a selected cell, in order.
    Cells selection() const;
    QList<int> selectedEntries() const;
    /// Selects their rows, and goes to the first, in this column. Very many scattered ones are first brought together.
    void selectEntries(const QList<int> &entries, int column);
    /// Opens the editor of the current cell; with this text in it, if one is given.
    void startEditing(const std::optional<QString> &text = {});
    int frozenColumns() const { return m_frozen; }
    /// It starts by hiding them where they would bury the others.
    void setHidesEmptyColumns(bool hides);
    bool hidesEmptyColumns() const { return m_hidesEmptyColumns; }
    /// Those that are not hidden, from this one on.
    QList<int> columnsFrom(int first) const;
    /// -1 gives the file's order. The current part stays the current one.
    void sortBy(int column, Qt::SortOrder order);

    void scrollTo(const QModelIndex &index, ScrollHint hint = EnsureVisible) override;
    void reset() override;

signals:
    void copyRequested();
    void pasteRequested();
    void clearRequested();
    void membersRequested(const QModelIndex &index, const QString &text);
    void editingEnded();
    void headerMenuRequested(int column, const QPoint &globalPosition);

protected:
    bool edit(const QModelIndex &index, EditTrigger trigger, QEvent *event) override;
    void closeEditor(QWidget *editor, QAbstractItemDelegate::EndEditHint hint) override;
    void keyPressEvent(QKeyEvent *event) override;
    void updateGeometries() override;

private:
    class FrozenPane;

    void setUp(QTableView &view);
    void fitColumns();
    void hideOnly(const QList<int> &columns);
    void placePane();
    void finishEditing(QAbstractItemDelegate::EndEditHint hint);

    PartsModel &m_model;
    FrozenPane *m_pane = nullptr;
    int m_frozen = 0;
    bool m_hidesEmptyColumns = false;
    int m_sortColumn = -1;
    Qt::SortOrder m_sortOrder = Qt::AscendingOrder;
};

} // namespace plib
