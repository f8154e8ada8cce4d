#pragma once

#include <QLocale>

namespace plib {

/// Gives both programs one version, and one place for their settings.
void nameApplication();

/// Ours and Qt's own. Call it once the application object exists.
void installTranslations(QLocale::Language language);

} // namespace plib
