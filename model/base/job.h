#pragma once

#include "base/error.h"

#include <QFuture>
#include <QPointer>

#include <memory>
#include <optional>

/// The one way to do work off the GUI thread.
///
/// The work is a function of a Progress. It runs on another thread, so it holds copies of what it reads. Its result
/// goes to `done`, on the thread that started it. The future that starting returns serves progress bars: it counts from
/// 0 to 100, and can be cancelled.
namespace plib {

/// What happens in place of `done`.
struct JobFallbacks
{
    /// The work threw, and `why` is a sentence for the user. Without this, the exception goes to the event loop.
    std::function<void(const QString &why)> failed;
    std::function<void()> cancelled;
};

/// The work and what follows it, with the type of the result hidden.
struct JobSteps
{
    std::function<void(const Progress &)> work;
    std::function<void()> done;

    template<typename Work, typename Done>
    static JobSteps of(Work work, Done done)
    {
        using Result = std::invoke_result_t<Work &, const Progress &>;
        if constexpr (std::is_void_v<Result>) {
            return {std::move(work), std::move(done)};
        } else {
            const auto result = std::make_shared<std::optional<Result>>();
            return {
                [result, work = std::move(work)](const Progress &progress) mutable { result->emplace(work(progress)); },
                [result, done = std::move(done)] { done(std::move(**result)); }};
        }
    }
};

QFuture<void> startJob(QObject *context, JobSteps steps, JobFallbacks fallbacks);

/// For work that is worth finishing whatever becomes of its caller, such as an export. If `context` is destroyed first,
/// nothing follows the work.
template<typename Work, typename Done>
QFuture<void> startJob(QObject *context, Work work, Done done, JobFallbacks fallbacks = {})
{
    return startJob(context, JobSteps::of(std::move(work), std::move(done)), std::move(fallbacks));
}

class JobWatcher;

/// For work of which only the latest counts, such as a preview. A stale result is never delivered.
class Job
{
public:
    Job();
    /// Abandons the work.
    ~Job();
    Q_DISABLE_COPY_MOVE(Job)

    /// Abandons the earlier work.
    template<typename Work, typename Done>
    QFuture<void> start(Work work, Done done, JobFallbacks fallbacks = {})
    {
        return start(JobSteps::of(std::move(work), std::move(done)), std::move(fallbacks));
    }
    QFuture<void> start(JobSteps steps, JobFallbacks fallbacks);

    /// From the start until the moment before `done` or a fallback is called.
    bool isRunning() const;
    /// Asks the work to stop, as the user's Cancel does.
    void cancel();
    /// The same, but nothing follows the work, not even `cancelled`.
    void abandon();
    /// Blocks until the latest work has returned.
    void wait();
    /// The same, and calls what follows the work at once.
    void finishNow();

private:
    QPointer<JobWatcher> m_watcher;
    QFuture<void> m_future;
};

} // namespace plib
