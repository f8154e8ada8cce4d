#include "views/catalogue/exchange/previewmodel.h"

#include "views/shared/basics/marks.h"
#include "views/shared/basics/richtext.h"

#include <QFont>

namespace plib {

QString PreviewModel::name(RowStatus status)
{
    return QStringList{tr("New"), tr("Changed"), tr("Unchanged"), tr("Faulty"), tr("Left out")}.at(qsizetype(status));
}

QList<qsizetype> PreviewModel::rowsShownOf(const ImportPlan &plan) const
{
    QList<qsizetype> rows;
    for (qsizetype index = 0; index < plan.rows.size(); ++index) {
        if (!m_filter || plan.rows[index].status == m_filter)
            rows.append(index);
    }
    return rows;
}

void PreviewModel::setPlan(const ImportRequest &request, ImportPlan plan)
{
    const QList<qsizetype> rows = rowsShownOf(plan);
    const bool keepsShape = !rows.isEmpty() && rows == m_rows
                            && std::ranges::equal(request.mappings, std::as_const(m_request.mappings), {},
                                                  &ColumnMapping::target, &ColumnMapping::target);
    if (!keepsShape)
        beginResetModel();
    const Catalogue *catalogue = partsOf(request.world, request.ofClass);
    m_parts = catalogue ? catalogue->parts : QList<Box<Part>>();
    m_request = request;
    m_plan = std::move(plan);
    m_rows = rows;
    m_targets = m_plan.rows.isEmpty() ? std::vector<ImportTarget>() : ImportTarget::allOf(m_request, m_plan.numbers);
    std::ranges::sort(m_targets, {}, [](const ImportTarget &target) { return target.sources().front().index(); });
    if (!keepsShape)
        return endResetModel();
    emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
    emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

void PreviewModel::setFilter(std::optional<RowStatus> status)
{
    beginResetModel();
    m_filter = status;
    m_rows = rowsShownOf(m_plan);
    endResetModel();
}

const CellRemark *PreviewModel::remarkOn(const ImportedRow &row, const ImportTarget *target) const
{
    const CellRemark *found = nullptr;
    for (const CellRemark &remark : row.remarks) {
        const bool isOnTarget =
            !target || std::ranges::count(target->sources(), remark.column, &SourceColumn::index) > 0;
        if (isOnTarget && (!found || remark.isFault > found->isFault))
            found = &remark;
    }
    return found;
}

QString PreviewModel::changeOf(const ImportedRow &row, const ImportTarget &target) const
{
    if (!row.part || row.partRow < 0)
        return {};
    const Value old = cellOf(*m_parts[row.partRow], target.column()), now = cellOf(*row.part, target.column());
    const auto shown = [&](const Value &value) {
        return std::holds_alternative<std::monostate>(value) ? tr("(none)")
                                                             : target.format().shown(value, m_request.language);
    };
    return old == now ? QString() : u"%1 → %2"_s.arg(shown(old), shown(now));
}

QString PreviewModel::originalOf(const ImportedRow &row, const ImportTarget &target) const
{
    const SourceReading reading = target.read(row.tableRow);
    if (!reading.original.isEmpty() || reading.isMissing)
        return reading.original;
    const TableCell cell = m_request.table.cell(row.tableRow, reading.column);
    const QString held = target.column().holdsNumbers() ? cell.written() : cell.shown();
    const NumberText number = readNumberText(held, m_plan.numbers);
    const bool isBareNumber =
        target.column().holdsNumbers() && number.number && number.rest.isEmpty() && !number.isFraction;
    const bool isAsShown =
        held.compare(target.format().shown(reading.value, m_request.language), Qt::CaseInsensitive) == 0;
    return isBareNumber || isAsShown ? QString() : held;
}

QString PreviewModel::textOf(const ImportedRow &row, const ImportTarget &target) const
{
    const Box<Part> part = row.part ? row.part : m_parts.value(row.partRow);
    if (const CellRemark *remark = remarkOn(row, &target); !part || (remark && remark->isFault))
        return m_request.table.cell(row.tableRow, target.read(row.tableRow).column).shown();
    const QString change = changeOf(row, target), original = originalOf(row, target);
    const QString value =
        change.isEmpty() ? target.format().shown(cellOf(*part, target.column()), m_request.language) : change;
    return original.isEmpty() ? value : u"%1 [%2]"_s.arg(value, original).trimmed();
}

QString PreviewModel::detailsOf(int row) const
{
    if (row < 0 || row >= rowCount())
        return {};
    const ImportedRow &shown = rowAt(row);
    const Table &table = m_request.table;
    const QString number = table.rowName(shown.tableRow);
    if (shown.status == RowStatus::Skipped)
        return tr("Row %1, “%2”, is left out. %3").arg(number, table.labelOf(shown.tableRow), shown.whySkipped);
    const auto line = [&](qsizetype source, const QString &text) {
        const QString heading = table.columns.value(source).heading.text;
        return heading.isEmpty() ? tr("Row %1: %2").arg(number, text) : tr("Row %1, %2: %3").arg(number, heading, text);
    };
    QStringList lines;
    for (const CellRemark &remark : shown.remarks)
        lines.insert(remark.isFault ? 0 : lines.size(), line(remark.column, remark.message));
    for (const ImportTarget &target : m_targets) {
        if (!changeOf(shown, target).isEmpty())
            lines.append(line(target.sources().front().index(), textOf(shown, target)));
    }
    return lines.join(u'\n');
}

QModelIndex PreviewModel::firstFaultIn(int row) const
{
    const CellRemark *remark = row < rowCount() ? remarkOn(rowAt(row), nullptr) : nullptr;
    const auto hasRemark = [&](const ImportTarget &target) {
        return remark && remarkOn(rowAt(row), &target) == remark;
    };
    const auto found = std::ranges::find_if(m_targets, hasRemark);
    return index(row, found == m_targets.end() ? 0 : int(found - m_targets.begin()) + 1);
}

int PreviewModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_rows.size());
}

int PreviewModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() || m_targets.empty() ? 0 : int(m_targets.size()) + 1;
}

QVariant PreviewModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole || section < 0 || section >= (orientation == Qt::Vertical ? rowCount() : columnCount()))
        return {};
    if (orientation == Qt::Vertical) {
        // The end of a long name tells sheets apart best, and leads to the number.
        constexpr qsizetype longest = 14;
        const QString name = m_request.table.rowName(rowAt(section).tableRow);
        return name.size() > longest ? u'…' + name.last(longest) : name;
    }
    if (section == 0)
        return tr("Status");
    const ColumnHeading heading = headingOf(m_request.world, m_targets[section - 1].column(), m_request.language);
    constexpr qsizetype longestLine = 20;
    QString name = heading.name.simplified();
    const qsizetype space = name.indexOf(u' ', name.size() / 2);
    if (name.size() <= longestLine || space < 0)
        return heading.unit.isEmpty() ? name : name + u'\n' + heading.unit;
    name[space] = u'\n';
    return heading.unit.isEmpty() ? name : u"%1, %2"_s.arg(name, heading.unit);
}

QVariant PreviewModel::data(const QModelIndex &index, int role) const
{
    const ImportedRow &row = rowAt(index.row());
    const ImportTarget *target = index.column() > 0 ? &m_targets[index.column() - 1] : nullptr;
    const CellRemark *remark = remarkOn(row, target);
    switch (role) {
    case Qt::DisplayRole:
        return target ? textOf(row, *target) : name(row.status);
    case Qt::EditRole: {
        const TableCell cell =
            target ? m_request.table.cell(row.tableRow, target->read(row.tableRow).column) : TableCell();
        return target && target->column().holdsNumbers() ? cell.written() : cell.shown();
    }
    case Qt::DecorationRole:
        return remark ? Marks::sign(remark->isFault ? Severity::Error : Severity::Warning) : QVariant();
    case Qt::ToolTipRole:
        return remark ? toToolTip(remark->message) : QVariant();
    case Qt::TextAlignmentRole:
        return int(Qt::AlignVCenter | (target && target->column().holdsNumbers() ? Qt::AlignRight : Qt::AlignLeft));
    case Qt::FontRole: {
        QFont bold;
        bold.setBold(true);
        return target && !changeOf(row, *target).isEmpty() ? bold : QVariant();
    }
    default:
        return {};
    }
}

Qt::ItemFlags PreviewModel::flags(const QModelIndex &index) const
{
    const bool isValue = index.column() > 0 && rowAt(index.row()).status != RowStatus::Skipped;
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, isValue);
}

bool PreviewModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    if (role != Qt::EditRole || index.column() <= 0 || value == data(index, role))
        return false;
    const qsizetype row = rowAt(index.row()).tableRow;
    const ImportTarget &target = m_targets[index.column() - 1];
    const SourceReading reading = target.read(row);
    QList<qsizetype> rows{row};
    // A word that is not in the value list means the same in every row.
    const bool isUnlisted = !reading.fault.isEmpty() && target.column().type && target.column().type->valueList;
    const QString word = m_request.table.cell(row, reading.column).shown();
    for (const ImportedRow &other : std::as_const(m_plan.rows)) {
        if (isUnlisted && other.status == RowStatus::Faulty
            && m_request.table.cell(other.tableRow, reading.column).shown() == word)
            rows.append(other.tableRow);
    }
    emit cellsCorrected(rows, reading.column, value.toString());
    return true;
}

} // namespace plib
