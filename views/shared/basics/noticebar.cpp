#include "views/shared/basics/noticebar.h"

#include "views/shared/basics/labels.h"
#include "views/shared/basics/marks.h"

#include <QHBoxLayout>
#include <QToolButton>

namespace plib {

NoticeBar::NoticeBar(Severity severity, QWidget *parent)
    : QFrame(parent)
    , m_text(makeParagraph())
    , m_offers(new QHBoxLayout)
{
    setFrameShape(QFrame::StyledPanel);
    auto *sign = new QLabel;
    sign->setPixmap(Marks::sign(severity));
    m_text->setObjectName("message");
    auto *dismiss = new QToolButton;
    dismiss->setText(tr("Dismiss"));
    connect(dismiss, &QToolButton::clicked, this, &QWidget::hide);

    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(8, 3, 4, 3);
    layout->addWidget(sign);
    layout->addWidget(m_text, 1);
    layout->addLayout(m_offers);
    layout->addWidget(dismiss);
    hide();
}

void NoticeBar::tellAndOffer(const QString &text, const QList<Offer> &offers)
{
    while (const std::unique_ptr<QLayoutItem> item{m_offers->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    for (const Offer &offer : offers) {
        auto *button = new QToolButton;
        button->setText(offer.text);
        connect(button, &QToolButton::clicked, this, offer.run);
        m_offers->addWidget(button);
    }
    m_text->setText(text);
    setVisible(!text.isEmpty());
}

} // namespace plib
