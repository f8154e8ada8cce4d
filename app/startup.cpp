#include "app/startup.h"

#include <QCoreApplication>
#include <QTranslator>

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

void installTranslations()
{
    auto *english = new QTranslator(QCoreApplication::instance());
    if (english->load(QStringLiteral(":/i18n/plib_en.qm")))
        QCoreApplication::installTranslator(english);
}

} // namespace plib
