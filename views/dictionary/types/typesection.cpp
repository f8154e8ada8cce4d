#include "views/dictionary/types/typesection.h"

#include "views/dictionary/types/typeform.h"
#include "views/shared/basics/labels.h"

#include <QPushButton>
#include <QScrollArea>
#include <QVBoxLayout>

namespace plib {

TypeSection::TypeSection(Session &session)
    : Section(session)
    , m_findings(new FindingsLabel(session))
    , m_form(new TypeForm(session))
    , m_values(new QPushButton(tr("Edit the Values")))
    , m_name(new QPushButton(tr("Make It a Named Type…")))
{
    m_name->setToolTip(tr("Other properties can then share it"));
    auto *buttons = new QHBoxLayout;
    buttons->addWidget(m_values);
    buttons->addWidget(m_name);
    buttons->addStretch();
    auto *content = new QWidget;
    auto *lines = new QVBoxLayout(content);
    lines->setContentsMargins(10, 8, 6, 6);
    lines->addWidget(m_form);
    lines->addWidget(m_findings);
    lines->addLayout(buttons);
    lines->addStretch(1);

    auto *area = new QScrollArea;
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(area);

    connect(m_values, &QPushButton::clicked, this, [this] { this->session().open({element(), Attribute::Values}); });
    connect(m_name, &QPushButton::clicked, this, &TypeSection::nameType);
}

bool TypeSection::appliesTo(ElementId id) const
{
    return session().dictionary().described<Property>(id) || session().dictionary().described<NamedType>(id);
}

QString TypeSection::title(ElementId /*id*/) const
{
    return tr("Type");
}

bool TypeSection::isHomeOf(Attribute attribute) const
{
    return attribute == Attribute::DataType || attribute == Attribute::Unit || attribute == Attribute::Format;
}

void TypeSection::fill(bool /*isOtherElement*/)
{
    const Element &shown = session().dictionary()[element()];
    m_form->setElement(element());
    m_values->setVisible(bool(ownInnermostType(shown).valueList));
    m_name->setVisible(shown.as<Property>() && shown.dataType() && shown.dataType()->kind != TypeKind::Named
                       && session().canEdit(element())
                       && !lockOn(session().document().comparison(), element(), Attribute::DataType));
}

void TypeSection::showFindings()
{
    m_findings->setFindings(session().document().findings().of(element()),
                            [this](const Finding &finding) { return isHomeOf(finding.attribute); });
}

void TypeSection::focusField(const Location &location)
{
    m_form->field(location.attribute)->setFocus();
}

void TypeSection::nameType()
{
    askForName(this, tr("Named Type"), session().printer().name(element()),
               [this, id = element()](const QString &name) {
                   session().document().edit(tr("Name the type “%1”").arg(name), {id, Attribute::DataType},
                                             [&](Maker &maker) { maker.nameTypeOf(id, name, session().language()); });
               });
}

} // namespace plib
