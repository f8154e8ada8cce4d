#pragma once

#include <QLocale>

namespace plib {

/// The languages that the programs speak, English first. A dictionary's content has languages of its own.
QList<QLocale::Language> interfaceLanguages();

/// The user's setting; nothing if the interface follows the system.
std::optional<QLocale::Language> chosenInterfaceLanguage();
void chooseInterfaceLanguage(std::optional<QLocale::Language> language);

/// The first that we speak of: the variable PLIB_LANGUAGE, the setting, the system's languages, and English.
QLocale::Language interfaceLanguage();

} // namespace plib
