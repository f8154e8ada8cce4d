#pragma once

#include "parts/sheetedit.h"
#include "parts/sheetquery.h"
#include "views/shared/basics/session.h"

#include <QAbstractTableModel>

namespace plib {

/// The parts of a class and its subclasses. As in a spreadsheet, an edit neither moves nor hides a row: sorting and
/// filtering happen when they are asked for.
class PartsModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    explicit PartsModel(Session &session, QObject *parent = nullptr);

    /// Shows a class or a catalogue; for the one that is shown already, follows what has changed.
    void load(ElementId id);
    /// Whether the referenced dictionaries are others than at the last load().
    bool hasOtherReferences() const;
    const PartSheet &sheet() const { return m_sheet; }

    /// Those that are shown, by row.
    const QList<int> &entries() const { return m_entries; }
    /// -1 if there is no such row, or the entry is not shown.
    int entryOf(int row) const { return m_entries.value(row, -1); }
    int rowOf(int entry) const { return entry < 0 ? -1 : int(m_entries.indexOf(entry)); }

    /// A negative column gives the file's order.
    void sort(int column, Qt::SortOrder order) override;
    void bringToTop(const QList<int> &entries);
    ColumnFilter filterOf(int column) const;
    void setFilter(const ColumnFilter &filter);
    bool showsOnlyFaulty() const { return m_showsOnlyFaulty; }
    void setShowsOnlyFaulty(bool isOn);
    bool isFiltered() const { return m_showsOnlyFaulty || !m_filters.isEmpty(); }
    void clearFilters();

    void markFindings();
    /// The worst first.
    QList<Finding> findingsAt(const QModelIndex &index) const;
    int faultyParts() const { return int(m_findings.size()); }

    /// That of the user's spreadsheets, which is what the clipboard has to have.
    static NumberStyle numberStyle();
    bool canEdit() const { return !m_session.document().isReadOnly(); }
    /// One undo step. Returns the entries that it added.
    QList<int> apply(const QString &text, const Document::Edit &change);
    QList<int> apply(const QString &text, const SheetEdit &edit);

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role = Qt::EditRole) override;

signals:
    /// setData() was given a text that cannot be a value.
    void textRejected(const QModelIndex &index, const QString &text, const QString &why);
    /// Other parts are shown, or they have other values.
    void shownChanged();
    /// Undo, redo or an import has changed or added this part first, in this column if that is not -1.
    void changedElsewhere(int entry, int column);

private:
    void follow(PartSheet sheet);
    void announceChange(const PartSheet &earlier, const QList<int> &entriesNow);
    QList<int> wantedEntries() const;
    void showEntries(const QList<int> &entries);
    bool belongsIn(const Finding &finding, int column) const;
    QString toolTipOf(const QModelIndex &index) const;

    Session &m_session;
    CatalogueIndex m_catalogues;
    ElementId m_element;
    QList<IdentityIndex> m_references;
    PartSheet m_sheet;
    QList<int> m_entries, m_added;
    QHash<int, QList<Finding>> m_findings; // By entry.
    QList<ColumnFilter> m_filters;
    std::optional<std::pair<PartColumn, Qt::SortOrder>> m_sorting;
    bool m_showsOnlyFaulty = false;
    bool m_isEditing = false;
};

} // namespace plib
