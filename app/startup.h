#pragma once

#include <QLocale>

namespace plib {

/// Asks for large memory pages, where the build has an allocator that can. Call it first in main().
void tuneAllocator();

/// Gives both programs one version, and one place for their settings.
void nameApplication();

/// Ours and Qt's own. Call it once the application object exists.
void installTranslations(QLocale::Language language);

} // namespace plib
