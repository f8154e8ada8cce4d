#pragma once

#include <QList>

#include <algorithm>
#include <functional>

namespace plib {

/// Calls `work` for ranges that cover 0 to `count`, on all cores, and returns when all are done.
/// If a call throws, no further ones start, and the exception is thrown here.
void forEachBatch(qsizetype count, const std::function<void(qsizetype begin, qsizetype end)> &work);

/// Calls `work` with false and with true, at the same time.
void onTwoCores(const std::function<void(bool isSecond)> &work);

template<typename T, typename Less>
void stableSortOnTwoCores(QList<T> &list, Less less)
{
    T *const first = list.data(), *const middle = first + list.size() / 2, *const last = first + list.size();
    onTwoCores([&](bool isSecond) { std::stable_sort(isSecond ? middle : first, isSecond ? last : middle, less); });
    std::inplace_merge(first, middle, last, less);
}

} // namespace plib
