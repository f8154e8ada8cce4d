#include "views/dictionary/tree/treeactions.h"

#include "views/dictionary/tree/elementmimedata.h"
#include "views/dictionary/tree/elementtree.h"
#include "views/dictionary/tree/navigator.h"
#include "views/dictionary/tree/treeeditor.h"

#include <QApplication>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QMenuBar>

namespace plib {

TreeActions::TreeActions(QMenu &editMenu, QWidget &window)
    : QObject(&window)
    , m_addMenu(new QMenu(tr("&Add"), &editMenu))
{
    const qsizetype earlier = editMenu.actions().size();
    makeClipboardCommands(editMenu);
    editMenu.addSeparator();
    editMenu.addMenu(m_addMenu);
    makeAddMenu();
    makeElementCommands(editMenu);
    m_inContextMenu = editMenu.actions().mid(earlier);

    watch(editMenu);
    connect(qApp, &QApplication::focusChanged, this, [this, &window](QWidget *, QWidget *now) {
        if (now && !qobject_cast<QMenu *>(now) && !qobject_cast<QMenuBar *>(now)
            && (now->window() == &window || (m_navigator && m_navigator->isAncestorOf(now))))
            m_focused = now;
    });
}

void TreeActions::setNavigator(Navigator &navigator)
{
    m_navigator = &navigator;
    navigator.setCommands(m_listActions, *m_addMenu);
    connect(&navigator, &Navigator::contextMenuOpening, this, &TreeActions::fillContextMenu);
    for (const Command &command : std::as_const(m_commands))
        command.action->setVisible(!command.isOffered || command.isOffered(editor().session().dictionary().edition()));
    enable(false);
}

void TreeActions::makeAddMenu()
{
    const Test isWritable = [this](ElementId) { return editor().isWritable(); };
    addCommand(*m_addMenu, tr("&Subclass"), isWritable, [this](ElementId id) {
        editor().addSubclass(around(id));
    }).action->setShortcut(Qt::CTRL | Qt::SHIFT | Qt::Key_N);
    QMenu *below = m_addMenu->addMenu(tr("Subclass of Another &Kind")), *root = m_addMenu->addMenu(tr("&Root Class"));
    const std::pair<ClassKind, QString> kinds[] = {{ClassKind::Item, tr("&Item Class")},
                                                   {ClassKind::Component, tr("&Component Class")},
                                                   {ClassKind::Material, tr("&Material Class")},
                                                   {ClassKind::Feature, tr("&Feature Class")},
                                                   {ClassKind::Categorization, tr("&Categorization Class")}};
    for (const auto &each : kinds) {
        const ClassKind kind = each.first;
        const auto isOffered = [kind](Edition edition) { return classKindsOf(edition).contains(kind); };
        addCommand(*below, each.second, isWritable, [this, kind](ElementId id) {
            editor().addSubclass(around(id), kind);
        }).isOffered = isOffered;
        addCommand(*root, each.second, isWritable, [this, kind](ElementId) { editor().addRootClass(kind); }).isOffered =
            isOffered;
    }
    // In the 2012 edition a subclass is always of its parent's kind.
    const auto is1998 = [](Edition edition) { return edition == Edition::Of1998; };
    m_commands.append({below->menuAction(), isWritable, false, is1998});

    m_addMenu->addSeparator();
    addCommand(*m_addMenu, tr("&Property"), isWritable, [this](ElementId id) {
        editor().addProperty(around(id), PropertyKind::NonDependent);
    }).action->setShortcut(Qt::CTRL | Qt::SHIFT | Qt::Key_P);
    addCommand(*m_addMenu, tr("&Condition"), isWritable,
               [this](ElementId id) { editor().addProperty(around(id), PropertyKind::Condition); });
    addCommand(*m_addMenu, tr("Named &Type"), isWritable, [this](ElementId id) { editor().addNamedType(around(id)); });
    addCommand(*m_addMenu, tr("&Document"), isWritable, [this](ElementId id) {
        editor().addDocument(around(id));
    }).isOffered = is1998;
}

void TreeActions::makeElementCommands(QMenu &menu)
{
    const Test canChange = [this](ElementId id) { return editor().canChange(id); };
    const Test isClass = [this](ElementId id) {
        return editor().canChange(id) && editor().session().dictionary()[id].as<Class>();
    };
    // The list takes F2 by itself, since elsewhere that key goes to the name on the page.
    addCommand(menu, tr("Re&name") + u'\t' + QKeySequence(Qt::Key_F2).toString(QKeySequence::NativeText), canChange,
               [this](ElementId id) { m_navigator->rename(id); });
    addCommand(menu, tr("Dup&licate"), canChange, [this](ElementId id) { editor().duplicate(id, Reach::ElementOnly); },
               {Qt::CTRL | Qt::Key_D});
    addCommand(menu, tr("Duplicate with &Branch"), isClass,
               [this](ElementId id) { editor().duplicate(id, Reach::WithBranch); }, {Qt::CTRL | Qt::SHIFT | Qt::Key_D});
    addCommand(menu, tr("&Move To…"), canChange, [this](ElementId id) { editor().askWhereToMove(id); },
               {Qt::CTRL | Qt::SHIFT | Qt::Key_M});
    addCommand(
        menu, tr("Make Root Cla&ss"), [this](ElementId id) { return editor().canMove(id, {}); },
        [this](ElementId id) { editor().move(id, {}); });
}

void TreeActions::makeClipboardCommands(QMenu &menu)
{
    addCommand(
        menu, tr("Cu&t"), [this](ElementId id) { return editor().canChange(id); },
        [this](ElementId id) { editor().cut(id); }, QKeySequence::keyBindings(QKeySequence::Cut), true);
    addCommand(
        menu, tr("&Copy"), [this](ElementId id) { return editor().canCopy(id); },
        [this](ElementId id) { editor().copy(id); }, QKeySequence::keyBindings(QKeySequence::Copy), true);
    addCommand(
        menu, tr("&Paste"), [this](ElementId) { return editor().isWritable() && TreeEditor::clipboard(); },
        [this](ElementId id) { editor().paste(m_clicked ? id : around(id)); },
        QKeySequence::keyBindings(QKeySequence::Paste), true);
    addCommand(
        menu, tr("Paste as R&oot Class"),
        [this](ElementId) {
            const ElementMimeData *data = TreeEditor::clipboard();
            return data && editor().canPasteInto(*data, {}, data->isCut());
        },
        [this](ElementId) { editor().paste({}); });
    // Not the platform's whole list: on X11 that has Ctrl+D.
    addCommand(
        menu, tr("&Delete"), [this](ElementId id) { return editor().canDelete(id); },
        [this](ElementId id) { editor().remove(id); }, {Qt::Key_Delete, Qt::CTRL | Qt::Key_Backspace}, true);
}

TreeActions::Command &TreeActions::addCommand(QMenu &menu, const QString &text, const Test &applies, const Run &run,
                                              const QList<QKeySequence> &listKeys, bool servesFields)
{
    QAction *action = menu.addAction(text, this, [=, this] {
        if (QWidget *receiver = servesFields ? field() : nullptr) {
            const QKeyCombination key = listKeys.first()[0];
            QKeyEvent press(QEvent::KeyPress, key.key(), key.keyboardModifiers());
            // Past QApplication, which would look for a shortcut first, and pass the key up to other widgets.
            static_cast<QObject *>(receiver)->event(&press);
        } else if (m_navigator && applies(target())) {
            run(target());
        }
    });
    if (!listKeys.isEmpty()) {
        action->setShortcuts(listKeys);
        action->setShortcutContext(Qt::WidgetShortcut);
        m_listActions.append(action);
    }
    action->setAutoRepeat(false);
    return m_commands.emplaceBack(Command{action, applies, servesFields});
}

TreeEditor &TreeActions::editor() const
{
    return m_navigator->editor();
}

ElementId TreeActions::target() const
{
    return m_clicked.value_or(m_navigator->selected());
}

ElementId TreeActions::around(ElementId target) const
{
    return target ? target : editor().session().current();
}

QWidget *TreeActions::field() const
{
    if (m_clicked || !m_focused || qobject_cast<ElementTree *>(m_focused))
        return nullptr;
    const auto *label = qobject_cast<QLabel *>(m_focused);
    const bool isField = qobject_cast<QLineEdit *>(m_focused) || qobject_cast<QAbstractScrollArea *>(m_focused)
                         || m_focused->testAttribute(Qt::WA_InputMethodEnabled) || (label && label->hasSelectedText());
    return isField ? m_focused.data() : nullptr;
}

void TreeActions::watch(QMenu &menu)
{
    // Between menus all are enabled, and each asks for itself when its key is pressed.
    connect(&menu, &QMenu::aboutToShow, this, [this] { enable(true); });
    connect(&menu, &QMenu::aboutToHide, this, [this] { enable(false); });
}

void TreeActions::enable(bool byTarget)
{
    m_addMenu->menuAction()->setEnabled(m_navigator && editor().isWritable());
    for (const Command &command : std::as_const(m_commands)) {
        command.action->setEnabled(m_navigator
                                   && (!byTarget || (command.servesFields && field()) || command.applies(target())));
    }
}

void TreeActions::fillContextMenu(QMenu &menu, ElementId id)
{
    m_clicked = id;
    const qsizetype add = m_inContextMenu.indexOf(m_addMenu->menuAction());
    menu.addActions(m_inContextMenu.mid(add));
    menu.addSeparator();
    menu.addActions(m_inContextMenu.first(add));
    watch(menu);
    // A menu hides before it runs the chosen command.
    connect(
        &menu, &QMenu::aboutToHide, this, [this] { m_clicked.reset(); }, Qt::QueuedConnection);
}

} // namespace plib
