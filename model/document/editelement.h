#pragma once

#include "dictionary/attribute.h"

#include <QUndoCommand>

namespace plib {

class Document;

/// Replaces one element. Keystrokes in one field merge into one step, which drops out if they end where they began.
class EditElement : public QUndoCommand
{
public:
    struct Field
    {
        ElementId element;
        Attribute attribute;
        Language language;
        quint64 typingRun;
        bool operator==(const Field &) const = default;
    };

    EditElement(Document &document, Field field, Box<Element> after);

    int id() const override { return 1; }
    bool mergeWith(const QUndoCommand *other) override;
    void undo() override;
    void redo() override;

private:
    Document &m_document;
    Field m_field;
    Box<Element> m_before, m_after;
    bool m_wasDone = false;
};

} // namespace plib
