#pragma once

#include "views/shared/basics/session.h"

#include <QWidget>

class QTabWidget;

namespace plib {

class PageHeader;
class Section;

/// Shows one element at a time, and remembers those that it showed before, like a browser's tab.
class ElementPage : public QWidget
{
    Q_OBJECT

public:
    explicit ElementPage(Session &session, QWidget *parent = nullptr);

    ElementId element() const { return m_visit.element; }
    void open(const Location &location);

    bool canGoBack() const { return !m_past.isEmpty(); }
    bool canGoForward() const { return !m_future.isEmpty(); }
    void goBack() { travel(m_past, m_future); }
    void goForward() { travel(m_future, m_past); }

signals:
    void elementChanged();

private:
    struct Visit
    {
        ElementId element;
        int section = 0;
    };

    Section *section(int index) const;
    int homeOf(Attribute attribute) const;
    Visit currentVisit() const;
    void travel(QList<Visit> &from, QList<Visit> &to);
    void visit(Visit visit);
    void showSections(int current);
    void forget(const QSet<ElementId> &ids);
    void refresh();
    void markSections();

    Session &m_session;
    PageHeader *m_header;
    QTabWidget *m_sections;
    Visit m_visit;
    QList<Visit> m_past, m_future;
};

} // namespace plib
