#pragma once

#include "views/shared/basics/session.h"

#include <QPointer>

class QMessageBox;

namespace plib {

/// Tells the user of every edit that was refused or that failed, so that no editor has to.
class RefusalHandler : public QObject
{
    Q_OBJECT

public:
    RefusalHandler(Session &session, QWidget &window);
    ~RefusalHandler() override;

private:
    void explain(const Refusal &refusal);
    void report(const QString &why);
    void dismiss();

    Session &m_session;
    QWidget &m_window;
    QPointer<QMessageBox> m_box;
};

} // namespace plib
