#include "document/draftsettings.h"

#include "document/files.h"

#include <QCoreApplication>
#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace plib {
namespace {

constexpr int currentFormat = 1;

QStringList stringsOf(const QJsonValue &array)
{
    return array.toVariant().toStringList();
}

QSet<QString> setOf(const QJsonValue &array)
{
    const QStringList strings = stringsOf(array);
    return {strings.begin(), strings.end()};
}

QJsonArray sorted(const QSet<QString> &set)
{
    QStringList strings(set.begin(), set.end());
    strings.sort();
    return QJsonArray::fromStringList(strings);
}

QJsonObject readObject(const QString &path)
{
    QJsonParseError error;
    const QByteArray bytes = readWholeFile(path);
    const QJsonObject object = QJsonDocument::fromJson(bytes, &error).object();
    if (error.error != QJsonParseError::NoError) {
        throw FileError(QCoreApplication::translate("DraftSettings", "Line %1: %2.")
                            .arg(bytes.left(error.offset).count('\n') + 1)
                            .arg(error.errorString()));
    }
    const int format = object[u"format"].toInt();
    if (format < 1)
        throw FileError(QCoreApplication::translate("DraftSettings", "It has no format number."));
    if (format > currentFormat)
        throw FileError(
            QCoreApplication::translate("DraftSettings", "It was written by a later release of this program."));
    return object;
}

} // namespace

QString DraftSettings::pathFor(const QString &draftPath)
{
    const QFileInfo draft(draftPath);
    return draft.dir().filePath(draft.completeBaseName() + u".draft.json"_s);
}

DraftSettings DraftSettings::read(const QString &draftPath)
{
    const QString path = pathFor(draftPath);
    if (!QFileInfo::exists(path))
        return {};
    QJsonObject object;
    try {
        object = readObject(path);
    } catch (const FileError &error) {
        throw FileError(QCoreApplication::translate("DraftSettings", "Its settings, %1, cannot be read. %2")
                            .arg(QFileInfo(path).fileName(), error.message()));
    }
    DraftSettings settings{{setOf(object[u"rulesOff"]), setOf(object[u"rulesOn"])}};
    const QDir folder = QFileInfo(path).absoluteDir();
    for (const QString &relative : stringsOf(object[u"references"]))
        settings.referencedPaths.append(QDir::cleanPath(folder.absoluteFilePath(relative)));
    return settings;
}

void DraftSettings::write(const QString &draftPath) const
{
    const QString path = pathFor(draftPath);
    if (*this == DraftSettings() && !QFileInfo::exists(path))
        return;
    QJsonArray references;
    for (const QString &absolute : referencedPaths)
        references.append(QFileInfo(path).absoluteDir().relativeFilePath(absolute));
    const QJsonObject object{{u"format"_s, currentFormat},
                             {u"rulesOff"_s, sorted(rules.turnedOff)},
                             {u"rulesOn"_s, sorted(rules.turnedOn)},
                             {u"references"_s, references}};
    writeSafely(path, [&object](const ByteSink &write) { write(QJsonDocument(object).toJson()); });
}

} // namespace plib
