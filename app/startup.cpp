#include "app/startup.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QTranslator>

namespace plib {

using namespace Qt::StringLiterals;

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
