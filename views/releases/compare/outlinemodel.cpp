#include "views/releases/compare/outlinemodel.h"

#include "views/releases/compare/tints.h"
#include "views/shared/basics/richtext.h"
#include "views/shared/basics/roles.h"

#include <numeric>

namespace plib {

void OutlineModel::setLines(std::shared_ptr<const Outline> outline, QList<Outline::Line> lines)
{
    beginResetModel();
    m_outline = std::move(outline);
    m_lines = std::move(lines);
    m_starts.assign(m_lines.size() + 2, 0);
    m_rows.clear();
    for (const Outline::Line &line : std::as_const(m_lines))
        m_rows.push_back(m_starts[line.parent + 2]++);
    std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
    m_children.resize(m_lines.size());
    for (int place = 0; place < m_lines.size(); ++place)
        m_children[m_starts[m_lines.at(place).parent + 1] + m_rows[place]] = place;
    endResetModel();
}

QModelIndex OutlineModel::indexAt(int place) const
{
    return place < 0 ? QModelIndex() : createIndex(m_rows[place], 0, quintptr(place));
}

QModelIndex OutlineModel::index(int row, int column, const QModelIndex &parent) const
{
    return hasIndex(row, column, parent)
               ? createIndex(row, column, quintptr(m_children[m_starts[placeOf(parent) + 1] + row]))
               : QModelIndex();
}

QModelIndex OutlineModel::parent(const QModelIndex &child) const
{
    return child.isValid() ? indexAt(m_lines[placeOf(child)].parent) : QModelIndex();
}

int OutlineModel::rowCount(const QModelIndex &parent) const
{
    return parent.column() > 0 ? 0 : m_starts[placeOf(parent) + 2] - m_starts[placeOf(parent) + 1];
}

QString OutlineModel::textOf(const Outline::Line &line, Column column) const
{
    const Review &review = m_outline->review();
    const Standing standing = review.standingOf(line.id);
    switch (column) {
    case OlderColumn:
        return line.isInOlder ? onOneLine(Printer(review.older(), m_outline->language()).name(line.id)) : QString();
    case NewerColumn:
        return line.isInNewer ? onOneLine(Printer(review.newer(), m_outline->language()).name(line.id)) : QString();
    case SignColumn:
        return Review::sign(standing.difference);
    default:
        return line.isMatch && !line.isVacated ? Review::letter(standing.verdict) : QString();
    }
}

QString OutlineModel::summaryOf(const Outline::Line &line) const
{
    const Review &review = m_outline->review();
    const Standing standing = review.standingOf(line.id);
    QStringList lines{u"%1 (%2)"_s.arg(m_outline->nameOf(line.id), review.codeOf(line.id)),
                      line.isVacated ? tr("Moved away from here") : Review::name(standing.difference)};
    if (standing.verdict != Verdict::None)
        lines.last() += u" · "_s + Review::name(standing.verdict);
    if (standing.isWronglyNumbered)
        lines.append(
            tr("Wrongly numbered: has %1, needs %2").arg(review.statedNumbers(line.id), review.neededNumbers(line.id)));
    if (line.matchesBelow > 0)
        lines.append(tr("%Ln difference(s) below", nullptr, line.matchesBelow));
    return lines.join(u'\n');
}

QVariant OutlineModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const Outline::Line &line = m_lines[placeOf(index)];
    switch (role) {
    case Qt::DisplayRole:
        return textOf(line, Column(index.column()));
    case Qt::ToolTipRole:
        return toToolTip(summaryOf(line));
    case Qt::AccessibleDescriptionRole:
        return summaryOf(line);
    case Qt::BackgroundRole:
        if (const QColor tint = tintOf(standingAt(placeOf(index)).difference); tint.isValid() && line.isMatch)
            return tint;
        return {};
    case ElementRole:
        return QVariant::fromValue(line.id);
    case DetailRole:
        return onOneLine(m_outline->review().codeOf(line.id));
    default:
        return {};
    }
}

QVariant OutlineModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    const QString titles[] = {tr("Old"), {}, tr("New"), tr("Verdict")};
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? titles[section] : QVariant();
}

} // namespace plib
