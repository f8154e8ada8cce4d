#include "views/window/pages/pagetabs.h"

#include "dictionary/describedname.h"
#include "views/shared/basics/labels.h"
#include "views/shared/basics/marks.h"
#include "views/shared/basics/richtext.h"
#include "views/window/pages/elementpage.h"

#include <QMouseEvent>
#include <QTabBar>
#include <QTabWidget>

namespace plib {

PageTabs::PageTabs(Session &session, QWidget *parent)
    : QStackedWidget(parent)
    , m_session(session)
    , m_tabs(new QTabWidget)
{
    addWidget(makeHint(tr("Choose or add an element in the navigator, or type its name into “Go to”.")));
    addWidget(m_tabs);
    m_tabs->setDocumentMode(true);
    m_tabs->setTabsClosable(true);
    m_tabs->setMovable(true);
    m_tabs->tabBar()->setAccessibleName(tr("Open pages"));
    m_tabs->tabBar()->installEventFilter(this);

    connect(m_tabs, &QTabWidget::currentChanged, this, &PageTabs::announce);
    connect(m_tabs, &QTabWidget::tabCloseRequested, this, &PageTabs::closePage);
    connect(&session, &Session::openRequested, this, &PageTabs::open);
    connect(&session, &Session::elementsRemoved, this, &PageTabs::closePagesOf);
    connect(&session, &Session::languageChanged, this, &PageTabs::retitle);
    connect(&session.document(), &Document::elementsChanged, this, &PageTabs::retitle);
    connect(&session.document(), &Document::findingsChanged, this, &PageTabs::retitle);
}

PageTabs::~PageTabs()
{
    // The tabs go one by one after this, and would report each.
    m_tabs->disconnect(this);
}

ElementPage *PageTabs::currentPage() const
{
    return page(m_tabs->currentIndex());
}

void PageTabs::closeCurrentPage()
{
    closePage(m_tabs->currentIndex());
}

void PageTabs::turnPage(int step)
{
    if (const int count = m_tabs->count(); count > 0)
        m_tabs->setCurrentIndex((m_tabs->currentIndex() + step + count) % count);
}

bool PageTabs::eventFilter(QObject *watched, QEvent *event)
{
    if (event->type() == QEvent::MouseButtonRelease) {
        if (const auto *click = static_cast<QMouseEvent *>(event); click->button() == Qt::MiddleButton)
            closePage(m_tabs->tabBar()->tabAt(click->position().toPoint()));
    }
    return QStackedWidget::eventFilter(watched, event);
}

ElementPage *PageTabs::page(int index) const
{
    return qobject_cast<ElementPage *>(m_tabs->widget(index));
}

void PageTabs::open(const Location &location, OpenIn where)
{
    if (!m_session.dictionary().find(location.element))
        return;
    // Undo, the Problems panel and the tools return to the page where the work was done, if it is still open.
    if (where == OpenIn::CurrentTab && (location.attribute != Attribute::None || !currentPage()))
        returnToPageOf(location.element);
    if (where == OpenIn::NewTab || !currentPage()) {
        auto *added = new ElementPage(m_session);
        added->open({location.element});
        connect(added, &ElementPage::elementChanged, this, &PageTabs::announce);
        m_tabs->setCurrentIndex(m_tabs->insertTab(m_tabs->currentIndex() + 1, added, QString()));
    }
    currentPage()->open(location);
}

void PageTabs::returnToPageOf(ElementId id)
{
    if (currentPage() && currentPage()->element() == id)
        return;
    for (int index = 0; index < m_tabs->count(); ++index) {
        if (page(index) && page(index)->element() == id)
            m_tabs->setCurrentIndex(index);
    }
}

void PageTabs::showTool(const QString &name, const std::function<QWidget *()> &make)
{
    QPointer<QWidget> &tool = m_tools[name];
    if (!tool) {
        tool = make();
        m_tabs->addTab(tool, withoutMnemonics(tool->windowTitle()));
    }
    m_tabs->setCurrentWidget(tool);
    tool->setFocus();
}

void PageTabs::closePage(int index)
{
    delete m_tabs->widget(index);
}

void PageTabs::closePagesOf(const QSet<ElementId> &ids)
{
    {
        // The next page to come to the front may be one of these too.
        const QSignalBlocker quiet(m_tabs);
        for (int index = m_tabs->count() - 1; index >= 0; --index) {
            if (page(index) && ids.contains(page(index)->element()))
                closePage(index);
        }
    }
    announce();
}

void PageTabs::announce()
{
    setCurrentIndex(m_tabs->count() > 0 ? indexOf(m_tabs) : 0);
    retitle();
    m_session.setCurrent(currentPage() ? currentPage()->element() : ElementId());
    emit navigated();
}

void PageTabs::retitle()
{
    const int widest = fontMetrics().averageCharWidth() * 34;
    for (int index = 0; index < m_tabs->count(); ++index) {
        if (!page(index))
            continue;
        const QString name =
            onOneLine(describedName(m_session.printer(), page(index)->element(), m_session.document().references()));
        if (const QString title = withoutMnemonics(fontMetrics().elidedText(name, Qt::ElideRight, widest));
            title != m_tabs->tabText(index))
            m_tabs->setTabText(index, title);
        m_tabs->setTabToolTip(index, toToolTip(name));
        Marks::markTab(*m_tabs->tabBar(), index, Marks::worstOn(m_session.document(), page(index)->element()));
    }
}

} // namespace plib
