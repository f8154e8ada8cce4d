#pragma once

#include "parts/partimport.h"

#include <QDialog>
#include <QFutureWatcher>

class QComboBox;
class QLabel;
class QPlainTextEdit;
class QProgressBar;
class QSpinBox;
class QTabBar;
class QTableView;

namespace plib {

class MappingModel;
class PreviewModel;
class Session;

/// Shows where the columns of a spreadsheet go and what its rows would do, and lets both be corrected.
/// It reads and plans in the background, and deletes itself.
class ImportDialog : public QDialog
{
    Q_OBJECT

public:
    ImportDialog(Session &session, ElementId ofClass, const QString &path, QWidget *parent);
    ~ImportDialog() override;

    bool isBusy() const { return m_isBusy; }
    void accept() override;

private:
    struct Table
    {
        Workbook workbook;
        TableLayout layout;
        QString error;
    };
    struct Outcome
    {
        ImportRequest request;
        ImportPlan plan;
        QString error;
    };

    void prepareRequest(ElementId ofClass);
    QWidget *makeSettings();
    QWidget *makeMappingPane();
    QWidget *makePreviewPane();

    void startReading(const QString &path);
    void takeTable();
    void setLayoutOfTable(const TableLayout &layout);
    void startPlanning();
    void takePlan();
    void setBusy(bool isBusy);
    void showState(const QString &error);
    void showFirstRow();

    Session &m_session;
    ImportRequest m_request;
    ElementId m_newProperty; ///< The article number that a class without parts is offered.
    std::shared_ptr<const ColumnMatcher> m_matcher;
    QFutureWatcher<Table> m_reading;
    QFutureWatcher<Outcome> m_planning;
    bool m_isBusy = false, m_hasShownPlan = false, m_importsWhenPlanned = false;

    MappingModel *m_mapping = nullptr;
    PreviewModel *m_preview = nullptr;
    QWidget *m_settings = nullptr;
    QComboBox *m_sheet = nullptr, *m_decimal = nullptr;
    QSpinBox *m_headerRow = nullptr;
    QTabBar *m_filter = nullptr;
    QTableView *m_rows = nullptr;
    QPlainTextEdit *m_details = nullptr;
    QLabel *m_sign = nullptr, *m_state = nullptr;
    QProgressBar *m_progress = nullptr;
    QPushButton *m_import = nullptr;
};

} // namespace plib
