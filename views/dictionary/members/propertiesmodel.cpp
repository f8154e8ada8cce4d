#include "views/dictionary/members/propertiesmodel.h"

#include "authoring/members.h"
#include "dictionary/overlay.h"

namespace plib {

bool PropertiesModel::appliesTo(ElementId id) const
{
    return dictionary().described<Class>(id) != nullptr;
}

QString PropertiesModel::title(ElementId id) const
{
    return withCount(tr("Properties"), applicableMembers(dictionary(), id, ElementKind::Property).size());
}

QString PropertiesModel::whenEmpty() const
{
    return tr("No property applies to this class yet. Add one above.");
}

bool PropertiesModel::isHomeOf(Attribute attribute) const
{
    return attribute == Attribute::Properties;
}

PhraseTableModel::Shape PropertiesModel::read(ElementId id)
{
    m_class = id;
    m_world = overlaid(dictionary(), session().document().references());
    m_members = applicableMembers(dictionary(), id, ElementKind::Property);
    m_applicableCount = m_members.size();
    if (m_listsVisible) {
        QSet<ElementId> applicable;
        for (const Member &member : std::as_const(m_members))
            applicable.insert(member.element);
        for (const Member &member : visibleMembers(dictionary(), id, ElementKind::Property)) {
            if (!applicable.contains(member.element))
                m_members.append(member);
        }
    }
    m_selectors = selectorsOf(dictionary(), id);
    return {m_members.size(), {tr("Property"), tr("Symbol"), tr("Type"), tr("Unit"), tr("Origin"), tr("Code")}};
}

Phrase PropertiesModel::cell(const Printer &printer, qsizetype entry, int column) const
{
    const ElementId id = m_members[entry].element;
    const Element *element = m_world.find(id);
    if (!element)
        return {};
    // What only a referenced dictionary knows has no page here, and so gets no link.
    const Printer foreign(m_world, printer.language());
    const auto *property = element->as<Property>();
    switch (Column(column)) {
    case Name:
        return foreign.link(id);
    case Symbol:
        return property ? printer.print(property->symbol) : Phrase();
    case Type:
        if (m_selectors.contains(id))
            return classValue(printer, id);
        if (dictionary().described<Property>(id))
            return printer.type(element->dataType());
        return element->isDescribed ? foreign.type(element->dataType()).toString() : tr("described elsewhere");
    case Unit:
        return foreign.unit(element->dataType());
    case From:
        return origin(printer, entry);
    case Code:
        return element->code;
    }
    return {};
}

Phrase PropertiesModel::classValue(const Printer &printer, ElementId property) const
{

    for (const ElementId id : lineageOf(dictionary(), m_class)) {
        if (const ClassConstant *constant = dictionary()[id].as<Class>()->constantOf(property))
            return Phrase::format(tr("class value: %1"), {printer.value(constant->value, property)});
    }
    return tr("class-valued, with no value yet");
}

Phrase PropertiesModel::origin(const Printer &printer, qsizetype entry) const
{
    const Member &member = m_members[entry];
    if (entry >= m_applicableCount)
        return Phrase::format(tr("only visible, from %1"), {printer.link(member.from)});
    if (member.from == m_class)
        return member.isImported ? tr("imported") : tr("own");
    return Phrase::format(member.isImported ? tr("imported by %1") : tr("from %1"), {printer.link(member.from)});
}

} // namespace plib
