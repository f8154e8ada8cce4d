#pragma once

#include "base/job.h"
#include "parts/partimport.h"
#include "sheets/tablereader.h"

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
class QuestionPanel;
class RowChoiceButton;
class Session;

/// Shows where the columns of a spreadsheet go and what its rows would do, and lets both be corrected.
/// It reads and plans in the background, and deletes itself.
class ImportDialog : public QDialog
{
    Q_OBJECT

public:
    ImportDialog(Session &session, ElementId ofClass, const QString &path, QWidget *parent);

    bool isBusy() const { return m_reading.isRunning() || m_planning.isRunning(); }
    void accept() override;

private:
    struct ReadTable
    {
        Table table;
        QList<ColumnMapping> mappings;
        QString encoding;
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

    void startReading();
    void takeTable(ReadTable read);
    void showSettings(const QString &encoding);
    void chooseSheet(int choice);
    void takeAnswer(const Question &question, Reading reading);
    void startPlanning();
    void takePlan(const Outcome &outcome);
    void showProgressOf(const QFuture<void> &job);
    void showState(const QString &error);
    void showFirstRow();

    Session &m_session;
    QString m_path;
    QString m_chosenEncoding; ///< Empty while it is left to detection.
    TablePlace m_place;
    ImportRequest m_request;
    ElementId m_newProperty; ///< The article number that a class without parts is offered.
    std::shared_ptr<const ColumnMatcher> m_matcher;
    Job m_reading, m_planning;
    QFutureWatcher<void> m_progressWatcher;
    bool m_hasShownPlan = false, m_importsWhenPlanned = false;

    MappingModel *m_mapping = nullptr;
    PreviewModel *m_preview = nullptr;
    QWidget *m_settings = nullptr;
    QComboBox *m_sheet = nullptr, *m_encoding = nullptr, *m_decimal = nullptr;
    QSpinBox *m_headerRow = nullptr;
    RowChoiceButton *m_rowChoice = nullptr;
    QuestionPanel *m_questions = nullptr;
    QTabBar *m_filter = nullptr;
    QTableView *m_rows = nullptr;
    QPlainTextEdit *m_details = nullptr;
    QLabel *m_sign = nullptr, *m_state = nullptr;
    QProgressBar *m_progress = nullptr;
    QPushButton *m_import = nullptr;
};

} // namespace plib
