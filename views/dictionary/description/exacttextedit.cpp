#include "views/dictionary/description/exacttextedit.h"

#include "views/shared/basics/richtext.h"

#include <QAbstractTextDocumentLayout>
#include <QKeyEvent>
#include <QMenu>
#include <QMimeData>
#include <QtMath>

namespace plib {
namespace {

constexpr int mostLines = 12;

struct Splice
{
    qsizetype at, removed, added;
};

Splice spliceBetween(QStringView before, QStringView after)
{
    const qsizetype head = std::ranges::mismatch(before, after).in1 - before.begin();
    const QStringView restBefore = before.sliced(head), restAfter = after.sliced(head);
    const qsizetype tail =
        std::mismatch(restBefore.rbegin(), restBefore.rend(), restAfter.rbegin(), restAfter.rend()).first
        - restBefore.rbegin();
    return {head, restBefore.size() - tail, restAfter.size() - tail};
}

bool isUndoOrRedo(const QKeyEvent &event)
{
    return event.matches(QKeySequence::Undo) || event.matches(QKeySequence::Redo);
}

} // namespace

ExactTextEdit::ExactTextEdit(std::optional<QChar> lineBreak, int fewestLines, QWidget *parent)
    : QTextEdit(parent)
    , m_lineBreak(lineBreak)
    , m_fewestLines(fewestLines)
{
    setAcceptRichText(false);
    setUndoRedoEnabled(false);
    setTabChangesFocus(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Minimum);
    document()->setDocumentMargin(3);
    // A file that is dropped on a field is meant for the window.
    setAcceptDrops(false);
    viewport()->setAcceptDrops(false);

    connect(this, &QTextEdit::textChanged, this, &ExactTextEdit::takeEdit);
    connect(
        document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged, this,
        [this] {
            const bool isTooLong = document()->size().height() > (mostLines + 1) * fontMetrics().lineSpacing();
            setVerticalScrollBarPolicy(isTooLong ? Qt::ScrollBarAlwaysOn : Qt::ScrollBarAlwaysOff);
            updateGeometry();
        },
        Qt::QueuedConnection);
}

QChar ExactTextEdit::shownFor(QChar character) const
{
    if (character == m_lineBreak)
        return QChar::ParagraphSeparator;
    switch (character.unicode()) {
    case u'\n':
    case QChar::ParagraphSeparator:
        return u'¶';
    case u'\r':
        return u'␍';
    case 0xfdd0: // QTextDocument's own marks for the start and the end of a frame.
    case 0xfdd1:
        return QChar::ReplacementCharacter;
    default:
        return character;
    }
}

void ExactTextEdit::setExactText(const QString &text)
{
    if (text == m_exact)
        return;
    const Splice splice = spliceBetween(m_exact, text);
    m_exact = m_shown = text;
    std::ranges::transform(text, m_shown.begin(), std::bind_front(&ExactTextEdit::shownFor, this));

    const QSignalBlocker blocker(this);
    setPlainText(m_shown);
    QTextCursor cursor = textCursor();
    cursor.setPosition(int(splice.at + splice.added));
    setTextCursor(cursor);
    updateGeometry();
}

void ExactTextEdit::takeEdit()
{
    const QString shown = document()->toRawText();
    if (shown == m_shown)
        return;
    const Splice splice = spliceBetween(m_shown, shown);
    QString added = shown.sliced(splice.at, splice.added);
    m_exact.replace(splice.at, splice.removed, added.replace(QChar::ParagraphSeparator, m_lineBreak.value_or(u' ')));
    m_shown = shown;
    emit edited();
}

QSize ExactTextEdit::sizeHint() const
{
    const int line = fontMetrics().lineSpacing(), margins = 2 * qCeil(document()->documentMargin());
    const int height =
        std::clamp(qCeil(document()->size().height()), m_fewestLines * line + margins, (mostLines + 1) * line);
    return {fontMetrics().averageCharWidth() * 12, height + 2 * frameWidth()};
}

QSize ExactTextEdit::minimumSizeHint() const
{
    return sizeHint();
}

bool ExactTextEdit::event(QEvent *event)
{
    if (event->type() == QEvent::ShortcutOverride && isUndoOrRedo(*static_cast<QKeyEvent *>(event))) {
        event->ignore();
        return false;
    }
    return QTextEdit::event(event);
}

void ExactTextEdit::keyPressEvent(QKeyEvent *event)
{
    // Qt would put U+2028 for Shift+Enter, which looks the same and is not.
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter)
        QTextEdit::keyPressEvent(event);
    else if (m_lineBreak && !isReadOnly())
        insertPlainText(u"\n"_s);
}

void ExactTextEdit::focusOutEvent(QFocusEvent *event)
{
    QTextEdit::focusOutEvent(event);
    emit left();
}

void ExactTextEdit::contextMenuEvent(QContextMenuEvent *event)
{
    QMenu *menu = createStandardContextMenu();
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (QAction *action : menu->actions()) {
        if (action->objectName() == u"edit-undo" || action->objectName() == u"edit-redo")
            menu->removeAction(action);
    }
    menu->popup(event->globalPos());
}

void ExactTextEdit::insertFromMimeData(const QMimeData *source)
{
    QString text = source->text().replace(u"\r\n"_s, u"\n"_s);
    // A cell that was copied from a spreadsheet ends in a line break.
    if (text.endsWith(u'\n'))
        text.chop(1);
    if (!isReadOnly())
        insertPlainText(m_lineBreak ? text : onOneLine(text));
}

} // namespace plib
