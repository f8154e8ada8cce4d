#include "base/parallel.h"

#include <QThread>

#include <algorithm>
#include <atomic>
#include <future>
#include <vector>

namespace plib {

void forEachBatch(qsizetype count, const std::function<void(qsizetype, qsizetype)> &work)
{
    // Not QtConcurrent: callers already run in its pool, and it hides the type of an exception.
    const qsizetype size = std::max(qsizetype(512), count / 64);
    std::atomic<qsizetype> next = 0;
    const auto run = [&] {
        try {
            for (qsizetype begin = next.fetch_add(size); begin < count; begin = next.fetch_add(size))
                work(begin, std::min(begin + size, count));
        } catch (...) {
            next = count;
            throw;
        }
    };
    std::vector<std::future<void>> helpers;
    for (qsizetype thread = 1; thread < QThread::idealThreadCount() && thread * size < count; ++thread)
        helpers.push_back(std::async(std::launch::async | std::launch::deferred, run));
    run();
    for (std::future<void> &helper : helpers)
        helper.get();
}

void onTwoCores(const std::function<void(bool)> &work)
{
    std::future<void> second = std::async(std::launch::async | std::launch::deferred, work, true);
    work(false);
    second.get();
}

} // namespace plib
