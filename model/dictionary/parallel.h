#pragma once

#include <QList>

#include <algorithm>
#include <functional>
#include <future>

namespace plib {

/// Calls `work` for ranges that cover 0 to `count`, on all cores, and returns when all are done.
/// If a call throws, no further ones start, and the exception is thrown here.
void forEachBatch(qsizetype count, const std::function<void(qsizetype begin, qsizetype end)> &work);

template<typename T, typename Less>
void stableSortOnTwoCores(QList<T> &list, Less less)
{
    T *const first = list.data(), *const middle = first + list.size() / 2, *const last = first + list.size();
    auto half = std::async(std::launch::async | std::launch::deferred, [=] { std::stable_sort(first, middle, less); });
    std::stable_sort(middle, last, less);
    half.get();
    std::inplace_merge(first, middle, last, less);
}

} // namespace plib
