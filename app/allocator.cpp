#include "app/allocator.h"

#ifdef PLIB_HAS_MIMALLOC

#include <mimalloc.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <new>

// The library's own operator new aborts where it should throw.
void *operator new(std::size_t size)
{
    void *block = mi_malloc(size);
    return block ? block : throw std::bad_alloc();
}

void *operator new[](std::size_t size)
{
    return operator new(size);
}

void plib::tuneAllocator()
{
    mi_option_enable(mi_option_large_os_pages);
#if MI_MALLOC_VERSION < 210
    // An import or a save frees large blocks and soon wants others. By default the system has them back in 25 ms.
    mi_option_set(mi_option_decommit_delay, 1000);
#endif
}

void plib::exitWithoutMemory(const QString &message, int exitCode)
{
    static const QByteArray lastWords = message.toLocal8Bit() + '\n';
    static const int lastCode = exitCode;
    mi_register_error(
        [](int error, void *) {
            if (error == ENOMEM) {
                std::fputs(lastWords.constData(), stderr);
                std::_Exit(lastCode);
            }
        },
        nullptr);
}

#else

void plib::tuneAllocator() {}

void plib::exitWithoutMemory(const QString &, int) {}

#endif
