#include "app/allocator.h"

#ifdef PLIB_HAS_MIMALLOC
#include <mimalloc.h>
#endif

namespace plib {

void tuneAllocator()
{
#ifdef PLIB_HAS_MIMALLOC
    mi_option_enable(mi_option_large_os_pages);
#endif
}

} // namespace plib
