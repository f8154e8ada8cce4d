#include "views/common/session.h"

namespace plib {

OpenIn openInFor(Qt::KeyboardModifiers modifiers, Qt::MouseButton button)
{
    return button == Qt::MiddleButton || modifiers.testFlag(Qt::ControlModifier) ? OpenIn::NewTab : OpenIn::CurrentTab;
}

Session::Session(Document &document)
    : m_document(document)
    , m_language(document.dictionary().languages().constFirst())
{
    connect(&document, &Document::editRevisited, this,
            [this](ElementId id, Attribute attribute, const Language &language) {
                open(Location{id, attribute, language});
            });
}

void Session::setLanguage(const Language &language)
{
    if (std::exchange(m_language, language) != language)
        emit languageChanged();
}

void Session::setCurrent(ElementId id)
{
    if (std::exchange(m_current, id) != id)
        emit currentChanged(id);
}

void Session::open(const Finding &finding)
{
    if (finding.element)
        open(Location{finding.element, finding.attribute, finding.language, finding.row});
    if ((!finding.element || finding.attribute == Attribute::None) && finding.line > 0)
        emit lineRequested(finding.line);
}

} // namespace plib
