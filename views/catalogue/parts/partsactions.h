#pragma once

#include "views/catalogue/parts/partsmodel.h"
#include "views/shared/widgets/gridview.h"

namespace plib {

class PartsGrid;

/// What the user does to the selected parts. Each is one undo step.
class PartsActions : public QObject
{
    Q_OBJECT

public:
    /// Dialogs belong to `parent`.
    PartsActions(PartsModel &model, PartsGrid &grid, QWidget *parent);

    /// That of the current part, or else the one that is shown.
    ElementId targetClass() const;

    /// The first part of a class is asked for its key.
    void add();
    void addTo(ElementId ofClass);
    void duplicate();
    void remove();
    void generate();
    void changeKey();

    void copy() const;
    void paste();
    void clearCells();
    /// From the first selected row into the others; for one row, from the row above.
    void fillDown();
    void editMembers(const QModelIndex &index, const QString &text);

signals:
    /// A sentence about what was done.
    void told(const QString &text);

private:
    int currentEntry() const;
    /// Null if the class has no parts.
    const PartSheet::Group *groupOf(ElementId ofClass) const;
    void startEditing(const QList<int> &added);
    /// If some text cannot be a value, says which, and asks whether to go on without it.
    void applyReadable(const QString &text, const SheetEdit &edit);

    PartsModel &m_model;
    PartsGrid &m_grid;
    QWidget *m_parent;
};

} // namespace plib
