#include "views/dictionary/members/constraintssection.h"

#include "authoring/types.h"
#include "views/dictionary/types/constraintdialog.h"
#include "views/dictionary/types/typeform.h"
#include "views/shared/basics/richtext.h"
#include "views/shared/widgets/actionbar.h"
#include "views/shared/widgets/phrasetable.h"

#include <QMenu>

namespace plib {
namespace {

template<typename T>
void put(QList<T> &items, qsizetype position, const T &item)
{
    if (position >= 0 && position < items.size())
        items[position] = item;
    else
        items.append(item);
}

} // namespace

ConstraintsSection::ConstraintsSection(Session &session)
    : ConstraintsSection(session, new ConstraintsModel(session))
{
}

ConstraintsSection::ConstraintsSection(Session &session, ConstraintsModel *model)
    : TableSection(session, model)
    , m_constraints(model)
{
    ActionBar &bar = actionBar();
    const auto canChange = [this] {
        const auto *constraint = ownEntry() ? std::get_if<Constraint>(&ownEntry()->constraint) : nullptr;
        return ownEntry() && (!constraint || constraint->kind != ConstraintKind::Identifier);
    };
    bar.addMenu(
        tr("Add"), [this] { return this->session().canEdit(element()); }, [this](QMenu &menu) { fillAddMenu(menu); });
    QAction *change = bar.add(tr("Change…"), Qt::Key_F2, canChange, [this] { changeSelected(); });
    bar.add(
        tr("Remove"), Qt::CTRL | Qt::Key_Delete, [this] { return ownEntry() != nullptr; },
        [this] { removeSelected(); });
    bar.serve(table());
    connect(&table(), &QAbstractItemView::doubleClicked, change, &QAction::trigger);
}

const ConstraintsModel::Entry *ConstraintsSection::ownEntry() const
{
    const ConstraintsModel::Entry *entry = m_constraints->entryAt(selectedEntry());
    return entry && entry->from == element() && entry->position >= 0 && session().canEdit(element()) ? entry : nullptr;
}

void ConstraintsSection::fillAddMenu(QMenu &menu)
{
    const Dictionary &dictionary = session().dictionary();
    if (!dictionary[element()].as<Class>()) {
        int depth = 0;
        for (const DataType *type = dictionary[element()].dataType(); type;
             type = type->aggregate ? type->item.get() : nullptr, ++depth) {
            QAction *item = menu.addAction(depth == 0 ? tr("On the Value…")
                                                      : tr("On Each Member (%1)…").arg(Printer::typeName(type->kind)),
                                           this, [this, depth] { editOfType(depth, -1); });
            item->setEnabled(!constraintsFor(dictionary, type).isEmpty());
        }
        return;
    }
    for (const auto &[kind, text] :
         {std::pair(ConstraintKind::Integrity, tr("Narrow the Values of a Property…")),
          std::pair(ConstraintKind::Configuration, tr("Configuration: If One Value, Then Another…"))}) {
        menu.addAction(text, this, [this, kind = kind] { editOfClass({kind}, -1); })
            ->setEnabled(!ConstraintDialog::subjectsOf(dictionary, element(), kind).isEmpty());
    }
    QMenu *contexts = menu.addMenu(tr("Narrow the Conditions Of"));
    for (const ElementId id : ConstraintDialog::subjectsOf(dictionary, element(), ConstraintKind::Context)) {
        contexts->addAction(withoutMnemonics(onOneLine(session().printer().name(id))), this,
                            [this, id] { editOfClass({.kind = ConstraintKind::Context, .property = id}, -1); });
    }
    contexts->setEnabled(!contexts->isEmpty());
}

void ConstraintsSection::changeSelected()
{
    const ConstraintsModel::Entry entry = *ownEntry();
    if (const auto *constraint = std::get_if<Constraint>(&entry.constraint))
        editOfClass(*constraint, entry.position);
    else
        editOfType(entry.depth, entry.position);
}

void ConstraintsSection::removeSelected()
{
    const ConstraintsModel::Entry entry = *ownEntry();
    const bool isOfClass = std::holds_alternative<Constraint>(entry.constraint);
    session().document().editElement(
        {element(), isOfClass ? Attribute::Constraints : Attribute::TypeConstraints}, [&](Element &each) {
            if (isOfClass)
                each.as<Class>()->constraints.removeAt(entry.position);
            else
                changeTypeAt(each, entry.depth,
                             [&entry](DataType &type) { type.constraints.removeAt(entry.position); });
        });
}

void ConstraintsSection::editOfClass(const Constraint &start, qsizetype position)
{
    ConstraintDialog::editOfClass(
        this, session().printer(), element(), start, [this, id = element(), position](const Constraint &constraint) {
            session().document().editElement({id, Attribute::Constraints}, [&](Element &each) {
                put(each.as<Class>()->constraints, position, constraint);
            });
        });
}

void ConstraintsSection::editOfType(int depth, qsizetype position)
{
    const DataType *type = session().dictionary()[element()].dataType();
    for (int level = 0; level < depth; ++level)
        type = type->item.get();
    const Box<DomainConstraint> start = position >= 0 ? type->constraints[position] : Box<DomainConstraint>();
    ConstraintDialog::editOfType(
        this, session().printer(), *type, start,
        [this, id = element(), depth, position](const DomainConstraint &constraint) {
            session().document().editElement({id, Attribute::TypeConstraints}, [&](Element &each) {
                changeTypeAt(each, depth, [&](DataType &inner) { put(inner.constraints, position, constraint); });
            });
        });
}

} // namespace plib
