#include "views/dictionary/members/constraintsmodel.h"

#include "dictionary/inheritance.h"

namespace plib {

QList<ConstraintsModel::Entry> ConstraintsModel::entriesOf(ElementId id) const
{
    QList<Entry> entries;
    const auto add = [&entries](const auto &constraints, ElementId from, int depth, bool areImported = false) {
        for (qsizetype position = 0; position < constraints.size(); ++position)
            entries.append({constraints[position], from, areImported ? -1 : position, depth});
    };

    for (const ElementId from : lineageOf(dictionary(), id)) {
        if (const auto *details = dictionary().described<Class>(from)) {
            add(details->constraints, from, 0);
            if (details->caseOf)
                add(details->caseOf->constraints, from, 0, true);
        }
    }

    QSet<ElementId> seen;
    for (ElementId from = id; dictionary().find(from) && !seen.contains(from);) {
        seen.insert(from);
        ElementId named;
        int depth = 0;
        for (const DataType *type = dictionary()[from].dataType(); type; type = type->item.get()) {
            add(type->constraints, from, depth++);
            named = type->kind == TypeKind::Named ? type->target : ElementId();
        }
        from = named;
    }
    return entries;
}

bool ConstraintsModel::appliesTo(ElementId id) const
{
    const auto *details = dictionary().described<Class>(id);
    const bool canHaveOne = dictionary().edition() == Edition::Of2012
                            && (details ? holdsItems(details->kind) : dictionary()[id].dataType() != nullptr);
    return canHaveOne || !entriesOf(id).isEmpty();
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
    const auto &[constraint, from, position, depth] = m_constraints[entry];
    if (column == 0)
        return from == m_owner ? (position < 0 ? tr("imported") : tr("own"))
                               : Phrase::format(tr("from %1"), {printer.link(from)});
    return std::visit([&printer](const auto &each) { return printer.print(each); }, constraint);
}

} // namespace plib
