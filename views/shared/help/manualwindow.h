#pragma once

#include "views/shared/help/manual.h"

#include <QWidget>

class QLineEdit;
class QListWidget;

namespace plib {

class ManualBrowser;

/// The manual: its pages, a search through them, and the page.
class ManualWindow : public QWidget
{
    Q_OBJECT

public:
    /// F1 for a window. It opens the manual at that file of docs/, or brings it back as it was left.
    static QAction *makeAction(QWidget *owner, const QString &fileName);

private:
    ManualWindow(QWidget *owner, const QString &fileName);

    void search(const QString &words);
    void followPage(const QUrl &url);

    const QList<manual::Page> m_pages = manual::pages();
    QLineEdit *m_search;
    QListWidget *m_contents;
    ManualBrowser *m_browser;
};

} // namespace plib
