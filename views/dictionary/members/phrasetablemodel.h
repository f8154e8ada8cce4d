#pragma once

#include "views/shared/basics/session.h"

#include <QAbstractTableModel>

namespace plib {

/// A read-only table about one element. Cells are put into words only when they are asked for.
/// Subclasses count in entries, whose order sorting does not change.
class PhraseTableModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    explicit PhraseTableModel(const Session &session);

    virtual bool appliesTo(ElementId id) const = 0;
    virtual QString title(ElementId id) const = 0;
    virtual QString whenEmpty() const { return {}; }
    virtual bool isHomeOf(Attribute /*attribute*/) const { return false; }

    void load(ElementId id);
    /// Marks the entries that findings point at, and returns all findings of the element that holds the entries.
    QList<Finding> markFindings();
    /// -1 if there is no such entry.
    int rowOf(qsizetype entry) const { return int(m_entries.indexOf(entry)); }

    /// -1 if there is no such row.
    qsizetype entryOf(int row) const { return m_entries.value(row, -1); }

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    /// A negative column gives the file's order.
    void sort(int column, Qt::SortOrder order) override;

protected:
    struct Shape
    {
        qsizetype entries = 0;
        QList<Phrase> headings;
        /// The element whose findings count these entries in Finding::row, if there is one.
        ElementId holder;
    };

    /// Keeps what cell() needs, in a form that outlasts later edits.
    virtual Shape read(ElementId id) = 0;
    virtual Phrase cell(const Printer &printer, qsizetype entry, int column) const = 0;
    /// For the tooltip.
    virtual Phrase cellInFull(const Printer &printer, qsizetype entry, int column) const;

    const Session &session() const { return m_session; }
    const Dictionary &dictionary() const { return m_session.dictionary(); }
    static QString withCount(const QString &title, qsizetype count);

private:
    void sortEntries(int column, Qt::SortOrder order);

    const Session &m_session;
    ElementId m_element;
    Shape m_shape;
    QList<qsizetype> m_entries; ///< By row.
    QList<Finding> m_findings;
    QHash<qsizetype, const Finding *> m_findingOfEntry;
};

} // namespace plib
