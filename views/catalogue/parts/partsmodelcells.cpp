// What the cells and headings say.
#include "views/catalogue/parts/partsmodel.h"
#include "views/shared/basics/marks.h"
#include "views/shared/basics/richtext.h"

#include <QColor>

namespace plib {

NumberStyle PartsModel::numberStyle()
{
    return {QLocale().decimalPoint() == u',' ? u',' : u'.'};
}

int PartsModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_entries.size());
}

int PartsModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : m_sheet.columnCount();
}

void PartsModel::markFindings()
{
    m_findings.clear();
    for (const PartSheet::Group &group : m_sheet.groups()) {
        for (const Finding &finding : m_session.document().findings().of(group.catalogue)) {
            if (finding.row >= 0 && finding.row < group.parts.size())
                m_findings[group.first + int(finding.row)].append(finding);
        }
    }
    if (m_entries.isEmpty())
        return;
    emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1), {Qt::DecorationRole});
    emit headerDataChanged(Qt::Vertical, 0, 0);
}

bool PartsModel::belongsIn(const Finding &finding, int column) const
{
    // A finding names a property, which may be a piece of a value or all of it. The rest go to the first column.
    const auto nearness = [&](int each) {
        const PartColumn &of = m_sheet.column(each);
        if (!finding.related)
            return 0;
        return of.property == finding.related ? 2 : of.ownProperty() == finding.related ? 1 : 0;
    };
    int nearest = 0;
    for (int each = 0; each < columnCount(); ++each)
        nearest = std::max(nearest, nearness(each));
    return nearest == 0 ? column == 0 : nearness(column) == nearest;
}

QList<Finding> PartsModel::findingsAt(const QModelIndex &index) const
{
    QList<Finding> findings = m_findings.value(entryOf(index.row()));
    findings.removeIf([&](const Finding &finding) { return !belongsIn(finding, index.column()); });
    std::ranges::stable_sort(findings, {}, &Finding::severity);
    return findings;
}

QString PartsModel::toolTipOf(const QModelIndex &index) const
{
    const int entry = entryOf(index.row());
    const QString shown = m_sheet.shown(entry, index.column()), text = data(index, Qt::EditRole).toString();
    const bool hasCode = m_sheet.column(index.column()).type.valueOrDefault().valueList && shown != text;
    QStringList lines{hasCode ? tr("%1 (%2)").arg(shown, text) : shown};
    for (const Finding &finding : findingsAt(index))
        lines.append(finding.message);
    lines.removeAll(QString());
    return toToolTip(lines.join(u'\n'));
}

QVariant PartsModel::data(const QModelIndex &index, int role) const
{
    const int entry = entryOf(index.row()), column = index.column();
    if (entry < 0)
        return {};
    switch (role) {
    case Qt::DisplayRole:
        if (!m_sheet.column(column).holdsNumbers())
            return onOneLine(m_sheet.brief(entry, column));
        [[fallthrough]];
    case Qt::EditRole:
        return cellText(m_sheet.format(column), m_sheet.value(entry, column), numberStyle().decimalMark);
    case Qt::TextAlignmentRole:
        return int(Qt::AlignVCenter | (m_sheet.column(column).holdsNumbers() ? Qt::AlignRight : Qt::AlignLeft));
    case Qt::ToolTipRole:
        return toolTipOf(index);
    case Qt::DecorationRole:
    case Qt::BackgroundRole:
    case Qt::AccessibleDescriptionRole:
        break;
    default:
        return {};
    }
    const QList<Finding> findings = findingsAt(index);
    if (findings.isEmpty())
        return {};
    const Finding &worst = findings.first();
    if (role == Qt::BackgroundRole)
        return worst.severity == Severity::Error ? QColor(220, 50, 47, 50) : QColor(230, 170, 0, 50);
    return role == Qt::DecorationRole ? QVariant(Marks::sign(worst.severity)) : QVariant(worst.message);
}

QVariant PartsModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Vertical) {
        // The number by which findings know the part.
        const int entry = entryOf(section);
        if (entry < 0 || role != Qt::DisplayRole)
            return {};
        const QString number = QString::number(entry - m_sheet.groupOf(entry).first + 1);
        return m_findings.contains(entry) ? u"! "_s + number : number;
    }
    if (section < 0 || section >= columnCount())
        return {};
    const ColumnHeading &heading = m_sheet.heading(section);
    const PartColumn &column = m_sheet.column(section);
    if (role == Qt::DisplayRole) {
        QStringList details{filterOf(section).isEmpty() ? QString() : u"▼"_s,
                            heading.symbol == heading.name ? QString() : onOneLine(heading.symbol),
                            heading.unit.isEmpty() ? QString() : tr("[%1]").arg(onOneLine(heading.unit)),
                            column.isKey ? tr("(key)") : QString()};
        details.removeAll(QString());
        return QString(onOneLine(heading.name) + u'\n' + details.join(u' '));
    }
    if (role != Qt::ToolTipRole)
        return {};
    QStringList lines{heading.toString()};
    if (const Element *property = m_sheet.world().find(column.property))
        lines << Printer(m_sheet.world(), m_sheet.language()).type(property->dataType()).toString()
              << property->definition.shown(m_sheet.language());
    lines.removeAll(QString());
    return toToolTip(lines.join(u'\n'));
}

Qt::ItemFlags PartsModel::flags(const QModelIndex &index) const
{
    const int entry = entryOf(index.row()), column = index.column();
    if (entry < 0)
        return QAbstractTableModel::flags(index);
    const PartSheet::Group &group = m_sheet.groupOf(entry);
    const bool isEditable = canEdit() && group.isEditable && !m_sheet.isClassColumn(column)
                            && (m_sheet.appliesTo(group, column) || m_sheet.value(entry, column) != Value());
    return QAbstractTableModel::flags(index) | (isEditable ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

bool PartsModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable))
        return false;
    const int entry = entryOf(index.row());
    SheetEdit edit(m_sheet, numberStyle());
    edit.setText(entry, index.column(), value.toString());
    if (!edit.faults().isEmpty()) {
        emit textRejected(index, value.toString(), edit.faults().constFirst().message);
        return false;
    }
    if (edit.changedCells() > 0)
        apply(tr("Change %1 of %2").arg(m_sheet.heading(index.column()).name, m_sheet.nameOf(entry)).simplified(),
              edit);
    return true;
}

} // namespace plib
