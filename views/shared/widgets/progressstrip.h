#pragma once

#include <QFutureWatcher>
#include <QWidget>

class QLabel;

namespace plib {

/// Shows in the status bar how far a background job is, with a button to cancel it. Hidden while none runs.
class ProgressStrip : public QWidget
{
    Q_OBJECT

public:
    explicit ProgressStrip(QWidget *parent = nullptr);

    /// The job reports its progress from 0 to 100.
    void watch(const QString &description, const QFuture<void> &job);

private:
    QLabel *m_description;
    QFutureWatcher<void> m_watcher;
};

} // namespace plib
