#pragma once

#include "views/shared/widgets/celldelegate.h"

namespace plib {

/// A list to choose from for a coded value, and a line for the rest. Both take typing.
class PartsDelegate : public CellDelegate
{
    Q_OBJECT

public:
    using CellDelegate::CellDelegate;

    /// As if the user had typed it into the editor.
    static void retype(QWidget &editor, const QString &text);

    QWidget *createEditor(QWidget *parent, const QStyleOptionViewItem &option, const QModelIndex &index) const override;
    void setEditorData(QWidget *editor, const QModelIndex &index) const override;
    void setModelData(QWidget *editor, QAbstractItemModel *model, const QModelIndex &index) const override;
    void updateEditorGeometry(QWidget *editor, const QStyleOptionViewItem &option,
                              const QModelIndex &index) const override;

signals:
    /// From the editor of an aggregate, with what it holds by now.
    void membersRequested(const QModelIndex &index, const QString &text);

private:
    QWidget *createChoice(QWidget *parent, const QStringList &choices);
    void offerMembers(QWidget *editor, const QPersistentModelIndex &index);
};

} // namespace plib
