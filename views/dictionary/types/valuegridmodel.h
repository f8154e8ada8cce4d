#pragma once

#include "views/shared/basics/session.h"
#include "views/shared/widgets/gridview.h"

#include <QAbstractTableModel>

namespace plib {

class Citations;

/// The value list of a property or named type, also where that comes through another named type.
/// Each change is one undo step of the element that holds the list.
class ValueGridModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    ValueGridModel(Session &session, QObject *parent);

    /// The element itself, or the named type that has its list; null if it has none.
    static ElementId holderOf(const Dictionary &dictionary, ElementId id);

    /// Keeps the selection if it is the same list.
    void load(ElementId id);
    void markFindings();
    ElementId holder() const { return m_holder; }

    /// That of the meaning in this language, or else the first.
    int columnOf(const Language &language) const;

    bool insertValue(int row);
    bool removeValues(int first, int count);
    /// By one row: `step` is -1 or 1.
    bool moveValues(int first, int count, int step);
    /// Rows past the end are added. A first row that repeats the headings is passed over.
    bool paste(int row, int column, Block block);
    /// With its headings.
    Block all() const;

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

private:
    enum class Field : quint8 {
        Code,
        Meaning,
        ShortName,
        Synonyms,
        Definition,
        Source,
        Icon,
        Status,
        Identifier,
        Deprecation
    };
    struct Column
    {
        Field field;
        Language language;
        QString heading;
        bool operator==(const Column &) const = default;
    };

    QList<Column> columnsOf(const ValueList &list) const;
    QString textOf(const ListedValue &value, const Column &column) const;
    void set(ListedValue &value, const Column &column, const QString &text, TypeKind kind, Citations &citations) const;
    bool change(const std::function<void(ValueList &, TypeKind)> &how);

    Session &m_session;
    ElementId m_holder;
    Box<ValueList> m_list;
    int m_rows = 0;
    QList<Column> m_columns;
    QHash<qsizetype, Finding> m_findings; // The worst of each row.
};

} // namespace plib
