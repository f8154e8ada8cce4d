#pragma once

#include "part21/error.h"

#include <QCoreApplication>
#include <QPromise>

namespace plib {

/// Reports to the promise from 0 to 100, and throws Cancelled once that is cancelled.
template<typename T>
Progress progressOf(QPromise<T> &promise)
{
    promise.setProgressRange(0, 100);
    return Progress([&promise](double share) {
        if (promise.isCanceled())
            throw Cancelled();
        promise.setProgressValue(int(share * 100));
    });
}

/// Why a job failed, for the user.
inline QString sentenceOf(const std::exception &error)
{
    return dynamic_cast<const std::bad_alloc *>(&error)
               ? QCoreApplication::translate("Files", "There is not enough memory.")
               : QString::fromUtf8(error.what());
}

} // namespace plib
