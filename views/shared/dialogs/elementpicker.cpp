#include "views/shared/dialogs/elementpicker.h"

#include "dictionary/search.h"
#include "views/shared/basics/labels.h"
#include "views/shared/basics/richtext.h"

#include <QApplication>
#include <QDialogButtonBox>
#include <QKeyEvent>
#include <QLineEdit>
#include <QListView>
#include <QPushButton>
#include <QVBoxLayout>

namespace plib {

ChoiceModel::ChoiceModel(Language language, bool hasTicks, QObject *parent)
    : QAbstractListModel(parent)
    , m_language(std::move(language))
    , m_hasTicks(hasTicks)
{
}

void ChoiceModel::setChoices(Dictionary dictionary, QList<ElementId> choices, QList<ElementId> ticked)
{
    m_dictionary = std::move(dictionary);
    m_choices = std::move(choices);
    m_ticked = std::move(ticked);
    setFilter(m_filter);
}

void ChoiceModel::setFilter(const QString &filter)
{
    beginResetModel();
    m_filter = filter;
    m_shown = m_choices;
    if (const QStringList words = foldedForSearch(filter).split(u' ', Qt::SkipEmptyParts); !words.isEmpty()) {
        m_shown.removeIf([&](ElementId id) {
            const QString text = foldedForSearch(textOf(id));
            return !std::ranges::all_of(words, [&text](const QString &word) { return text.contains(word); });
        });
    }
    endResetModel();
}

QString ChoiceModel::textOf(ElementId id) const
{
    const QString name = onOneLine(Printer(m_dictionary, m_language).name(id));
    const Element *element = m_dictionary.find(id);
    return !element || name == element->code ? name : u"%1  ·  %2"_s.arg(name, element->code);
}

int ChoiceModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_shown.size());
}

QVariant ChoiceModel::data(const QModelIndex &index, int role) const
{
    const ElementId id = at(index);
    if (role == Qt::DisplayRole)
        return textOf(id);
    if (role == Qt::ToolTipRole && m_dictionary.find(id))
        return toToolTip(m_dictionary[id].definition.shown(m_language));
    if (role == Qt::CheckStateRole && m_hasTicks)
        return m_ticked.contains(id) ? Qt::Checked : Qt::Unchecked;
    return {};
}

bool ChoiceModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    if (role != Qt::CheckStateRole || !index.isValid())
        return false;
    m_ticked.removeAll(at(index));
    if (value.toInt() == Qt::Checked)
        m_ticked.append(at(index));
    emit dataChanged(index, index, {role});
    return true;
}

Qt::ItemFlags ChoiceModel::flags(const QModelIndex &index) const
{
    return QAbstractListModel::flags(index)
           | (m_hasTicks && index.isValid() ? Qt::ItemIsUserCheckable : Qt::NoItemFlags);
}

ElementPicker::ElementPicker(QWidget *parent, const Printer &printer, const Question &question, bool takesSeveral)
    : QDialog(parent)
    , m_model(new ChoiceModel(printer.language(), takesSeveral, this))
    , m_filter(new QLineEdit)
    , m_list(new QListView)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(question.title);
    m_model->setChoices(printer.dictionary(), question.choices, question.chosen);
    m_filter->setPlaceholderText(tr("Filter by name or code"));
    m_filter->setAccessibleName(tr("Filter"));
    m_filter->setClearButtonEnabled(true);
    m_filter->installEventFilter(this);
    m_list->setModel(m_model);
    m_list->setUniformItemSizes(true);
    m_list->setAccessibleName(question.title);
    const QModelIndex chosen = m_model->indexOf(question.chosen.value(0));
    m_list->setCurrentIndex(chosen.isValid() ? chosen : m_model->index(0));

    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_filter);
    if (question.choices.isEmpty())
        layout->addWidget(makeHint(question.whenNone), 1);
    layout->addWidget(m_list, 1);
    layout->addWidget(buttons);
    m_filter->setHidden(question.choices.isEmpty());
    m_list->setHidden(question.choices.isEmpty());
    resize(460, question.choices.isEmpty() ? 160 : 440);

    QLabel *noMatch = makeHint(tr("None of those that can be chosen here has such a name or code."));
    (new QVBoxLayout(m_list->viewport()))->addWidget(noMatch);
    const auto follow = [this, buttons, noMatch, takesSeveral] {
        noMatch->setVisible(m_model->rowCount() == 0);
        buttons->button(QDialogButtonBox::Ok)->setEnabled(takesSeveral || m_list->currentIndex().isValid());
    };
    follow();
    connect(m_filter, &QLineEdit::textChanged, this, [this, follow](const QString &text) {
        m_model->setFilter(text);
        m_list->setCurrentIndex(m_model->index(0));
        follow();
    });
    connect(m_list, &QListView::doubleClicked, this, [this, takesSeveral](const QModelIndex &index) {
        if (takesSeveral)
            m_model->setData(index, Qt::Checked, Qt::CheckStateRole);
        accept();
    });
    connect(buttons, &QDialogButtonBox::accepted, this, [this, takesSeveral, chosen = question.chosen] {
        // Whoever types a name and presses Enter means that element.
        if (takesSeveral && !m_filter->text().isEmpty() && m_model->rowCount() == 1 && m_model->ticked() == chosen)
            m_model->setData(m_model->index(0), Qt::Checked, Qt::CheckStateRole);
        accept();
    });
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    m_filter->setFocus();
    open();
}

bool ElementPicker::eventFilter(QObject *watched, QEvent *event)
{
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent *>(event)->key() : 0;
    if (key != Qt::Key_Down && key != Qt::Key_Up)
        return QDialog::eventFilter(watched, event);
    QApplication::sendEvent(m_list, event);
    return true;
}

void ElementPicker::askForOne(QWidget *parent, const Printer &printer, const Question &question,
                              const std::function<void(ElementId)> &answer)
{
    auto *picker = new ElementPicker(parent, printer, question, false);
    connect(picker, &QDialog::accepted, parent,
            [picker, answer] { answer(picker->m_model->at(picker->m_list->currentIndex())); });
}

void ElementPicker::askForSeveral(QWidget *parent, const Printer &printer, const Question &question,
                                  const std::function<void(const QList<ElementId> &)> &answer)
{
    auto *picker = new ElementPicker(parent, printer, question, true);
    connect(picker, &QDialog::accepted, parent, [picker, answer] { answer(picker->m_model->ticked()); });
}

} // namespace plib
