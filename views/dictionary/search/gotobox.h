#pragma once

#include "views/dictionary/search/matchesmodel.h"

#include <QLineEdit>
#include <QPointer>

class QLabel;
class QListView;

namespace plib {

/// Finds any element as its name, synonym, symbol or code is typed, and opens it on Enter.
class GoToBox : public QLineEdit
{
    Q_OBJECT

public:
    /// The list of matches lies over `window`. A true popup would take the keyboard away from the box.
    GoToBox(Session &session, QWidget *window);
    ~GoToBox() override;

    static QKeySequence shortcut() { return Qt::CTRL | Qt::Key_K; }
    /// Takes the keyboard, and gives it back when done.
    void activate();

protected:
    void keyPressEvent(QKeyEvent *event) override;
    void focusOutEvent(QFocusEvent *event) override;

private:
    void showMatches();
    void open(const QModelIndex &index);
    void leave();

    Session &m_session;
    MatchesModel *m_model;
    QPointer<QListView> m_list;
    QLabel *m_noMatch;
    QPointer<QWidget> m_focusBefore;
};

} // namespace plib
