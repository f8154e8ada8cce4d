#pragma once

namespace plib {

/// Asks for large memory pages, where the build has an allocator that can. Call it first in main().
void tuneAllocator();

} // namespace plib
