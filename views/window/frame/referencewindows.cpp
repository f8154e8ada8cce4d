#include "views/window/frame/referencewindows.h"

#include "views/window/frame/mainwindow.h"

namespace plib {

ReferenceWindows::ReferenceWindows(const Session &session)
    : m_session(session)
{
    connect(&session, &Session::referenceRequested, this, &ReferenceWindows::open);
}

ReferenceWindows::~ReferenceWindows()
{
    for (const QPointer<MainWindow> &window : std::as_const(m_windows))
        delete window;
}

void ReferenceWindows::closeAll()
{
    for (const QPointer<MainWindow> &window : std::as_const(m_windows)) {
        if (window)
            window->close();
    }
}

void ReferenceWindows::open(const QString &path, ElementId id)
{
    QPointer<MainWindow> &window = m_windows[path];
    if (!window) {
        // With a parent it would always cover the window that it is read beside.
        window = new MainWindow(Access::ReadOnly);
        window->setAttribute(Qt::WA_DeleteOnClose);
        connect(&window->files(), &FileController::refusalRead, window, &QWidget::close);
    }
    if (window->workbench()) {
        goTo(*window, id);
    } else {
        connect(
            &window->files(), &FileController::documentReplaced, this, [this, window, id] { goTo(*window, id); },
            Qt::SingleShotConnection);
        window->files().open(path);
    }
    window->setWindowState(window->windowState() & ~Qt::WindowMinimized);
    window->show();
    window->raise();
    window->activateWindow();
}

void ReferenceWindows::goTo(const MainWindow &window, ElementId id) const
{
    const Element *wanted = m_session.dictionary().find(id);
    if (!wanted)
        return;
    Session &there = window.workbench()->session();
    // The editions spell identifiers differently, and the other file may have a later version.
    const QList<ElementId> candidates = findByCode(there.dictionary(), fullIdentifier(m_session.dictionary(), id))
                                        + findByCode(there.dictionary(), wanted->code);
    const auto match = std::ranges::find(candidates, wanted->kind(),
                                         [&there](ElementId each) { return there.dictionary()[each].kind(); });
    if (match != candidates.end())
        there.open(Location{*match});
}

} // namespace plib
