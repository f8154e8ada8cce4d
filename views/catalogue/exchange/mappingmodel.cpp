#include "views/catalogue/exchange/mappingmodel.h"

#include "sheets/unitconversion.h"
#include "views/shared/basics/marks.h"
#include "views/shared/basics/richtext.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QTimer>

#include <numeric>

namespace plib {

MappingModel::MappingModel(ImportRequest &request, QList<ElementId> keyCandidates, QObject *parent)
    : QAbstractTableModel(parent)
    , m_request(request)
    , m_keyCandidates(std::move(keyCandidates))
{
}

void MappingModel::setTable(const Table &table, const std::optional<QList<ColumnMapping>> &mappings)
{
    beginResetModel();
    m_request.table = table;
    m_emptyColumns.clear();
    for (qsizetype column = 0; column < table.columns.size(); ++column) {
        if (table.isEmptyColumn(column))
            m_emptyColumns.insert(column);
    }
    if (mappings) {
        m_request.mappings = *mappings;
        proposeKey();
    }
    endResetModel();
    emit mappingChanged();
}

void MappingModel::setQuestions(const QList<Question> &questions)
{
    m_columnsAskedAbout.clear();
    for (const Question &question : questions) {
        if (question.first.doubt == Doubt::UnitElsewhere && question.first.taken != Reading::ColumnUnit)
            m_columnsAskedAbout.insert(question.column);
    }
    if (rowCount() > 0)
        emit dataChanged(index(0, Unit), index(rowCount() - 1, Unit), {Qt::DisplayRole});
}

bool MappingModel::isUnused(qsizetype column) const
{
    return m_request.mappings.at(column).target < 0 && !m_request.table.columns.at(column).holdsUnits
           && !m_emptyColumns.contains(column) && !m_request.wanted.contains(column);
}

bool MappingModel::canBeKey(const ColumnMapping &mapping) const
{
    return mapping.target >= 0 && m_keyCandidates.contains(m_request.columns.at(mapping.target).ownProperty());
}

bool MappingModel::hasUniqueCells(qsizetype column) const
{
    constexpr qsizetype sampleRows = 2000;
    const Table &table = m_request.table;
    QSet<QString> seen;
    qsizetype count = 0;
    for (qsizetype row = 0; row < std::min(table.rows.size(), sampleRows); ++row) {
        if (table.rows[row].kind != RowKind::Data)
            continue;
        seen.insert(table.cell(row, column).shown());
        ++count;
    }
    // A few repeats are faults to be shown, and no reason to pass over the column.
    return seen.size() * 10 >= count * 9;
}

/// The first column of texts that tells the rows apart. Sizes that happen to differ would make a poor key.
void MappingModel::proposeKey()
{
    m_request.keys.clear();
    const QList<ColumnMapping> &columns = m_request.mappings;
    for (qsizetype column = 0; column < columns.size() && m_request.keys.isEmpty(); ++column) {
        if (!canBeKey(columns[column]))
            continue;
        const PartColumn &target = m_request.columns.at(columns[column].target);
        if (!target.holdsNumbers() && hasUniqueCells(column))
            m_request.keys.append(target.property);
    }
}

QString MappingModel::targetName(qsizetype target) const
{
    if (target < 0)
        return tr("Not used");
    const PartColumn &column = m_request.columns.at(target);
    ColumnHeading heading = headingOf(m_request.world, column, m_request.language);
    heading.name = heading.name.simplified();
    if (column.property && column.property == m_newProperty)
        return tr("%1 (new property)").arg(heading.name);
    heading.code = heading.symbol;
    return heading.toString();
}

QStringList MappingModel::targetNames() const
{
    QStringList names;
    for (qsizetype target = -1; target < m_request.columns.size(); ++target)
        names.append(targetName(target));
    return names;
}

int MappingModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_request.mappings.size());
}

int MappingModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant MappingModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole)
        return {};
    return orientation == Qt::Vertical
               ? columnLetters(m_request.table.columns.value(section).sheetColumn)
               : QStringList{tr("Heading"), tr("Goes to"), tr("Given in"), tr("Key")}.value(section);
}

/// Of the numbers that have none in their cell; empty unless the column goes to a measure.
QString MappingModel::unitOf(qsizetype column) const
{
    const ColumnMapping &mapping = m_request.mappings.at(column);
    if (mapping.target < 0)
        return {};
    const PartColumn &target = m_request.columns.at(mapping.target);
    const QString own = headingOf(m_request.world, target, {}).unit;
    if (!mapping.unit.isEmpty() && (target.holdsNumbers() || !own.isEmpty()))
        return mapping.unit;
    for (const UnitHint &hint : m_request.table.columns.at(column).heading.hints) {
        if (hint.weight == UnitHint::Weight::Certain && target.type
            && !conversionsTo(*target.type, hint.unit).isEmpty())
            return hint.unit;
    }
    return own;
}

QString MappingModel::textOf(qsizetype row, Column column) const
{
    const Table &table = m_request.table;
    const TableColumn &source = table.columns.at(row);
    const qsizetype target = m_request.mappings.at(row).target;
    switch (column) {
    case Heading:
        return source.heading.group.isEmpty() ? source.heading.text
                                              : u"%1 (%2)"_s.arg(source.heading.text, source.heading.group);
    case Target:
        return target < 0 && source.holdsUnits ? tr("Units of other columns") : targetName(target);
    case Unit:
        if (target >= 0 && source.unitColumn >= 0)
            return tr("see %1").arg(columnLetters(table.columns[source.unitColumn].sheetColumn));
        return unitOf(row);
    default:
        return {};
    }
}

