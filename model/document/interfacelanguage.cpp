#include "document/interfacelanguage.h"

#include <QRegularExpression>
#include <QSettings>

namespace plib {
namespace {

constexpr auto interfaceLanguageKey = "interface/language";

/// Takes "de", "de-CH" and "de_DE.UTF-8" alike.
std::optional<QLocale::Language> spokenLanguage(const QString &name)
{
    static const QRegularExpression rest(QStringLiteral("[-_.].*"));
    const QLocale::Language language = QLocale::codeToLanguage(name.toLower().remove(rest));
    return interfaceLanguages().contains(language) ? std::optional(language) : std::nullopt;
}

} // namespace

QList<QLocale::Language> interfaceLanguages()
{
    return {QLocale::English, QLocale::German, QLocale::French, QLocale::Russian};
}

std::optional<QLocale::Language> chosenInterfaceLanguage()
{
    return spokenLanguage(QSettings().value(interfaceLanguageKey).toString());
}

void chooseInterfaceLanguage(std::optional<QLocale::Language> language)
{
    if (language)
        QSettings().setValue(interfaceLanguageKey, QLocale::languageToCode(*language));
    else
        QSettings().remove(interfaceLanguageKey);
}

QLocale::Language interfaceLanguage()
{
    if (const auto language = spokenLanguage(qEnvironmentVariable("PLIB_LANGUAGE")))
        return *language;
    if (const auto language = chosenInterfaceLanguage())
        return *language;
    for (const QString &name : QLocale::system().uiLanguages()) {
        if (const auto language = spokenLanguage(name))
            return *language;
    }
    return QLocale::English;
}

} // namespace plib
