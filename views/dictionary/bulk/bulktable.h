#pragma once

#include "views/dictionary/bulk/bulkmodel.h"

class QLabel;
class QLineEdit;
class QMenu;

namespace plib {

/// The tab in which all classes or all properties are edited like a spreadsheet.
class BulkTable : public QWidget
{
    Q_OBJECT

public:
    BulkTable(Session &session, ElementKind kind, QWidget *parent = nullptr);

    BulkModel &model() const { return *m_model; }

protected:
    bool event(QEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    void setUpGrid();
    void makeActions();
    void listColumns(QMenu &menu);
    void chooseColumns();
    void fitColumns();
    void restoreCurrent();
    void showState();
    void openRow(int row);
    void exportShown();

    Session &m_session;
    ColumnChoice m_choice;
    BulkModel *m_model;
    QLineEdit *m_filter;
    GridView *m_grid;
    QLabel *m_count, *m_empty, *m_status;
    QHash<QString, int> m_widths; ///< By title, so that they outlast a change of columns.
    ElementId m_current;          ///< While the rows are rearranged.
    int m_currentColumn = 0;
};

} // namespace plib
