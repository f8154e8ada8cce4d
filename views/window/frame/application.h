#pragma once

#include <QApplication>
#include <QPointer>

class QMessageBox;

namespace plib {

/// Outlives a lack of memory, in a slot or in a job whose result a slot asks for, so that the user can still save.
class Application : public QApplication
{
    Q_OBJECT

public:
    using QApplication::QApplication;

    bool notify(QObject *receiver, QEvent *event) override;

signals:
    /// How macOS passes a file that is opened in the Finder.
    void openRequested(const QString &path);

protected:
    bool event(QEvent *event) override;

private:
    void warnOfMemory();

    QPointer<QMessageBox> m_warning;
};

} // namespace plib
