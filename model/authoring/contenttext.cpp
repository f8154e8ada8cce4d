#include "authoring/contenttext.h"

#include <QTranslator>

namespace plib {

QString contentText(const Language &language, const char *context, const char *english)
{
    QTranslator translator;
    const bool isLoaded = translator.load(u":/i18n/plib_%1.qm"_s.arg(language.code.toLower()));
    const QString translated = isLoaded ? translator.translate(context, english) : QString();
    return translated.isEmpty() ? QString::fromUtf8(english) : translated;
}

} // namespace plib
