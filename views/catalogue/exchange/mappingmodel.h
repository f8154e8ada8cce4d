#pragma once

#include "parts/partimport.h"

#include <QAbstractTableModel>
#include <QStyledItemDelegate>

namespace plib {

/// A row for each column of a spreadsheet: where it goes, in which unit, and whether it is a key.
class MappingModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column : quint8 { Heading, Target, Unit, Key, ColumnCount };

    /// It edits the table, the mappings and the keys of the request. Keys can be chosen only among `keyCandidates`.
    MappingModel(ImportRequest &request, QList<ElementId> keyCandidates, QObject *parent);

    /// The property that the import would add to the class.
    void setNewProperty(ElementId id) { m_newProperty = id; }
    /// With new mappings it also proposes a key, if there is one to choose. Without, the columns are the same as
    /// before.
    void setTable(const Table &table, const std::optional<QList<ColumnMapping>> &mappings);
    /// The unit of a column is left to its question, where it has one about that.
    void setQuestions(const QList<Question> &questions);
    /// Whether the column holds something that the import passes over.
    bool isUnused(qsizetype column) const;
    /// What Target offers: its edit role is an index into these, less one.
    QStringList targetNames() const;

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

signals:
    void mappingChanged();

private:
    QString targetName(qsizetype target) const;
    QString unitOf(qsizetype column) const;
    QString textOf(qsizetype row, Column column) const;
    bool canBeKey(const ColumnMapping &mapping) const;
    bool hasUniqueCells(qsizetype column) const;
    void proposeKey();
    void retarget(qsizetype column, qsizetype target);

    ImportRequest &m_request;
    QList<ElementId> m_keyCandidates;
    QSet<qsizetype> m_emptyColumns, m_columnsAskedAbout;
    ElementId m_newProperty;
};

/// A drop-down of the targets, which takes effect as soon as one is chosen.
class TargetDelegate : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override;
    QWidget *createEditor(QWidget *parent, const QStyleOptionViewItem &, const QModelIndex &index) const override;
    void setEditorData(QWidget *editor, const QModelIndex &index) const override;
    void setModelData(QWidget *editor, QAbstractItemModel *model, const QModelIndex &index) const override;
};

} // namespace plib
