#include "views/catalogue/parts/partsgrid.h"

#include "views/catalogue/parts/partsdelegate.h"
#include "views/catalogue/parts/partsmodel.h"

#include <QApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>

namespace plib {
namespace {

/// Shortens each of its two lines by itself, and in the middle: the end of a name tells levels and languages apart.
class PartsHeader : public QHeaderView
{
public:
    explicit PartsHeader(QWidget *parent)
        : QHeaderView(Qt::Horizontal, parent)
    {
        setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
        setSectionsClickable(true);
        setContextMenuPolicy(Qt::CustomContextMenu);
    }

protected:
    void initStyleOptionForIndex(QStyleOptionHeader *option, int section) const override
    {
        QHeaderView::initStyleOptionForIndex(option, section);
        const int room = sectionSize(section) - (option->sortIndicator == QStyleOptionHeader::None ? 8 : 24);
        QStringList lines = option->text.split(u'\n');
        for (QString &line : lines)
            line = fontMetrics().elidedText(line, Qt::ElideMiddle, room).replace(u'&', u"&&"_s);
        option->text = lines.join(u'\n');
    }
};

/// Leaves out what Qt would draw from the selection, which it works out cell by cell.
class PartNumbers : public QHeaderView
{
public:
    explicit PartNumbers(QWidget *parent)
        : QHeaderView(Qt::Vertical, parent)
    {
        setSectionsClickable(true);
        setSectionResizeMode(Fixed);
        setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
    }

    QSize sizeHint() const override
    {
        const int most = model() ? static_cast<const PartsModel *>(model())->sheet().size() : 0;
        return {fontMetrics().horizontalAdvance(u"! %1"_s.arg(most)) + 12, defaultSectionSize()};
    }
};

QList<int> indicesOfSet(const std::vector<bool> &marks)
{
    QList<int> indices;
    for (int index = 0; index < int(marks.size()); ++index) {
        if (marks[index])
            indices.append(index);
    }
    return indices;
}

} // namespace

class PartsGrid::FrozenPane : public GridView
{
public:
    explicit FrozenPane(PartsGrid &grid)
        : GridView(&grid)
        , m_grid(grid)
    {
        setFocusProxy(&grid);
        setFrameShape(NoFrame);
        setAutoScroll(false);
        setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    }

    bool edit(const QModelIndex &index, EditTrigger trigger, QEvent *event) override
    {
        return index.column() < m_grid.m_frozen ? GridView::edit(index, trigger, event)
                                                : m_grid.edit(index, trigger, event);
    }

    void scrollTo(const QModelIndex &, ScrollHint) override {}

protected:
    void closeEditor(QWidget *editor, QAbstractItemDelegate::EndEditHint hint) override
    {
        GridView::closeEditor(editor, hint);
        m_grid.finishEditing(hint);
    }

    void paintEvent(QPaintEvent *event) override
    {
        GridView::paintEvent(event);
        QPainter(viewport()).fillRect(viewport()->width() - 1, 0, 1, viewport()->height(), palette().dark());
    }

