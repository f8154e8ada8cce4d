#include "document/figures.h"

#include "document/files.h"

#include <QDir>
#include <QRegularExpression>

namespace plib {
namespace {

/// Only ever an entry of the folder's own listing, so that no name can be a path.
QString entryOf(const QString &folder, const QString &name, QDir::Filter kind)
{
    static const QStringList suffixes = u" .png .jpg .jpeg .gif .svg .bmp"_s.split(u' ');
    const QDir listed(folder);
    const QStringList entries = folder.isEmpty() || name.isEmpty()
                                    ? QStringList()
                                    : listed.entryList(kind | QDir::NoDotAndDotDot | QDir::NoSymLinks, QDir::Unsorted);
    if (entries.contains(name))
        return listed.filePath(name);
    for (const QString &suffix : suffixes) {
        const QString wanted = name + suffix;
        const auto found = std::ranges::find_if(
            entries, [&wanted](const QString &entry) { return entry.compare(wanted, Qt::CaseInsensitive) == 0; });
        if (found != entries.end())
            return listed.filePath(*found);
    }
    return {};
}

} // namespace

QString figureFolderOf(const DraftSettings &settings, const QString &dictionaryPath)
{
    return !settings.figureFolder.isEmpty() || dictionaryPath.isEmpty() ? settings.figureFolder
                                                                        : QFileInfo(dictionaryPath).absolutePath();
}

FigureFile findFigure(const Dictionary &dictionary, ElementId id, const QString &folder)
{
    const Graphics figure = figureOf(dictionary[id]).valueOrDefault();
    const auto *document = dictionary.described<DocumentElement>(figure.document ? figure.document : id);
    const DocumentFiles files = document ? document->files.valueOrDefault() : DocumentFiles{figure.files};
    const QString name = files.names.value(0);
    const QString inDirectory = entryOf(entryOf(folder, files.directory, QDir::Dirs), name, QDir::Files);
    return {name, inDirectory.isEmpty() ? entryOf(folder, name, QDir::Files) : inDirectory};
}

QString bringIntoFolder(const QString &sourcePath, const QString &folder)
{
    static const QRegularExpression unsafe(u"[^A-Za-z0-9_-]+"_s);
    const QFileInfo source(sourcePath);
    QByteArray bytes;
    try {
        bytes = readWholeFile(sourcePath);
    } catch (const FileError &error) {
        throw FileError(Draft::tr("Cannot open %1: %2").arg(QDir::toNativeSeparators(sourcePath), error.message()));
    }
    const QString stem = source.completeBaseName().replace(unsafe, u"_"_s).left(100);
    const QString suffix = source.suffix().remove(unsafe).replace(u"jpeg"_s, u"jpg"_s, Qt::CaseInsensitive).left(3);
    for (int number = 1;; ++number) {
        const QString name =
            stem + (number > 1 ? u"_%1"_s.arg(number) : QString()) + (suffix.isEmpty() ? suffix : u'.' + suffix);
        const QFileInfo target(QDir(folder).filePath(name));
        if (!target.exists() && !target.isSymLink())
            writeSafely(target.filePath(), [&bytes](const ByteSink &write) { write(bytes); });
        else if (target.isSymLink() || !target.isFile() || readWholeFile(target.filePath()) != bytes)
            continue;
        return name;
    }
}

} // namespace plib
