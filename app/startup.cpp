#include "app/startup.h"

#include <QCoreApplication>
#include <QTranslator>

#include <new>

#ifdef PLIB_HAS_MIMALLOC
#include <mimalloc.h>
#endif

namespace plib {

void tuneAllocator()
{
#ifdef PLIB_HAS_MIMALLOC
    mi_option_enable(mi_option_large_os_pages);
    // Its operator new would abort.
    std::set_new_handler([] { throw std::bad_alloc(); });
#endif
}

void installTranslations()
{
    auto *english = new QTranslator(QCoreApplication::instance());
    if (english->load(QStringLiteral(":/i18n/plib_en.qm")))
        QCoreApplication::installTranslator(english);
}

} // namespace plib
