#include "views/window/frame/mainwindow.h"

#include "document/autosaver.h"
#include "views/catalogue/parts/catalogueactions.h"
#include "views/dictionary/tree/navigator.h"
#include "views/dictionary/tree/treeactions.h"
#include "views/dictionary/tree/treeeditor.h"
#include "views/releases/compare/comparewindow.h"
#include "views/releases/release/releasemenu.h"
#include "views/shared/basics/labels.h"
#include "views/shared/basics/noticebar.h"
#include "views/shared/widgets/progressstrip.h"
#include "views/window/frame/bulkactions.h"
#include "views/window/frame/diskwatch.h"
#include "views/window/pages/pagetabs.h"
#include "views/window/start/startscreen.h"

#include <QCloseEvent>
#include <QDockWidget>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStatusBar>
#include <QToolBar>
#include <QVBoxLayout>

namespace plib {
namespace {

constexpr auto geometryKey = "window/geometry";
constexpr auto layoutKey = "window/layout";
// A layout that was saved with other docks would leave the new ones hidden.
constexpr int layoutVersion = 1;

QString droppedFile(const QDropEvent &event)
{
    const QList<QUrl> urls = event.mimeData()->urls();
    return urls.size() == 1 ? urls.constFirst().toLocalFile() : QString();
}

} // namespace

MainWindow::MainWindow(Access access, QWidget *parent)
    : QMainWindow(parent)
    , m_files(*this, access)
    , m_startScreen(new StartScreen)
    , m_notice(new NoticeBar)
    , m_releaseMenu(new ReleaseMenu(m_files, this))
    , m_bulkActions(new BulkActions(this))
    , m_catalogueActions(new CatalogueActions(m_files, this))
    , m_frame(makeFrame())
    , m_layout(access == Access::ReadOnly ? QByteArray() : QSettings().value(layoutKey).toByteArray())
{
    setAcceptDrops(!m_files.isReadOnly());
    makeFileMenu();
    makeEditMenu();
    makeViewMenu();
    makeDictionaryMenu();
    menuBar()->addMenu(m_releaseMenu);
    makeHelpMenu();
    makeStatusBar();

    connect(m_startScreen, &StartScreen::browseRequested, &m_files, &FileController::browse);
    connect(m_startScreen, &StartScreen::openRequested, &m_files, &FileController::open);
    connect(m_startScreen, &StartScreen::newRequested, &m_files, &FileController::create);
    connect(&m_files, &FileController::recentFilesChanged, m_startScreen, &StartScreen::listRecentFiles);
    connect(&m_files, &FileController::documentReplaced, this, &MainWindow::showDocument);
    connect(&m_files, &FileController::released, this, [this] {
        m_notice->tell(
            tr("“%1” is released. Further changes are numbered against it.").arg(m_files.document()->displayName()));
    });

    if (m_files.isReadOnly()) {
        m_frame.center->setCurrentIndex(m_frame.center->addWidget(makeHint(tr("No dictionary is open yet."))));
        // Smaller, so that it is not taken for the window behind it.
        resize(QSize(1200, 760).boundedTo(screen()->availableSize() * 0.85));
    } else if (!restoreGeometry(QSettings().value(geometryKey).toByteArray())) {
        const QSize wanted(1360, 860), room = screen()->availableSize() * 0.9;
        resize(wanted.boundedTo(room));
        if (size() != wanted)
            setWindowState(Qt::WindowMaximized);
    }
    resetLayout();
    showDocument();
}

MainWindow::~MainWindow() = default;

Frame MainWindow::makeFrame()
{
    // Object names are what a saved layout knows its parts by.
    const auto makeDock = [this](const char *name, const QString &title) {
        auto *dock = new QDockWidget(title, this);
        dock->setObjectName(name);
        return dock;
    };
    const Frame frame{.window = this,
                      .center = new QStackedWidget,
                      .toolBar = addToolBar(tr("Navigation")),
                      .navigator = makeDock("navigator", tr("Navigator")),
                      .problems = makeDock("problems", tr("Problems")),
                      .changes = makeDock("changes", tr("Changes")),
                      .source = makeDock("source", tr("Source")),
                      .summary = makePlainLabel(),
                      .baseline = makePlainLabel()};
    frame.center->addWidget(m_startScreen);
    setCentralWidget(new QWidget);
    auto *layout = new QVBoxLayout(centralWidget());
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(m_notice);
    layout->addWidget(m_catalogueActions->bar());
    layout->addWidget(frame.center, 1);
    frame.toolBar->setObjectName("navigation");
    frame.toolBar->setMovable(false);
    frame.toolBar->setIconSize({18, 18});
    setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    return frame;
}

void MainWindow::makeStatusBar()
{
    m_frame.summary->setObjectName("summary");
    m_frame.summary->setIndent(4);
    statusBar()->addWidget(m_frame.summary, 1);
    for (const auto started : {&FileController::openingStarted, &FileController::savingStarted}) {
        auto *strip = new ProgressStrip;
        statusBar()->addPermanentWidget(strip);
        connect(&m_files, started, strip, &ProgressStrip::watch);
        // Or the whole window would shift for each save.
        statusBar()->setMinimumHeight(strip->sizeHint().height() + 6);
    }
    m_frame.baseline->setObjectName("baseline");
    m_frame.baseline->setContentsMargins(4, 0, 4, 0);
    statusBar()->addPermanentWidget(m_frame.baseline);
    connect(&m_files, &FileController::saved, this,
            [this] { statusBar()->showMessage(tr("Saved %1").arg(m_files.document()->displayName()), 3000); });
}

void MainWindow::showDocument()
{
    // A file that is reloaded, or has been released, opens at the page that it had.
    std::optional<Identity> shown;
    if (m_workbench) {
        m_layout = saveState(layoutVersion);
        const Session &last = m_workbench->session();
        if (last.current() && m_files.document() && m_files.document()->path() == last.document().path())
            shown = Identity::of(last.dictionary(), last.current());
    }
    m_workbench.reset();
    m_notice->hide();

    Document *document = m_files.document();
    m_undoGroup.setActiveStack(nullptr);
    if (document) {
        m_undoGroup.addStack(&document->undoStack());
        m_undoGroup.setActiveStack(&document->undoStack());
        m_workbench = std::make_unique<Workbench>(*document, m_frame);
        if (!restoreState(m_layout, layoutVersion))
            resetLayout();
        connect(document, &Document::modifiedChanged, m_workbench.get(), [this] { showTitle(); });
        connect(document, &Document::pathChanged, m_workbench.get(), [this] { showTitle(); });
        connect(document, &Document::baselineKept, this, &MainWindow::tellOfBaseline);
        connect(&m_workbench->pages(), &PageTabs::navigated, this, &MainWindow::enableActions);
    } else {
        for (QDockWidget *dock : m_frame.docks())
            dock->hide();
    }
    m_frame.toolBar->setVisible(document != nullptr);
    if (m_workbench) {
        m_treeActions->setNavigator(m_workbench->navigator());
        connect(&m_workbench->navigator().editor(), &TreeEditor::noticed, m_notice, &NoticeBar::tell);
        if (shown)
            m_workbench->session().open(Location{IdentityIndex(document->dictionary()).find(*shown).value(0)});
        m_workbench->focusNavigator();
        m_bulkActions->setSession(m_workbench->session(), m_workbench->pages());
        m_releaseMenu->setSession(m_workbench->session());
        if (!m_files.isReadOnly())
            guardDocument();
        if (const QString damage = document->draft().whyNotReleasable(); !damage.isEmpty())
            m_notice->tell(damage);
        m_catalogueActions->setSession(m_workbench->session(), m_workbench->pages());
    }
    showTitle();
    enableActions();
}

void MainWindow::guardDocument()
{
    auto *watch = new DiskWatch(m_workbench->session(), m_files, *this);
    connect(watch, &DiskWatch::noticed, m_notice, &NoticeBar::tell);
    connect(m_files.autosaver(), &Autosaver::failed, m_notice, &NoticeBar::tell);
    watch->followPath();
}

void MainWindow::tellOfBaseline(const QString &path)
{
    m_notice->tell(tr("Two files now lie beside the draft: “%1” is the last release, and “%2” holds your choices. "
                      "Keep them with it.")
                       .arg(QFileInfo(path).fileName(),
                            QFileInfo(SideFiles::forWriting(m_files.document()->path()).record()).fileName()));
}

void MainWindow::showTitle()
{
    const Document *document = m_files.document();
    // Qt takes "[*]" for the place of the modified mark, unless it is doubled.
    const QString pattern = m_files.isReadOnly() ? tr("%1[*] (read-only) – PLIB Studio") : tr("%1[*] – PLIB Studio");
    setWindowTitle(document ? pattern.arg(document->displayName().replace(u"[*]"_s, u"[*][*]"_s)) : tr("PLIB Studio"));
    setWindowModified(document && document->isModified());
}

void MainWindow::resetLayout()
{
    for (QDockWidget *dock : m_frame.docks()) {
        // Shown side by side even for a moment, they would push the window wider than the screen.
        dock->hide();
        dock->setFloating(false);
        addDockWidget(dock == m_frame.navigator ? Qt::LeftDockWidgetArea : Qt::BottomDockWidgetArea, dock);
    }
    tabifyDockWidget(m_frame.problems, m_frame.changes);
    tabifyDockWidget(m_frame.changes, m_frame.source);
    for (QDockWidget *dock : m_frame.docks())
        dock->show();
    m_frame.problems->raise();
    // With room for the marks on its tabs, or the first problem would shift the page while the user types.
    resizeDocks({m_frame.navigator}, {fontMetrics().averageCharWidth() * 62}, Qt::Horizontal);
    resizeDocks({m_frame.problems}, {fontMetrics().height() * 15}, Qt::Vertical);
    // A referenced dictionary is opened to be read, in a small window.
    if (m_files.isReadOnly()) {
        m_frame.problems->hide();
        m_frame.changes->hide();
        m_frame.source->hide();
    }
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    if (!std::exchange(m_mayClose, false) && m_files.hasUnsavedWork()) {
        event->ignore();
        m_files.whenSafeToDiscard([this] {
            m_mayClose = true;
            close();
        });
        return;
    }
    if (m_workbench) {
        m_workbench->closeReferenceWindows();
        CompareWindow::closeAllOf(&m_workbench->session());
    }
    if (m_files.isReadOnly())
        return;
    QSettings settings;
    settings.setValue(geometryKey, saveGeometry());
    settings.setValue(layoutKey, m_workbench ? saveState(layoutVersion) : m_layout);
}

void MainWindow::dragEnterEvent(QDragEnterEvent *event)
{
    event->setAccepted(!droppedFile(*event).isEmpty());
}

void MainWindow::dropEvent(QDropEvent *event)
{
    // Never the proposed action: on a move, the file manager would delete the file.
    event->setDropAction(Qt::CopyAction);
    event->accept();
    m_files.open(droppedFile(*event));
}

void MainWindow::mousePressEvent(QMouseEvent *event)
{
    if (event->button() == Qt::BackButton)
        m_back->trigger();
    else if (event->button() == Qt::ForwardButton)
        m_forward->trigger();
    else
        QMainWindow::mousePressEvent(event);
}

} // namespace plib
