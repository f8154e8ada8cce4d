#include "views/dictionary/members/phrasetablemodel.h"

#include "base/parallel.h"
#include "views/shared/basics/marks.h"
#include "views/shared/basics/naturalorder.h"
#include "views/shared/basics/richtext.h"
#include "views/shared/basics/roles.h"

#include <numeric>

namespace plib {

PhraseTableModel::PhraseTableModel(const Session &session)
    : m_session(session)
{
}

QString PhraseTableModel::withCount(const QString &title, qsizetype count)
{
    return tr("%1 (%L2)").arg(title).arg(count);
}

Phrase PhraseTableModel::cellInFull(const Printer &printer, qsizetype entry, int column) const
{
    return cell(printer, entry, column);
}

void PhraseTableModel::load(ElementId id)
{
    beginResetModel();
    m_element = id;
    m_shape = read(id);
    m_entries.resize(m_shape.entries);
    std::iota(m_entries.begin(), m_entries.end(), 0);
    m_findingOfEntry.clear();
    endResetModel();
}

QList<Finding> PhraseTableModel::markFindings()
{
    m_findingOfEntry.clear();
    m_findings = m_session.document().findings().of(m_shape.holder ? m_shape.holder : m_element);
    for (const Finding &finding : std::as_const(m_findings)) {
        if (!m_shape.holder || finding.row < 0)
            continue;
        if (const Finding *&worst = m_findingOfEntry[finding.row]; !worst || finding.severity < worst->severity)
            worst = &finding;
    }
    if (!m_entries.isEmpty() && !m_shape.headings.isEmpty())
        emit dataChanged(index(0, 0), index(rowCount() - 1, 0), {Qt::DecorationRole});
    return m_findings;
}

int PhraseTableModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_entries.size());
}

int PhraseTableModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_shape.headings.size());
}

QVariant PhraseTableModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const qsizetype entry = m_entries[index.row()];
    const auto phrase = [&] { return cell(m_session.printer(), entry, index.column()); };
    const Finding *finding = index.column() == 0 ? m_findingOfEntry.value(entry) : nullptr;
    switch (role) {
    case Qt::DisplayRole:
        return onOneLine(phrase().toString());
    case Qt::ToolTipRole:
        return toToolTip(finding ? finding->message
                                 : cellInFull(m_session.printer(), entry, index.column()).toString());
    case Qt::DecorationRole:
        return finding ? QVariant(Marks::sign(finding->severity)) : QVariant();
    case PhraseRole:
        return QVariant::fromValue(phrase());
    default:
        return {};
    }
}

QVariant PhraseTableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Vertical)
        return role == Qt::DisplayRole ? QVariant(m_entries.value(section) + 1) : QVariant();
    const Phrase heading = m_shape.headings.value(section);
    switch (role) {
    case Qt::DisplayRole:
        return onOneLine(heading.toString());
    case Qt::ToolTipRole:
        return toToolTip(heading.toString());
    case PhraseRole:
        return QVariant::fromValue(heading);
    default:
        return {};
    }
}

void PhraseTableModel::sort(int column, Qt::SortOrder order)
{
    emit layoutAboutToBeChanged({}, VerticalSortHint);
    const QList<qsizetype> before = m_entries;
    std::iota(m_entries.begin(), m_entries.end(), 0);
    if (column >= 0 && column < columnCount())
        sortEntries(column, order);

    std::vector<int> rows(m_entries.size());
    for (int row = 0; row < m_entries.size(); ++row)
        rows[m_entries[row]] = row;
    for (const QModelIndex &old : persistentIndexList())
        changePersistentIndex(old, index(rows[before[old.row()]], old.column()));
    emit layoutChanged({}, VerticalSortHint);
}

void PhraseTableModel::sortEntries(int column, Qt::SortOrder order)
{
    // Numbers by their value, and then words.
    std::vector<std::variant<double, QString>> keys(m_entries.size());
    forEachBatch(m_entries.size(), [&](qsizetype begin, qsizetype end) {
        const Printer printer = m_session.printer();
        for (qsizetype entry = begin; entry < end; ++entry) {
            const QString text = cell(printer, entry, column).toString();
            bool isNumber = false;
            if (const double number = text.toDouble(&isNumber); isNumber && !qIsNaN(number))
                keys[entry] = number;
            else
                keys[entry] = naturalKey(text);
        }
    });
    std::stable_sort(m_entries.begin(), m_entries.end(), [&](qsizetype a, qsizetype b) {
        return order == Qt::AscendingOrder ? keys[a] < keys[b] : keys[b] < keys[a];
    });
}

} // namespace plib
