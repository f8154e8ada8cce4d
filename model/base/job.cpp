#include "base/job.h"

#include <QCoreApplication>
#include <QFutureWatcher>
#include <QtConcurrentRun>

namespace plib {

/// Starts the work, calls what follows it, and then deletes itself.
class JobWatcher : public QFutureWatcher<void>
{
public:
    JobWatcher(QObject *parent, JobSteps steps, JobFallbacks fallbacks)
        : QFutureWatcher(parent)
        , m_done(std::move(steps.done))
        , m_fallbacks(std::move(fallbacks))
    {
        connect(this, &QFutureWatcherBase::finished, this, &JobWatcher::deliver);
        setFuture(QtConcurrent::run([work = std::move(steps.work), thrown = m_thrown](QPromise<void> &promise) {
            try {
                work(progressOf(promise));
            } catch (...) {
                *thrown = std::current_exception();
            }
        }));
    }

    bool isDelivered() const { return m_isDelivered; }

    void deliver()
    {
        if (m_isDelivered)
            return;
        m_isDelivered = true;
        // What follows may destroy the parent, and this has to outlive that call.
        setParent(nullptr);
        deleteLater();
        if (isCanceled()) {
            if (m_fallbacks.cancelled)
                m_fallbacks.cancelled();
        } else if (*m_thrown) {
            reportFailure();
        } else {
            m_done();
        }
    }

private:
    static Progress progressOf(QPromise<void> &promise)
    {
        promise.setProgressRange(0, 100);
        return Progress([&promise](double share) {
            if (promise.isCanceled())
                throw Cancelled();
            promise.setProgressValue(int(share * 100));
        });
    }

    void reportFailure() const
    {
        if (!m_fallbacks.failed)
            std::rethrow_exception(*m_thrown);
        QString why;
        try {
            std::rethrow_exception(*m_thrown);
        } catch (const std::bad_alloc &) {
            why = QCoreApplication::translate("Files", "There is not enough memory.");
        } catch (const std::exception &error) {
            why = QString::fromUtf8(error.what());
        }
        m_fallbacks.failed(why);
    }

    std::function<void()> m_done;
    JobFallbacks m_fallbacks;
    std::shared_ptr<std::exception_ptr> m_thrown = std::make_shared<std::exception_ptr>();
    bool m_isDelivered = false;
};

QFuture<void> startJob(QObject *context, JobSteps steps, JobFallbacks fallbacks)
{
    const auto *watcher = new JobWatcher(context, std::move(steps), std::move(fallbacks));
    return watcher->future();
}

Job::Job() = default;

Job::~Job()
{
    abandon();
}

QFuture<void> Job::start(JobSteps steps, JobFallbacks fallbacks)
{
    abandon();
    m_watcher = new JobWatcher(nullptr, std::move(steps), std::move(fallbacks));
    m_future = m_watcher->future();
    return m_future;
}

bool Job::isRunning() const
{
    return m_watcher && !m_watcher->isDelivered();
}

void Job::cancel()
{
    m_future.cancel();
}

void Job::abandon()
{
    if (!isRunning())
        return;
    cancel();
    delete m_watcher;
}

void Job::wait()
{
    m_future.waitForFinished();
}

void Job::finishNow()
{
    wait();
    if (isRunning())
        m_watcher->deliver();
}

} // namespace plib
