#include "views/shared/widgets/lockbutton.h"

#include "views/shared/basics/labels.h"
#include "views/shared/basics/marks.h"
#include "views/shared/basics/richtext.h"

#include <QMenu>
#include <QPainter>
#include <QWidgetAction>

namespace plib {

LockButton::LockButton(Session &session, Attribute attribute, QWidget *parent)
    : QToolButton(parent)
    , m_session(session)
    , m_attribute(attribute)
{
    setObjectName(u"lock-%1"_s.arg(infoOf(attribute).id));
    setAutoRaise(true);
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    setIconSize({Marks::size, Marks::size});
    setFixedHeight(fontMetrics().height() + 4);
    hide();
    connect(this, &QToolButton::clicked, this, [this] {
        auto *menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        fill(*menu);
        menu->popup(mapToGlobal(rect().bottomLeft()));
    });
    connect(&session.document(), &Document::settingsChanged, this, &LockButton::refresh);
    connect(&session.document(), &Document::baselineChanged, this, &LockButton::refresh);
}

void LockButton::setElement(ElementId id)
{
    m_element = id;
    refresh();
}

bool LockButton::canReplace(const Dictionary &dictionary, ElementId id)
{
    const Element *element = dictionary.find(id);
    return element && element->isEditable()
           && (element->as<Class>() || element->as<Property>() || element->as<NamedType>());
}

void LockButton::refresh()
{
    const Comparison &comparison = m_session.document().comparison();
    const Element *element = m_session.dictionary().find(m_element), *released = comparison.baseline().find(m_element);
    const bool isUnlocked = released && comparison.choices().unlocked.contains(m_element)
                            && rowFor(released->kind(), m_attribute, Operation::Modify).verdict == Verdict::Forbidden;
    const bool isShown = element && element->isEditable() && !m_session.document().isReadOnly()
                         && (isUnlocked || lockOn(comparison, m_element, m_attribute));
    if (isShown) {
        setText(isUnlocked ? tr("unlocked") : tr("released"));
        setIcon(padlock(isUnlocked));
        setToolTip(toToolTip(reason()));
        setAccessibleDescription(reason());
    }
    setVisible(isShown);
}

QString LockButton::reason() const
{
    const auto lock = lockOn(m_session.document().comparison(), m_element, m_attribute);
    return (lock ? tr("Locked: “%1” may not change once an element is released (%2).")
                       .arg(infoOf(m_attribute).label(), lock->change.row.authority())
                 : tr("Unlocked: a change to “%1” is marked X, and blocks the release unless that is forced.")
                       .arg(infoOf(m_attribute).label()));
}

void LockButton::fill(QMenu &menu)
{
    QLabel *label = makeParagraph(reason());
    label->setMargin(8);
    const int width = fontMetrics().averageCharWidth() * 54;
    label->setFixedSize(width, label->heightForWidth(width));
    auto *heading = new QWidgetAction(&menu);
    heading->setDefaultWidget(label);
    menu.addAction(heading);
    menu.addSeparator();

    // Queued, since what follows may close the page that owns the menu.
    const auto add = [&](const QString &text, const std::function<void()> &run) {
        connect(menu.addAction(text), &QAction::triggered, &m_session, run, Qt::QueuedConnection);
    };
    if (canReplace(m_session.dictionary(), m_element)) {
        add(tr("&Replace with a New Element"),
            [&session = m_session, id = m_element] { session.open(Location{session.document().replaceWithNew(id)}); });
    }
    const bool isUnlocked = m_session.document().comparison().choices().unlocked.contains(m_element);
    add(isUnlocked ? tr("&Lock Again") : tr("&Unlock"),
        [&session = m_session, id = m_element, isUnlocked] { session.document().setUnlocked(id, !isUnlocked); });
}

QPixmap LockButton::padlock(bool isOpen) const
{
    QPixmap pixmap(iconSize() * devicePixelRatioF());
    pixmap.setDevicePixelRatio(devicePixelRatioF());
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    const QColor color = palette().color(QPalette::WindowText);
    painter.setPen(QPen(color, 1.4));
    painter.drawArc(QRectF(isOpen ? 7.5 : 3, 1.5, 5, 10), 0, 180 * 16);
    painter.fillRect(QRectF(1, 6.5, 9, 6.5), color);
    return pixmap;
}

} // namespace plib
