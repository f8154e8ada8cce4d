#pragma once

#include "merging/conflict.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QTextBrowser;

namespace plib {

/// One conflict: what each side has, and a button for each way to resolve it.
class ConflictPanel : public QWidget
{
    Q_OBJECT

public:
    explicit ConflictPanel(QWidget *parent = nullptr);

    static QString nameOf(Resolution resolution);
    void setConflict(const Conflict &conflict);

signals:
    void resolved(plib::Resolution resolution);

private:
    QLabel *m_explanation;
    Three<QTextBrowser *> m_wordings;
    std::array<QPushButton *, 3> m_buttons; ///< By Resolution.
};

} // namespace plib
