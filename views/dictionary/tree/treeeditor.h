#pragma once

#include "authoring/copying.h"
#include "views/shared/basics/session.h"

namespace plib {

class ElementMimeData;

/// Adds, moves, copies and deletes whole elements, asking what has to be asked. Nothing here blocks.
/// Where `selected` is null or no fitting class, the user is asked for one.
class TreeEditor : public QObject
{
    Q_OBJECT

public:
    /// Dialogs belong to `owner`, and so does the editor.
    TreeEditor(Session &session, QWidget &owner);

    Session &session() const { return m_session; }
    bool isWritable() const { return !m_session.document().isReadOnly(); }
    bool canCopy(ElementId id) const;
    bool canChange(ElementId id) const { return isWritable() && canCopy(id); }
    bool canDelete(ElementId id) const { return isWritable() && m_session.dictionary().find(id); }
    /// Whether a class of this kind can stand under `parent`. Members go where item classes do.
    bool takes(ElementId parent, ClassKind kind = ClassKind::Item) const;

    void addRootClass(ClassKind kind);
    /// Without a kind, it is of its parent's.
    void addSubclass(ElementId selected, std::optional<ClassKind> kind = {});
    void addProperty(ElementId selected, PropertyKind kind);
    void addNamedType(ElementId selected);
    void addDocument(ElementId selected);

    void duplicate(ElementId id, Reach reach);
    void remove(ElementId id);
    /// A class to another parent, or to the top if that is null; a member to another definition class.
    bool canMove(ElementId id, ElementId target) const;
    void move(ElementId id, ElementId target);
    void askWhereToMove(ElementId id);

    void copy(ElementId id);
    /// The element stays until it is pasted.
    void cut(ElementId id);
    /// Null if the clipboard holds no element.
    static const ElementMimeData *clipboard();
    bool canPasteInto(const ElementMimeData &data, ElementId target, bool moves) const;
    /// With a null `selected`, a class becomes a root.
    void paste(ElementId selected);
    /// Copies an element of any dictionary, with its branch.
    bool insert(const Dictionary &from, ElementId id, ElementId target);

signals:
    /// A new element's page is open, and it needs a name.
    void added(plib::ElementId id);
    /// What the user should know about an edit, in plain text.
    void noticed(const QString &text);

private:
    using Addition = std::function<ElementId(Maker &, ElementId ofClass)>;

    QString nameOf(ElementId id) const { return m_session.printer().name(id).simplified(); }
    void withClass(ElementId selected, const QString &title, const std::function<bool(ElementId)> &fits,
                   const std::function<void(ElementId)> &next);
    void addMember(ElementId selected, const QString &step, const QString &title, const Addition &addition);
    void add(const QString &step, ElementId ofClass, const Addition &addition);
    void pasteInto(ElementId target);
    /// Makes the edit, once the user has agreed to its consequences if it has any.
    void confirm(ElementId subject, const QString &step, const QString &question, const QString &verb,
                 const Document::Edit &change, ElementId shownAfter);

    Session &m_session;
    QWidget &m_owner;
};

} // namespace plib
