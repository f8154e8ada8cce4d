#pragma once

#include <QString>

namespace plib {

/// Asks for large memory pages, where the build has an allocator that can. Call it first in main().
void tuneAllocator();

/// From now on the process ends with this message as soon as memory runs out, where the allocator can tell.
/// Some of Qt's containers would use the null pointer in place of throwing.
void exitWithoutMemory(const QString &message, int exitCode);

} // namespace plib
