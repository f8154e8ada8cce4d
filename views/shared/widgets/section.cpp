#include "views/shared/widgets/section.h"

namespace plib {

Section::Section(Session &session)
    : m_session(session)
{
    // Any edit may matter, since a section shows the names of other elements too.
    connect(&session.document(), &Document::elementsChanged, this, &Section::invalidate);
    // What is unlocked, and where figures are.
    connect(&session.document(), &Document::settingsChanged, this, &Section::invalidate);
    connect(&session.document(), &Document::baselineChanged, this, &Section::invalidate);
    connect(&session.document(), &Document::pathChanged, this, &Section::invalidate);
    connect(&session, &Session::languageChanged, this, &Section::invalidate);
    connect(&session.document(), &Document::findingsChanged, this, [this] {
        if (isVisible() && m_element)
            showFindings();
        else
            m_isStale = true;
    });
}

void Section::setElement(ElementId id)
{
    if (std::exchange(m_element, id) != id)
        invalidate();
}

void Section::reveal(const Location &location)
{
    catchUp();
    focusField(location);
}

void Section::invalidate()
{
    m_isStale = true;
    if (isVisible())
        catchUp();
}

void Section::showEvent(QShowEvent *event)
{
    catchUp();
    QWidget::showEvent(event);
}

void Section::catchUp()
{
    // After an edit, the page may not have heard yet that this section or its element is gone.
    if (!m_session.dictionary().find(m_element) || !appliesTo(m_element) || !std::exchange(m_isStale, false))
        return;
    fill(std::exchange(m_filledWith, m_element) != m_element);
    showFindings();
}

} // namespace plib
