#pragma once

#include "dictionary/attribute.h"
#include "document/draft.h"

#include <QUndoCommand>

namespace plib {

class Document;

/// The field of an edit, which undo and redo go back to.
struct EditedField
{
    ElementId element;
    Attribute attribute = Attribute::None;
    Language language;
    bool operator==(const EditedField &) const = default;
};

/// Any edit: the states before and after it share all that it leaves alone.
/// Keystrokes in one field merge into one step, which drops out if they end where they began.
class EditCommand : public QUndoCommand
{
public:
    /// Edits of one field merge if they have the same `typingRun`.
    EditCommand(Document &document, const QString &text, EditedField field, Draft after,
                std::optional<quint64> typingRun);

    const EditedField &field() const { return m_field; }
    const Draft &before() const { return m_before; }
    std::optional<quint64> typingRun() const { return m_typingRun; }
    /// The next undo() takes the step off the stack for good.
    void withdraw() { m_isWithdrawn = true; }

    int id() const override { return m_typingRun ? 1 : -1; }
    bool mergeWith(const QUndoCommand *other) override;
    void undo() override;
    void redo() override;

private:
    void revisit() const;

    Document &m_document;
    EditedField m_field;
    std::optional<quint64> m_typingRun;
    Draft m_before, m_after;
    bool m_wasDone = false, m_isWithdrawn = false;
};

} // namespace plib
