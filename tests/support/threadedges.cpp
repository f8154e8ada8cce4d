// Qt is not built with ThreadSanitizer, which therefore cannot see its thread pool hand work over and back. In the
// preset `threads` the linker sends our calls through these, which name just those edges.
#ifdef __SANITIZE_THREAD__

#include <QFutureWatcher>
#include <QThreadPool>

#include <sanitizer/tsan_interface.h>

#define WRAP(Result, symbol, parameters)                                                                               \
    extern "C" Result __real_##symbol parameters;                                                                      \
    extern "C" Result __wrap_##symbol parameters

namespace {

class HandedOverJob : public QRunnable
{
public:
    explicit HandedOverJob(QRunnable *job)
        : m_job(job)
    {
        __tsan_release(this);
    }

    void run() override
    {
        __tsan_acquire(this);
        const bool isOurs = m_job->autoDelete();
        m_job->run();
        if (isOurs)
            delete m_job;
        __tsan_release(QThreadPool::globalInstance());
    }

private:
    QRunnable *m_job;
};

} // namespace

WRAP(void, _ZN11QThreadPool5startEP9QRunnablei, (QThreadPool * pool, QRunnable *job, int priority))
{
    __real__ZN11QThreadPool5startEP9QRunnablei(pool, new HandedOverJob(job), priority);
}

extern "C" void __wrap__ZN11QThreadPool5startESt8functionIFvvEEi(QThreadPool *pool, std::function<void()> job,
                                                                 int priority)
{
    __wrap__ZN11QThreadPool5startEP9QRunnablei(pool, QRunnable::create(std::move(job)), priority);
}

WRAP(bool, _ZN11QThreadPool11waitForDoneEi, (QThreadPool * pool, int milliseconds))
{
    const bool isDone = __real__ZN11QThreadPool11waitForDoneEi(pool, milliseconds);
    if (isDone)
        __tsan_acquire(pool);
    return isDone;
}

WRAP(void, _ZN20QFutureInterfaceBase14reportFinishedEv, (QFutureInterfaceBase * future))
{
    __tsan_release(future->d);
    __real__ZN20QFutureInterfaceBase14reportFinishedEv(future);
}

WRAP(void, _ZN20QFutureInterfaceBase18reportResultsReadyEii, (QFutureInterfaceBase * future, int begin, int end))
{
    __tsan_release(future->d);
    __real__ZN20QFutureInterfaceBase18reportResultsReadyEii(future, begin, end);
}

WRAP(void, _ZN20QFutureInterfaceBase15waitForFinishedEv, (QFutureInterfaceBase * future))
{
    __real__ZN20QFutureInterfaceBase15waitForFinishedEv(future);
    __tsan_acquire(future->d);
}

WRAP(void, _ZN20QFutureInterfaceBase13waitForResultEi, (QFutureInterfaceBase * future, int index))
{
    __real__ZN20QFutureInterfaceBase13waitForResultEi(future, index);
    __tsan_acquire(future->d);
}

/// Whoever lets go of a future last destroys its result.
WRAP(bool, _ZNK20QFutureInterfaceBase6derefTEv, (const QFutureInterfaceBase *future))
{
    __tsan_release(future->d);
    const bool isStillUsed = __real__ZNK20QFutureInterfaceBase6derefTEv(future);
    if (!isStillUsed)
        __tsan_acquire(future->d);
    return isStillUsed;
}

/// The same for what its copies share.
WRAP(void, _ZN20QFutureInterfaceBaseD1Ev, (QFutureInterfaceBase * future))
{
    __tsan_release(future->d);
    __tsan_acquire(future->d);
    __real__ZN20QFutureInterfaceBaseD1Ev(future);
}

extern "C" void __wrap__ZN20QFutureInterfaceBaseD2Ev(QFutureInterfaceBase *future)
{
    __wrap__ZN20QFutureInterfaceBaseD1Ev(future);
}

WRAP(bool, _ZN18QFutureWatcherBase5eventEP6QEvent, (QFutureWatcherBase * watcher, QEvent *event))
{
    __tsan_acquire(watcher->futureInterface().d);
    return __real__ZN18QFutureWatcherBase5eventEP6QEvent(watcher, event);
}

WRAP(void, _ZN18QFutureWatcherBase15waitForFinishedEv, (QFutureWatcherBase * watcher))
{
    __real__ZN18QFutureWatcherBase15waitForFinishedEv(watcher);
    __tsan_acquire(watcher->futureInterface().d);
}

WRAP(bool, _ZNK18QFutureWatcherBase9isRunningEv, (const QFutureWatcherBase *watcher))
{
    const bool isRunning = __real__ZNK18QFutureWatcherBase9isRunningEv(watcher);
    if (!isRunning)
        __tsan_acquire(watcher->futureInterface().d);
    return isRunning;
}

/// Only what Qt and tzset() allocate, free or copy, behind locks that cannot be seen. All our own accesses are watched.
extern "C" const char *__tsan_default_suppressions()
{
    return "race:tzset_internal\ncalled_from_lib:libQt6Gui.so\ncalled_from_lib:libQt6Widgets.so\n"
           "called_from_lib:libQt6Core.so\ncalled_from_lib:libQt6Test.so\ncalled_from_lib:libglib-2.0.so\n";
}

#endif
