// The widgets of the import dialog.
#include "views/catalogue/exchange/importdialog.h"
#include "views/catalogue/exchange/mappingmodel.h"
#include "views/catalogue/exchange/previewmodel.h"
#include "views/catalogue/exchange/questionpanel.h"
#include "views/catalogue/exchange/rowchoicebutton.h"
#include "views/shared/basics/labels.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QScreen>
#include <QSpinBox>
#include <QSplitter>
#include <QTabBar>
#include <QTableView>

namespace plib {
namespace {

QTableView *makeImportTable(const char *name, const QString &accessibleName, QAbstractItemModel *model)
{
    auto *table = new QTableView;
    table->setObjectName(name);
    table->setAccessibleName(accessibleName);
    table->setModel(model);
    table->setWordWrap(false);
    table->setTabKeyNavigation(false);
    table->setCornerButtonEnabled(false);
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table->horizontalHeader()->setHighlightSections(false);
    table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + 8);
    return table;
}

} // namespace

ImportDialog::ImportDialog(Session &session, ElementId ofClass, const QString &path, QWidget *parent)
    : QDialog(parent)
    , m_session(session)
    , m_path(path)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(
        tr("Import %1 into “%2”").arg(QFileInfo(path).fileName(), session.printer().name(ofClass).simplified()));
    connect(&session, &QObject::destroyed, this, &QDialog::reject);
    prepareRequest(ofClass);

    auto *panes = new QSplitter;
    panes->setChildrenCollapsible(false);
    m_settings = makeSettings();
    m_questions = new QuestionPanel;
    connect(m_questions, &QuestionPanel::answered, this, &ImportDialog::takeAnswer);
    panes->addWidget(makeMappingPane());
    panes->addWidget(makePreviewPane());
    panes->setStretchFactor(1, 1);

    m_sign = new QLabel;
    m_state = makeParagraph();
    m_state->setObjectName("importState");
    m_progress = new QProgressBar;
    m_progress->setMaximumWidth(fontMetrics().averageCharWidth() * 24);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_import = buttons->addButton(tr("&Import"), QDialogButtonBox::AcceptRole);
    m_import->setObjectName("import");
    m_import->setEnabled(false);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto *foot = new QHBoxLayout;
    foot->addWidget(m_sign);
    foot->addWidget(m_state, 1);
    foot->addWidget(m_progress);
    foot->addWidget(buttons);

    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_settings);
    layout->addWidget(m_questions);
    layout->addWidget(panes, 1);
    layout->addLayout(foot);
    resize(QSize(1400, 800).boundedTo(screen()->availableSize() * 0.92));
    panes->setSizes({width() * 2 / 5, width() * 3 / 5});
    // First parts show no rows until a key is ticked.
    (m_newProperty ? panes->widget(0) : m_rows)->setFocus();

    connect(&m_progressWatcher, &QFutureWatcherBase::progressValueChanged, m_progress, &QProgressBar::setValue);
    startReading();
}

QWidget *ImportDialog::makeSettings()
{
    auto *settings = new QWidget;
    auto *row = new QHBoxLayout(settings);
    row->setContentsMargins({});
    row->setSpacing(fontMetrics().height());
    // A field and its label have a parent of their own, so that they can be hidden together.
    const auto add = [&](const QString &text, const char *name, QWidget *field) {
        auto *label = new QLabel(text);
        label->setBuddy(field);
        field->setObjectName(name);
        auto *pair = new QWidget;
        auto *layout = new QHBoxLayout(pair);
        layout->setContentsMargins({});
        layout->addWidget(label);
        layout->addWidget(field);
        row->addWidget(pair);
    };
    m_sheet = new QComboBox;
    m_encoding = new QComboBox;
    m_headerRow = new QSpinBox;
    m_decimal = new QComboBox;
    m_rowChoice = new RowChoiceButton;
    add(tr("&Sheet:"), "sheet", m_sheet);
    add(tr("&Encoding:"), "encoding", m_encoding);
    add(tr("&Headings in row:"), "headerRow", m_headerRow);
    add(tr("&Numbers:"), "decimalMark", m_decimal);
    add(tr("&Rows:"), "rowChoice", m_rowChoice);
    row->addStretch();
    m_sheet->parentWidget()->hide();
    m_encoding->parentWidget()->hide();
    settings->setEnabled(false);

    m_sheet->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    for (const TextEncoding &encoding : textEncodings())
        m_encoding->addItem(u"%1 (%2)"_s.arg(encoding.script, encoding.name), encoding.name);
    m_headerRow->setKeyboardTracking(false);
    m_decimal->addItems({tr("As the table shows"), tr("Decimal point: 1,250.5"), tr("Decimal comma: 1.250,5")});
    connect(m_sheet, &QComboBox::activated, this, &ImportDialog::chooseSheet);
    connect(m_encoding, &QComboBox::activated, this, [this] {
        m_chosenEncoding = m_encoding->currentData().toString();
        startReading();
    });
    connect(m_headerRow, &QSpinBox::valueChanged, this, [this](int number) {
        m_place = {m_request.table.sheet, number - 1};
        startReading();
    });
    connect(m_rowChoice, &RowChoiceButton::wantedChanged, this, [this](const RowChoiceButton::Wanted &wanted) {
        m_request.wanted = wanted;
        startPlanning();
    });
    connect(m_decimal, &QComboBox::currentIndexChanged, this, [this](int choice) {
        m_request.numbers = choice == 0 ? std::nullopt : std::optional(NumberStyle{choice == 1 ? u'.' : u',', true});
        startPlanning();
    });
    return settings;
}

