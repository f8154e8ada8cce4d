#pragma once

#include "views/shared/basics/session.h"

#include <QStyledItemDelegate>

namespace plib {

/// An element as one row of a list or tree: name, code, and the marks for its change and its problems.
class ElementRow : public QStyledItemDelegate
{
    Q_OBJECT

public:
    using QStyledItemDelegate::QStyledItemDelegate;

    /// What a model answers for such a row.
    static QVariant data(const Session &session, ElementId id, int role);

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override;
    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override;

private:
    static QString detail(const Element &element);
    static QString summary(const Session &session, ElementId id);
};

/// Paints an item's background, selection, focus and icon, and readies pen and font for its text.
void paintItemWithoutText(QPainter &painter, QStyleOptionViewItem option);
QRect textRoomOf(const QStyleOptionViewItem &option);

} // namespace plib
