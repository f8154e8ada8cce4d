#pragma once

namespace plib {

/// Asks for large memory pages, where the build has an allocator that can. Call it first in main().
void tuneAllocator();

/// Call it once the application object exists.
void installTranslations();

} // namespace plib
