#include "tests/support/files.h"

#include <QFile>
#include <QSet>

namespace plib::test {

QString samplePath(Edition edition)
{
    return QString::fromUtf8(PLIB_SOURCE_DIR "/resources/samples/fasteners-%1.p21").arg(editionYear(edition));
}

QString testDataPath(const QString &relativePath)
{
    return QString::fromUtf8(PLIB_SOURCE_DIR "/tests/") + relativePath;
}

QString sharedPath(const QString &relativePath)
{
    return QString::fromUtf8(PLIB_SOURCE_DIR "/../shared/") + relativePath;
}

QByteArray readFile(const QString &path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        qFatal("Cannot read %s", qPrintable(path));
    return file.readAll();
}

void writeFile(const QString &path, const QByteArray &bytes)
{
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
        qFatal("Cannot write %s", qPrintable(path));
}

QList<QByteArray> newLines(const QByteArray &before, const QByteArray &after)
{
    const QList<QByteArray> old = before.split('\n');
    const QSet<QByteArray> known(old.begin(), old.end());
    QList<QByteArray> lines = after.split('\n');
    lines.removeIf([&](const QByteArray &line) { return known.contains(line); });
    return lines;
}

} // namespace plib::test
