// Which parts are shown, in which order, and how that follows edits.
#include "views/catalogue/parts/partsmodel.h"

#include "dictionary/overlay.h"
#include "views/shared/basics/naturalorder.h"

#include <QScopedValueRollback>

namespace plib {
namespace {

bool sheetsShareColumns(const PartSheet &a, const PartSheet &b)
{
    for (int index = 0; index < std::min(a.columnCount(), b.columnCount()); ++index) {
        if (!a.column(index).isSameAs(b.column(index)) || a.column(index).isKey != b.column(index).isKey)
            return false;
    }
    return a.columnCount() == b.columnCount();
}

/// The rows of the parts that stay, each followed by the new parts that follow it in its file.
QList<int> withAdded(const QList<int> &kept, const QList<int> &added, int size)
{
    std::vector<bool> isUnplaced(size + 1);
    for (const int entry : added)
        isUnplaced[entry] = true;
    QList<int> entries;
    entries.reserve(kept.size() + added.size());
    const auto placeFrom = [&](int entry) {
        for (; isUnplaced[entry]; ++entry) {
            isUnplaced[entry] = false;
            entries.append(entry);
        }
    };
    placeFrom(0);
    for (const int entry : kept) {
        if (entry >= 0) {
            entries.append(entry);
            placeFrom(entry + 1);
        }
    }
    std::ranges::for_each(added, placeFrom);
    return entries;
}

} // namespace

PartsModel::PartsModel(Session &session, QObject *parent)
    : QAbstractTableModel(parent)
    , m_session(session)
{
}

bool PartsModel::hasOtherReferences() const
{
    return m_references.constData() != m_session.document().references().constData();
}

void PartsModel::load(ElementId id)
{
    const Dictionary &dictionary = m_session.dictionary();
    const bool isSame = std::exchange(m_element, id) == id;
    const QList<ElementId> catalogues = m_catalogues.of(dictionary, id);
    const bool areSameReferences = !hasOtherReferences();
    m_references = m_session.document().references();
    Dictionary world = overlaid(dictionary, m_references);
    // What is typed into the columns that there are cannot call for others.
    const bool keepsColumns =
        isSame && m_isEditing && areSameReferences && world.idLimit() == m_sheet.world().idLimit()
        && std::ranges::equal(catalogues, m_sheet.groups(), [&](ElementId catalogue, const PartSheet::Group &group) {
               return catalogue == group.catalogue && dictionary[catalogue].as<Catalogue>()->keys == group.keys;
           });
    PartSheet sheet(std::move(world), dictionary[id].as<Catalogue>() ? dictionary[id].scope : id, catalogues,
                    m_session.language(), keepsColumns ? &m_sheet : nullptr);
    if (isSame) {
        follow(std::move(sheet));
    } else {
        beginResetModel();
        m_sheet = std::move(sheet);
        m_filters.clear();
        m_sorting.reset();
        m_findings.clear();
        m_showsOnlyFaulty = false;
        m_entries = wantedEntries();
        endResetModel();
    }
    emit shownChanged();
}

void PartsModel::follow(PartSheet sheet)
{
    const QList<int> entriesNow = sheet.entriesSince(m_sheet);
    std::vector<bool> isOld(sheet.size());
    for (const int entry : entriesNow) {
        if (entry >= 0)
            isOld[entry] = true;
    }
    m_added.clear();
    for (int entry = 0; entry < sheet.size(); ++entry) {
        if (!isOld[entry])
            m_added.append(entry);
    }

    const bool hasOtherColumns = !sheetsShareColumns(sheet, m_sheet);
    if (hasOtherColumns)
        beginResetModel();
    const PartSheet earlier = std::exchange(m_sheet, std::move(sheet));
    const bool hasOtherRows = !m_added.isEmpty() || earlier.size() != m_sheet.size();
    if (hasOtherRows) {
        for (int &entry : m_entries)
            entry = entriesNow[entry];
    }
    const QList<int> entries = hasOtherRows ? withAdded(m_entries, m_added, m_sheet.size()) : m_entries;
    if (hasOtherColumns) {
        m_entries = entries;
        m_filters.removeIf([this](const ColumnFilter &filter) { return m_sheet.indexOf(filter.column) < 0; });
        endResetModel();
    } else {
        showEntries(entries);
        emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
    }
    if (!m_entries.isEmpty())
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    if (!m_isEditing)
        announceChange(earlier, entriesNow);
}

void PartsModel::announceChange(const PartSheet &earlier, const QList<int> &entriesNow)
{
    if (!m_added.isEmpty()) {
        emit changedElsewhere(m_added.constFirst(), -1);
        return;
    }
    for (int old = 0; old < earlier.size(); ++old) {
        const int entry = entriesNow[old];
        if (entry < 0 || &earlier.part(old) == &m_sheet.part(entry))
            continue;
        for (int column = 0; column < columnCount(); ++column) {
            if (cellOf(earlier.part(old), m_sheet.column(column)) != m_sheet.value(entry, column)) {
                emit changedElsewhere(entry, column);
                return;
            }
        }
    }
}

void PartsModel::showEntries(const QList<int> &entries)
{
    if (entries.constData() == m_entries.constData())
        return;
    const auto [oldBegin, newBegin] = std::ranges::mismatch(std::as_const(m_entries), entries);
    const int first = int(oldBegin - m_entries.cbegin());
    const auto [oldEnd, newEnd] = std::mismatch(m_entries.crbegin(), std::reverse_iterator(oldBegin), entries.crbegin(),
                                                std::reverse_iterator(newBegin));
    const int gone = int(oldEnd.base() - oldBegin), come = int(newEnd.base() - newBegin);
    if (gone > 0) {
        beginRemoveRows({}, first, first + gone - 1);
        m_entries.remove(first, gone);
        endRemoveRows();
    }
    if (come > 0) {
        beginInsertRows({}, first, first + come - 1);
        m_entries = entries;
        endInsertRows();
    }
}

QList<int> PartsModel::wantedEntries() const
{
    QList<int> entries = filteredEntries(m_sheet, m_filters);
    if (m_showsOnlyFaulty)
        entries.removeIf([this](int entry) { return !m_findings.contains(entry); });
    if (const int column = m_sorting ? m_sheet.indexOf(m_sorting->first) : -1; column >= 0)
        sortEntries(m_sheet, entries, column, m_sorting->second, naturalKey);
    return entries;
}

void PartsModel::sort(int column, Qt::SortOrder order)
{
    m_sorting.reset();
    if (column >= 0 && column < columnCount())
        m_sorting = {m_sheet.column(column), order};
    showEntries(wantedEntries());
    emit shownChanged();
}

void PartsModel::bringToTop(const QList<int> &entries)
{
    std::vector<bool> isWanted(m_sheet.size());
    for (const int entry : entries)
        isWanted[entry] = true;
    QList<int> ordered = m_entries;
    std::ranges::stable_partition(ordered, [&isWanted](int entry) { return bool(isWanted[entry]); });
    showEntries(ordered);
}

ColumnFilter PartsModel::filterOf(int column) const
{
    for (const ColumnFilter &filter : m_filters) {
        if (filter.column.isSameAs(m_sheet.column(column)))
            return filter;
    }
    return {m_sheet.column(column)};
}

void PartsModel::setFilter(const ColumnFilter &filter)
{
    m_filters.removeIf([&filter](const ColumnFilter &each) { return each.column.isSameAs(filter.column); });
    if (!filter.isEmpty())
        m_filters.append(filter);
    setShowsOnlyFaulty(m_showsOnlyFaulty);
}

void PartsModel::setShowsOnlyFaulty(bool isOn)
{
    m_showsOnlyFaulty = isOn;
    showEntries(wantedEntries());
    emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
    emit shownChanged();
}

void PartsModel::clearFilters()
{
    m_filters.clear();
    setShowsOnlyFaulty(false);
}

QList<int> PartsModel::apply(const QString &text, const Document::Edit &change)
{
    const QScopedValueRollback editing(m_isEditing, true);
    m_added.clear();
    const ElementId shown = m_element;
    // Its owner follows the edit, unless that is hidden or the catalogue itself is gone.
    const Dictionary before = m_sheet.world();
    if (m_session.document().edit(text, {shown, Attribute::Parts}, change) && m_session.dictionary().find(shown)
        && m_sheet.world().changedSince(before).isEmpty())
        load(shown);
    return m_added;
}

QList<int> PartsModel::apply(const QString &text, const SheetEdit &edit)
{
    return apply(text, [&edit](Maker &maker) { edit.applyTo(maker.dictionary()); });
}

} // namespace plib
