#include "views/partsexchange/mappingmodel.h"

#include "views/common/marks.h"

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

void MappingModel::setLayout(const TableLayout &layout)
{
    beginResetModel();
    m_request.layout = layout;
    proposeKey();
    endResetModel();
    emit mappingChanged();
}

bool MappingModel::canBeKey(const ColumnMapping &mapping) const
{
    return mapping.target >= 0 && m_keyCandidates.contains(m_request.columns.at(mapping.target).ownProperty());
}

bool MappingModel::hasUniqueCells(qsizetype column) const
{
    constexpr qsizetype sampleRows = 2000;
    const Sheet &sheet = m_request.sheet();
    const qsizetype end = std::min(sheet.rows.size(), m_request.layout.firstRow + sampleRows);
    QSet<QString> seen;
    qsizetype count = 0;
    for (qsizetype row = m_request.layout.firstRow; row < end; ++row) {
        if (std::ranges::all_of(sheet.rows[row], isBlank))
            continue;
        seen.insert(toText(sheet.at(row, column)));
        ++count;
    }
    // A few repeats are faults to be shown, and no reason to pass over the column.
    return seen.size() * 10 >= count * 9;
}

/// The first column of texts that tells the rows apart. Sizes that happen to differ would make a poor key.
void MappingModel::proposeKey()
{
    m_request.keys.clear();
    const QList<ColumnMapping> &columns = m_request.layout.columns;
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
    return parent.isValid() ? 0 : int(m_request.layout.columns.size());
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
               ? columnLetters(section)
               : QStringList{tr("Heading"), tr("Goes to"), tr("Given in"), tr("Key")}.value(section);
}

QString MappingModel::textOf(const ColumnMapping &mapping, Column column) const
{
    if (column == Unit && mapping.target >= 0)
        return mapping.unit.isEmpty() ? headingOf(m_request.world, m_request.columns.at(mapping.target), {}).unit
                                      : mapping.unit;
    return column == Heading ? mapping.heading : column == Target ? targetName(mapping.target) : QString();
}

QVariant MappingModel::data(const QModelIndex &index, int role) const
{
    const ColumnMapping &mapping = m_request.layout.columns.at(index.row());
    const auto column = Column(index.column());
    const bool isUnused = column == Target && mapping.target < 0;
    switch (role) {
    case Qt::EditRole:
        return column == Target ? QVariant(int(mapping.target + 1)) : textOf(mapping, column);
    case Qt::DisplayRole:
        return textOf(mapping, column);
    case Qt::ToolTipRole:
        if (const QString text = isUnused && !mapping.whyUnused.isEmpty() ? tr("Not used: %1.").arg(mapping.whyUnused)
                                                                          : textOf(mapping, column);
            !text.isEmpty())
            return u"<p>%1</p>"_s.arg(text.toHtmlEscaped());
        return {};
    case Qt::DecorationRole:
        return isUnused && !mapping.heading.isEmpty() ? Marks::sign(Severity::Warning) : QVariant();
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
    const ColumnMapping &mapping = m_request.layout.columns.at(index.row());
    if (index.column() == Key)
        return canBeKey(mapping) ? flags | Qt::ItemIsUserCheckable : Qt::ItemFlags();
    return flags.setFlag(Qt::ItemIsEditable,
                         index.column() == Target || (index.column() == Unit && !textOf(mapping, Unit).isEmpty()));
}

void MappingModel::retarget(qsizetype column, qsizetype target)
{
    QList<ColumnMapping> &columns = m_request.layout.columns;
    if (const qsizetype former = target < 0 ? -1 : m_request.layout.sourceOf(target); former >= 0)
        columns[former] = {columns[former].heading};
    const bool isMeasure = target >= 0 && !headingOf(m_request.world, m_request.columns.at(target), {}).unit.isEmpty();
    const QString heading = columns[column].heading;
    columns[column] = {heading, target, isMeasure ? ColumnMatcher::unitIn(heading) : QString()};
    m_request.keys.removeIf([&](ElementId key) {
        return std::ranges::none_of(std::as_const(columns), [&](const ColumnMapping &each) {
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
    ColumnMapping &mapping = m_request.layout.columns[index.row()];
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