QVariant MappingModel::data(const QModelIndex &index, int role) const
{
    const ColumnMapping &mapping = m_request.mappings.at(index.row());
    const auto column = Column(index.column());
    const bool isPassedOver = column == Target && isUnused(index.row());
    switch (role) {
    case Qt::EditRole:
        return column == Target ? QVariant(int(mapping.target + 1)) : textOf(index.row(), column);
    case Qt::DisplayRole:
        return column == Unit && m_columnsAskedAbout.contains(index.row()) ? tr("see above")
                                                                           : textOf(index.row(), column);
    case Qt::ToolTipRole: {
        const bool hasReason = isPassedOver && !mapping.whyUnused.isEmpty();
        const QString text = hasReason ? tr("Not used: %1.").arg(mapping.whyUnused) : textOf(index.row(), column);
        return text.isEmpty() ? QVariant() : toToolTip(text);
    }
    case Qt::DecorationRole:
        return isPassedOver ? Marks::sign(Severity::Warning) : QVariant();
    case Qt::CheckStateRole:
        if (column != Key || mapping.target < 0)
            return {};
        if (const PartColumn &target = m_request.columns.at(mapping.target);
            target.isKey || m_request.keys.contains(target.ownProperty()))
            return Qt::Checked;
        return canBeKey(mapping) ? Qt::Unchecked : QVariant();
    default:
        return {};
    }
}

Qt::ItemFlags MappingModel::flags(const QModelIndex &index) const
{
    Qt::ItemFlags flags = QAbstractTableModel::flags(index);
    if (!index.isValid())
        return flags;
    const ColumnMapping &mapping = m_request.mappings.at(index.row());
    if (index.column() == Key)
        return canBeKey(mapping) ? flags | Qt::ItemIsUserCheckable : Qt::ItemFlags();
    const bool hasOneUnit = !unitOf(index.row()).isEmpty() && m_request.table.columns.at(index.row()).unitColumn < 0;
    return flags.setFlag(Qt::ItemIsEditable, index.column() == Target || (index.column() == Unit && hasOneUnit));
}

void MappingModel::retarget(qsizetype column, qsizetype target)
{
    m_request.sendColumn(column, target);
    m_request.keys.removeIf([&](ElementId key) {
        return std::ranges::none_of(std::as_const(m_request.mappings), [&](const ColumnMapping &each) {
            return canBeKey(each) && m_request.columns.at(each.target).property == key;
        });
    });
    if (m_request.keys.isEmpty())
        proposeKey();
}

bool MappingModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    if (!index.isValid() || value == data(index, role))
        return false;
    ColumnMapping &mapping = m_request.mappings[index.row()];
    if (index.column() == Key && role == Qt::CheckStateRole && canBeKey(mapping)) {
        const ElementId key = m_request.columns.at(mapping.target).property;
        if (!m_request.keys.removeOne(key))
            m_request.keys.append(key);
    } else if (index.column() == Target && role == Qt::EditRole) {
        retarget(index.row(), value.toInt() - 1);
    } else if (index.column() == Unit && role == Qt::EditRole) {
        mapping.unit = value.toString().trimmed();
    } else {
        return false;
    }
    emit dataChanged(this->index(0, 0), this->index(rowCount() - 1, ColumnCount - 1));
    emit mappingChanged();
    return true;
}

void TargetDelegate::paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const
{
    const int side = option.fontMetrics.height();
    QStyleOptionViewItem text = option;
    text.rect.adjust(0, 0, -side, 0);
    QStyledItemDelegate::paint(painter, text, index);
    QStyleOptionViewItem arrow = option;
    arrow.rect = QRect(text.rect.right() + side / 4, option.rect.center().y() - side / 4, side / 2, side / 2);
    QApplication::style()->drawPrimitive(QStyle::PE_IndicatorArrowDown, &arrow, painter);
}

QWidget *TargetDelegate::createEditor(QWidget *parent, const QStyleOptionViewItem &, const QModelIndex &index) const
{
    auto *box = new QComboBox(parent);
    const QStringList names = static_cast<const MappingModel *>(index.model())->targetNames();
    std::vector<int> order(names.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin() + 1, order.end(),
                     [&names](int a, int b) { return names[a].compare(names[b], Qt::CaseInsensitive) < 0; });
    for (const int choice : order)
        box->addItem(names[choice], choice);
    box->view()->setMinimumWidth(box->sizeHint().width());
    connect(box, &QComboBox::activated, this, [self = const_cast<TargetDelegate *>(this), box] {
        emit self->commitData(box);
        emit self->closeEditor(box);
    });
    QTimer::singleShot(0, box, &QComboBox::showPopup);
    return box;
}

void TargetDelegate::setEditorData(QWidget *editor, const QModelIndex &index) const
{
    auto *box = static_cast<QComboBox *>(editor);
    box->setCurrentIndex(box->findData(index.data(Qt::EditRole)));
}

void TargetDelegate::setModelData(QWidget *editor, QAbstractItemModel *model, const QModelIndex &index) const
{
    model->setData(index, static_cast<QComboBox *>(editor)->currentData());
}

} // namespace plib
