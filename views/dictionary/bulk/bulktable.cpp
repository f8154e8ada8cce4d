#include "views/dictionary/bulk/bulktable.h"

#include "views/shared/basics/labels.h"
#include "views/shared/basics/richtext.h"
#include "views/shared/files/exportdialog.h"
#include "views/shared/widgets/celldelegate.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QScrollBar>

namespace plib {

BulkTable::BulkTable(Session &session, ElementKind kind, QWidget *parent)
    : QWidget(parent)
    , m_session(session)
    , m_choice(kind)
    , m_model(new BulkModel(session, kind, this))
    , m_filter(new QLineEdit)
    , m_grid(new GridView)
    , m_count(makePlainLabel())
    , m_empty(makeHint())
    , m_status(makeParagraph())
{
    setWindowTitle(kind == ElementKind::Class ? tr("All classes") : tr("All properties"));
    m_filter->setObjectName("tableFilter");
    m_filter->setAccessibleName(tr("Filter the rows"));
    m_filter->setPlaceholderText(tr("Filter by words in any column"));
    m_filter->setClearButtonEnabled(true);
    m_status->setObjectName("cellStatus");
    auto *columns = new QPushButton(tr("&Columns"));
    columns->setObjectName("columns");
    auto *menu = new QMenu(columns);
    columns->setMenu(menu);
    auto *exporter = new QPushButton(tr("E&xport as CSV…"));
    exporter->setObjectName("exportTable");

    auto *bar = new QHBoxLayout;
    bar->addWidget(m_filter, 1);
    bar->addWidget(m_count);
    bar->addWidget(columns);
    bar->addWidget(exporter);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 6, 6, 2);
    layout->addLayout(bar);
    layout->addWidget(m_grid, 1);
    layout->addWidget(m_status);
    (new QVBoxLayout(m_grid->viewport()))->addWidget(m_empty);
    setFocusProxy(m_grid);

    setUpGrid();
    makeActions();
    connect(m_filter, &QLineEdit::textChanged, m_model, &BulkModel::setFilter);
    connect(m_filter, &QLineEdit::returnPressed, m_grid, qOverload<>(&QWidget::setFocus));
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { listColumns(*menu); });
    connect(m_grid->horizontalHeader(), &QWidget::customContextMenuRequested, menu,
            [this, menu](QPoint at) { menu->popup(m_grid->horizontalHeader()->mapToGlobal(at)); });
    connect(exporter, &QPushButton::clicked, this, &BulkTable::exportShown);
    connect(&session.document(), &Document::languagesChanged, this, &BulkTable::chooseColumns);
    connect(&session.document(), &Document::elementsChanged, this, &BulkTable::showState);
    connect(&session.document(), &Document::settingsChanged, this, &BulkTable::showState);
    chooseColumns();
}

bool BulkTable::event(QEvent *event)
{
    // The menus have these keys for the page and the navigator.
    if (event->type() == QEvent::ShortcutOverride) {
        if (const auto *key = static_cast<QKeyEvent *>(event);
            key->key() == Qt::Key_F2 || key->matches(QKeySequence::Find)) {
            event->accept();
            return true;
        }
    }
    return QWidget::event(event);
}

void BulkTable::keyPressEvent(QKeyEvent *event)
{
    if (event->matches(QKeySequence::Find))
        m_filter->setFocus(Qt::ShortcutFocusReason);
    else
        QWidget::keyPressEvent(event);
}

void BulkTable::setUpGrid()
{
    // Before the grid hears of it, and forgets its current cell.
    connect(m_model, &BulkModel::modelAboutToBeReset, this, [this] {
        if (const QModelIndex current = m_grid->currentIndex(); current.isValid()) {
            m_current = m_model->elementAt(current.row());
            m_currentColumn = current.column();
        }
    });
    m_grid->setModel(m_model);
    m_grid->setItemDelegate(new CellDelegate(m_grid));
    m_grid->setAccessibleName(windowTitle());
    m_grid->setAlternatingRowColors(false);
    m_grid->verticalHeader()->show();
    QHeaderView *header = m_grid->horizontalHeader();
    header->setContextMenuPolicy(Qt::CustomContextMenu);
    header->setSortIndicator(-1, Qt::AscendingOrder);
    header->setSortIndicatorClearable(true);
    m_grid->setSortingEnabled(true);

    // Enter goes down a column, as in a spreadsheet.
    connect(m_grid->itemDelegate(), &QAbstractItemDelegate::closeEditor, this,
            [this](QWidget *, QAbstractItemDelegate::EndEditHint hint) {
                const QModelIndex below = m_grid->currentIndex().siblingAtRow(m_grid->currentIndex().row() + 1);
                if (hint == QAbstractItemDelegate::SubmitModelCache && below.isValid())
                    m_grid->setCurrentIndex(below);
            });
    connect(m_grid, &GridView::pasted, m_model, &BulkModel::paste);
    connect(m_grid->verticalHeader(), &QHeaderView::sectionDoubleClicked, this, &BulkTable::openRow);
    connect(header, &QHeaderView::sectionResized, this, [this](int column, int, int width) {
        // The last one is stretched.
        if (column < m_model->columnCount() - 1)
            m_widths[m_model->columns()[column].title] = width;
    });
    connect(m_grid->selectionModel(), &QItemSelectionModel::currentChanged, this, &BulkTable::showState);
    connect(m_model, &BulkModel::modelReset, this, &BulkTable::restoreCurrent);
    connect(m_model, &BulkModel::columnsChanged, this, &BulkTable::fitColumns);
}

