#pragma once

#include "views/shared/basics/session.h"

#include <QPointer>
#include <QStackedWidget>

class QTabWidget;

namespace plib {

class ElementPage;

/// The middle of the window: the open pages and tools, or a hint while there is none.
class PageTabs : public QStackedWidget
{
    Q_OBJECT

public:
    explicit PageTabs(Session &session, QWidget *parent = nullptr);
    ~PageTabs() override;

    /// Null unless an element's page is in front.
    ElementPage *currentPage() const;
    /// Brings the tab of this name to the front, making it first if it is not open. Its window title labels it.
    void showTool(const QString &name, const std::function<QWidget *()> &make);
    void closeCurrentPage();
    /// Brings the next page to the front; with a negative step, the one before.
    void turnPage(int step);

signals:
    /// Another page came to the front, or the one in front shows another element.
    void navigated();

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    /// Null for a tool.
    ElementPage *page(int index) const;
    void returnToPageOf(ElementId id);
    void open(const Location &location, OpenIn where);
    void closePage(int index);
    void closePagesOf(const QSet<ElementId> &ids);
    void announce();
    void retitle();

    Session &m_session;
    QTabWidget *m_tabs;
    QHash<QString, QPointer<QWidget>> m_tools;
};

} // namespace plib
