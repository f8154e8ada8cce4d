#include "document/editcommand.h"

#include "document/document.h"

namespace plib {

EditCommand::EditCommand(Document &document, const QString &text, EditedField field, Draft after,
                         std::optional<quint64> typingRun)
    : QUndoCommand(text)
    , m_document(document)
    , m_field(std::move(field))
    , m_typingRun(typingRun)
    , m_before(document.draft())
    , m_after(std::move(after))
{
}

bool EditCommand::mergeWith(const QUndoCommand *other)
{
    const auto *next = static_cast<const EditCommand *>(other);
    if (next->m_field != m_field || next->m_typingRun != m_typingRun)
        return false;
    m_after = next->m_after;
    setObsolete(m_after.saysTheSameAs(m_before));
    // An equal element may still have forgotten its instances, as a note does that was cleared and typed again.
    if (isObsolete())
        m_document.apply(m_before);
    return true;
}

void EditCommand::undo()
{
    m_document.apply(m_before);
    setObsolete(m_isWithdrawn);
    if (!m_isWithdrawn)
        revisit();
}

void EditCommand::redo()
{
    m_document.apply(m_after);
    if (std::exchange(m_wasDone, true))
        revisit();
}

void EditCommand::revisit() const
{
    if (m_document.dictionary().find(m_field.element))
        emit m_document.editRevisited(m_field.element, m_field.attribute, m_field.language);
}

} // namespace plib