void BulkTable::makeActions()
{
    const auto add = [this](const QString &text, const QKeySequence &key, const std::function<void()> &run) {
        QAction *action = m_grid->addAction(text, key, this, run);
        action->setShortcutContext(Qt::WidgetShortcut);
        return action;
    };
    const auto separate = [this] { m_grid->addAction(QString())->setSeparator(true); };
    add(tr("&Open Page"), Qt::CTRL | Qt::Key_Return, [this] { openRow(m_grid->currentIndex().row()); });
    separate();
    add(tr("&Copy"), QKeySequence::Copy, [this] { m_grid->copy(); });
    const bool isWritable = !m_session.document().isReadOnly();
    add(tr("&Paste"), QKeySequence::Paste, [this] { m_grid->paste(); })->setEnabled(isWritable);
    add(tr("C&lear"), Qt::Key_Delete, [this] { m_grid->clearCells(); })->setEnabled(isWritable);
    separate();
    add(tr("Sort &Ascending"), {},
        [this] { m_grid->sortByColumn(m_grid->currentIndex().column(), Qt::AscendingOrder); });
    add(tr("Sort &Descending"), {},
        [this] { m_grid->sortByColumn(m_grid->currentIndex().column(), Qt::DescendingOrder); });
    m_grid->setContextMenuPolicy(Qt::ActionsContextMenu);
}

void BulkTable::listColumns(QMenu &menu)
{
    const auto add = [this, &menu](const QString &text, auto what, bool isShown) {
        QAction *action = menu.addAction(withoutMnemonics(text), this, [this, what](bool isChecked) {
            m_choice.setShown(what, isChecked);
            chooseColumns();
        });
        action->setCheckable(true);
        action->setChecked(isShown);
    };
    menu.clear();
    const Dictionary &dictionary = m_session.dictionary();
    if (const QList<Language> languages = dictionary.languages(); languages.size() > 1) {
        for (const Language &language : languages)
            add(tr("Texts in %1").arg(language.name()), language, m_choice.languages(dictionary).contains(language));
        menu.addSeparator();
    }
    for (const Attribute attribute : m_choice.offered(dictionary.edition()))
        add(infoOf(attribute).label(), attribute,
            std::ranges::count(m_model->columns(), attribute, &BulkColumn::attribute) > 0);
}

void BulkTable::chooseColumns()
{
    QHeaderView *header = m_grid->horizontalHeader();
    const BulkColumn sorted = m_model->columns().value(header->sortIndicatorSection());
    m_model->setColumns(m_choice.columns(m_session.dictionary()));
    // The rows keep their order; only the arrow moves with its column.
    const QSignalBlocker quiet(header);
    header->setSortIndicator(int(m_model->columns().indexOf(sorted)), header->sortIndicatorOrder());
}

void BulkTable::fitColumns()
{
    const QHash<QString, int> known = m_widths;
    m_grid->horizontalHeader()->setStretchLastSection(false);
    const int letter = fontMetrics().averageCharWidth();
    for (int column = 0; column < m_model->columnCount(); ++column) {
        const BulkColumn &shown = m_model->columns()[column];
        int width = known.value(shown.title);
        if (width == 0) {
            m_grid->resizeColumnToContents(column);
            // An empty translation needs room to be typed in.
            const int least = infoOf(shown.attribute).text ? 26 : 10;
            width = std::clamp(m_grid->columnWidth(column) + letter, letter * least, letter * 36);
        }
        m_grid->setColumnWidth(column, width);
        m_widths[shown.title] = width;
    }
    m_grid->horizontalHeader()->setStretchLastSection(true);
}

void BulkTable::restoreCurrent()
{
    const int scrolled = m_grid->horizontalScrollBar()->value();
    m_grid->setCurrentIndex(
        m_model->index(std::max(0, m_model->rowOf(m_current)), std::min(m_currentColumn, m_model->columnCount() - 1)));
    // Whoever sorts or filters wants to see what comes first.
    m_grid->scrollToTop();
    m_grid->horizontalScrollBar()->setValue(scrolled);
    showState();
}

void BulkTable::showState()
{
    const int shown = m_model->rowCount(), total = m_model->totalCount();
    m_count->setText(shown == total ? tr("%Ln row(s)", nullptr, total)
                                    : tr("%L1 of %Ln row(s)", nullptr, total).arg(shown));
    m_empty->setText(total == 0 ? tr("There are none yet. Add one in the navigator, and it appears here.")
                                : tr("No row has these words. Clear the filter, or show more columns."));
    m_empty->setVisible(shown == 0);
    const QString why = m_model->whyReadOnly(m_grid->currentIndex());
    m_status->setText(
        why.isEmpty()
            ? tr("Type to edit a cell, or paste from a spreadsheet. Double-click a row’s number to open its page.")
            : why);
}

void BulkTable::openRow(int row)
{
    m_session.open(Location{m_model->elementAt(row)});
}

void BulkTable::exportShown()
{
    askAndExport(*this, m_session.document(), windowTitle(), {tr("CSV files (*.csv)"), u"csv"_s},
                 [this](const QString &path) { m_model->exportCsv(path); });
}

} // namespace plib
