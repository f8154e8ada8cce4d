#include "views/window/noticebar.h"

#include "views/common/labels.h"
#include "views/common/marks.h"

#include <QHBoxLayout>
#include <QToolButton>

namespace plib {

NoticeBar::NoticeBar(QWidget *parent)
    : QFrame(parent)
    , m_text(makeParagraph())
{
    setFrameShape(QFrame::StyledPanel);
    auto *sign = new QLabel;
    sign->setPixmap(Marks::sign(Severity::Note));
    m_text->setObjectName("message");
    auto *dismiss = new QToolButton;
    dismiss->setText(tr("Dismiss"));
    connect(dismiss, &QToolButton::clicked, this, &QWidget::hide);

    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(8, 3, 4, 3);
    layout->addWidget(sign);
    layout->addWidget(m_text, 1);
    layout->addWidget(dismiss);
    hide();
}

void NoticeBar::tell(const QString &text)
{
    m_text->setText(text);
    setVisible(!text.isEmpty());
}

} // namespace plib
