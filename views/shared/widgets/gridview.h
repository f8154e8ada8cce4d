#pragma once

#include <QTableView>

namespace plib {

/// Rows of cells, as spreadsheets put them on the clipboard: with tabs between them, and quotes where needed.
using Block = QList<QStringList>;
Block blockFromText(const QString &text);
QString textOfBlock(const Block &block);
/// Delete, but not Ctrl+D: X11 has that for it too, and a spreadsheet fills down with it.
bool isClearKey(const QKeyEvent &event);

/// A table that is edited like a spreadsheet. It copies by Qt::EditRole, and leaves pasting to its owner, who can make
/// one undo step of it.
class GridView : public QTableView
{
    Q_OBJECT

public:
    explicit GridView(QWidget *parent = nullptr);

    /// In order, each once.
    QList<int> selectedRows() const;
    void copy() const;
    void paste();
    /// Pastes empty cells over the selection.
    void clearCells();

signals:
    /// `corner` is the top left of the selection; it is invalid if there is none.
    void pasted(const QModelIndex &corner, const plib::Block &block);

protected:
    bool event(QEvent *event) override;
    void dataChanged(const QModelIndex &topLeft, const QModelIndex &bottomRight, const QList<int> &roles) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    /// The cells that enclose the selection: columns in x, rows in y.
    QRect selectedCells() const;
};

} // namespace plib
