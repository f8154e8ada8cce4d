#include "views/dictionary/members/propertiessection.h"

#include "authoring/editing.h"
#include "authoring/members.h"
#include "authoring/types.h"
#include "views/dictionary/members/caseofmenu.h"
#include "views/dictionary/members/propertiesmodel.h"
#include "views/shared/basics/richtext.h"
#include "views/shared/dialogs/elementpicker.h"
#include "views/shared/widgets/actionbar.h"
#include "views/shared/widgets/linefield.h"
#include "views/shared/widgets/phrasetable.h"

#include <QCheckBox>
#include <QInputDialog>
#include <QLayout>
#include <QMenu>

namespace plib {

PropertiesSection::PropertiesSection(Session &session)
    : PropertiesSection(session, new PropertiesModel(session))
{
}

PropertiesSection::PropertiesSection(Session &session, PropertiesModel *model)
    : TableSection(session, model)
    , m_properties(model)
{
    auto *listsVisible = new QCheckBox(tr("Also list properties that are visible here but do not apply"));
    layout()->addWidget(listsVisible);
    connect(listsVisible, &QCheckBox::toggled, this, [this, model](bool isChecked) {
        model->setListsVisible(isChecked);
        invalidate();
    });

    ActionBar &bar = actionBar();
    const auto canEdit = [this] { return isEditable(); };
    const auto isOwn = [this] { return bool(selectedOwn()); };
    bar.addMenu(tr("Add"), canEdit, [this](QMenu &menu) { fillAddMenu(menu); });
    bar.add(
        tr("Remove"), Qt::CTRL | Qt::Key_Delete, [this] { return bool(selectedOwn(true)); },
        [this] {
            const ElementId id = selectedOwn(true);
            change(tr("Remove “%1” from the class"), id,
                   [&](Dictionary &dictionary) { dropMember(dictionary, element(), id); });
        });
    bar.add(tr("Up"), Qt::ALT | Qt::Key_Up, isOwn, [this] { shift(-1); });
    bar.add(tr("Down"), Qt::ALT | Qt::Key_Down, isOwn, [this] { shift(1); });
    bar.addMenu(tr("Move To"), isOwn, [this](QMenu &menu) { fillMoveMenu(menu); });
    bar.addSeparator();
    bar.addMenu(
        tr("Class Value"), [this] { return isEditable() && selected().element; },
        [this](QMenu &menu) { fillClassValueMenu(menu); });
    bar.addMenu(tr("Case Of"), canEdit,
                [this](QMenu &menu) { CaseOfMenu(this, this->session(), element()).fill(menu); });
    bar.serve(table());
}

bool PropertiesSection::isEditable() const
{
    return session().canEdit(element()) && appliesTo(element())
           && holdsItems(session().dictionary()[element()].as<Class>()->kind);
}

Member PropertiesSection::selected() const
{
    return m_properties->applicableAt(selectedEntry());
}

ElementId PropertiesSection::selectedOwn(bool orImported) const
{
    const Member member = selected();
    return isEditable() && member.from == element() && (orImported || !member.isImported) ? member.element
                                                                                          : ElementId();
}

bool PropertiesSection::change(const QString &pattern, ElementId property, const std::function<void(Dictionary &)> &how)
{
    return session().document().edit(pattern.arg(session().printer().name(property).simplified()),
                                     {element(), Attribute::Properties},
                                     [&how](Maker &maker) { how(maker.dictionary()); });
}

void PropertiesSection::fillAddMenu(QMenu &menu)
{
    menu.addAction(tr("&New Property…"), this, [this] { create(PropertyKind::NonDependent); });
    menu.addAction(tr("New &Condition…"), this, [this] { create(PropertyKind::Condition); });
    menu.addAction(tr("From the &Visible Ones…"), this, &PropertiesSection::addVisible);
}

void PropertiesSection::create(PropertyKind kind)
{
    askForName(this, kind == PropertyKind::Condition ? tr("New Condition") : tr("New Property"), {},
               [this, kind](const QString &name) {
                   ElementId id;
                   if (session().document().edit(
                           tr("Add “%1”").arg(name), {element(), Attribute::Properties},
                           [&](Maker &maker) { id = maker.addProperty(element(), kind, name, session().language()); }))
                       session().open({id, Attribute::Definition, session().language()});
               });
}

void PropertiesSection::addVisible()
{
    const ElementPicker::Question question{tr("Add Properties"),
                                           tr("Every property that is visible in this class already applies to it."),
                                           addableMembers(session().dictionary(), element(), ElementKind::Property)};
    ElementPicker::askForSeveral(this, session().printer(), question, [this](const QList<ElementId> &ids) {
        session().document().edit(tr("Add properties to the class"), {element(), Attribute::Properties},
                                  [&](Maker &maker) {
                                      for (const ElementId id : ids)
                                          makeApplicable(maker.dictionary(), element(), id);
                                  });
    });
}

void PropertiesSection::shift(int step)
{
    const ElementId id = selectedOwn();
    const QList<ElementId> &own = session().dictionary()[element()].as<Class>()->properties;
    const qsizetype from = own.indexOf(id), to = from + step;
    const auto move = [&](Dictionary &dictionary) {
        changeDetails<Class>(dictionary, element(), [&](Class &details) { details.properties.move(from, to); });
    };
    if (to >= 0 && to < own.size() && change(tr("Reorder “%1”"), id, move))
        selectEntry(to);
}

void PropertiesSection::fillMoveMenu(QMenu &menu)
{
    constexpr qsizetype mostAncestors = 20;
    const ElementId id = selectedOwn();
    const Dictionary &dictionary = session().dictionary();
    for (const ElementId ancestor : lineageOf(dictionary, element()).mid(1, mostAncestors)) {
        QAction *item = menu.addAction(
            tr("Up to “%1”").arg(withoutMnemonics(onOneLine(session().printer().name(ancestor)))), this,
            [this, id, ancestor] {
                change(tr("Move “%1” up"), id, [&](Dictionary &edited) { makeApplicable(edited, ancestor, id); });
            });
        item->setEnabled(session().canEdit(ancestor));
    }
    menu.addAction(tr("Down to Subclasses…"), this, [this, id] { moveToSubclasses(id); })
        ->setEnabled(!dictionary.usersOf(element(), Relation::Superclass).isEmpty());
}

void PropertiesSection::moveToSubclasses(ElementId property)
{
    const QList<ElementId> subclasses = session().dictionary().usersOf(element(), Relation::Superclass);
    ElementPicker::askForSeveral(this, session().printer(),
                                 {tr("Subclasses That Keep the Property"), {}, subclasses, subclasses},
                                 [this, property](const QList<ElementId> &ids) {
                                     change(tr("Move “%1” down"), property, [&](Dictionary &dictionary) {
                                         moveDown(dictionary, element(), property, ids);
                                     });
                                 });
}

void PropertiesSection::fillClassValueMenu(QMenu &menu)
{
    const Dictionary &dictionary = session().dictionary();
    const ElementId id = selected().element;
    const Class &details = *dictionary[element()].as<Class>();
    const DataType *type = resolvedType(dictionary, dictionary[id].dataType());
    const bool is1998 = dictionary.edition() == Edition::Of1998;
    const bool suits = !type || (is1998 ? type->kind == TypeKind::CodeList : isSimple(type->kind));
    const bool isSelector = selectorsOf(dictionary, element()).contains(id),
               isOwnSelector = details.selectors.contains(id);

    QAction *declare = menu.addAction(tr("Class-Valued From Here Down"), this, [this, id](bool isChecked) {
        change(tr("Class-valued: “%1”"), id,
               [&](Dictionary &edited) { setClassValued(edited, element(), id, isChecked); });
    });
    declare->setCheckable(true);
    declare->setChecked(isOwnSelector);
    declare->setEnabled(isOwnSelector || (suits && !isSelector && selectedOwn(!is1998)));
    menu.addAction(tr("Set This Class's Value…"), this, [this, id] { askForClassValue(id); })
        ->setEnabled(isSelector && suits);
    menu.addAction(tr("Remove This Class's Value"), this,
                   [this, id] {
                       change(tr("Class value of “%1”"), id,
                              [&](Dictionary &edited) { setClassValue(edited, element(), id, {}); });
                   })
        ->setEnabled(details.constantOf(id));
    if (!isSelector && !declare->isEnabled())
        menu.addSection(suits    ? tr("Do this in the class that lists it")
                        : is1998 ? tr("Only for a list of codes")
                                 : tr("Only for a simple type"));
}

void PropertiesSection::askForClassValue(ElementId property)
{
    const Box<DataType> declared = session().dictionary().described<Property>(property)
                                       ? session().dictionary()[property].as<Property>()->type
                                       : Box<DataType>();
    const DataType *type = resolvedType(session().dictionary(), declared.get());
    QStringList choices, codes;
    for (const ListedValue &value : type ? type->valueList.valueOrDefault().values : QList<ListedValue>()) {
        codes.append(Printer::code(value.code));
        choices.append(onOneLine(u"%1 = %2"_s.arg(codes.last(), value.meaning.preferred.shown(session().language()))));
    }
    auto *dialog = new QInputDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Class Value"));
    dialog->setLabelText(tr("&Value for this class and all below it:"));
    dialog->setComboBoxItems(choices);
    connect(dialog, &QInputDialog::textValueSelected, this, [=, this](const QString &text) {
        change(tr("Class value of “%1”"), property, [&](Dictionary &dictionary) {
            setClassValue(dictionary, element(), property,
                          valueFrom(dictionary, codes.value(choices.indexOf(text), text), declared.get()));
        });
    });
    dialog->open();
}

} // namespace plib
