#pragma once

#include <QApplication>
#include <QPointer>

class QMessageBox;

namespace plib {

/// Outlives a lack of memory, in a slot or in a job whose result a slot asks for, so that the user can still save.
class Application : public QApplication
{
    Q_DECLARE_TR_FUNCTIONS(Application)

public:
    using QApplication::QApplication;

    bool notify(QObject *receiver, QEvent *event) override;

private:
    void warnOfMemory();

    QPointer<QMessageBox> m_warning;
};

} // namespace plib
