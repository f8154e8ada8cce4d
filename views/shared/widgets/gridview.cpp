#include "views/shared/widgets/gridview.h"

#include "views/shared/widgets/phrasetable.h"

#include <QApplication>
#include <QClipboard>
#include <QKeyEvent>

namespace plib {
namespace {

/// Behind the quote that closes a cell which opens at `at`, or -1 if the cell merely begins with a quote.
qsizetype endOfQuoted(const QString &text, qsizetype at)
{
    for (qsizetype next = text.indexOf(u'"', at + 1); next >= 0; next = text.indexOf(u'"', next + 2)) {
        const QChar behind = next + 1 < text.size() ? text[next + 1] : u'\n';
        if (behind != u'"')
            return behind == u'\t' || behind == u'\n' ? next + 1 : -1;
    }
    return -1;
}

bool looksLikeFormula(QStringView cell)
{
    bool isNumber = false;
    std::ignore = cell.toDouble(&isNumber);
    return !isNumber && cell.size() > 1 && QStringView(u"=+-@").contains(cell.front());
}

bool isOwnKey(const QKeyEvent &event)
{
    return event.matches(QKeySequence::Copy) || event.matches(QKeySequence::Paste) || isClearKey(event);
}

} // namespace

bool isClearKey(const QKeyEvent &event)
{
    return event.matches(QKeySequence::Delete) && event.key() != Qt::Key_D;
}

Block blockFromText(const QString &pasted)
{
    const QString text = QString(pasted).replace(u"\r\n"_s, u"\n"_s).replace(u'\r', u'\n');
    Block block;
    QStringList row;
    for (qsizetype at = 0; at < text.size() || !row.isEmpty();) {
        qsizetype end = at < text.size() && text[at] == u'"' ? endOfQuoted(text, at) : -1;
        const bool isQuoted = end >= 0;
        for (end = std::max(end, at); end < text.size() && text[end] != u'\t' && text[end] != u'\n';)
            ++end;
        const QString cell =
            isQuoted ? text.mid(at + 1, end - at - 2).replace(u"\"\""_s, u"\""_s) : text.mid(at, end - at);
        row.append(cell.startsWith(u'\'') && looksLikeFormula(QStringView(cell).sliced(1)) ? cell.mid(1) : cell);
        if (end >= text.size() || text[end] == u'\n')
            block.append(std::exchange(row, {}));
        at = end + 1;
    }
    return block;
}

QString textOfBlock(const Block &block)
{
    QString text;
    for (QStringList row : block) {
        for (QString &cell : row) {
            // A spreadsheet would run it.
            if (looksLikeFormula(cell))
                cell.prepend(u'\'');
            if (cell.contains(u'\t') || cell.contains(u'\n') || cell.startsWith(u'"'))
                cell = u'"' + cell.replace(u"\""_s, u"\"\""_s) + u'"';
        }
        text += row.join(u'\t') + u'\n';
    }
    return text;
}

GridView::GridView(QWidget *parent)
    : QTableView(parent)
{
    makeCompact(*this);
    setShowGrid(true);
    setSelectionBehavior(SelectItems);
    setSelectionMode(ContiguousSelection);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
}

QRect GridView::selectedCells() const
{
    QRect cells;
    for (const QItemSelectionRange &range : selectionModel()->selection())
        cells |= QRect(range.left(), range.top(), range.width(), range.height());
    return cells;
}

QList<int> GridView::selectedRows() const
{
    const QRect cells = selectedCells();
    QList<int> rows(cells.height());
    std::iota(rows.begin(), rows.end(), cells.top());
    return rows;
}

void GridView::copy() const
{
    const QRect cells = selectedCells();
    Block block;
    for (const int row : selectedRows()) {
        QStringList &line = block.emplace_back();
        for (int column = cells.left(); column <= cells.right(); ++column)
            line.append(model()->index(row, column).data(Qt::EditRole).toString());
    }
    if (!block.isEmpty())
        QApplication::clipboard()->setText(textOfBlock(block));
}

void GridView::paste()
{
    const QRect cells = selectedCells();
    Block block = blockFromText(QApplication::clipboard()->text());
    // One cell fills the selection.
    if (block.size() == 1 && block.first().size() == 1 && !cells.isEmpty())
        block = Block(cells.height(), QStringList(cells.width(), block.first().first()));
    if (!block.isEmpty())
        emit pasted(cells.isEmpty() ? QModelIndex() : model()->index(cells.top(), cells.left()), block);
}

void GridView::clearCells()
{
    if (const QRect cells = selectedCells(); !cells.isEmpty())
        emit pasted(model()->index(cells.top(), cells.left()),
                    Block(cells.height(), QStringList(cells.width(), QString())));
}

bool GridView::event(QEvent *event)
{
    // The menus have these keys for elements.
    if (event->type() == QEvent::ShortcutOverride
        && (isOwnKey(*static_cast<QKeyEvent *>(event)) || static_cast<QKeyEvent *>(event)->key() == Qt::Key_F2)) {
        event->accept();
        return true;
    }
    // What is on the screen is what the user means to save.
    if (event->type() == QEvent::ShortcutOverride && state() == EditingState
        && static_cast<QKeyEvent *>(event)->matches(QKeySequence::Save))
        commitData(indexWidget(currentIndex()));
    return QTableView::event(event);
}

void GridView::dataChanged(const QModelIndex &topLeft, const QModelIndex &bottomRight, const QList<int> &roles)
{
    // Findings arrive while the next cell is being typed in, and must not put its old text back.
    if (state() == EditingState)
        viewport()->update();
    else
        QTableView::dataChanged(topLeft, bottomRight, roles);
}

void GridView::keyPressEvent(QKeyEvent *event)
{
    if (!isOwnKey(*event))
        QTableView::keyPressEvent(event);
    else if (event->matches(QKeySequence::Copy))
        copy();
    else if (event->matches(QKeySequence::Paste))
        paste();
    else
        clearCells();
}

} // namespace plib
