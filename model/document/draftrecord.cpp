#include "document/draftrecord.h"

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

QJsonObject objectIn(const QByteArray &bytes)
{
    QJsonParseError error;
    const QJsonObject object = QJsonDocument::fromJson(bytes, &error).object();
    if (error.error != QJsonParseError::NoError) {
        throw FileError(QCoreApplication::translate("DraftRecord", "Line %1: %2.")
                            .arg(bytes.left(error.offset).count('\n') + 1)
                            .arg(error.errorString()));
    }
    const int format = object[u"format"].toInt();
    if (format < 1)
        throw FileError(QCoreApplication::translate("DraftRecord", "It has no format number."));
    if (format > currentFormat)
        throw FileError(
            QCoreApplication::translate("DraftRecord", "It was written by a later release of this program."));
    return object;
}

} // namespace

DraftRecord DraftRecord::read(const SideFiles &sides)
{
    const QString path = sides.record();
    if (!QFileInfo::exists(path))
        return {};
    try {
        return parse(readWholeFile(path), path);
    } catch (const FileError &error) {
        throw FileError(QCoreApplication::translate("DraftRecord", "Its settings, %1, cannot be read. %2")
                            .arg(QFileInfo(path).fileName(), error.message()));
    }
}

DraftRecord DraftRecord::parse(const QByteArray &bytes, const QString &path)
{
    const QJsonObject object = objectIn(bytes);
    const QDir folder = QFileInfo(path).absoluteDir();
    const auto absolute = [&folder](const QString &relative) {
        return relative.isEmpty() ? relative : QDir::cleanPath(folder.absoluteFilePath(relative));
    };
    DraftRecord record{.settings = {.rules = {setOf(object[u"rulesOff"]), setOf(object[u"rulesOn"])},
                                    .figureFolder = absolute(object[u"figureFolder"].toString()),
                                    .codePattern = object[u"codePattern"].toString()},
                       .policy = policyNamed(object[u"policy"].toString()).value_or(Policy::Strict),
                       .isNeverReleased = object[u"neverReleased"].toBool(),
                       .baselineHash = object[u"baselineHash"].toString().toLatin1(),
                       .measuring = stringsOf(object[u"measuringProcessChanged"]),
                       .unlocked = stringsOf(object[u"unlocked"])};
    for (const QString &relative : stringsOf(object[u"references"]))
        record.settings.referencedPaths.append(absolute(relative));
    const QJsonObject written = object[u"numbersWritten"].toObject();
    for (auto entry = written.begin(); entry != written.end(); ++entry) {
        const QString numbers = entry.value().toString();
        record.written.insert(entry.key(), {numbers.section(u'/', 0, 0), numbers.section(u'/', 1)});
    }
    if (const QString release = object[u"release"].toString(); !release.isEmpty())
        record.release = release == u"untouched" ? Release::Untouched : Release::Edited;
    if (const QJsonObject sums = object[u"baselineSums"].toObject(); !sums.isEmpty())
        record.baselineSums = NumberSums{sums[u"versions"].toInteger(), sums[u"revisions"].toInteger()};
    return record;
}

QByteArray DraftRecord::bytesFor(const QString &draftPath) const
{
    const QFileInfo draft(withoutSymbolicLink(draftPath));
    const QDir folder = draft.absoluteDir();
    const auto relative = [&folder](const QString &absolute) {
        return absolute.isEmpty() ? absolute : folder.relativeFilePath(absolute);
    };
    QJsonArray references;
    for (const QString &absolute : settings.referencedPaths)
        references.append(relative(absolute));
    QJsonObject numbers;
    for (auto entry = written.begin(); entry != written.end(); ++entry)
        numbers.insert(entry.key(), QString(entry->version + u'/' + entry->revision));
    QJsonObject object{{u"format"_s, currentFormat},
                       {u"draft"_s, draft.fileName()},
                       {u"baselineHash"_s, QString::fromLatin1(baselineHash)},
                       {u"neverReleased"_s, isNeverReleased},
                       {u"policy"_s, policyId(policy)},
                       {u"numbersWritten"_s, numbers},
                       {u"measuringProcessChanged"_s, QJsonArray::fromStringList(measuring)},
                       {u"unlocked"_s, QJsonArray::fromStringList(unlocked)},
                       {u"rulesOff"_s, sorted(settings.rules.turnedOff)},
                       {u"rulesOn"_s, sorted(settings.rules.turnedOn)},
                       {u"references"_s, references},
                       {u"figureFolder"_s, relative(settings.figureFolder)},
                       {u"codePattern"_s, settings.codePattern}};
    if (release != Release::Unknown)
        object.insert(u"release", release == Release::Untouched ? u"untouched"_s : u"edited"_s);
    if (baselineSums) {
        object.insert(u"baselineSums",
                      QJsonObject{{u"versions"_s, baselineSums->versions}, {u"revisions"_s, baselineSums->revisions}});
    }
    return QJsonDocument(object).toJson();
}

} // namespace plib
