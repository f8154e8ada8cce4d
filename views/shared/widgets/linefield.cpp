#include "views/shared/widgets/linefield.h"

#include "views/shared/basics/richtext.h"

#include <QInputDialog>
#include <QKeyEvent>
#include <QMenu>
#include <QPainter>

namespace plib {
namespace {

/// The style's own is black on every palette.
QIcon arrowDown(const QColor &colour)
{
    QPixmap picture(64, 64);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(QPolygon{{16, 24}, {48, 24}, {32, 44}});
    painter.end();
    return picture;
}

} // namespace

LineField::LineField(const QString &name, Storing storing, std::function<bool(const QString &)> store, QWidget *parent)
    : QLineEdit(parent)
    , m_storing(storing)
    , m_store(std::move(store))
{
    setAccessibleName(name);
    setMaxLength(std::numeric_limits<int>::max());
    if (storing == Storing::AsTyped)
        connect(this, &QLineEdit::textEdited, this, &LineField::store);
    connect(this, &QLineEdit::editingFinished, this, [this] {
        if (isModified())
            this->store();
    });
}

void LineField::showValue(const QString &value, bool isOfOtherElement)
{
    const bool isNew = std::exchange(m_value, value) != value;
    if (text() != value && (isOfOtherElement || (!m_isStoring && (isNew || !hasFocus())))) {
        setText(value);
        if (!hasFocus())
            setCursorPosition(0);
    }
}

void LineField::store()
{
    if (m_isStoring || isReadOnly())
        return;
    setModified(false);
    m_isStoring = true;
    const bool isTaken = m_store(text());
    m_isStoring = false;
    if (!isTaken || m_storing == Storing::WhenLeft)
        setText(m_value);
}

void LineField::setSuggestions(std::function<QList<Suggestion>()> suggestions)
{
    m_suggestions = std::move(suggestions);
    QAction *button = addAction(arrowDown(palette().color(QPalette::Text)), TrailingPosition);
    button->setToolTip(tr("Choose from a list (Down)"));
    connect(button, &QAction::triggered, this, &LineField::suggest);
}

void LineField::suggest()
{
    if (isReadOnly())
        return;
    auto *menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const Suggestion &each : m_suggestions()) {
        menu->addAction(withoutMnemonics(onOneLine(each.text)) + u'\t' + withoutMnemonics(each.explanation), this,
                        [this, chosen = each.text] {
                            setText(chosen);
                            store();
                        });
    }
    menu->popup(mapToGlobal(rect().bottomLeft()));
}

bool LineField::event(QEvent *event)
{
    if (event->type() != QEvent::ShortcutOverride)
        return QLineEdit::event(event);
    const auto *key = static_cast<QKeyEvent *>(event);
    if (!isModified() && (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo)))
        return false;
    // What is on the screen is what the user means to save.
    if (isModified()
        && (key->matches(QKeySequence::Save) || key->matches(QKeySequence::SaveAs) || key->matches(QKeySequence::Quit)))
        store();
    return QLineEdit::event(event);
}

void LineField::keyPressEvent(QKeyEvent *event)
{
    if (event->key() == Qt::Key_Down && m_suggestions)
        suggest();
    else if (event->key() == Qt::Key_Escape && isModified())
        setText(m_value);
    else
        QLineEdit::keyPressEvent(event);
}

void askForName(QWidget *parent, const QString &title, const QString &suggestion,
                const std::function<void(const QString &)> &answer)
{
    auto *dialog = new QInputDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    dialog->setLabelText(LineField::tr("&Name:"));
    dialog->setTextValue(suggestion);
    dialog->resize(380, dialog->sizeHint().height());
    QObject::connect(dialog, &QInputDialog::textValueSelected, parent, [answer](const QString &name) {
        if (!name.trimmed().isEmpty())
            answer(name.trimmed());
    });
    dialog->open();
}

} // namespace plib
