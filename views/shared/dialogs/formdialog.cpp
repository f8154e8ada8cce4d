#include "views/shared/dialogs/formdialog.h"

#include "views/shared/basics/labels.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace plib {

FormDialog::FormDialog(const QString &title, QWidget *parent)
    : QDialog(parent)
    , m_form(new QFormLayout)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(title);
    setMinimumWidth(fontMetrics().averageCharWidth() * 76);
    m_form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    (new QVBoxLayout(this))->addLayout(m_form, 1);
}

void FormDialog::addHeading(const QString &text)
{
    QLabel *heading = makePlainLabel(text);
    emphasize(*heading);
    heading->setContentsMargins(0, m_form->rowCount() > 0 ? 6 : 0, 0, 0);
    m_form->addRow(heading);
}

void FormDialog::addField(const QString &label, const char *name, QWidget *field, QFormLayout *form)
{
    field->setObjectName(name);
    field->setAccessibleName(QString(label).remove(u'&'));
    (form ? form : m_form)->addRow(label, field);
}

QLineEdit *FormDialog::addLine(const QString &label, const char *name, const QString &text, QFormLayout *form)
{
    auto *line = new QLineEdit(text);
    line->setCursorPosition(0);
    addField(label, name, line, form);
    connect(line, &QLineEdit::textChanged, this, &FormDialog::changed);
    return line;
}

void FormDialog::ask(Fault fault, const std::function<void()> &apply)
{
    QLabel *message = makeParagraph();
    message->setObjectName("fault");
    // With room for a long sentence, so that the fields stay put while the user types.
    message->setMinimumHeight(fontMetrics().lineSpacing() * 2);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    layout()->addWidget(message);
    layout()->addWidget(buttons);
    buttons->button(QDialogButtonBox::Ok)->setDefault(true);

    const auto check = [message, buttons, fault = std::move(fault)] {
        message->setText(fault());
        buttons->button(QDialogButtonBox::Ok)->setEnabled(message->text().isEmpty());
    };
    check();
    connect(this, &FormDialog::changed, message, check);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::accepted, this, apply);
    open();
}

std::optional<QString> optionalFrom(const QString &typed, const std::optional<QString> &former)
{
    if (typed == former.value_or(QString()))
        return former;
    return typed.trimmed().isEmpty() ? std::nullopt : std::optional(typed.trimmed());
}

QStringList itemsOfLine(const QString &line)
{
    QStringList items;
    for (const QString &item : line.split(u';')) {
        if (!item.trimmed().isEmpty())
            items.append(item.trimmed());
    }
    return items;
}

} // namespace plib
