#include "views/releases/compare/outlineview.h"

#include "views/releases/compare/tints.h"
#include "views/shared/basics/elementrow.h"
#include "views/shared/basics/marks.h"
#include "views/shared/basics/roles.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>

namespace plib {
namespace {

// More open branches than this would be slow to lay out, and no overview.
constexpr int mostUnfolded = 1500;

class OutlineCell : public QStyledItemDelegate
{
public:
    OutlineCell(const OutlineModel &model, QTreeView &view)
        : QStyledItemDelegate(&view)
        , m_model(model)
        , m_view(view)
    {
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        QStyleOptionViewItem item = option;
        initStyleOption(&item, index);
        const int place = OutlineModel::placeOf(index);
        const Outline::Line &line = m_model.lines()[place];
        painter->save();
        paintItemWithoutText(*painter, item);
        QRect room = textRoomOf(item);
        if (index.column() == OutlineModel::SignColumn) {
            painter->setOpacity(m_model.standingAt(place).isOwn() ? 1 : faint);
            painter->drawText(item.rect, Qt::AlignCenter, item.text);
        } else if (index.column() == OutlineModel::VerdictColumn) {
            paintVerdict(*painter, room, item.text, m_model.standingAt(place));
        } else if (item.text.isEmpty()) {
            // The side that lacks the element.
            painter->fillRect(item.rect, QBrush(QColor(128, 128, 128, 90), Qt::BDiagPattern));
        } else {
            if (index.column() == OutlineModel::NewerColumn)
                room.setLeft(room.left() + line.depth * m_view.indentation());
            const bool tellsOfBelow = line.matchesBelow > 0 && !m_view.isExpanded(index.siblingAtColumn(0))
                                      && index.column() == OutlineModel::NewerColumn;
            if (tellsOfBelow)
                room.setRight(paintCount(*painter, room, line.matchesBelow));
            paintName(*painter, room, item.text, dataOf<QString>(index, DetailRole), line.isMatch);
        }
        painter->restore();
    }

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex & /*index*/) const override
    {
        return {option.fontMetrics.height(), option.fontMetrics.height() + gap};
    }

private:
    static constexpr int gap = 6;
    static constexpr qreal faint = 0.62;

    static void paintName(QPainter &painter, QRect room, const QString &name, const QString &code, bool isMatch)
    {
        const QFontMetrics metrics = painter.fontMetrics();
        const QString shown = metrics.elidedText(name, Qt::ElideRight, room.width());
        painter.setOpacity(isMatch ? 1 : faint);
        painter.drawText(room, Qt::AlignVCenter, shown);
        room.setLeft(room.left() + metrics.horizontalAdvance(shown) + gap);
        painter.setOpacity(isMatch ? faint : faint * faint);
        if (metrics.horizontalAdvance(code) <= room.width())
            painter.drawText(room, Qt::AlignVCenter, code);
    }

    /// Returns where the room for the name now ends.
    static int paintCount(QPainter &painter, const QRect &room, int count)
    {
        const QString text = u"▸ %L1"_s.arg(count);
        painter.drawText(room, Qt::AlignVCenter | Qt::AlignRight, text);
        return room.right() - painter.fontMetrics().horizontalAdvance(text) - gap;
    }

    static void paintVerdict(QPainter &painter, const QRect &room, const QString &letter, const Standing &standing)
    {
        if (letter.isEmpty())
            return;
        const int side = painter.fontMetrics().height();
        const QRect box(room.left(), room.top() + (room.height() - side) / 2,
                        std::max(side, painter.fontMetrics().horizontalAdvance(letter) + gap), side);
        painter.fillRect(box, colorOf(standing.verdict));
        painter.setPen(standing.verdict == Verdict::Version ? Qt::black : Qt::white);
        painter.drawText(box, Qt::AlignCenter, letter);
        if (standing.isWronglyNumbered)
            painter.drawPixmap(box.right() + gap, box.center().y() - Marks::size / 2 + 1,
                               Marks::sign(Severity::Warning));
    }

    const OutlineModel &m_model;
    const QTreeView &m_view;
};

} // namespace

