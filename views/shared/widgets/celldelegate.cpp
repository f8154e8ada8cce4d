#include "views/shared/widgets/celldelegate.h"

#include <QLineEdit>

namespace plib {

QWidget *CellDelegate::createEditor(QWidget *parent, const QStyleOptionViewItem &, const QModelIndex &index) const
{
    auto *editor = new QLineEdit(parent);
    editor->setFrame(false);
    // The default would cut a long definition short.
    editor->setMaxLength(std::numeric_limits<int>::max());
    editor->setAccessibleName(index.model()->headerData(index.column(), Qt::Horizontal).toString());
    return editor;
}

void CellDelegate::setModelData(QWidget *editor, QAbstractItemModel *model, const QModelIndex &index) const
{
    // A warning takes the focus, which would offer the same text a second time.
    if (auto *line = static_cast<QLineEdit *>(editor); line->isModified()) {
        line->setModified(false);
        model->setData(index, line->text());
    }
}

void CellDelegate::initStyleOption(QStyleOptionViewItem *option, const QModelIndex &index) const
{
    QStyledItemDelegate::initStyleOption(option, index);
    if (!index.flags().testFlag(Qt::ItemIsEditable)) {
        option->font.setItalic(true);
        option->backgroundBrush = option->palette.window();
    }
}

} // namespace plib
