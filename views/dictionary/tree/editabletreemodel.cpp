#include "views/dictionary/tree/editabletreemodel.h"

#include "views/dictionary/tree/elementmimedata.h"
#include "views/dictionary/tree/treeeditor.h"
#include "views/shared/basics/roles.h"

namespace plib {

EditableTreeModel::EditableTreeModel(TreeEditor &editor, ElementKind kind, QObject *parent)
    : ElementTreeModel(editor.session(), kind, parent)
    , m_editor(editor)
    , m_takesDrops(kind == ElementKind::Class)
{
}

Qt::ItemFlags EditableTreeModel::flags(const QModelIndex &index) const
{
    const auto id = dataOf<ElementId>(index, ElementRole);
    return ElementTreeModel::flags(index)
        .setFlag(Qt::ItemIsEditable, m_editor.canChange(id))
        .setFlag(Qt::ItemIsDragEnabled, m_editor.canCopy(id))
        .setFlag(Qt::ItemIsDropEnabled, m_takesDrops);
}

QVariant EditableTreeModel::data(const QModelIndex &index, int role) const
{
    if (role != Qt::EditRole)
        return ElementTreeModel::data(index, role);
    const Element *element = m_editor.session().dictionary().find(dataOf<ElementId>(index, ElementRole));
    return element ? element->names.preferred.in(m_editor.session().language()) : QVariant();
}

bool EditableTreeModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    const QString name = value.toString().trimmed();
    if (role != Qt::EditRole || name.isEmpty() || value == data(index, role))
        return false;
    const Session &session = m_editor.session();
    return session.document().setValue({dataOf<ElementId>(index, ElementRole), Attribute::Name, session.language()},
                                       name);
}

QStringList EditableTreeModel::mimeTypes() const
{
    return {ElementMimeData::format()};
}

QMimeData *EditableTreeModel::mimeData(const QModelIndexList &indexes) const
{
    const auto id = dataOf<ElementId>(indexes.value(0), ElementRole);
    return m_editor.canCopy(id) ? new ElementMimeData(m_editor, id, false) : nullptr;
}

bool EditableTreeModel::canDropMimeData(const QMimeData *data, Qt::DropAction action, int /*row*/, int /*column*/,
                                        const QModelIndex &parent) const
{
    const auto *dragged = qobject_cast<const ElementMimeData *>(data);
    return m_takesDrops && dragged
           && m_editor.canPasteInto(*dragged, dataOf<ElementId>(parent, ElementRole), action == Qt::MoveAction);
}

bool EditableTreeModel::dropMimeData(const QMimeData *data, Qt::DropAction action, int row, int column,
                                     const QModelIndex &parent)
{
    if (!canDropMimeData(data, action, row, column, parent))
        return false;
    const auto *dragged = static_cast<const ElementMimeData *>(data);
    // A drag never takes anything out of another dictionary.
    const bool moves = action == Qt::MoveAction && dragged->origin() == &m_editor;
    // Once the drag is over, since it holds the mouse and a question may follow.
    QTimer::singleShot(0, this,
                       [this, moves, from = dragged->dictionary(), id = dragged->id(),
                        target = dataOf<ElementId>(parent, ElementRole)] {
                           if (moves)
                               m_editor.move(id, target);
                           else
                               m_editor.insert(from, id, target);
                       });
    return true;
}

} // namespace plib
