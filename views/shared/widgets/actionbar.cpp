#include "views/shared/widgets/actionbar.h"

#include <QAbstractItemView>
#include <QMenu>
#include <QToolButton>

namespace plib {

ActionBar::ActionBar(QWidget *section)
    : QToolBar(section)
    , m_section(section)
{
    setToolButtonStyle(Qt::ToolButtonTextOnly);
    setContentsMargins({});
}

void ActionBar::enrol(QAction *action, const Test &isPossible)
{
    addAction(action);
    auto *button = static_cast<QToolButton *>(widgetForAction(action));
    button->setFocusPolicy(Qt::TabFocus);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setAutoRaise(false);
    m_tests.append({action, isPossible});
}

QAction *ActionBar::add(const QString &text, const QKeySequence &shortcut, const Test &isPossible,
                        const std::function<void()> &run)
{
    auto *action = new QAction(text, this);
    action->setIconText(text);
    action->setShortcut(shortcut);
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    if (!shortcut.isEmpty())
        action->setToolTip(tr("%1 (%2)").arg(text, shortcut.toString(QKeySequence::NativeText)));
    m_section->addAction(action);
    enrol(action, isPossible);
    connect(action, &QAction::triggered, this, [isPossible, run] {
        if (isPossible())
            run();
    });
    return action;
}

QAction *ActionBar::addMenu(const QString &text, const Test &isPossible, const std::function<void(QMenu &)> &fill)
{
    auto *menu = new QMenu(text, this);
    connect(menu, &QMenu::aboutToShow, this, [menu, fill] {
        menu->clear();
        fill(*menu);
    });
    enrol(menu->menuAction(), isPossible);
    return menu->menuAction();
}

void ActionBar::serve(QAbstractItemView &view)
{
    view.setContextMenuPolicy(Qt::ActionsContextMenu);
    view.addActions(actions());
    connect(view.selectionModel(), &QItemSelectionModel::selectionChanged, this, &ActionBar::refresh);
}

void ActionBar::refresh()
{
    for (const auto &[action, isPossible] : std::as_const(m_tests))
        action->setEnabled(isPossible());
}

} // namespace plib
