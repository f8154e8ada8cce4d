#include "views/shared/basics/elementrow.h"

#include "dictionary/describedname.h"
#include "views/shared/basics/marks.h"
#include "views/shared/basics/richtext.h"
#include "views/shared/basics/roles.h"

#include <QApplication>
#include <QPainter>

namespace plib {
namespace {

constexpr int rowGap = 6;
constexpr qreal lighterTone = 0.62;

} // namespace

QRect textRoomOf(const QStyleOptionViewItem &option)
{
    return QApplication::style()
        ->subElementRect(QStyle::SE_ItemViewItemText, &option, option.widget)
        .adjusted(3, 0, -3, 0);
}

void paintItemWithoutText(QPainter &painter, QStyleOptionViewItem option)
{
    option.text.clear();
    QApplication::style()->drawControl(QStyle::CE_ItemViewItem, &option, &painter, option.widget);

    const auto group = option.state.testFlag(QStyle::State_Active) ? QPalette::Active : QPalette::Inactive;
    const bool isSelected = option.state.testFlag(QStyle::State_Selected);
    painter.setPen(option.palette.color(group, isSelected ? QPalette::HighlightedText : QPalette::Text));
    painter.setFont(option.font);
}

QVariant ElementRow::data(const Session &session, ElementId id, int role)
{
    // A model is still asked about the rows that it is taking out.
    if (!session.dictionary().find(id))
        return role == ElementRole ? QVariant::fromValue(id) : QVariant();
    const Element &element = session.dictionary()[id];
    const Comparison &comparison = session.document().comparison();
    switch (role) {
    case Qt::DisplayRole:
        return onOneLine(describedName(session.printer(), id, session.document().references()));
    case Qt::ToolTipRole:
        return toToolTip(summary(session, id));
    case Qt::AccessibleDescriptionRole:
        return summary(session, id);
    case Qt::FontRole:
        if (!element.isEditable()) {
            QFont font;
            font.setItalic(true);
            return font;
        }
        return {};
    case ElementRole:
        return QVariant::fromValue(id);
    case DetailRole:
        return onOneLine(detail(element));
    case VerdictRole:
        return QVariant::fromValue(comparison.verdictOf(id));
    case IsNewRole:
        return comparison.statusOf(id) == Status::Added;
    case SeverityRole:
        if (const auto severity = Marks::worstOn(session.document(), id))
            return QVariant::fromValue(*severity);
        return {};
    default:
        return {};
    }
}

QString ElementRow::detail(const Element &element)
{
    if (!element.isDescribed)
        return tr("described elsewhere");
    if (element.isMisaligned)
        return tr("read-only · %1").arg(element.code);
    return element.isEditable() ? element.code : tr("functional model · %1").arg(element.code);
}

QString ElementRow::summary(const Session &session, ElementId id)
{
    const Element &element = session.dictionary()[id];
    QStringList lines{describedName(session.printer(), id, session.document().references()),
                      Printer::kind(element) + u" · "_s + detail(element), element.definition.shown(session.language()),
                      Marks::meaning(session.document().comparison(), id)};
    for (const Finding &finding : session.document().findings().of(id).mid(0, 3))
        lines.append(tr("%1: %2").arg(Marks::name(finding.severity), finding.message));
    lines.removeAll(QString());
    return lines.join(u'\n');
}

void ElementRow::paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const
{
    QStyleOptionViewItem item = option;
    initStyleOption(&item, index);
    painter->save();
    paintItemWithoutText(*painter, item);
    QRect room = textRoomOf(item);
    const QFontMetrics metrics(item.font);

    if (const QVariant severity = index.data(SeverityRole); severity.isValid()) {
        room.setRight(room.right() - Marks::size - rowGap);
        painter->drawPixmap(room.right() + rowGap, room.top() + (room.height() - Marks::size) / 2,
                            Marks::sign(severity.value<Severity>()));
    }
    // What a closed row hides is marked smaller, and with a sign that points down the tree.
    if (const QVariant below = index.data(SeverityBelowRole);
        below.isValid() && !item.state.testFlag(QStyle::State_Open)) {
        constexpr int side = Marks::size - 3;
        const QString arrow = u"↳"_s;
        const int arrowWidth = metrics.horizontalAdvance(arrow);
        room.setRight(room.right() - arrowWidth - side - rowGap);
        const int left = room.right() + rowGap;
        painter->drawText(QRect(left, room.top(), arrowWidth, room.height()), Qt::AlignCenter, arrow);
        painter->setRenderHint(QPainter::SmoothPixmapTransform);
        painter->drawPixmap(left + arrowWidth, room.top() + (room.height() - side) / 2, side, side,
                            Marks::sign(below.value<Severity>()));
    }
    const QString letter =
        dataOf<bool>(index, IsNewRole) ? Marks::newMark() : Marks::letter(dataOf<Verdict>(index, VerdictRole));
    if (!letter.isEmpty()) {
        const int side = metrics.height(), width = std::max(side, metrics.horizontalAdvance(letter) + rowGap);
        room.setRight(room.right() - width - rowGap);
        const QRect box(room.right() + rowGap, room.top() + (room.height() - side) / 2, width, side - 1);
        painter->drawRect(box);
        painter->drawText(box.adjusted(1, 1, 0, 0), Qt::AlignCenter, letter);
    }

    const QString name = metrics.elidedText(item.text, Qt::ElideRight, room.width());
    painter->setOpacity(dataOf<bool>(index, IsContextRole) ? lighterTone : 1);
    painter->drawText(room, Qt::AlignVCenter, name);

    // Half a code would only mislead.
    room.setLeft(room.left() + metrics.horizontalAdvance(name) + rowGap);
    if (const auto detail = dataOf<QString>(index, DetailRole); metrics.horizontalAdvance(detail) <= room.width()) {
        painter->setOpacity(lighterTone);
        painter->drawText(room, Qt::AlignVCenter, detail);
    }
    painter->restore();
}

QSize ElementRow::sizeHint(const QStyleOptionViewItem &option, const QModelIndex & /*index*/) const
{
    return {option.fontMetrics.averageCharWidth() * 30, option.fontMetrics.height() + rowGap};
}

} // namespace plib
