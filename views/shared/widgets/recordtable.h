#pragma once

#include <QWidget>

class QTableWidget;

namespace plib {

/// A few records in a dialog, one a row, with buttons to add and remove them.
class RecordTable : public QWidget
{
    Q_OBJECT

public:
    struct Column
    {
        QString title;
        /// If it has these, a cell holds the index of one; otherwise a text.
        std::optional<QStringList> choices;
    };

    struct Record
    {
        QVariantList cells;
        qsizetype former = -1; ///< Its place among those that the table began with; negative if it is new.

        QString text(int column) const { return cells[column].toString(); }
        int choice(int column) const { return cells[column].toInt(); }
    };

    /// A new row starts as `blank`.
    RecordTable(const QString &title, const QList<Column> &columns, const QList<QVariantList> &rows,
                const QVariantList &blank);

    QList<Record> records() const;

signals:
    void changed();

private:
    void append(const QVariantList &cells, qsizetype former);

    QTableWidget *m_table;
};

} // namespace plib
