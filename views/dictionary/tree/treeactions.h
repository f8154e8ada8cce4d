#pragma once

#include "dictionary/edition.h"

#include <QKeySequence>
#include <QObject>
#include <QPointer>

#include <functional>
#include <optional>

class QAction;
class QMenu;

namespace plib {

class Navigator;
class TreeEditor;

/// The commands for whole elements, in the Edit menu and the navigator's own menus.
/// Keys that text fields and grids also use count only while the navigator's list has the keyboard.
class TreeActions : public QObject
{
    Q_OBJECT

public:
    /// Appends them to the menu, which has to be the window's.
    TreeActions(QMenu &editMenu, QWidget &window);

    /// For each document anew.
    void setNavigator(Navigator &navigator);

private:
    using Test = std::function<bool(ElementId)>;
    using Run = std::function<void(ElementId)>;

    struct Command
    {
        QAction *action;
        Test applies;
        bool servesFields = false;
        std::function<bool(Edition)> isOffered;
    };

    void makeAddMenu();
    void makeElementCommands(QMenu &menu);
    void makeClipboardCommands(QMenu &menu);
    /// With `servesFields`, choosing it from the menu sends its key to the field that has the keyboard.
    Command &addCommand(QMenu &menu, const QString &text, const Test &applies, const Run &run,
                        const QList<QKeySequence> &listKeys = {}, bool servesFields = false);
    TreeEditor &editor() const;
    ElementId target() const;
    /// For what goes into a class: the target, or else the element whose page is in front.
    ElementId around(ElementId target) const;
    QWidget *field() const;
    void watch(QMenu &menu);
    void enable(bool byTarget);
    void fillContextMenu(QMenu &menu, ElementId id);

    QPointer<Navigator> m_navigator;
    QMenu *m_addMenu;
    QList<Command> m_commands;
    QList<QAction *> m_inContextMenu, m_listActions;
    std::optional<ElementId> m_clicked; ///< While a context menu is open.
    QPointer<QWidget> m_focused;        ///< Menus aside.
};

} // namespace plib
