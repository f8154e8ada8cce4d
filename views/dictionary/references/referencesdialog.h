#pragma once

#include "views/shared/basics/session.h"

#include <QDialog>

class QLabel;
class QListWidget;
class QPushButton;

namespace plib {

/// The dictionaries that describe what this one only refers to. Changes apply at once.
class ReferencesDialog : public QDialog
{
    Q_OBJECT

public:
    explicit ReferencesDialog(Session &session, QWidget *parent = nullptr);

private:
    void list();
    void showCoverage();
    void enableButtons();
    void browse();
    void add(const QStringList &paths);
    void removeSelected();
    void openSelected();

    Session &m_session;
    QListWidget *m_list;
    QLabel *m_hint, *m_coverage;
    QPushButton *m_add, *m_remove, *m_open;
};

} // namespace plib
