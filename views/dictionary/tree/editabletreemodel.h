#pragma once

#include "views/dictionary/tree/elementtreemodel.h"

namespace plib {

class TreeEditor;

/// The navigator's rows, with renaming in place, and dragging within a dictionary and between two.
class EditableTreeModel : public ElementTreeModel
{
    Q_OBJECT

public:
    EditableTreeModel(TreeEditor &editor, ElementKind kind, QObject *parent = nullptr);

    Qt::ItemFlags flags(const QModelIndex &index) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

    Qt::DropActions supportedDropActions() const override { return Qt::MoveAction | Qt::CopyAction; }
    QStringList mimeTypes() const override;
    QMimeData *mimeData(const QModelIndexList &indexes) const override;
    bool canDropMimeData(const QMimeData *data, Qt::DropAction action, int row, int column,
                         const QModelIndex &parent) const override;
    bool dropMimeData(const QMimeData *data, Qt::DropAction action, int row, int column,
                      const QModelIndex &parent) override;

private:
    TreeEditor &m_editor;
    bool m_takesDrops;
};

} // namespace plib
