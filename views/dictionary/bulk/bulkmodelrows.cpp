// Which rows the table has, and in what order.
#include "views/dictionary/bulk/bulkmodel.h"

#include "base/parallel.h"
#include "views/shared/basics/naturalorder.h"

namespace plib {

void BulkModel::setColumns(const QList<BulkColumn> &columns)
{
    if (columns == m_columns)
        return;
    beginResetModel();
    m_columns = columns;
    forgetAllSearched();
    m_rows = filtered(m_all);
    endResetModel();
    emit columnsChanged();
}

void BulkModel::setFilter(const QString &words)
{
    beginResetModel();
    m_words = foldedForSearch(words.simplified()).toUtf8().split(' ');
    m_words.removeAll(QByteArray());
    m_rows = filtered(m_all);
    endResetModel();
}

QByteArray BulkModel::searchedText(ElementId id) const
{
    QString text;
    for (const BulkColumn &column : m_columns)
        text += shownText(id, column) + u'\n';
    return foldedForSearch(text).toUtf8();
}

QList<ElementId> BulkModel::filtered(QList<ElementId> ids)
{
    if (m_words.isEmpty())
        return ids;
    QList<ElementId> unread = ids;
    unread.removeIf([this](ElementId id) { return !m_searched.at(id).isEmpty(); });
    std::vector<QByteArray> texts(unread.size());
    forEachBatch(unread.size(), [&](qsizetype begin, qsizetype end) {
        for (qsizetype index = begin; index < end; ++index)
            texts[index] = searchedText(unread.at(index));
    });
    for (qsizetype index = 0; index < unread.size(); ++index)
        m_searched[unread[index]] = texts[index];
    ids.removeIf([this](ElementId id) {
        return !std::ranges::all_of(m_words, [&](const QByteArray &word) { return m_searched.at(id).contains(word); });
    });
    return ids;
}

void BulkModel::sort(int column, Qt::SortOrder order)
{
    // Not a change of layout: for that, a view keeps an index for each selected cell, and there may be a million.
    beginResetModel();
    if (column < 0 || column >= m_columns.size()) {
        std::ranges::sort(m_all);
    } else {
        using Keyed = std::pair<QString, ElementId>;
        QList<Keyed> keyed(m_all.size());
        forEachBatch(keyed.size(), [&, keys = keyed.data()](qsizetype begin, qsizetype end) {
            for (qsizetype at = begin; at < end; ++at)
                keys[at] = {naturalKey(shownText(m_all.at(at), m_columns.at(column))), m_all.at(at)};
        });
        // Stable, so that the sort before decides among equals.
        stableSortOnTwoCores(keyed, [order](const Keyed &one, const Keyed &other) {
            return order == Qt::AscendingOrder ? one.first < other.first : other.first < one.first;
        });
        std::ranges::transform(keyed, m_all.begin(), &Keyed::second);
    }
    m_rows = filtered(m_all);
    endResetModel();
}

void BulkModel::follow(const QList<ElementId> &ids)
{
    QList<ElementId> added;
    QSet<ElementId> removed;
    for (const ElementId id : ids) {
        if (const bool isListed = find(id) != nullptr; isListed != m_isListed.at(id)) {
            m_isListed[id] = isListed;
            if (isListed)
                added.append(id);
            else
                removed.insert(id);
        }
    }
    forgetSearched(ids);
    if (!removed.isEmpty())
        dropRowsOf(removed);
    m_all += added;
    if (const QList<ElementId> shown = filtered(added); !shown.isEmpty()) {
        beginInsertRows({}, rowCount(), rowCount() + int(shown.size()) - 1);
        m_rows += shown;
        endInsertRows();
    }
    refreshCells();
}

void BulkModel::forgetAllSearched()
{
    m_searched = {};
    m_readUpTo = 0;
    m_idle.start();
}

void BulkModel::readAhead()
{
    constexpr qsizetype rowsAtOnce = 400;
    const qsizetype end = std::min(m_readUpTo + rowsAtOnce, m_isListed.limit());
    for (; m_readUpTo < end; ++m_readUpTo) {
        if (const ElementId id(m_readUpTo); m_isListed.at(id) && m_searched.at(id).isEmpty())
            m_searched[id] = searchedText(id);
    }
    if (end == m_isListed.limit())
        m_idle.stop();
}

void BulkModel::forgetSearched(const QList<ElementId> &changed)
{
    const Dictionary &dictionary = m_session.dictionary();
    for (const ElementId id : changed) {
        if (m_searched.limit() == 0)
            return;
        m_searched[id].clear();
        // Its name may stand in the rows of those that refer to it.
        for (const Link &link : dictionary.usesOf(id))
            m_searched[link.element].clear();
        // A unit shows through any number of named types.
        if (dictionary.described<NamedType>(id))
            forgetAllSearched();
    }
}

void BulkModel::dropRowsOf(const QSet<ElementId> &ids)
{
    constexpr qsizetype mostOneByOne = 100;
    const auto isGone = [&ids](ElementId id) { return ids.contains(id); };
    m_all.removeIf(isGone);
    if (ids.size() > mostOneByOne) {
        beginResetModel();
        m_rows.removeIf(isGone);
        endResetModel();
        return;
    }
    for (const ElementId id : ids) {
        if (const int row = rowOf(id); row >= 0) {
            beginRemoveRows({}, row, row);
            m_rows.removeAt(row);
            endRemoveRows();
        }
    }
}

void BulkModel::refreshCells()
{
    if (!m_rows.isEmpty() && !m_columns.isEmpty())
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

} // namespace plib
