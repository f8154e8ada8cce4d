#include "views/shared/help/manualwindow.h"

#include "views/shared/help/manualbrowser.h"

#include <QAction>
#include <QGridLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QScreen>
#include <QStyle>
#include <QToolButton>

namespace plib {

QAction *ManualWindow::makeAction(QWidget *owner, const QString &fileName)
{
    auto *action = new QAction(tr("&Manual"), owner);
    action->setShortcut(Qt::Key_F1);
    connect(action, &QAction::triggered, owner, [owner, fileName] {
        auto *window = owner->findChild<ManualWindow *>(QString(), Qt::FindDirectChildrenOnly);
        if (!window)
            window = new ManualWindow(owner, fileName);
        window->show();
        window->raise();
        window->activateWindow();
    });
    return action;
}

ManualWindow::ManualWindow(QWidget *owner, const QString &fileName)
    : QWidget(owner, Qt::Window)
    , m_search(new QLineEdit)
    , m_contents(new QListWidget)
    , m_browser(new ManualBrowser)
{
    setWindowTitle(tr("PLIB Studio Manual"));
    m_search->setPlaceholderText(tr("Search (Ctrl+F)"));
    m_search->setAccessibleName(tr("Search the manual"));
    m_search->setClearButtonEnabled(true);
    m_contents->setAccessibleName(tr("Pages of the manual"));
    m_contents->setSpacing(2);
    for (const manual::Page &page : m_pages)
        m_contents->addItem(page.title);
    const int sideWidth = m_contents->sizeHintForColumn(0) + fontMetrics().height() * 2;
    m_contents->setFixedWidth(sideWidth);

    auto *back = new QToolButton;
    back->setDefaultAction(addAction(style()->standardIcon(QStyle::SP_ArrowBack), tr("Back"), QKeySequence::Back,
                                     m_browser, &QTextBrowser::backward));
    back->defaultAction()->setEnabled(false);
    addAction({}, QKeySequence::Find, this, [this] { m_search->setFocus(Qt::ShortcutFocusReason); });
    addAction({}, Qt::Key_Escape, this, &QWidget::close);

    auto *layout = new QGridLayout(this);
    layout->addWidget(back, 0, 0);
    layout->addWidget(m_search, 0, 1);
    layout->addWidget(m_contents, 1, 0, 1, 2);
    layout->addWidget(m_browser, 0, 2, 2, 1);
    layout->setColumnStretch(2, 1);

    connect(m_browser, &QTextBrowser::backwardAvailable, back->defaultAction(), &QAction::setEnabled);
    connect(m_browser, &QTextBrowser::sourceChanged, this, &ManualWindow::followPage);
    connect(m_search, &QLineEdit::textChanged, this, &ManualWindow::search);
    connect(m_search, &QLineEdit::returnPressed, this, [this] { m_browser->findNext(m_search->text()); });
    connect(m_contents, &QListWidget::currentRowChanged, this, [this](int row) {
        if (row >= 0 && m_pages[row].url.path() != m_browser->source().path()) {
            m_browser->setSource(m_pages[row].url);
            m_browser->findNext(m_search->text());
        }
    });

    resize(QSize(1100, 800).boundedTo(screen()->availableSize() * 0.9));
    m_browser->setSource(manual::urlOf(fileName));
    m_browser->setFocus();
}

void ManualWindow::search(const QString &words)
{
    int first = -1;
    for (int row = m_contents->count() - 1; row >= 0; --row) {
        const bool matches = m_pages[row].markdown.simplified().contains(words, Qt::CaseInsensitive);
        m_contents->setRowHidden(row, !matches);
        first = matches ? row : first;
    }
    if (first >= 0 && m_contents->isRowHidden(m_contents->currentRow()))
        m_contents->setCurrentRow(first);
    m_browser->moveCursor(QTextCursor::Start);
    m_browser->findNext(words);
}

void ManualWindow::followPage(const QUrl &url)
{
    const auto page = std::ranges::find(m_pages, url.adjusted(QUrl::RemoveFragment), &manual::Page::url);
    if (page != m_pages.end())
        m_contents->setCurrentRow(int(page - m_pages.begin()));
}

} // namespace plib
