#include "views/window/frame/mainwindow.h"

#include "views/catalogue/parts/catalogueactions.h"
#include "views/checking/problems/problemspanel.h"
#include "views/dictionary/search/gotobox.h"
#include "views/dictionary/tree/treeactions.h"
#include "views/releases/compare/comparewindow.h"
#include "views/releases/update/updatedialog.h"
#include "views/shared/basics/noticebar.h"
#include "views/shared/basics/richtext.h"
#include "views/shared/dialogs/dictionarydialogs.h"
#include "views/shared/files/recentfiles.h"
#include "views/shared/help/manualwindow.h"
#include "views/window/frame/bulkactions.h"
#include "views/window/frame/exportmenu.h"
#include "views/window/frame/languagemenu.h"
#include "views/window/pages/elementpage.h"
#include "views/window/pages/pagetabs.h"
#include "views/window/start/samples.h"

#include <QApplication>
#include <QDir>
#include <QDockWidget>
#include <QMenuBar>
#include <QMessageBox>
#include <QStyle>
#include <QToolBar>

namespace plib {
namespace {

// The platform's keys, and one that people also try where it is not among them.
QList<QKeySequence> keysFor(QKeySequence::StandardKey standard, const QKeySequence &also = {})
{
    QList<QKeySequence> keys = QKeySequence::keyBindings(standard);
    if (!also.isEmpty() && !keys.contains(also))
        keys.append(also);
    return keys;
}

} // namespace

QAction *MainWindow::addCommand(QMenu *menu, const QString &text, const QList<QKeySequence> &keys,
                                const std::function<void()> &run)
{
    QAction *action = menu->addAction(text, this, run);
    action->setShortcuts(keys);
    m_documentActions.append(action);
    return action;
}

void MainWindow::makeFileMenu()
{
    QMenu *menu = menuBar()->addMenu(tr("&File"));
    if (m_files.isReadOnly()) {
        menu->addAction(tr("&Close Window"), Qt::CTRL | Qt::SHIFT | Qt::Key_W, this, &QWidget::close);
        return;
    }
    menu->addAction(tr("&New Dictionary…"), QKeySequence::New, this, [this] { m_files.create(Edition::Of2012); });
    addCommand(menu, tr("New Cata&logue From This Dictionary…"), {}, [this] { m_catalogueActions->startCatalogue(); });
    menu->addAction(tr("New &Window"), this, &MainWindow::openAnother);
    menu->addAction(tr("&Open…"), QKeySequence::Open, &m_files, &FileController::browse);
    menu->addAction(tr("Open &Folder of Sheets…"), &m_files, &FileController::browseForFolder);
    QMenu *recent = menu->addMenu(tr("Open &Recent"));
    connect(menu, &QMenu::aboutToShow, this, [this, recent] { listRecentFiles(recent); });
    QMenu *samples = menu->addMenu(tr("Open Sa&mple"));
    for (const Edition edition : {Edition::Of1998, Edition::Of2012}) {
        samples->addAction(tr("Fasteners, &%1 Edition").arg(editionYear(edition)), this,
                           [this, edition] { m_files.open(sampleResource(edition)); });
    }
    menu->addSeparator();
    addCommand(menu, tr("&Save"), keysFor(QKeySequence::Save), [this] { m_files.save(); });
    addCommand(menu, tr("Save &As…"), keysFor(QKeySequence::SaveAs, Qt::CTRL | Qt::SHIFT | Qt::Key_S),
               [this] { m_files.saveAs(); });
    addCommand(menu, tr("&Update from File…"), {}, [this] { UpdateDialog::start(m_workbench->session(), this); });
    m_documentActions.append(
        menu->addMenu(new ExportMenu(*this, [this]() -> Session & { return m_workbench->session(); })));
    menu->addSeparator();
    addCommand(menu, tr("&Close Dictionary"), {Qt::CTRL | Qt::SHIFT | Qt::Key_W}, [this] { m_files.close(); });
    QAction *quit = menu->addAction(tr("&Quit"), this, &MainWindow::closeAll);
    quit->setShortcuts(keysFor(QKeySequence::Quit, Qt::CTRL | Qt::Key_Q));
    quit->setMenuRole(QAction::QuitRole);
}

MainWindow *MainWindow::openAnother() const
{
    auto *window = new MainWindow;
    window->setAttribute(Qt::WA_DeleteOnClose);
    // Smaller, so that it is not taken for this one.
    window->setWindowState(Qt::WindowNoState);
    window->setGeometry(geometry().adjusted(60, 40, -20, -20));
    window->show();
    return window;
}

void MainWindow::closeAll()
{
    CompareWindow::closeAllOf(nullptr);
    // Each asks about its own changes, and takes its referenced dictionaries along.
    for (QWidget *widget : QApplication::topLevelWidgets()) {
        if (auto *window = qobject_cast<MainWindow *>(widget);
            window && window->isVisible() && !window->m_files.isReadOnly())
            QMetaObject::invokeMethod(window, &QWidget::close, Qt::QueuedConnection);
    }
}

void MainWindow::makeEditMenu()
{
    QMenu *menu = menuBar()->addMenu(tr("&Edit"));
    QAction *undo = m_undoGroup.createUndoAction(this, tr("&Undo"));
    undo->setShortcuts(QKeySequence::Undo);
    QAction *redo = m_undoGroup.createRedoAction(this, tr("&Redo"));
    redo->setShortcuts(keysFor(QKeySequence::Redo, Qt::CTRL | Qt::Key_Y));
    menu->addActions({undo, redo});
    menu->addSeparator();
    m_treeActions = new TreeActions(*menu, *this);
    menu->addSeparator();
    addCommand(menu, tr("&Go To…"), {GoToBox::shortcut()}, [this] { m_workbench->goToBox().activate(); });
    addCommand(menu, tr("&Filter"), keysFor(QKeySequence::Find), [this] { m_workbench->focusFilter(); });
    m_bulkActions->addToEditMenu(*menu);
}

void MainWindow::makeViewMenu()
{
    QMenu *menu = menuBar()->addMenu(tr("&View"));
    m_back =
        addCommand(menu, tr("&Back"), {QKeySequence::Back}, [this] { m_workbench->pages().currentPage()->goBack(); });
    m_forward = addCommand(menu, tr("&Forward"), {QKeySequence::Forward},
                           [this] { m_workbench->pages().currentPage()->goForward(); });
    m_back->setIcon(style()->standardIcon(QStyle::SP_ArrowBack));
    m_forward->setIcon(style()->standardIcon(QStyle::SP_ArrowForward));
    m_frame.toolBar->addActions({m_back, m_forward});

    menu->addSeparator();
    addCommand(menu, tr("&Edit Page"), {Qt::Key_F2}, [this] {
        Session &session = m_workbench->session();
        session.open(Location{session.current(), Attribute::Name, session.language()});
    });
    addCommand(menu, tr("Next P&ane"), {Qt::Key_F6}, [this] { m_workbench->focusNextPane(); });
    addCommand(menu, tr("New &Tab"), {QKeySequence::AddTab},
               [this] { m_workbench->session().open(Location{m_workbench->session().current()}, OpenIn::NewTab); });
    addCommand(menu, tr("Ne&xt Tab"), {Qt::CTRL | Qt::Key_PageDown}, [this] { m_workbench->pages().turnPage(1); });
    addCommand(menu, tr("Pre&vious Tab"), {Qt::CTRL | Qt::Key_PageUp}, [this] { m_workbench->pages().turnPage(-1); });
    addCommand(menu, tr("&Close Tab"), keysFor(QKeySequence::Close, Qt::CTRL | Qt::Key_W),
               [this] { m_workbench->pages().closeCurrentPage(); });

    menu->addSeparator();
    for (QDockWidget *dock : m_frame.docks()) {
        QAction *toggle = dock->toggleViewAction();
        connect(toggle, &QAction::triggered, dock, &QWidget::raise);
        menu->addAction(toggle);
        m_documentActions.append(toggle);
    }
    addCommand(menu, tr("&Reset Layout"), {}, [this] { resetLayout(); });
    auto *languages = new LanguageMenu(this);
    connect(languages, &LanguageMenu::noticed, m_notice, &NoticeBar::tell);
    menu->addMenu(languages);
}

void MainWindow::makeDictionaryMenu()
{
    QMenu *menu = menuBar()->addMenu(tr("&Dictionary"));
    m_documentActions.append(menu->menuAction());
    const auto addList = [this, menu](const QString &title, ElementKind kind) {
        QMenu *list = menu->addMenu(title);
        connect(menu, &QMenu::aboutToShow, this, [this, list, kind] { listElements(list, kind); });
    };
    QAction *identification = menu->addAction(tr("&Identification"), this, [this] {
        Session &session = m_workbench->session();
        session.open(Location{session.dictionary().ids(ElementKind::Dictionary).value(0)});
    });
    connect(menu, &QMenu::aboutToShow, this, [this, identification] {
        identification->setEnabled(!m_workbench->session().dictionary().ids(ElementKind::Dictionary).isEmpty());
    });
    addList(tr("&Suppliers"), ElementKind::Supplier);
    addList(tr("&Catalogues"), ElementKind::Catalogue);
    if (!m_files.isReadOnly()) {
        addCommand(menu, tr("&Add Supplier…"), {},
                   [this] { DictionaryDialogs::addSupplier(&m_workbench->pages(), m_workbench->session()); });
        addCommand(menu, tr("C&odes of New Elements…"), {},
                   [this] { DictionaryDialogs::changeCodePattern(&m_workbench->pages(), m_workbench->session()); });
    }
    menu->addSeparator();
    m_bulkActions->addToDictionaryMenu(*menu);
    addCommand(menu, tr("&Next Problem"), {Qt::Key_F8}, [this] { m_workbench->problems().goToNext(1); });
    addCommand(menu, tr("&Previous Problem"), {Qt::SHIFT | Qt::Key_F8},
               [this] { m_workbench->problems().goToNext(-1); });
    addCommand(menu, tr("&Fix Problem…"), {Qt::CTRL | Qt::Key_Period}, [this] { m_workbench->offerFixes(); });
    addCommand(menu, tr("&Export Problems…"), {}, [this] { m_workbench->problems().exportShown(); });
    menu->addSeparator();
    addCommand(menu, tr("&Rules…"), {}, [this] { m_workbench->showRules(RuleScope::All); });
    addCommand(menu, tr("Referenced &Dictionaries…"), {}, [this] { m_workbench->showReferences(); });
    if (!m_files.isReadOnly())
        m_catalogueActions->addToDictionaryMenu(*menu);
}

void MainWindow::makeHelpMenu()
{
    QMenu *menu = menuBar()->addMenu(tr("&Help"));
    menu->addAction(ManualWindow::makeAction(this, u"README.md"_s));
    menu->addSeparator();
    menu->addAction(tr("&About PLIB Studio"), this, [this] {
        QMessageBox::about(
            this, tr("About PLIB Studio"),
            tr("<h3>PLIB Studio %1</h3><p>An editor for ISO 13584 and IEC 61360 product dictionaries.</p>"
               "<p>Free software under the GNU General Public License, version 3 or later.</p>")
                .arg(QCoreApplication::applicationVersion()));
    });
    menu->addAction(tr("About &Qt"), qApp, &QApplication::aboutQt);
}

void MainWindow::listRecentFiles(QMenu *menu)
{
    menu->clear();
    for (const QString &path : recentFiles())
        menu->addAction(withoutMnemonics(QDir::toNativeSeparators(path)), this, [this, path] { m_files.open(path); });
    menu->setEnabled(!menu->isEmpty());
}

void MainWindow::listElements(QMenu *menu, ElementKind kind)
{
    constexpr qsizetype mostItems = 200;
    Session &session = m_workbench->session();
    menu->clear();
    for (const ElementId id : session.dictionary().ids(kind).mid(0, mostItems)) {
        menu->addAction(withoutMnemonics(onOneLine(session.printer().name(id))), &session,
                        [&session, id] { session.open(Location{id}); });
    }
    menu->setEnabled(!menu->isEmpty());
}

void MainWindow::enableActions()
{
    for (QAction *action : std::as_const(m_documentActions))
        action->setEnabled(m_workbench != nullptr);
    const ElementPage *page = m_workbench ? m_workbench->pages().currentPage() : nullptr;
    m_back->setEnabled(page && page->canGoBack());
    m_forward->setEnabled(page && page->canGoForward());
}

} // namespace plib
