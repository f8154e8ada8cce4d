#pragma once

#include <QtGlobal>

#include <functional>

namespace plib {

/// Calls `work` for ranges that cover 0 to `count`, on all cores, and returns when all are done.
/// If a call throws, no further ones start, and the exception is thrown here.
void forEachBatch(qsizetype count, const std::function<void(qsizetype begin, qsizetype end)> &work);

} // namespace plib
