#include "views/tables/constraintsmodel.h"

#include "dictionary/inheritance.h"

namespace plib {

QList<ConstraintsModel::Entry> ConstraintsModel::entriesOf(ElementId id) const
{
    QList<Entry> entries;
    const auto add = [&entries](const auto &constraints, ElementId from) {
        for (const auto &constraint : constraints)
            entries.append({constraint, from});
    };

    for (const ElementId from : lineageOf(dictionary(), id)) {
        if (const auto *details = dictionary().described<Class>(from)) {
            add(details->constraints, from);
            if (details->caseOf)
                add(details->caseOf->constraints, from);
        }
    }

    QSet<ElementId> seen;
    for (ElementId from = id; dictionary().find(from) && !seen.contains(from);) {
        seen.insert(from);
        ElementId named;
        for (const DataType *type = dictionary()[from].dataType(); type; type = type->item.get()) {
            add(type->constraints, from);
            named = type->kind == TypeKind::Named ? type->target : ElementId();
        }
        from = named;
    }
    return entries;
}

bool ConstraintsModel::appliesTo(ElementId id) const
{
    return !entriesOf(id).isEmpty();
}

QString ConstraintsModel::title(ElementId id) const
{
    return withCount(tr("Constraints"), entriesOf(id).size());
}

bool ConstraintsModel::isHomeOf(Attribute attribute) const
{
    return attribute == Attribute::Constraints || attribute == Attribute::TypeConstraints;
}

PhraseTableModel::Shape ConstraintsModel::read(ElementId id)
{
    m_owner = id;
    m_constraints = entriesOf(id);
    return {m_constraints.size(), {tr("Origin"), tr("Constraint")}};
}

Phrase ConstraintsModel::cell(const Printer &printer, qsizetype entry, int column) const
{
    const auto &[constraint, from] = m_constraints[entry];
    if (column == 0)
        return from == m_owner ? tr("own") : Phrase::format(tr("from %1"), {printer.link(from)});
    return std::visit([&printer](const auto &each) { return printer.print(each); }, constraint);
}

} // namespace plib