QWidget *ImportDialog::makeMappingPane()
{
    m_mapping = new MappingModel(
        m_request, m_newProperty ? keyCandidates(m_request.world, m_request.ofClass) : QList<ElementId>(), this);
    m_mapping->setNewProperty(m_newProperty);
    connect(m_mapping, &MappingModel::mappingChanged, this, &ImportDialog::startPlanning);

    QTableView *table = makeImportTable("mapping", tr("Columns"), m_mapping);
    table->setItemDelegateForColumn(MappingModel::Target, new TargetDelegate(table));
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table->horizontalHeader()->setSectionResizeMode(MappingModel::Target, QHeaderView::Stretch);
    table->horizontalHeader()->setSectionResizeMode(MappingModel::Heading, QHeaderView::Interactive);
    table->setColumnWidth(MappingModel::Heading, fontMetrics().averageCharWidth() * 20);
    connect(table, &QAbstractItemView::clicked, table, [table](const QModelIndex &index) {
        if (index.flags().testFlag(Qt::ItemIsEditable) && !table->indexWidget(index))
            table->edit(index);
    });

    auto *pane = new QWidget;
    auto *layout = new QVBoxLayout(pane);
    layout->setContentsMargins({});
    layout->addWidget(makeParagraph(
        m_newProperty ? tr("These are the first parts of the class. Tick its key: the columns that tell one part from "
                           "another. If only your own number does, send that to the new property.")
                      : tr("Rows are matched with parts by their key. An empty cell removes a value.")));
    layout->addWidget(table);
    pane->setFocusProxy(table);
    connect(m_mapping, &QAbstractItemModel::modelReset, table, [this, table] {
        // A column that cannot be a key has no cell to stand on.
        for (int row = 0; row < m_mapping->rowCount() && !table->currentIndex().isValid(); ++row)
            table->setCurrentIndex(m_mapping->index(row, m_newProperty ? MappingModel::Key : MappingModel::Target));
    });
    return pane;
}

QWidget *ImportDialog::makePreviewPane()
{
    m_preview = new PreviewModel(this);
    m_filter = new QTabBar;
    m_filter->setObjectName("statusFilter");
    m_filter->setExpanding(false);
    m_filter->setDrawBase(false);
    m_filter->addTab(tr("All"));
    for (const RowStatus status :
         {RowStatus::New, RowStatus::Changed, RowStatus::Unchanged, RowStatus::Faulty, RowStatus::Skipped})
        m_filter->addTab(PreviewModel::name(status));
    connect(m_filter, &QTabBar::currentChanged, this,
            [this](int tab) { m_preview->setFilter(tab == 0 ? std::nullopt : std::optional(RowStatus(tab - 1))); });

    m_rows = makeImportTable("preview", tr("Rows"), m_preview);
    m_rows->horizontalHeader()->setResizeContentsPrecision(50);
    m_rows->horizontalHeader()->setMaximumSectionSize(fontMetrics().averageCharWidth() * 44);
    m_details = new QPlainTextEdit;
    m_details->setObjectName("rowDetails");
    m_details->setAccessibleName(tr("Faults and changes of the row"));
    m_details->setReadOnly(true);
    m_details->setPlaceholderText(
        tr("Select a row to see its faults and changes. Where a value was converted, what its cell held is shown in "
           "square brackets. Type into a cell to correct it; the spreadsheet itself stays as it is."));
    m_details->setFixedHeight(fontMetrics().lineSpacing() * 4 + 12);
    const auto showDetails = [this] { m_details->setPlainText(m_preview->detailsOf(m_rows->currentIndex().row())); };
    connect(m_rows->selectionModel(), &QItemSelectionModel::currentRowChanged, this, showDetails);
    connect(m_preview, &QAbstractItemModel::dataChanged, this, showDetails);
    connect(m_preview, &QAbstractItemModel::modelReset, this, [this, showDetails] {
        showFirstRow();
        showDetails();
    });
    connect(m_preview, &PreviewModel::cellsCorrected, this,
            [this](const QList<qsizetype> &rows, qsizetype column, const QString &text) {
                for (const qsizetype row : rows)
                    m_request.table.correct(row, column, text);
                startPlanning();
            });

    auto *pane = new QWidget;
    auto *layout = new QVBoxLayout(pane);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_filter);
    layout->addWidget(m_rows, 1);
    layout->addSpacing(6);
    layout->addWidget(m_details);
    return pane;
}

} // namespace plib
