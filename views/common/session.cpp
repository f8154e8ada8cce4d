#include "views/common/session.h"

#include "dictionary/inheritance.h"

#include <QScopedValueRollback>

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
    const QScopedValueRollback opening(m_isOpeningFinding, true);
    if (const Element *element = dictionary().find(finding.element)) {
        const bool isOfParts = finding.attribute == Attribute::Parts || finding.row >= 0;
        if (isOfParts && element->as<Catalogue>() && catalogueOf(dictionary(), element->scope) == finding.element)
            open(Location{element->scope, Attribute::Parts, {}, finding.row});
        else
            open(Location{finding.element, finding.attribute, finding.language, finding.row});
    }
    const bool hasField = finding.element && finding.attribute != Attribute::None;
    if ((!hasField || finding.rule.startsWith("syntax."_L1)) && finding.line > 0)
        emit lineRequested(finding.line);
}

QString Session::subjectOf(const Finding &finding) const
{
    if (finding.element)
        return printer().name(finding.element);
    return finding.line > 0 ? tr("(line %1)").arg(finding.line) : tr("(the file)");
}

} // namespace plib