OutlineView::OutlineView(Outline::Section section, QWidget *parent)
    : QTreeView(parent)
    , m_section(section)
{
    setModel(&m_model);
    setItemDelegate(new OutlineCell(m_model, *this));
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setExpandsOnDoubleClick(false);
    setRootIsDecorated(section == Outline::Section::Classes);
    setIndentation(fontMetrics().height() * 3 / 4);
    header()->setStretchLastSection(false);
    header()->setSectionsMovable(false);
    header()->setMinimumSectionSize(fontMetrics().height());
    header()->setSectionResizeMode(QHeaderView::Fixed);
    header()->resizeSection(OutlineModel::SignColumn, fontMetrics().height() * 3 / 2);
    header()->resizeSection(OutlineModel::VerdictColumn, header()->sectionSizeHint(OutlineModel::VerdictColumn));
    for (const int column : {OutlineModel::OlderColumn, OutlineModel::NewerColumn})
        header()->setSectionResizeMode(column, QHeaderView::Stretch);
    connect(this, &QTreeView::expanded, this,
            [this](const QModelIndex &index) { m_open.insert(dataOf<ElementId>(index, ElementRole)); });
    connect(this, &QTreeView::collapsed, this,
            [this](const QModelIndex &index) { m_open.remove(dataOf<ElementId>(index, ElementRole)); });
}

void OutlineView::setLines(const std::shared_ptr<const Outline> &outline, const ReviewFilter &filter, Folding folding)
{
    const int scrolled = verticalScrollBar()->value();
    const QSet<ElementId> wasOpen = std::exchange(m_open, {});
    QSet<ElementId> ledToChange;
    for (const Outline::Line &line : m_model.lines()) {
        if (folding == Folding::AsItIs && line.leadsToOwnMatch)
            ledToChange.insert(line.id);
    }
    m_model.setLines(outline, outline->lines(m_section, filter));
    const QList<Outline::Line> &lines = m_model.lines();
    m_matchCount =
        int(std::ranges::count_if(lines, [](const Outline::Line &line) { return line.isMatch && !line.isVacated; }));
    m_isFiltered = filter != ReviewFilter();

    const auto leadsToChange = [this](const Outline::Line &line) {
        const bool holdsMost = line.depth == 0 && line.matchesBelow * 2 > m_matchCount;
        return line.leadsToOwnMatch || holdsMost
               || (m_isFiltered && line.matchesBelow > 0 && m_matchCount <= mostUnfolded);
    };
    // While a layout is pending, expand() only takes a note.
    scheduleDelayedItemsLayout();
    for (int place = 0; place < lines.size(); ++place) {
        const Outline::Line &line = lines[place];
        const bool isNews =
            folding == Folding::Anew ? leadsToChange(line) : line.leadsToOwnMatch && !ledToChange.contains(line.id);
        if ((isNews && m_open.size() < mostUnfolded) || (folding == Folding::AsItIs && wasOpen.contains(line.id)))
            expand(m_model.indexAt(place));
    }
    if (folding == Folding::AsItIs && isVisible()) {
        executeDelayedItemsLayout();
        verticalScrollBar()->setValue(scrolled);
    }
}

ElementId OutlineView::currentElement() const
{
    return dataOf<ElementId>(currentIndex(), ElementRole);
}

bool OutlineView::select(ElementId id)
{
    const QList<Outline::Line> &lines = m_model.lines();
    const auto line =
        std::ranges::find_if(lines, [id](const Outline::Line &each) { return each.id == id && !each.isVacated; });
    if (line != lines.end())
        selectPlace(int(line - lines.begin()));
    return line != lines.end();
}

void OutlineView::selectPlace(int place)
{
    const QModelIndex index = m_model.indexAt(place);
    setCurrentIndex(index);
    scrollTo(index);
}

bool OutlineView::step(int direction, From from)
{
    const QList<Outline::Line> &lines = m_model.lines();
    const int edge = direction > 0 ? -1 : int(lines.size());
    const int start = from == From::Current && currentIndex().isValid() ? OutlineModel::placeOf(currentIndex()) : edge;
    for (int place = start + direction; place >= 0 && place < lines.size(); place += direction) {
        if (lines[place].isMatch && !lines[place].isVacated) {
            selectPlace(place);
            return true;
        }
    }
    return false;
}

void OutlineView::currentChanged(const QModelIndex &current, const QModelIndex &previous)
{
    QTreeView::currentChanged(current, previous);
    emit currentElementChanged();
}

void OutlineView::keyPressEvent(QKeyEvent *event)
{
    // The branches are in the first column, wherever the user has clicked.
    if (currentIndex().column() > 0)
        selectionModel()->setCurrentIndex(currentIndex().siblingAtColumn(0), QItemSelectionModel::NoUpdate);
    QTreeView::keyPressEvent(event);
}

void OutlineView::paintEvent(QPaintEvent *event)
{
    QTreeView::paintEvent(event);
    if (!m_model.lines().isEmpty())
        return;
    QPainter painter(viewport());
    painter.setPen(palette().color(QPalette::PlaceholderText));
    painter.drawText(viewport()->rect(), Qt::AlignCenter,
                     m_isFiltered ? tr("None of these passes the filters.") : tr("None of these differs."));
}

} // namespace plib
