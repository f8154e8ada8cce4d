#include "views/dictionary/members/usesmodel.h"

namespace plib {

bool UsesModel::appliesTo(ElementId id) const
{
    // That nothing uses a property is worth knowing; of a header or a catalogue it goes without saying.
    return dictionary()[id].kind() < ElementKind::Catalogue || !dictionary().usesOf(id).isEmpty();
}

QString UsesModel::title(ElementId id) const
{
    return withCount(tr("Used by"), dictionary().usesOf(id).size());
}

QString UsesModel::whenEmpty() const
{
    return tr("Nothing in this file refers to the element.");
}

PhraseTableModel::Shape UsesModel::read(ElementId id)
{
    m_uses = dictionary().usesOf(id);
    return {m_uses.size(), {tr("Element"), tr("Uses it as"), tr("Kind"), tr("Code")}};
}

Phrase UsesModel::cell(const Printer &printer, qsizetype entry, int column) const
{
    const Link &use = m_uses[entry];
    if (!dictionary().find(use.element))
        return {};
    switch (Column(column)) {
    case Name:
        return printer.link(use.element);
    case UsedAs:
        return Printer::relation(use.relation);
    case Kind:
        return Printer::kind(dictionary()[use.element]);
    case Code:
        return dictionary()[use.element].code;
    }
    return {};
}

} // namespace plib
