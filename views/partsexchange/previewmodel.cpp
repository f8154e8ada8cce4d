#include "views/partsexchange/previewmodel.h"

#include "views/common/marks.h"

#include <QFont>

namespace plib {
namespace {

/// A fault before a warning.
const CellRemark *remarkOn(const ImportedRow &row, std::optional<qsizetype> source)
{
    const CellRemark *found = nullptr;
    for (const CellRemark &remark : row.remarks) {
        if (source.value_or(remark.column) == remark.column && (!found || remark.isFault > found->isFault))
            found = &remark;
    }
    return found;
}

} // namespace

QString PreviewModel::name(RowStatus status)
{
    return QStringList{tr("New"), tr("Changed"), tr("Unchanged"), tr("Faulty")}.at(qsizetype(status));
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
    std::vector<ShownColumn> columns;
    for (qsizetype source = 0; !plan.rows.isEmpty() && source < request.layout.columns.size(); ++source) {
        if (const qsizetype target = request.layout.columns[source].target; target >= 0)
            columns.push_back({source, {request.world, request.columns[target]}});
    }
    const QList<qsizetype> rows = rowsShownOf(plan);
    const bool keepsShape = !rows.isEmpty() && rows == m_rows && columns.size() == m_columns.size();
    if (!keepsShape)
        beginResetModel();
    const Catalogue *catalogue = partsOf(request.world, request.ofClass);
    m_parts = catalogue ? catalogue->parts : QList<Box<Part>>();
    m_request = request;
    m_plan = std::move(plan);
    m_rows = rows;
    m_columns = std::move(columns);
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

QString PreviewModel::changeOf(const ImportedRow &row, const ShownColumn &column) const
{
    if (!row.part || row.partRow < 0)
        return {};
    const Value old = cellOf(*m_parts[row.partRow], column.format.column()),
                now = cellOf(*row.part, column.format.column());
    const auto shown = [&](const Value &value) {
        return std::holds_alternative<std::monostate>(value) ? tr("(none)")
                                                             : column.format.shown(value, m_request.language);
    };
    return old == now ? QString() : u"%1 → %2"_s.arg(shown(old), shown(now));
}

QString PreviewModel::textOf(const ImportedRow &row, const ShownColumn &column) const
{
    const Box<Part> part = row.part ? row.part : m_parts.value(row.partRow);
    if (const CellRemark *remark = remarkOn(row, column.source); !part || (remark && remark->isFault))
        return toText(m_request.sheet().at(row.sheetRow, column.source));
    const QString change = changeOf(row, column);
    return change.isEmpty() ? column.format.shown(cellOf(*part, column.format.column()), m_request.language) : change;
}

QString PreviewModel::detailsOf(int row) const
{
    if (row < 0 || row >= rowCount())
        return {};
    const ImportedRow &shown = rowAt(row);
    const auto line = [&](qsizetype source, const QString &text) {
        const QString number = QString::number(shown.sheetRow + 1),
                      heading = m_request.layout.columns.value(source).heading;
        return heading.isEmpty() ? tr("Row %1: %2").arg(number, text) : tr("Row %1, %2: %3").arg(number, heading, text);
    };
    QStringList lines;
    for (const CellRemark &remark : shown.remarks)
        lines.insert(remark.isFault ? 0 : lines.size(), line(remark.column, remark.message));
    for (const ShownColumn &column : m_columns) {
        if (const QString change = changeOf(shown, column); !change.isEmpty())
            lines.append(line(column.source, change));
    }
    return lines.join(u'\n');
}

QModelIndex PreviewModel::firstFaultIn(int row) const
{
    const CellRemark *remark = row < rowCount() ? remarkOn(rowAt(row), {}) : nullptr;
    const auto found = remark ? std::ranges::find(m_columns, remark->column, &ShownColumn::source) : m_columns.end();
    return index(row, found == m_columns.end() ? 0 : int(found - m_columns.begin()) + 1);
}

int PreviewModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_rows.size());
}

int PreviewModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() || m_columns.empty() ? 0 : int(m_columns.size()) + 1;
}

QVariant PreviewModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole || section < 0 || section >= (orientation == Qt::Vertical ? rowCount() : columnCount()))
        return {};
    if (orientation == Qt::Vertical)
        return rowAt(section).sheetRow + 1;
    if (section == 0)
        return tr("Status");
    const ColumnHeading heading =
        headingOf(m_request.world, m_columns[section - 1].format.column(), m_request.language);
    return heading.unit.isEmpty() ? heading.name.simplified() : heading.name.simplified() + u'\n' + heading.unit;
}

QVariant PreviewModel::data(const QModelIndex &index, int role) const
{
    const ImportedRow &row = rowAt(index.row());
    const ShownColumn *column = index.column() > 0 ? &m_columns[index.column() - 1] : nullptr;
    const CellRemark *remark = remarkOn(row, column ? std::optional(column->source) : std::nullopt);
    switch (role) {
    case Qt::DisplayRole:
        return column ? textOf(row, *column) : name(row.status);
    case Qt::EditRole:
        return column ? toText(m_request.sheet().at(row.sheetRow, column->source)) : QVariant();
    case Qt::DecorationRole:
        return remark ? Marks::sign(remark->isFault ? Severity::Error : Severity::Warning) : QVariant();
    case Qt::ToolTipRole:
        return remark ? u"<p>%1</p>"_s.arg(remark->message.toHtmlEscaped()) : QVariant();
    case Qt::TextAlignmentRole:
        return int(Qt::AlignVCenter
                   | (column && column->format.column().holdsNumbers() ? Qt::AlignRight : Qt::AlignLeft));
    case Qt::FontRole: {
        QFont bold;
        bold.setBold(true);
        return column && !changeOf(row, *column).isEmpty() ? bold : QVariant();
    }
    default:
        return {};
    }
}

Qt::ItemFlags PreviewModel::flags(const QModelIndex &index) const
{
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, index.column() > 0);
}

bool PreviewModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    if (role != Qt::EditRole || index.column() <= 0 || value == data(index, role))
        return false;
    emit cellCorrected(rowAt(index.row()).sheetRow, m_columns[index.column() - 1].source, value.toString());
    return true;
}

} // namespace plib
