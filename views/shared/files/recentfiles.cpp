#include "views/shared/files/recentfiles.h"

#include <QFileInfo>
#include <QSettings>

namespace plib {
namespace {

constexpr auto recentFilesKey = "files/recent";
constexpr qsizetype mostRecentFiles = 8;

QStringList recentFilesWithout(const QString &path)
{
    QStringList paths = recentFiles();
    paths.removeAll(QFileInfo(path).absoluteFilePath());
    return paths;
}

} // namespace

QStringList recentFiles()
{
    return QSettings().value(recentFilesKey).toStringList();
}

void addRecentFile(const QString &path)
{
    QStringList paths = recentFilesWithout(path);
    paths.prepend(QFileInfo(path).absoluteFilePath());
    QSettings().setValue(recentFilesKey, paths.mid(0, mostRecentFiles));
}

void removeRecentFile(const QString &path)
{
    QSettings().setValue(recentFilesKey, recentFilesWithout(path));
}

} // namespace plib
