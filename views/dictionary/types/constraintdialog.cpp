#include "views/dictionary/types/constraintdialog.h"

#include "authoring/inputerror.h"
#include "authoring/types.h"
#include "dictionary/inheritance.h"
#include "views/shared/basics/labels.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QGroupBox>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>

namespace plib {

ConstraintDialog::ConstraintDialog(QWidget *parent, const Printer &printer)
    : QDialog(parent)
    , m_dictionary(printer.dictionary())
    , m_printer(m_dictionary, printer.language())
    , m_clauses(new QVBoxLayout)
    , m_preview(makePlainLabel())
    , m_buttons(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Constraint"));
    m_preview->setWordWrap(true);
    emphasize(*m_preview);
    auto *content = new QWidget;
    auto *lines = new QVBoxLayout(content);
    lines->setContentsMargins({});
    lines->addLayout(m_clauses);
    lines->addStretch(1);
    auto *area = new QScrollArea;
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(area, 1);
    layout->addWidget(m_preview);
    layout->addWidget(m_buttons);
    resize(560, 280);
    connect(m_buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

QList<ElementId> ConstraintDialog::subjectsOf(const Dictionary &dictionary, ElementId ofClass, ConstraintKind kind)
{
    QList<ElementId> subjects;
    for (const Member &member : applicableMembers(dictionary, ofClass, ElementKind::Property)) {
        const auto *property = dictionary.described<Property>(member.element);
        const DataType *type = property ? resolvedType(dictionary, property->type.get()) : nullptr;
        const bool suits = kind == ConstraintKind::Context         ? property && !property->conditions.isEmpty()
                           : kind == ConstraintKind::Configuration ? type && type->valueList
                                                                   : !constraintsFor(dictionary, type).isEmpty();
        if (suits)
            subjects.append(member.element);
    }
    return subjects;
}

void ConstraintDialog::addClause(QVBoxLayout &layout, qsizetype group, ClauseForm *form)
{
    m_groups.resize(std::max(m_groups.size(), group + 1));
    layout.insertWidget(int(m_groups[group].size()), form);
    m_groups[group].append(form);
    // Else the dialog would open on OK, which is older than its clauses.
    if (isVisible() || !focusWidget())
        form->takeFocus();
    connect(form, &ClauseForm::changed, this, &ConstraintDialog::preview);
}

void ConstraintDialog::addGroup(const QString &title, const QList<ElementId> &properties, ClauseForm::Kinds kinds,
                                const QList<Filter> &start, qsizetype fewest)
{
    const qsizetype group = m_groups.size();
    m_groups.emplace_back();
    auto *box = new QGroupBox(title);
    auto *layout = new QVBoxLayout(box);
    auto *more = new QPushButton(tr("And…")), *fewer = new QPushButton(tr("Remove the Last"));
    auto *buttons = new QHBoxLayout;
    for (QPushButton *button : {more, fewer}) {
        button->setAutoDefault(false);
        buttons->addWidget(button);
    }
    buttons->addStretch();
    layout->addLayout(buttons);
    m_clauses->addWidget(box);

    const auto add = [=, this](const Filter &filter) {
        addClause(*layout, group, new ClauseForm(m_printer, properties, kinds, filter));
        fewer->setEnabled(m_groups[group].size() > fewest);
    };
    fewer->setEnabled(false);
    std::ranges::for_each(start, add);
    connect(more, &QPushButton::clicked, this, [this, add] {
        add({});
        preview();
    });
    connect(fewer, &QPushButton::clicked, this, [=, this] {
        delete m_groups[group].takeLast();
        fewer->setEnabled(m_groups[group].size() > fewest);
        preview();
    });
    resize(580, 260 + 150 * int(m_groups.size()));
}

QList<Filter> ConstraintDialog::read(qsizetype group) const
{
    QList<Filter> filters;
    for (const ClauseForm *form : m_groups[group])
        filters.append(form->read());
    return filters;
}

Constraint ConstraintDialog::read(Constraint start) const
{
    const QList<Filter> first = read(0);
    if (start.kind == ConstraintKind::Integrity) {
        std::tie(start.property, start.domain) = std::tie(first.first().property, first.first().domain);
    } else if (start.kind == ConstraintKind::Configuration) {
        start.precondition = first;
        start.postcondition = read(1);
    } else {
        const QList<Box<Constraint>> old = std::exchange(start.context, {});
        for (const Filter &filter : first) {
            Constraint inner = old.value(start.context.size()).valueOrDefault();
            std::tie(inner.property, inner.domain) = std::tie(filter.property, filter.domain);
            start.context.append(std::move(inner));
        }
    }
    return start;
}

void ConstraintDialog::preview()
{
    bool isComplete = true;
    try {
        m_preview->setText(m_sentence().toString());
    } catch (const InputError &error) {
        m_preview->setText(error.message);
        isComplete = false;
    }
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(isComplete);
}

void ConstraintDialog::editOfType(QWidget *parent, const Printer &printer, const DataType &type,
                                  const Box<DomainConstraint> &start,
                                  const std::function<void(const DomainConstraint &)> &answer)
{
    auto *dialog = new ConstraintDialog(parent, printer);
    dialog->addClause(*dialog->m_clauses, 0, new ClauseForm(dialog->m_printer, type, start));
    dialog->m_sentence = [dialog] {
        return Phrase::format(tr("Values must be: %1"), {dialog->m_printer.print(dialog->read(0).first().domain)});
    };
    connect(dialog, &QDialog::accepted, parent, [dialog, answer] { answer(*dialog->read(0).first().domain); });
    dialog->preview();
    dialog->open();
}

void ConstraintDialog::editOfClass(QWidget *parent, const Printer &printer, ElementId ofClass, const Constraint &start,
                                   const std::function<void(const Constraint &)> &answer)
{
    using enum ClauseForm::Kinds;
    auto *dialog = new ConstraintDialog(parent, printer);
    const QList<ElementId> subjects = subjectsOf(printer.dictionary(), ofClass, start.kind);
    if (start.kind == ConstraintKind::Integrity) {
        dialog->addClause(*dialog->m_clauses, 0,
                          new ClauseForm(dialog->m_printer, subjects, All, {start.property, start.domain}));
    } else if (start.kind == ConstraintKind::Configuration) {
        const bool isNew = start.postcondition.isEmpty();
        dialog->addGroup(tr("If"), subjects, OnlyEnumeration,
                         isNew ? QList{Filter{subjects.value(0)}} : start.precondition, 0);
        dialog->addGroup(tr("Then"), subjects, OnlyEnumeration,
                         isNew ? QList{Filter{subjects.value(1)}} : start.postcondition, 1);
    } else {
        QList<Filter> clauses;
        for (const Box<Constraint> &inner : start.context)
            clauses.append({inner->property, inner->domain});
        const auto *dependent = printer.dictionary().described<Property>(start.property);
        dialog->addGroup(tr("Its conditions"), dependent ? dependent->conditions : QList<ElementId>(), All,
                         clauses.isEmpty() ? QList{Filter()} : clauses, 1);
    }
    auto *identifier = new QLineEdit(start.identifier.value_or(QString()));
    identifier->setPlaceholderText(tr("optional"));
    auto *form = new QFormLayout;
    form->addRow(tr("&Identifier:"), identifier);
    dialog->m_clauses->addLayout(form);

    dialog->m_sentence = [dialog, start] { return dialog->m_printer.print(dialog->read(start)); };
    connect(dialog, &QDialog::accepted, parent, [dialog, start, identifier, answer] {
        Constraint result = dialog->read(start);
        result.identifier = identifier->text().isEmpty() ? std::nullopt : std::optional(identifier->text());
        answer(result);
    });
    dialog->preview();
    dialog->open();
}

} // namespace plib
