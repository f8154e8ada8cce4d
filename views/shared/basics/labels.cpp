#include "views/shared/basics/labels.h"

#include "views/shared/basics/fixmenu.h"
#include "views/shared/basics/marks.h"
#include "views/shared/basics/richtext.h"

#include <QGuiApplication>
#include <QHBoxLayout>
#include <QMessageBox>
#include <QMouseEvent>
#include <QToolButton>

namespace plib {
namespace {

// Wrapping labels ask for the width of their longest word, and a file may hold words of any length.
void wrapWithoutWidening(QLabel &label)
{
    label.setWordWrap(true);
    label.setMinimumWidth(1);
}

constexpr QLatin1StringView unfoldHref("more");

Phrase beginningOf(const Phrase &phrase, qsizetype linkCount)
{
    Phrase beginning;
    for (const Phrase::Span &span : phrase.spans()) {
        if (span.link && --linkCount < 0)
            break;
        beginning += Phrase(span.text, span.link);
    }
    return beginning;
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
    connect(this, &QLabel::linkActivated, this, &PhraseLabel::follow, Qt::QueuedConnection);
}

void PhraseLabel::setPhrase(const Phrase &phrase)
{
    constexpr qsizetype mostUnfolded = 24, shownWhenFolded = 5;
    if (phrase == m_phrase)
        return;
    m_phrase = phrase;
    m_hovered = {};
    const auto linkCount =
        std::ranges::count_if(phrase.spans(), [](const Phrase::Span &span) { return bool(span.link); });
    if (linkCount <= mostUnfolded) {
        setText(toHtml(phrase));
    } else {
        const QString more = tr("%L1 more…").arg(linkCount - shownWhenFolded);
        setText(toHtml(beginningOf(phrase, shownWhenFolded))
                + u"<a href=\"%1\">%2</a>"_s.arg(unfoldHref, toHtml(more)));
    }
    setTextInteractionFlags(linkCount > 0 ? Qt::TextBrowserInteraction : Qt::TextSelectableByMouse);
}

void PhraseLabel::follow(const QString &href)
{
    if (href == unfoldHref)
        setText(toHtml(m_phrase));
    else
        m_session.open(Location{linkTarget(href)}, openInFor(QGuiApplication::keyboardModifiers()));
}

void PhraseLabel::mouseReleaseEvent(QMouseEvent *event)
{
    if (event->button() == Qt::MiddleButton && m_hovered)
        m_session.open(Location{m_hovered}, OpenIn::NewTab);
    else
        QLabel::mouseReleaseEvent(event);
}

FindingsLabel::FindingsLabel(Session &session, QWidget *parent)
    : QWidget(parent)
    , m_session(session)
    , m_sign(new QLabel)
    , m_messages(makePlainLabel())
    , m_fix(new QToolButton)
{
    wrapWithoutWidening(*m_messages);
    m_messages->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_sign->setMinimumHeight(fontMetrics().height());
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(2, 2, 2, 2);
    layout->addWidget(m_sign);
    layout->addWidget(m_fix);
    layout->addWidget(m_messages, 1);

    m_fix->setObjectName("fix");
    m_fix->setText(tr("Fix"));
    m_fix->setToolTip(tr("Quick fixes"));
    FixMenu::attach(*m_fix, [this](QMenu &menu) { FixMenu(menu, m_session.document()).addFor(m_shown); });
    hide();
}

void FindingsLabel::setFindings(const QList<Finding> &findings, const std::function<bool(const Finding &)> &belongsHere)
{
    constexpr qsizetype mostShown = 3;
    QStringList messages;
    m_shown.clear();
    qsizetype count = 0;
    Severity worst = Severity::Note;
    for (const Finding &finding : findings) {
        if (!belongsHere(finding))
            continue;
        worst = std::min(worst, finding.severity);
        if (++count <= mostShown) {
            messages.append(finding.message);
            m_shown.append(finding);
        }
    }
    if (count > mostShown)
        messages.append(tr("The Problems panel has %L1 more.").arg(count - mostShown));
    m_messages->setText(messages.join(u'\n'));
    if (count > 0) {
        m_sign->setPixmap(Marks::sign(worst));
        m_sign->setAccessibleName(Marks::name(worst));
    }
    m_fix->setVisible(FixMenu::hasFixes(m_session.document(), m_shown));
    setVisible(count > 0);
}

bool FindingsLabel::offerFixes()
{
    return FixMenu::popUp(*m_fix);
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

QLabel *makeParagraph(const QString &text)
{
    QLabel *label = makePlainLabel(text);
    wrapWithoutWidening(*label);
    return label;
}

QLabel *makeLinkLabel(const char *objectName)
{
    auto *label = new QLabel;
    label->setObjectName(objectName);
    label->setTextFormat(Qt::RichText);
    label->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    return label;
}

QMessageBox *makeWarning(const QString &title, const QString &text, QWidget *parent)
{
    auto *box = new QMessageBox(QMessageBox::Warning, title, {}, QMessageBox::NoButton, parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    box->setText(text);
    return box;
}

void showWarning(const QString &title, const QString &text, QWidget *parent)
{
    QMessageBox *box = makeWarning(title, text, parent);
    box->addButton(QMessageBox::Ok);
    box->open();
}

void emphasize(QWidget &widget, qreal factor)
{
    QFont font = widget.font();
    font.setBold(true);
    font.setPointSizeF(QFontInfo(font).pointSizeF() * factor);
    widget.setFont(font);
}

} // namespace plib
