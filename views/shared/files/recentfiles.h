#pragma once

#include <QStringList>

namespace plib {

/// The files that were last opened or saved, the latest first. They are kept in the user's settings.
QStringList recentFiles();
void addRecentFile(const QString &path);
void removeRecentFile(const QString &path);

} // namespace plib
