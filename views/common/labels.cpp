#include "views/common/labels.h"

#include "views/common/marks.h"
#include "views/common/richtext.h"

#include <QGuiApplication>
#include <QHBoxLayout>
#include <QMouseEvent>

namespace plib {
namespace {

// Wrapping labels ask for the width of their longest word, and a file may hold words of any length.
void wrapWithoutWidening(QLabel &label)
{
    label.setWordWrap(true);
    label.setMinimumWidth(1);
}

} // namespace

PhraseLabel::PhraseLabel(Session &session, QWidget *parent)
    : QLabel(parent)
    , m_session(session)
{
    setTextFormat(Qt::RichText);
    wrapWithoutWidening(*this);
    connect(this, &QLabel::linkHovered, this, [this](const QString &href) { m_hovered = linkTarget(href); });
    // Queued, since following the link replaces the text that is still handling the click.
    connect(
        this, &QLabel::linkActivated, this,
        [this](const QString &href) {
            m_session.open(Location{linkTarget(href)}, openInFor(QGuiApplication::keyboardModifiers()));
        },
        Qt::QueuedConnection);
}

void PhraseLabel::setPhrase(const Phrase &phrase)
{
    const QString html = toHtml(phrase);
    if (html == text())
        return;
    m_hovered = {};
    setText(html);
    const bool hasLinks = std::ranges::any_of(phrase.spans(), [](const Phrase::Span &span) { return bool(span.link); });
    setTextInteractionFlags(hasLinks ? Qt::TextBrowserInteraction : Qt::TextSelectableByMouse);
}

void PhraseLabel::mouseReleaseEvent(QMouseEvent *event)
{
    if (event->button() == Qt::MiddleButton && m_hovered)
        m_session.open(Location{m_hovered}, OpenIn::NewTab);
    else
        QLabel::mouseReleaseEvent(event);
}

FindingsLabel::FindingsLabel(QWidget *parent)
    : QWidget(parent)
    , m_sign(new QLabel)
    , m_messages(makePlainLabel())
{
    wrapWithoutWidening(*m_messages);
    m_messages->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_sign->setMinimumHeight(fontMetrics().height());
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(2, 2, 2, 2);
    layout->addWidget(m_sign, 0, Qt::AlignTop);
    layout->addWidget(m_messages, 1);
    hide();
}

void FindingsLabel::setFindings(const QList<Finding> &findings, const std::function<bool(const Finding &)> &belongsHere)
{
    constexpr qsizetype mostShown = 3;
    QStringList messages;
    qsizetype count = 0;
    Severity worst = Severity::Note;
    for (const Finding &finding : findings) {
        if (!belongsHere(finding))
            continue;
        worst = std::min(worst, finding.severity);
        if (++count <= mostShown)
            messages.append(finding.message);
    }
    if (count > mostShown)
        messages.append(tr("The Problems panel has %Ln more.", nullptr, int(count - mostShown)));
    m_messages->setText(messages.join(u'\n'));
    if (count > 0) {
        m_sign->setPixmap(Marks::sign(worst));
        m_sign->setAccessibleName(Marks::name(worst));
    }
    setVisible(count > 0);
}

QLabel *makeHint(const QString &text)
{
    QLabel *hint = makePlainLabel(text);
    hint->setAlignment(Qt::AlignCenter);
    hint->setMargin(12);
    wrapWithoutWidening(*hint);
    return hint;
}

QLabel *makePlainLabel(const QString &text)
{
    auto *label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    return label;
}

void emphasize(QWidget &widget, qreal factor)
{
    QFont font = widget.font();
    font.setBold(true);
    font.setPointSizeF(QFontInfo(font).pointSizeF() * factor);
    widget.setFont(font);
}

} // namespace plib
