#include "views/dictionary/tree/treeeditor.h"

#include "authoring/editing.h"
#include "authoring/inputerror.h"
#include "authoring/members.h"
#include "authoring/removing.h"
#include "dictionary/inheritance.h"
#include "views/dictionary/tree/elementmimedata.h"
#include "views/dictionary/tree/forecast.h"
#include "views/shared/basics/labels.h"
#include "views/shared/dialogs/elementpicker.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMessageBox>
#include <QPushButton>

namespace plib {
namespace {

/// The class that a class stands under, or in which a member is defined.
ElementId classAbove(const Element &element)
{
    const auto *details = element.as<Class>();
    return !details ? element.scope : details->superclass ? details->superclass : details->categories.value(0);
}

} // namespace

TreeEditor::TreeEditor(Session &session, QWidget &owner)
    : QObject(&owner)
    , m_session(session)
    , m_owner(owner)
{
}

bool TreeEditor::canCopy(ElementId id) const
{
    const Element *element = m_session.dictionary().find(id);
    return element && element->isEditable();
}

bool TreeEditor::takes(ElementId parent, ClassKind kind) const
{
    const auto *details = m_session.dictionary().described<Class>(parent);
    return details && canChange(parent)
           && (details->kind == ClassKind::Categorization) == (kind == ClassKind::Categorization);
}

void TreeEditor::withClass(ElementId selected, const QString &title, const std::function<bool(ElementId)> &fits,
                           const std::function<void(ElementId)> &next)
{
    if (selected && fits(selected)) {
        next(selected);
        return;
    }
    QList<ElementId> choices = m_session.dictionary().ids(ElementKind::Class);
    choices.removeIf(std::not_fn(fits));
    const Element *element = m_session.dictionary().find(selected);
    ElementPicker::askForOne(&m_owner, m_session.printer(),
                             {title,
                              tr("No class can take it yet. Add one first: Edit › Add › Root Class."),
                              choices,
                              {element ? classAbove(*element) : ElementId()}},
                             next);
}

void TreeEditor::add(const QString &step, ElementId ofClass, const Addition &addition)
{
    ElementId id;
    if (!m_session.document().edit(step, {ofClass}, [&](Maker &maker) { id = addition(maker, ofClass); }))
        return;
    m_session.open(Location{id});
    emit added(id);
}

void TreeEditor::addRootClass(ClassKind kind)
{
    add(tr("Add class"), {}, [this, kind](Maker &maker, ElementId) {
        if (!maker.ownSupplier())
            throw InputError{tr("A class needs a supplier. Add one first: Dictionary › Add Supplier.")};
        return maker.addClass({}, kind, tr("new class"), m_session.language());
    });
}

void TreeEditor::addSubclass(ElementId selected, std::optional<ClassKind> kind)
{
    if (!selected && m_session.dictionary().ids(ElementKind::Class).isEmpty()) {
        addRootClass(kind.value_or(ClassKind::Item));
        return;
    }
    const auto fits = [this, kind](ElementId id) {
        return kind ? takes(id, *kind) : takes(id) || takes(id, ClassKind::Categorization);
    };
    withClass(selected, tr("Superclass of the New Class"), fits, [this, kind](ElementId parent) {
        add(tr("Add class"), parent, [this, kind](Maker &maker, ElementId ofClass) {
            return maker.addClass(ofClass, kind.value_or(maker.dictionary()[ofClass].as<Class>()->kind),
                                  tr("new class"), m_session.language());
        });
    });
}

void TreeEditor::addMember(ElementId selected, const QString &step, const QString &title, const Addition &addition)
{
    withClass(
        selected, title, [this](ElementId id) { return takes(id); },
        [this, step, addition](ElementId ofClass) { add(step, ofClass, addition); });
}

void TreeEditor::addProperty(ElementId selected, PropertyKind kind)
{
    const bool isCondition = kind == PropertyKind::Condition;
    addMember(selected, isCondition ? tr("Add condition") : tr("Add property"),
              isCondition ? tr("Class of the New Condition") : tr("Class of the New Property"),
              [this, kind, isCondition](Maker &maker, ElementId ofClass) {
                  return maker.addProperty(ofClass, kind, isCondition ? tr("new condition") : tr("new property"),
                                           m_session.language());
              });
}

void TreeEditor::addNamedType(ElementId selected)
{
    addMember(selected, tr("Add named type"), tr("Class of the New Type"), [this](Maker &maker, ElementId ofClass) {
        return maker.addNamedType(ofClass, tr("new type"), m_session.language());
    });
}

void TreeEditor::addDocument(ElementId selected)
{
    addMember(selected, tr("Add document"), tr("Class of the New Document"), [this](Maker &maker, ElementId ofClass) {
        return maker.addDocument(ofClass, tr("new document"), m_session.language());
    });
}

void TreeEditor::duplicate(ElementId id, Reach reach)
{
    add(tr("Duplicate “%1”").arg(nameOf(id)), id,
        [reach](Maker &maker, ElementId original) { return plib::duplicate(maker, original, reach); });
}

void TreeEditor::confirm(ElementId subject, const QString &step, const QString &question, const QString &verb,
                         const Document::Edit &change, ElementId shownAfter)
{
    const auto apply = [this, subject, step, change, shownAfter] {
        if (m_session.document().edit(step, {subject}, change) && m_session.dictionary().find(shownAfter))
            m_session.open(Location{shownAfter});
    };
    m_session.document().finishTyping();
    const Forecast forecast(m_session, subject, change);
    if (forecast.isEmpty()) {
        apply();
        return;
    }
    QMessageBox *box = makeWarning(verb, question + u"\n\n"_s + forecast.summary(), &m_owner);
    box->setDetailedText(forecast.details());
    box->addButton(QMessageBox::Cancel);
    box->addButton(QMessageBox::Yes)->setText(verb);
    box->setDefaultButton(QMessageBox::Yes);
    box->setEscapeButton(QMessageBox::Cancel);
    connect(box, &QDialog::finished, this, [apply](int answer) {
        if (answer == QMessageBox::Yes)
            apply();
    });
    box->open();
}

void TreeEditor::remove(ElementId id)
{
    // A list keeps its place if no other page is opened.
    const Element &element = m_session.dictionary()[id];
    const ElementId next = element.as<Class>() && id == m_session.current() ? classAbove(element) : ElementId();
    confirm(
        id, tr("Delete “%1”").arg(nameOf(id)), tr("Delete “%1”?").arg(nameOf(id)), tr("Delete"),
        [id](Maker &maker) { removeElements(maker.dictionary(), {id}); }, next);
}

bool TreeEditor::canMove(ElementId id, ElementId target) const
{
    const Dictionary &dictionary = m_session.dictionary();
    if (!canChange(id) || target == classAbove(dictionary[id]))
        return false;
    return dictionary[id].as<Class>() ? canMoveClass(dictionary, id, target) : takes(target);
}

void TreeEditor::move(ElementId id, ElementId target)
{
    if (!canMove(id, target))
        return;
    const bool isClass = m_session.dictionary()[id].as<Class>();
    confirm(
        id, tr("Move “%1”").arg(nameOf(id)),
        target ? tr("Move “%1” to “%2”?").arg(nameOf(id), nameOf(target))
               : tr("Make “%1” a root class?").arg(nameOf(id)),
        tr("Move"), [=](Maker &maker) { (isClass ? moveClass : moveMember)(maker.dictionary(), id, target); }, id);
}

void TreeEditor::askWhereToMove(ElementId id)
{
    withClass(
        {}, tr("Move “%1” To").arg(nameOf(id)), [this, id](ElementId target) { return canMove(id, target); },
        [this, id](ElementId target) { move(id, target); });
}

void TreeEditor::copy(ElementId id)
{
    QGuiApplication::clipboard()->setMimeData(new ElementMimeData(*this, id, false));
}

void TreeEditor::cut(ElementId id)
{
    QGuiApplication::clipboard()->setMimeData(new ElementMimeData(*this, id, true));
    emit noticed(tr("“%1” stays where it is until you paste it into another class.").arg(nameOf(id)));
}

const ElementMimeData *TreeEditor::clipboard()
{
    return qobject_cast<const ElementMimeData *>(QGuiApplication::clipboard()->mimeData());
}

bool TreeEditor::canPasteInto(const ElementMimeData &data, ElementId target, bool moves) const
{
    if (moves && data.origin() == this)
        return canMove(data.id(), target);
    const auto *details = data.dictionary()[data.id()].as<Class>();
    if (!target)
        return details && isWritable();
    // The 1998 edition has no categories: one arrives there as an item class.
    return takes(target,
                 details && m_session.dictionary().edition() == Edition::Of2012 ? details->kind : ClassKind::Item);
}

void TreeEditor::paste(ElementId selected)
{
    // The clipboard is asked anew each time, since another program can take it while a dialog is open.
    const auto fits = [this](ElementId target) {
        const ElementMimeData *data = clipboard();
        return data && canPasteInto(*data, target, data->isCut());
    };
    if (!selected && fits({})) {
        pasteInto({});
    } else if (const ElementMimeData *data = clipboard()) {
        withClass(selected, tr("Paste “%1” Into").arg(data->text().simplified()), fits,
                  std::bind_front(&TreeEditor::pasteInto, this));
    }
}

void TreeEditor::pasteInto(ElementId target)
{
    const ElementMimeData *data = clipboard();
    if (!data)
        return;
    const ElementId id = data->id();
    TreeEditor *origin = data->isCut() ? data->origin() : nullptr;
    if (!origin) {
        insert(Dictionary(data->dictionary()), id, target);
        return;
    }
    // It goes once; pasting again makes copies.
    origin->copy(id);
    emit origin->noticed({});
    if (origin == this) {
        move(id, target);
    } else if (insert(origin->m_session.dictionary(), id, target) && origin->m_owner.window()->isVisible()) {
        origin->remove(id);
    }
}

bool TreeEditor::insert(const Dictionary &from, ElementId id, ElementId target)
{
    const QString name = Printer(from, m_session.language()).name(id).simplified();
    Copied copied;
    if (!m_session.document().edit(tr("Paste “%1”").arg(name), {target}, [&](Maker &maker) {
            copied = copyElements(maker, from, {id}, target, Reach::WithBranch);
        }))
        return false;
    m_session.open(Location{copied.elements.first()});
    if (copied.broughtAlong > 0) {
        copied.losses.prepend(tr("“%1” came with %Ln other element(s): what is below it, and what it needs.", nullptr,
                                 int(copied.broughtAlong))
                                  .arg(name));
    }
    emit noticed(copied.losses.join(u' '));
    return true;
}

} // namespace plib
