#pragma once

#include "views/shared/basics/session.h"

#include <QPointer>

class QAction;
class QMenu;

namespace plib {

class PageTabs;
class TranslationWalk;

/// The commands that work on a whole dictionary: tables, find and replace, overview and languages.
class BulkActions : public QObject
{
    Q_OBJECT

public:
    using QObject::QObject;

    void addToEditMenu(QMenu &menu);
    void addToDictionaryMenu(QMenu &menu);
    /// The actions are enabled for as long as the pages last. Tabs and dialogs go with them.
    void setSession(Session &session, PageTabs &pages);

private:
    void add(QMenu &menu, const QString &text, const QKeySequence &key, const std::function<void()> &run);
    void enable(bool isEnabled);
    void showTable(ElementKind kind);
    void showReplace();
    void showLanguages();
    void goToMissingTranslation();

    QPointer<Session> m_session;
    QPointer<PageTabs> m_pages;
    QPointer<TranslationWalk> m_walk;
    QList<QPointer<QAction>> m_actions;
};

} // namespace plib
