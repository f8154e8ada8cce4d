#include "views/shared/widgets/phrasetable.h"

#include "views/shared/basics/elementrow.h"
#include "views/shared/basics/richtext.h"
#include "views/shared/basics/roles.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QMenu>
#include <QMouseEvent>
#include <QPainter>

namespace plib {
namespace {

struct PlacedSpan
{
    QString text;
    ElementId link;
    QRect rect;
};

class PhraseDelegate : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    // Painting and clicking share this, so that a link is where it seems to be.
    QList<PlacedSpan> placeSpans(QStyleOptionViewItem option, const QModelIndex &index) const
    {
        initStyleOption(&option, index);
        QRect room = textRoomOf(option);
        QList<PlacedSpan> placed;
        const auto phrase = dataOf<Phrase>(index, PhraseRole);
        for (const Phrase::Span &span : phrase.spans()) {
            const QString whole = onOneLine(span.text);
            const QString text = option.fontMetrics.elidedText(whole, Qt::ElideRight, room.width());
            const int width = option.fontMetrics.horizontalAdvance(text);
            placed.append({text, span.link, {room.topLeft(), QSize(width, room.height())}});
            room.setLeft(room.left() + width);
            if (text != whole)
                break;
        }
        return placed;
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        QStyleOptionViewItem item = option;
        initStyleOption(&item, index);
        painter->save();
        paintItemWithoutText(*painter, item);
        const QPen plain = painter->pen();
        const bool isSelected = item.state.testFlag(QStyle::State_Selected);
        for (const PlacedSpan &span : placeSpans(option, index)) {
            item.font.setUnderline(bool(span.link));
            painter->setFont(item.font);
            painter->setPen(span.link && !isSelected ? QPen(item.palette.color(QPalette::Link)) : plain);
            painter->drawText(span.rect, Qt::AlignVCenter | Qt::TextDontClip, span.text);
        }
        painter->restore();
    }
};

ElementId firstLinkOf(const Phrase &phrase)
{
    const auto span = std::ranges::find_if(phrase.spans(), [](const Phrase::Span &each) { return bool(each.link); });
    return span == phrase.spans().end() ? ElementId() : span->link;
}

} // namespace

void makeCompact(QTableView &table)
{
    const int rowHeight = table.fontMetrics().height() + 7;
    table.verticalHeader()->hide();
    table.verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    table.verticalHeader()->setMinimumSectionSize(rowHeight);
    table.verticalHeader()->setDefaultSectionSize(rowHeight);
    table.horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    table.horizontalHeader()->setHighlightSections(false);
    table.horizontalHeader()->setResizeContentsPrecision(60);
    table.setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table.setSelectionBehavior(QAbstractItemView::SelectRows);
    table.setAlternatingRowColors(true);
    table.setTabKeyNavigation(false);
    table.setShowGrid(false);
    table.setWordWrap(false);
}

PhraseTable::PhraseTable(Session &session, QWidget *parent)
    : QTableView(parent)
    , m_session(session)
{
    makeCompact(*this);
    setItemDelegate(new PhraseDelegate(this));
    setMouseTracking(true);
    QHeaderView *header = horizontalHeader();
    header->setStretchLastSection(true);
    header->setTextElideMode(Qt::ElideRight);
    header->setSortIndicator(-1, Qt::AscendingOrder);
    header->setSortIndicatorClearable(true);
    setSortingEnabled(true);
    // A click on a heading sorts, so its link is in its menu.
    header->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(header, &QWidget::customContextMenuRequested, this, &PhraseTable::offerHeadingLink);
}

void PhraseTable::fitColumns()
{
    const int letter = fontMetrics().averageCharWidth();
    for (int column = 0; column < model()->columnCount(); ++column) {
        const int wanted =
            std::max(sizeHintForColumn(column) + 2 * letter, horizontalHeader()->sectionSizeHint(column));
        setColumnWidth(column, std::min(wanted, (model()->columnCount() > 3 ? 40 : 60) * letter));
    }
}

ElementId PhraseTable::linkAt(QPoint position) const
{
    const QModelIndex index = indexAt(position);
    if (!index.isValid())
        return {};
    QStyleOptionViewItem option;
    initViewItemOption(&option);
    option.rect = visualRect(index);
    for (const PlacedSpan &span : static_cast<PhraseDelegate *>(itemDelegate())->placeSpans(option, index)) {
        if (span.rect.contains(position))
            return span.link;
    }
    return {};
}

void PhraseTable::mouseMoveEvent(QMouseEvent *event)
{
    viewport()->setCursor(linkAt(event->position().toPoint()) ? Qt::PointingHandCursor : Qt::ArrowCursor);
    QTableView::mouseMoveEvent(event);
}

void PhraseTable::mousePressEvent(QMouseEvent *event)
{
    m_pressedLink = event->button() == Qt::RightButton ? ElementId() : linkAt(event->position().toPoint());
    QTableView::mousePressEvent(event);
}

void PhraseTable::mouseReleaseEvent(QMouseEvent *event)
{
    QTableView::mouseReleaseEvent(event);
    if (const ElementId link = std::exchange(m_pressedLink, {}); link && link == linkAt(event->position().toPoint()))
        m_session.open(Location{link}, openInFor(event->modifiers(), event->button()));
}

void PhraseTable::keyPressEvent(QKeyEvent *event)
{
    if (event->matches(QKeySequence::Copy)) {
        copySelection();
    } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        // The cell's link, or else that of its row, or else that of its column.
        const QModelIndex index = currentIndex();
        ElementId link = firstLinkOf(dataOf<Phrase>(index, PhraseRole));
        if (!link)
            link = firstLinkOf(dataOf<Phrase>(index.siblingAtColumn(0), PhraseRole));
        if (!link)
            link = firstLinkOf(model()->headerData(index.column(), Qt::Horizontal, PhraseRole).value<Phrase>());
        m_session.open(Location{link}, openInFor(event->modifiers()));
    } else {
        QTableView::keyPressEvent(event);
    }
}

void PhraseTable::offerHeadingLink(QPoint position)
{
    const int column = horizontalHeader()->logicalIndexAt(position);
    const ElementId link = firstLinkOf(model()->headerData(column, Qt::Horizontal, PhraseRole).value<Phrase>());
    if (!link)
        return;
    auto *menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("Go to “%1”").arg(withoutMnemonics(onOneLine(m_session.printer().name(link)))), this,
                    [this, link] { m_session.open(Location{link}); });
    menu->popup(horizontalHeader()->mapToGlobal(position));
}

void PhraseTable::copySelection() const
{
    QItemSelection selection = selectionModel()->selection();
    std::sort(selection.begin(), selection.end(), [](const auto &a, const auto &b) { return a.top() < b.top(); });
    QString text;
    for (const QItemSelectionRange &range : std::as_const(selection)) {
        for (int row = range.top(); row <= range.bottom(); ++row) {
            for (int column = range.left(); column <= range.right(); ++column)
                text += model()->index(row, column).data().toString() + (column < range.right() ? u'\t' : u'\n');
        }
    }
    QGuiApplication::clipboard()->setText(text);
}

} // namespace plib
