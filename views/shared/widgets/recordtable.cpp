#include "views/shared/widgets/recordtable.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QStyledItemDelegate>
#include <QTableWidget>

namespace plib {
namespace {

/// Hands over each change at once, so that the dialog can say what is amiss while the user types.
class RecordCell : public QStyledItemDelegate
{
public:
    RecordCell(std::optional<QStringList> choices, QObject *parent)
        : QStyledItemDelegate(parent)
        , m_choices(std::move(choices))
    {
    }

    QString displayText(const QVariant &value, const QLocale & /*locale*/) const override
    {
        return m_choices ? m_choices->value(value.toInt()) : value.toString();
    }

    QWidget *createEditor(QWidget *parent, const QStyleOptionViewItem & /*option*/,
                          const QModelIndex &index) const override
    {
        auto *self = const_cast<RecordCell *>(this);
        const QString title = index.model()->headerData(index.column(), Qt::Horizontal).toString();
        if (!m_choices) {
            auto *line = new QLineEdit(index.data().toString(), parent);
            line->setAccessibleName(title);
            connect(line, &QLineEdit::textEdited, self, [self, line] { emit self->commitData(line); });
            return line;
        }
        auto *box = new QComboBox(parent);
        box->setAccessibleName(title);
        box->addItems(*m_choices);
        box->setCurrentIndex(index.data().toInt());
        connect(box, &QComboBox::currentIndexChanged, self, [self, box] { emit self->commitData(box); });
        return box;
    }

    void setEditorData(QWidget * /*editor*/, const QModelIndex & /*index*/) const override {}

    void setModelData(QWidget *editor, QAbstractItemModel *model, const QModelIndex &index) const override
    {
        model->setData(index, editor->property(m_choices ? "currentIndex" : "text"));
    }

private:
    std::optional<QStringList> m_choices;
};

} // namespace

RecordTable::RecordTable(const QString &title, const QList<Column> &columns, const QList<QVariantList> &rows,
                         const QVariantList &blank)
    : m_table(new QTableWidget(0, int(columns.size()), this))
{
    m_table->setAccessibleName(title);
    m_table->setWordWrap(false);
    m_table->setTabKeyNavigation(false);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->setEditTriggers(m_table->editTriggers() | QAbstractItemView::SelectedClicked);
    m_table->verticalHeader()->hide();
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_table->setMinimumWidth(fontMetrics().averageCharWidth() * 22 * int(columns.size()));
    for (int column = 0; column < columns.size(); ++column) {
        m_table->setHorizontalHeaderItem(column, new QTableWidgetItem(columns[column].title));
        m_table->setItemDelegateForColumn(column, new RecordCell(columns[column].choices, this));
    }
    for (qsizetype row = 0; row < rows.size(); ++row)
        append(rows[row], row);

    auto *add = new QPushButton(tr("&Add"), this), *remove = new QPushButton(tr("&Remove"), this);
    add->setObjectName("add");
    add->setEnabled(std::ranges::none_of(
        columns, [](const Column &column) { return column.choices && column.choices->isEmpty(); }));
    remove->setEnabled(false);
    auto *buttons = new QHBoxLayout;
    for (QPushButton *button : {add, remove}) {
        button->setAutoDefault(false);
        buttons->addWidget(button);
    }
    buttons->addStretch();
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_table);
    layout->addLayout(buttons);

    connect(m_table, &QTableWidget::itemChanged, this, &RecordTable::changed);
    connect(m_table, &QTableWidget::currentCellChanged, remove, [remove](int row) { remove->setEnabled(row >= 0); });
    connect(add, &QPushButton::clicked, this, [this, blank] {
        append(blank, -1);
        m_table->setCurrentCell(m_table->rowCount() - 1, 0);
        m_table->setFocus();
        m_table->editItem(m_table->currentItem());
        emit changed();
    });
    connect(remove, &QPushButton::clicked, this, [this] {
        m_table->removeRow(m_table->currentRow());
        emit changed();
    });
}

void RecordTable::append(const QVariantList &cells, qsizetype former)
{
    // Nobody is to read half a row.
    const QSignalBlocker quiet(this);
    const int row = m_table->rowCount();
    m_table->insertRow(row);
    for (int column = 0; column < cells.size(); ++column) {
        auto *item = new QTableWidgetItem;
        item->setData(Qt::EditRole, cells[column]);
        item->setData(Qt::UserRole, former);
        m_table->setItem(row, column, item);
    }
}

QList<RecordTable::Record> RecordTable::records() const
{
    QList<Record> records;
    for (int row = 0; row < m_table->rowCount(); ++row) {
        Record record{.former = m_table->item(row, 0)->data(Qt::UserRole).value<qsizetype>()};
        for (int column = 0; column < m_table->columnCount(); ++column)
            record.cells.append(m_table->item(row, column)->data(Qt::EditRole));
        records.append(record);
    }
    return records;
}

} // namespace plib
