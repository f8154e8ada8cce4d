#pragma once

#include <QToolBar>

class QAbstractItemView;

namespace plib {

/// The buttons above a table. They are its context menu and its shortcuts too.
class ActionBar : public QToolBar
{
    Q_OBJECT

public:
    using Test = std::function<bool()>;

    /// The shortcuts work while the keyboard is within `section`.
    explicit ActionBar(QWidget *section);

    QAction *add(const QString &text, const QKeySequence &shortcut, const Test &isPossible,
                 const std::function<void()> &run);
    /// `fill` is called each time that the menu opens.
    QAction *addMenu(const QString &text, const Test &isPossible, const std::function<void(QMenu &)> &fill);

    /// To be called once all actions are added, and the view has its model.
    void serve(QAbstractItemView &view);
    void refresh();

private:
    void enrol(QAction *action, const Test &isPossible);

    QWidget *m_section;
    QList<std::pair<QAction *, Test>> m_tests;
};

} // namespace plib
