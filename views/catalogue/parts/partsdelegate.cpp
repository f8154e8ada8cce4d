#include "views/catalogue/parts/partsdelegate.h"

#include "views/catalogue/parts/partsmodel.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QCompleter>
#include <QLineEdit>

namespace plib {
namespace {

QLineEdit &lineOfEditor(QWidget &editor)
{
    auto *box = qobject_cast<QComboBox *>(&editor);
    return box ? *box->lineEdit() : static_cast<QLineEdit &>(editor);
}

const PartSheet &sheetBehind(const QModelIndex &index)
{
    return static_cast<const PartsModel *>(index.model())->sheet();
}

} // namespace

void PartsDelegate::retype(QWidget &editor, const QString &text)
{
    QLineEdit &line = lineOfEditor(editor);
    line.setText(text);
    line.setModified(true);
    line.selectAll();
}

QWidget *PartsDelegate::createEditor(QWidget *parent, const QStyleOptionViewItem &option,
                                     const QModelIndex &index) const
{
    const PartSheet &sheet = sheetBehind(index);
    const DataType type = sheet.column(index.column()).type.valueOrDefault();
    // Editors report through the delegate, which Qt hands out as const.
    auto *self = const_cast<PartsDelegate *>(this);
    QWidget *editor = sheet.isCoded(index.column()) ? self->createChoice(parent, sheet.choices(index.column()))
                                                    : CellDelegate::createEditor(parent, option, index);
    editor->setAccessibleName(sheet.heading(index.column()).toString());
    if (type.kind == TypeKind::Aggregate)
        self->offerMembers(editor, index);
    else if (type.kind == TypeKind::Date)
        lineOfEditor(*editor).setPlaceholderText(tr("YYYY-MM-DD"));
    return editor;
}

QWidget *PartsDelegate::createChoice(QWidget *parent, const QStringList &choices)
{
    auto *box = new QComboBox(parent);
    box->setEditable(true);
    box->setInsertPolicy(QComboBox::NoInsert);
    box->addItems(choices);
    box->setMaxVisibleItems(16);
    box->completer()->setCompletionMode(QCompleter::PopupCompletion);
    box->completer()->setFilterMode(Qt::MatchContains);
    connect(box, &QComboBox::currentIndexChanged, box, [box] { box->lineEdit()->setModified(true); });
    connect(box, &QComboBox::textActivated, this, [this, box] {
        box->lineEdit()->setModified(true);
        emit commitData(box);
    });
    connect(box->completer(), qOverload<const QString &>(&QCompleter::activated), box,
            [box] { box->lineEdit()->setModified(true); });
    return box;
}

void PartsDelegate::offerMembers(QWidget *editor, const QPersistentModelIndex &index)
{
    auto *line = static_cast<QLineEdit *>(editor);
    line->setPlaceholderText(tr("first; second; …"));
    QAction *members = line->addAction(QApplication::style()->standardIcon(QStyle::SP_FileDialogListView),
                                       QLineEdit::TrailingPosition);
    members->setShortcut(Qt::ALT | Qt::Key_Down);
    members->setShortcutContext(Qt::WidgetShortcut);
    members->setToolTip(tr("Edit as a list (%1)").arg(members->shortcut().toString(QKeySequence::NativeText)));
    connect(members, &QAction::triggered, this, [this, line, index] {
        line->setModified(false);
        emit closeEditor(line);
        emit membersRequested(index, line->text());
    });
}

void PartsDelegate::setEditorData(QWidget *editor, const QModelIndex &index) const
{
    const QString text = index.data(Qt::EditRole).toString();
    QLineEdit &line = lineOfEditor(*editor);
    if (auto *box = qobject_cast<QComboBox *>(editor)) {
        const CellFormat &format = sheetBehind(index).format(index.column());
        const Value value = format.read(text).value;
        int chosen = -1;
        for (int row = 0; chosen < 0 && value != Value() && row < box->count(); ++row)
            chosen = format.read(box->itemText(row)).value == value ? row : -1;
        box->setCurrentIndex(chosen);
        line.setText(chosen < 0 ? text : box->currentText());
    } else {
        line.setText(text);
    }
    line.selectAll();
}

void PartsDelegate::setModelData(QWidget *editor, QAbstractItemModel *model, const QModelIndex &index) const
{
    CellDelegate::setModelData(&lineOfEditor(*editor), model, index);
}

void PartsDelegate::updateEditorGeometry(QWidget *editor, const QStyleOptionViewItem &option, const QModelIndex &) const
{
    QRect rect = option.rect;
    if (auto *box = qobject_cast<QComboBox *>(editor)) {
        const int most = option.fontMetrics.averageCharWidth() * 48;
        const int wanted = std::min(most, box->view()->sizeHintForColumn(0) + 2 * rect.height());
        box->view()->setMinimumWidth(wanted);
        rect.setWidth(std::max(rect.width(), std::min(wanted, editor->parentWidget()->width() - rect.left())));
    }
    editor->setGeometry(rect);
}

} // namespace plib
