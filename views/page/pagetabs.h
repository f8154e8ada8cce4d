#pragma once

#include "views/common/session.h"

#include <QStackedWidget>

class QTabWidget;

namespace plib {

class ElementPage;

/// The middle of the window: the open pages, or a hint while there is none.
class PageTabs : public QStackedWidget
{
    Q_OBJECT

public:
    explicit PageTabs(Session &session, QWidget *parent = nullptr);
    ~PageTabs() override;

    /// Null while no page is open.
    ElementPage *currentPage() const;
    void closeCurrentPage();
    /// Brings the next page to the front; with a negative step, the one before.
    void turnPage(int step);

signals:
    /// Another page came to the front, or the one in front shows another element.
    void navigated();

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    ElementPage *page(int index) const;
    void open(const Location &location, OpenIn where);
    void closePage(int index);
    void closePagesOf(const QSet<ElementId> &ids);
    void announce();
    void retitle();

    Session &m_session;
    QTabWidget *m_tabs;
};

} // namespace plib
