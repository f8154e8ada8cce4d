#include "views/dictionary/description/attributechanger.h"

#include "authoring/editing.h"
#include "authoring/inputerror.h"
#include "authoring/members.h"
#include "dictionary/inheritance.h"
#include "views/dictionary/description/detaildialogs.h"
#include "views/dictionary/members/caseofmenu.h"
#include "views/shared/dialogs/elementpicker.h"
#include "views/shared/widgets/linefield.h"

#include <QMenu>

namespace plib {

AttributeChanger::AttributeChanger(QWidget *parent, Session &session, ElementId id, Attribute attribute)
    : m_parent(parent)
    , m_session(&session)
    , m_element(id)
    , m_attribute(attribute)
{
}

bool AttributeChanger::canChange(const Element &element, Attribute attribute, Edition edition)
{
    if (!element.isEditable() || !infoOf(attribute).appliesTo(element))
        return false;
    const bool isItem = element.as<Class>() && holdsItems(element.as<Class>()->kind);
    switch (attribute) {
    case Attribute::Scope:
        return !element.as<Catalogue>() && !element.as<DictionaryHeader>();
    case Attribute::Superclass:
    case Attribute::Types:
    case Attribute::CaseOf:
        return isItem;
    case Attribute::Documents:
        return isItem && edition == Edition::Of1998;
    case Attribute::Imports:
        return isItem && element.as<Class>()->caseOf;
    case Attribute::Selectors:
        return isItem && !element.as<Class>()->selectors.isEmpty();
    case Attribute::Constants:
        return isItem && !element.as<Class>()->constants.isEmpty();
    case Attribute::Categories:
        return !isItem;
    case Attribute::Conditions:
        return element.as<Property>()->kind != PropertyKind::Condition;
    case Attribute::Unit:
        return isMeasure(ownInnermostType(element).kind);
    case Attribute::Format:
        return isSimple(ownInnermostType(element).kind);
    case Attribute::DataType:
    case Attribute::Source:
    case Attribute::Icon:
        return true;
    default:
        return hasDetailDialog(element, attribute, edition);
    }
}

void AttributeChanger::start() const
{
    switch (m_attribute) {
    case Attribute::Scope:
        return chooseScope();
    case Attribute::Superclass:
        return chooseSuperclass();
    case Attribute::Categories:
        return chooseCategories();
    case Attribute::Conditions:
        return chooseConditions();
    case Attribute::Types:
        return chooseMembers(ElementKind::Type);
    case Attribute::Documents:
        return chooseMembers(ElementKind::Document);
    case Attribute::CaseOf:
    case Attribute::Imports:
        return popUp([this](QMenu &menu) { CaseOfMenu(m_parent, *m_session, m_element).fill(menu); });
    case Attribute::Selectors:
    case Attribute::Constants:
        return m_session->open({m_element, Attribute::Properties});
    case Attribute::DataType:
    case Attribute::Unit:
    case Attribute::Format:
        return m_session->open({m_element, m_attribute});
    case Attribute::Source:
    case Attribute::Icon:
        return popUp([this](QMenu &menu) { offerSources(menu); });
    default:
        return openDetailDialog(m_parent, *m_session, m_element, m_attribute);
    }
}

void AttributeChanger::popUp(const std::function<void(QMenu &)> &fill) const
{
    auto *menu = new QMenu(m_parent);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    fill(*menu);
    menu->popup(m_parent->mapToGlobal(m_parent->rect().bottomLeft()));
}

void AttributeChanger::edit(const std::function<void(Dictionary &)> &change) const
{
    m_session->document().edit(
        tr("%1 of “%2”").arg(infoOf(m_attribute).label(), m_session->printer().name(m_element).simplified()),
        {m_element, m_attribute}, [&change](Maker &maker) { change(maker.dictionary()); });
}

void AttributeChanger::chooseScope() const
{
    QList<ElementId> choices = dictionary().ids(element().as<Class>() ? ElementKind::Supplier : ElementKind::Class);
    // It has to stay visible wherever it is listed.
    for (const ElementId user : dictionary().usersOf(m_element, Relation::Applicable))
        choices = without(choices, without(choices, lineageOf(dictionary(), user)));
    choices.removeIf([this](ElementId id) {
        return dictionary()[id].as<Class>() && !holdsItems(dictionary()[id].as<Class>()->kind);
    });
    ElementPicker::askForOne(
        m_parent, m_session->printer(),
        {infoOf(m_attribute).label(), tr("No class is above all that list it."), choices, {element().scope}},
        [self = *this](ElementId id) {
            self.edit([&](Dictionary &edited) {
                changeElement(edited, self.m_element, [id](Element &each) { each.scope = id; });
            });
        });
}

void AttributeChanger::chooseSuperclass() const
{
    const auto move = [self = *this](ElementId parent) {
        self.edit([&](Dictionary &edited) { moveClass(edited, self.m_element, parent); });
    };
    popUp([&](QMenu &menu) {
        menu.addAction(tr("Another Class…"), m_parent, [self = *this, move] {
            const Dictionary &all = self.dictionary();
            QList<ElementId> choices = without(all.ids(ElementKind::Class), branchOf(all, self.m_element));
            choices.removeIf([&all](ElementId id) { return !holdsItems(all[id].as<Class>()->kind); });
            ElementPicker::askForOne(self.m_parent, self.m_session->printer(),
                                     {tr("Superclass"),
                                      tr("There is no class outside this one's branch."),
                                      choices,
                                      {self.element().as<Class>()->superclass}},
                                     move);
        });
        menu.addAction(tr("None: Make It a Root"), m_parent, [move] { move({}); })
            ->setEnabled(bool(element().as<Class>()->superclass));
    });
}

void AttributeChanger::chooseCategories() const
{
    QList<ElementId> choices = dictionary().ids(ElementKind::Class);
    choices.removeIf([this](ElementId id) { return !canMoveClass(dictionary(), m_element, id); });
    const QList<ElementId> &present = element().as<Class>()->categories;
    ElementPicker::askForSeveral(m_parent, m_session->printer(),
                                 {infoOf(m_attribute).label(), tr("There is no other categorization class."),
                                  present + without(choices, present), present},
                                 [self = *this](const QList<ElementId> &ids) {
                                     self.edit([&](Dictionary &edited) {
                                         changeDetails<Class>(edited, self.m_element,
                                                              [&ids](Class &each) { each.categories = ids; });
                                     });
                                 });
}

void AttributeChanger::chooseConditions() const
{
    const QList<ElementId> &present = element().as<Property>()->conditions;
    const ElementId ofClass = dictionary().usersOf(m_element, Relation::Applicable).value(0, element().scope);
    QList<ElementId> choices = without(importableMembers(dictionary(), ofClass, ElementKind::Property), present);
    choices.removeIf([this](ElementId id) { return dictionary()[id].as<Property>()->kind != PropertyKind::Condition; });
    ElementPicker::askForSeveral(
        m_parent, m_session->printer(),
        {tr("Conditions That It Depends On"),
         tr("No condition is visible here. Add one on the Properties tab of its class."), present + choices, present},
        [self = *this](const QList<ElementId> &ids) {
            self.edit([&](Dictionary &edited) {
                changeDetails<Property>(edited, self.m_element, [&ids](Property &each) {
                    each.conditions = ids;
                    each.kind = ids.isEmpty() ? PropertyKind::NonDependent : PropertyKind::Dependent;
                });
            });
        });
}

void AttributeChanger::chooseMembers(ElementKind kind) const
{
    QList<ElementId> own;
    for (const Member &member : applicableMembers(dictionary(), m_element, kind)) {
        if (member.from == m_element && !member.isImported)
            own.append(member.element);
    }
    const ElementPicker::Question question{
        infoOf(m_attribute).label(),
        tr("None is visible here that does not apply already. New ones are added in the list on the left."),
        own + addableMembers(dictionary(), m_element, kind), own};
    ElementPicker::askForSeveral(
        m_parent, m_session->printer(), question, [self = *this, own, kind](const QList<ElementId> &ids) {
            self.edit([&](Dictionary &edited) {
                for (const ElementId id : without(own, ids)) {
                    if (kind == ElementKind::Document)
                        throw InputError{
                            tr("A document belongs to exactly one class. Give it to another class, or delete it.")};
                    dropMember(edited, self.m_element, id);
                }
                for (const ElementId id : ids)
                    makeApplicable(edited, self.m_element, id);
            });
        });
}

void AttributeChanger::offerSources(QMenu &menu) const
{
    const EditedField field{m_element, m_attribute, m_session->language()};
    Document *document = &m_session->document();
    if (const bool isSource = m_attribute == Attribute::Source; isSource || dictionary().edition() == Edition::Of2012) {
        const QString former = isSource ? element().source.valueOrDefault().identifier.in(field.language)
                                        : element().names.icon.valueOrDefault().files.value(0);
        menu.addAction(isSource ? tr("Name a Standard or Book…") : tr("Name an Image File…"), m_parent,
                       [parent = m_parent, field, document, former] {
                           askForName(parent, infoOf(field.attribute).label(), former,
                                      [field, document](const QString &name) { document->setValue(field, name); });
                       });
    }
    menu.addAction(tr("A Document of the Dictionary…"), m_parent, [self = *this] { self.chooseDocument(); })
        ->setEnabled(!dictionary().ids(ElementKind::Document).isEmpty());
    menu.addAction(tr("None"), m_parent, [field, document] { document->setValue(field, {}); });
}

void AttributeChanger::chooseDocument() const
{
    ElementPicker::askForOne(
        m_parent, m_session->printer(), {infoOf(m_attribute).label(), {}, dictionary().ids(ElementKind::Document)},
        [self = *this](ElementId id) {
            self.m_session->document().editElement({self.m_element, self.m_attribute}, [&](Element &each) {
                if (self.m_attribute == Attribute::Source)
                    each.source = SourceDocument{{}, id};
                else
                    each.names.icon = Graphics{id};
            });
        });
}

} // namespace plib
