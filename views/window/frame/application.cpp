#include "views/window/frame/application.h"

#include "views/shared/basics/labels.h"

#include <QException>
#include <QFileOpenEvent>
#include <QMessageBox>

namespace plib {

bool Application::notify(QObject *receiver, QEvent *event)
{
    try {
        try {
            return QApplication::notify(receiver, event);
        } catch (const QUnhandledException &ofJob) {
            if (ofJob.exception())
                std::rethrow_exception(ofJob.exception());
            throw;
        }
    } catch (const std::bad_alloc &) {
        QMetaObject::invokeMethod(this, &Application::warnOfMemory, Qt::QueuedConnection);
        return true;
    }
}

bool Application::event(QEvent *event)
{
    if (event->type() == QEvent::FileOpen)
        emit openRequested(static_cast<QFileOpenEvent *>(event)->file());
    return QApplication::event(event);
}

void Application::warnOfMemory()
{
    if (m_warning)
        return;
    m_warning = makeWarning(applicationDisplayName(),
                            tr("There is not enough memory, so what is shown may be out of date. Close other programs, "
                               "save your work, and open the file again."),
                            activeWindow());
    m_warning->addButton(QMessageBox::Ok);
    m_warning->open();
}

} // namespace plib
