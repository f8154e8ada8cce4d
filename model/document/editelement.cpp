#include "document/editelement.h"

#include "document/document.h"

namespace plib {

EditElement::EditElement(Document &document, Field field, Box<Element> after)
    : m_document(document)
    , m_field(std::move(field))
    , m_before(document.dictionary().shared(m_field.element))
    , m_after(std::move(after))
{
    const Printer printer(document.dictionary(), m_field.language);
    setText(
        Document::tr("%1 of “%2”").arg(infoOf(m_field.attribute).label(), printer.name(m_field.element).simplified()));
}

bool EditElement::mergeWith(const QUndoCommand *other)
{
    const auto *next = static_cast<const EditElement *>(other);
    if (next->m_field != m_field)
        return false;
    m_after = next->m_after;
    setObsolete(m_after == m_before);
    // An equal element may still have forgotten its instances, as a note does that was cleared and typed again.
    if (isObsolete())
        m_document.apply(m_field.element, m_before);
    return true;
}

void EditElement::undo()
{
    m_document.apply(m_field.element, m_before);
    emit m_document.editRevisited(m_field.element, m_field.attribute, m_field.language);
}

void EditElement::redo()
{
    m_document.apply(m_field.element, m_after);
    if (std::exchange(m_wasDone, true))
        emit m_document.editRevisited(m_field.element, m_field.attribute, m_field.language);
}

} // namespace plib
