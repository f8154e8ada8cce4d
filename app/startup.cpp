#include "app/startup.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QTranslator>

#include <new>

#ifdef PLIB_HAS_MIMALLOC
#include <mimalloc.h>
#endif

namespace plib {

using namespace Qt::StringLiterals;

void tuneAllocator()
{
#ifdef PLIB_HAS_MIMALLOC
    mi_option_enable(mi_option_large_os_pages);
    // Its operator new would abort.
    std::set_new_handler([] { throw std::bad_alloc(); });
#endif
}

void nameApplication()
{
    QCoreApplication::setOrganizationName(u"plib-studio"_s);
    QCoreApplication::setApplicationName(u"plib-studio"_s);
    QCoreApplication::setApplicationVersion(QStringLiteral(PLIB_VERSION));
}

void installTranslations(QLocale::Language language)
{
    const auto install = [code = QLocale::languageToCode(language)](const QString &name, const QString &folder) {
        auto *translator = new QTranslator(QCoreApplication::instance());
        const bool isLoaded = translator->load(name + code, folder);
        return isLoaded && QCoreApplication::installTranslator(translator);
    };
    // Qt's tool for Windows packages joins its catalogues into one.
    const QString ofQt = QLibraryInfo::path(QLibraryInfo::TranslationsPath);
    if (language != QLocale::English && !install(u"qtbase_"_s, ofQt))
        install(u"qt_"_s, ofQt);
    install(u"plib_"_s, u":/i18n"_s);
}

} // namespace plib
