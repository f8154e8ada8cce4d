#include "base/job.h"
#include "tests/model/fixtures.h"

#include <QSemaphore>
#include <QThread>
#include <QThreadPool>

namespace plib::test {

class JobTest : public QObject
{
    Q_OBJECT

    QStringList m_heard;

    auto hear()
    {
        return [this](const QString &result) { m_heard.append(result); };
    }

    JobFallbacks fallbacks()
    {
        return {.failed = [this](const QString &why) { m_heard.append(u"failed: "_s + why); },
                .cancelled = [this] { m_heard.append(u"cancelled"_s); }};
    }

    static QString workUntilCancelled(const Progress &progress)
    {
        for (;;) {
            progress(0.5);
            QThread::yieldCurrentThread();
        }
    }

    static void letAllJobsEnd()
    {
        QThreadPool::globalInstance()->waitForDone();
        QCoreApplication::processEvents();
    }

private slots:
    void init() { m_heard.clear(); }

    void theResultComesToTheThreadThatAsked()
    {
        Job job;
        job.start([](const Progress &) { return u"result"_s; },
                  [&](const QString &result) {
                      QCOMPARE(QThread::currentThread(), thread());
                      QVERIFY(!job.isRunning());
                      m_heard.append(result);
                  });
        job.wait();
        QVERIFY(job.isRunning());
        QTRY_COMPARE(m_heard, QStringList{u"result"_s});
    }

    void aStaleResultIsDropped()
    {
        Job job;
        job.start([](const Progress &) { return u"finished too early"_s; }, hear(), fallbacks());
        job.wait();
        job.start(workUntilCancelled, hear(), fallbacks());
        job.start([](const Progress &) { return u"latest"_s; }, hear(), fallbacks());
        letAllJobsEnd();
        QCOMPARE(m_heard, QStringList{u"latest"_s});
    }

    void failureAndCancellingAreTold()
    {
        Job job;
        job.start([](const Progress &) -> QString { throw FileError(u"It is gone."_s); }, hear(), fallbacks());
        job.finishNow();
        job.start([](const Progress &) -> QString { throw std::bad_alloc(); }, hear(), fallbacks());
        job.finishNow();
        job.start(workUntilCancelled, hear(), fallbacks()).cancel();
        letAllJobsEnd();
        QCOMPARE(m_heard.join(u'|'), u"failed: It is gone.|failed: There is not enough memory.|cancelled"_s);
    }

    void aFailureThatNobodyHandlesIsThrown()
    {
        Job job;
        job.start([](const Progress &) -> QString { throw std::bad_alloc(); }, hear());
        QVERIFY_THROWS_EXCEPTION(std::bad_alloc, job.finishNow());
        QVERIFY(!job.isRunning());
    }

    void workOutlivesItsContextButNothingFollowsIt()
    {
        QSemaphore contextIsGone, workIsDone;
        auto context = std::make_unique<QObject>();
        const auto work = [&](const Progress &progress) {
            contextIsGone.acquire();
            progress(1);
            workIsDone.release();
            return u"result"_s;
        };
        startJob(context.get(), work, hear(), fallbacks());
        context.reset();
        contextIsGone.release();
        letAllJobsEnd();
        QCOMPARE(workIsDone.available(), 1);
        QCOMPARE(m_heard, QStringList());
    }

    void whatFollowsMayDestroyTheJob()
    {
        auto job = std::make_unique<Job>();
        job->start([](const Progress &) { return u"result"_s; },
                   [&](const QString &result) {
                       job.reset();
                       m_heard.append(result);
                   });
        QTRY_COMPARE(m_heard, QStringList{u"result"_s});
    }
};

PLIB_TEST_SUITE(JobTest)

} // namespace plib::test

#include "jobtest.moc"
