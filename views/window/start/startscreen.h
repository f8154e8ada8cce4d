#pragma once

#include "dictionary/edition.h"

#include <QWidget>

class QLabel;
class QListWidget;

namespace plib {

/// What the window shows while no file is open.
class StartScreen : public QWidget
{
    Q_OBJECT

public:
    explicit StartScreen(QWidget *parent = nullptr);

    void listRecentFiles();

signals:
    void browseRequested();
    void openRequested(const QString &path);
    void newRequested(plib::Edition edition);

private:
    QLayout *makeChoices();
    QLayout *makeRecentFiles();

    QListWidget *m_recent;
    QLabel *m_noRecent;
};

} // namespace plib
