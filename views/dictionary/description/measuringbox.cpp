#include "views/dictionary/description/measuringbox.h"

namespace plib {

MeasuringBox::MeasuringBox(Session &session, QWidget *parent)
    : QCheckBox(tr("The measuring process changed"), parent)
    , m_session(session)
{
    setToolTip(
        tr("A reworded definition needs a revision. If values are now measured differently, it needs a version."));
    hide();
    connect(this, &QCheckBox::clicked, this, [this](bool isOn) {
        m_session.document().setMeasuringProcessChanged(m_element, isOn);
        refresh();
    });
    connect(&session.document(), &Document::stepsChanged, this, &MeasuringBox::refresh);
    connect(&session.document(), &Document::settingsChanged, this, &MeasuringBox::refresh);
}

void MeasuringBox::setElement(ElementId id)
{
    m_element = id;
    refresh();
}

void MeasuringBox::refresh()
{
    const Document &document = m_session.document();
    const auto isNewDefinition = [](const Change &change) {
        return change.attribute == Attribute::Definition && change.verdict() != Verdict::Forbidden;
    };
    setVisible(document.dictionary().described<Property>(m_element)
               && std::ranges::any_of(document.stepOf(m_element).changes, isNewDefinition));
    setEnabled(!document.isReadOnly());
    setChecked(document.comparison().choices().measuring.contains(m_element));
}

} // namespace plib