    void wheelEvent(QWheelEvent *event) override { QApplication::sendEvent(m_grid.viewport(), event); }

private:
    PartsGrid &m_grid;
};

PartsGrid::PartsGrid(PartsModel &model, QWidget *parent)
    : GridView(parent)
    , m_model(model)
{
    const int rowHeight = verticalHeader()->defaultSectionSize();
    setVerticalHeader(new PartNumbers(this));
    verticalHeader()->setMinimumSectionSize(rowHeight);
    verticalHeader()->setDefaultSectionSize(rowHeight);
    verticalHeader()->show();
    setUp(*this);
    auto *pane = new FrozenPane(*this);
    setUp(*pane);
    QItemSelectionModel *unused = pane->selectionModel();
    pane->setSelectionModel(selectionModel());
    delete unused;
    m_pane = pane;

    const auto keepInStep = [](QTableView *from, QTableView *to) {
        connect(from->horizontalHeader(), &QHeaderView::sectionResized, to, [to](int column, int, int width) {
            if (width > 0) // Which is how a column is hidden.
                to->setColumnWidth(column, width);
        });
    };
    keepInStep(this, m_pane);
    keepInStep(m_pane, this);
    connect(horizontalHeader(), &QHeaderView::sectionResized, this, &PartsGrid::placePane);
    connect(verticalScrollBar(), &QScrollBar::valueChanged, m_pane->verticalScrollBar(), &QScrollBar::setValue);
    connect(m_pane->verticalScrollBar(), &QScrollBar::rangeChanged, this,
            [this] { m_pane->verticalScrollBar()->setValue(verticalScrollBar()->value()); });
    // After both headers have taken in the new columns.
    connect(&model, &QAbstractItemModel::modelReset, this, &PartsGrid::fitColumns);
}

void PartsGrid::setUp(QTableView &view)
{
    auto *header = new PartsHeader(&view);
    view.setHorizontalHeader(header);
    view.setModel(&m_model);
    view.setSelectionMode(ExtendedSelection);
    auto *delegate = new PartsDelegate(&view);
    view.setItemDelegate(delegate);
    connect(delegate, &PartsDelegate::membersRequested, this, &PartsGrid::membersRequested);

    // A click sorts, and does not select the column too.
    disconnect(header, SIGNAL(sectionPressed(int)), &view, nullptr);
    disconnect(header, SIGNAL(sectionEntered(int)), &view, nullptr);
    connect(header, &QHeaderView::sectionClicked, this, [this](int column) {
        const bool isAgain = column == m_sortColumn;
        sortBy(isAgain && m_sortOrder == Qt::DescendingOrder ? -1 : column,
               isAgain ? Qt::DescendingOrder : Qt::AscendingOrder);
    });
    connect(header, &QWidget::customContextMenuRequested, this, [this, header](const QPoint &position) {
        emit headerMenuRequested(header->logicalIndexAt(position), header->mapToGlobal(position));
    });
}

void PartsGrid::reset()
{
    GridView::reset();
    m_sortColumn = -1;
}

void PartsGrid::sortBy(int column, Qt::SortOrder order)
{
    const int entry = m_model.entryOf(currentIndex().row()), currentColumn = currentIndex().column();
    selectionModel()->clear();
    m_sortColumn = column;
    m_sortOrder = order;
    for (QHeaderView *header : {horizontalHeader(), m_pane->horizontalHeader()}) {
        header->setSortIndicatorShown(true);
        header->setSortIndicator(column, order);
    }
    m_model.sort(column, order);
    // Whoever sorts wants to see the first rows, and the columns that they saw before.
    const int left = horizontalScrollBar()->value();
    setCurrentIndex(m_model.index(m_model.rowOf(entry), currentColumn));
    scrollToTop();
    horizontalScrollBar()->setValue(left);
}

void PartsGrid::fitColumns()
{
    hideOnly({});
    const QFontMetrics metrics = fontMetrics();
    const int character = metrics.averageCharWidth(), margins = 12, sampled = std::min(60, m_model.rowCount());
    for (int column = 0; column < m_model.columnCount(); ++column) {
        const bool isKey = m_model.sheet().column(column).isKey;
        int heading = 0, content = (m_model.sheet().column(column).holdsNumbers() ? 7 : 12) * character;
        for (const QString &line : m_model.headerData(column, Qt::Horizontal, Qt::DisplayRole).toString().split(u'\n'))
            heading = std::max(heading, metrics.horizontalAdvance(line));
        for (int row = 0; row < sampled; ++row)
            content =
                std::max(content, metrics.horizontalAdvance(m_model.index(row, column).data().toString().left(40)));
        setColumnWidth(column, std::max(std::min(heading, (isKey ? 20 : 24) * character),
                                        std::min(content, (isKey ? 22 : 30) * character))
                                   + margins);
    }
    constexpr qsizetype enoughParts = 10, manyColumns = 30;
    const bool mayBury = m_model.sheet().size() >= enoughParts && m_model.columnCount() > manyColumns;
    const QList<int> empty = mayBury ? m_model.sheet().emptyColumns() : QList<int>();
    m_hidesEmptyColumns = empty.size() >= manyColumns;
    hideOnly(m_hidesEmptyColumns ? empty : QList<int>());
    horizontalHeader()->setSortIndicatorShown(false);
    m_pane->horizontalHeader()->setSortIndicatorShown(false);
    horizontalScrollBar()->setValue(0);
    scrollToTop();
    placePane();
}

void PartsGrid::hideOnly(const QList<int> &columns)
{
    for (int column = 0; column < m_model.columnCount(); ++column)
        setColumnHidden(column, std::ranges::binary_search(columns, column));
}

void PartsGrid::setHidesEmptyColumns(bool hides)
{
    m_hidesEmptyColumns = hides;
    hideOnly(hides ? m_model.sheet().emptyColumns() : QList<int>());
}

QList<int> PartsGrid::columnsFrom(int first) const
{
    QList<int> columns;
    for (int column = first; column < m_model.columnCount(); ++column) {
        if (!isColumnHidden(column))
            columns.append(column);
    }
    return columns;
}

void PartsGrid::placePane()
{
    if (!m_pane)
        return;
    // As many as leave room for the other columns.
    int width = 0;
    for (m_frozen = 0; m_frozen < m_model.columnCount() && m_model.sheet().column(m_frozen).isKey
                       && width + columnWidth(m_frozen) < viewport()->width() * 2 / 3;
         ++m_frozen)
        width += columnWidth(m_frozen);
    m_pane->setVisible(m_frozen > 0);
    m_pane->horizontalHeader()->setFixedHeight(horizontalHeader()->height());
    m_pane->setGeometry(viewport()->x(), horizontalHeader()->y(), width,
                        horizontalHeader()->height() + viewport()->height());
    m_pane->raise();
}

void PartsGrid::updateGeometries()
{
    GridView::updateGeometries();
    placePane();
}

void PartsGrid::scrollTo(const QModelIndex &index, ScrollHint hint)
{
    if (!index.isValid())
        return;
    if (isColumnHidden(index.column()))
        return scrollTo(index.siblingAtColumn(0), hint);
    QScrollBar &bar = *horizontalScrollBar();
    const int before = bar.value();
    GridView::scrollTo(index, hint);
    bar.setValue(before);
    if (index.column() < m_frozen)
        return;
    const int left = columnViewportPosition(index.column()), covered = m_frozen > 0 ? m_pane->width() : 0;
    const int beyond = left + columnWidth(index.column()) - viewport()->width();
    bar.setValue(before + std::min(left - covered, std::max(0, beyond)));
}

bool PartsGrid::edit(const QModelIndex &index, EditTrigger trigger, QEvent *event)
{
    return index.isValid() && index.column() < m_frozen ? m_pane->edit(index, trigger, event)
                                                        : GridView::edit(index, trigger, event);
}

void PartsGrid::startEditing(const std::optional<QString> &text)
{
    setFocus();
    edit(currentIndex(), AllEditTriggers, nullptr);
    const QTableView *view = currentIndex().column() < m_frozen ? static_cast<QTableView *>(m_pane) : this;
    if (QWidget *editor = view->indexWidget(currentIndex()); editor && text) {
        editor->setFocus();
        PartsDelegate::retype(*editor, *text);
    }
}

void PartsGrid::closeEditor(QWidget *editor, QAbstractItemDelegate::EndEditHint hint)
{
    GridView::closeEditor(editor, hint);
    finishEditing(hint);
}

void PartsGrid::finishEditing(QAbstractItemDelegate::EndEditHint hint)
{
    // Enter goes on to the cell below, as in a spreadsheet.
    if (const QModelIndex below = currentIndex().siblingAtRow(currentIndex().row() + 1);
        hint == QAbstractItemDelegate::SubmitModelCache && below.isValid())
        selectionModel()->setCurrentIndex(below, QItemSelectionModel::ClearAndSelect);
    emit editingEnded();
}

void PartsGrid::keyPressEvent(QKeyEvent *event)
{
    if (event->matches(QKeySequence::Copy)) {
        emit copyRequested();
    } else if (event->matches(QKeySequence::Paste)) {
        emit pasteRequested();
    } else if (isClearKey(*event)) {
        emit clearRequested();
    } else if (event->keyCombination() == (Qt::ALT | Qt::Key_Down)) {
        startEditing();
        if (QWidget *editor = QApplication::focusWidget(); editor && editor != this)
            QApplication::postEvent(editor, event->clone());
    } else {
        GridView::keyPressEvent(event);
    }
}

PartsGrid::Cells PartsGrid::selection() const
{
    std::vector<bool> rows(m_model.rowCount()), columns(m_model.columnCount());
    for (const QItemSelectionRange &range : selectionModel()->selection()) {
        if (!range.isValid())
            continue;
        std::fill_n(rows.begin() + range.top(), range.height(), true);
        std::fill_n(columns.begin() + range.left(), range.width(), true);
    }
    Cells cells{indicesOfSet(rows), indicesOfSet(columns)};
    cells.columns.removeIf([this](int column) { return isColumnHidden(column); });
    return cells;
}

QList<int> PartsGrid::selectedEntries() const
{
    QList<int> entries = selection().rows;
    for (int &row : entries)
        row = m_model.entryOf(row);
    entries.removeAll(-1);
    return entries;
}

void PartsGrid::selectEntries(const QList<int> &entries, int column)
{
    // Qt looks through all ranges of a selection for each cell that it paints.
    constexpr qsizetype mostRanges = 250;
    std::vector<bool> isWanted(m_model.sheet().size());
    for (const int entry : entries)
        isWanted[entry] = true;
    QList<std::pair<int, int>> runs;
    int count = 0;
    for (int row = 0; const int entry : m_model.entries()) {
        if (isWanted[entry] && ++count > 1 && runs.last().second == row - 1)
            runs.last().second = row;
        else if (isWanted[entry])
            runs.append({row, row});
        ++row;
    }
    selectionModel()->clear();
    if (runs.size() > mostRanges) {
        m_model.bringToTop(entries);
        runs = {{0, count - 1}};
    }
    if (runs.isEmpty())
        return;
    QItemSelection rows;
    for (const auto &[first, last] : std::as_const(runs))
        rows.select(m_model.index(first, 0), m_model.index(last, m_model.columnCount() - 1));
    const QModelIndex first = m_model.index(runs.first().first, std::max(0, column));
    selectionModel()->setCurrentIndex(first, QItemSelectionModel::NoUpdate);
    selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
    scrollTo(first, runs.size() > 1 || count > 1 ? PositionAtTop : PositionAtCenter);
}

} // namespace plib
