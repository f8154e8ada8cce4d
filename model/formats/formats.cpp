#include "formats/formats.h"

#include "formats/ontoml/ontoml.h"
#include "formats/parcels/parcels.h"

#include <QCoreApplication>
#include <QFile>
#include <QFileInfo>

namespace plib {
namespace {

QString nameFilterOf(const QString &name, const QStringList &suffixes)
{
    return u"%1 (*.%2)"_s.arg(name, suffixes.join(u" *."_s));
}

QString filterOfAnyFile()
{
    return QCoreApplication::translate("Format", "All files (*)");
}

QList<const Format *> everyFormat()
{
    return QList{&part21Format()} + foreignFormats();
}

FileStart startOfFile(const QString &path)
{
    constexpr qint64 sampleBytes = 8192;
    const QFileInfo info(path);
    FileStart start{info.isDir(), info.suffix().toLower()};
    // To look into a pipe would use it up.
    QFile file(path);
    if (!info.isFile() || !file.open(QIODevice::ReadOnly))
        return start;
    start.bytes = file.read(sampleBytes);
    const QByteArray text = start.bytes.toLower().replace('\0', "");
    const auto firstVisible = std::ranges::find_if(text, [](char each) { return each > ' ' && each < '\x7F'; });
    start.text = text.mid(firstVisible - text.begin());
    return start;
}

} // namespace

const QList<const Format *> &foreignFormats()
{
    static const QList<const Format *> formats{
        &ontomlFormat(),
        &parcelsFormat(),
    };
    return formats;
}

const Format &part21Format()
{
    static const QStringList suffixes{u"p21"_s, u"stp"_s, u"step"_s, u"spf"_s};
    static const Format format{
        .name = QT_TRANSLATE_NOOP("Format", "Part 21 files"), .suffixes = suffixes, .writtenSuffixes = suffixes};
    return format;
}

bool Format::hasSuffixOf(const QString &path) const
{
    return suffixes.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive);
}

QString Format::shownName() const
{
    return QCoreApplication::translate("Format", name);
}

QString Format::filter() const
{
    return nameFilterOf(shownName(), suffixes);
}

QString Format::writingFilter() const
{
    return nameFilterOf(shownName(), writtenSuffixes);
}

const Format &formatOfFile(const QString &path)
{
    const FileStart start = startOfFile(path);
    for (const Format *format : foreignFormats()) {
        if (format->recognises(start))
            return *format;
    }
    return part21Format();
}

const Format *formatNamedBy(const QString &path)
{
    for (const Format *format : everyFormat()) {
        if (format->writtenSuffixes.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive))
            return format;
    }
    return nullptr;
}

bool hasForeignSuffix(const QString &path)
{
    return std::ranges::any_of(foreignFormats(), [&path](const Format *format) { return format->hasSuffixOf(path); });
}

QString filterOfAllFormats()
{
    QStringList suffixes, filters;
    for (const Format *format : everyFormat()) {
        suffixes += format->suffixes;
        filters.append(format->filter());
    }
    suffixes.removeDuplicates();
    filters.prepend(nameFilterOf(QCoreApplication::translate("Format", "Dictionaries"), suffixes));
    filters.append(filterOfAnyFile());
    return filters.join(u";;");
}

QString filterOf(const Format &format)
{
    return format.filter() + u";;"_s + filterOfAnyFile();
}

QString listOfWrittenFormats()
{
    QStringList entries;
    for (const Format *format : everyFormat()) {
        if (!format->writtenSuffixes.isEmpty())
            entries.append(u"%1: .%2"_s.arg(format->shownName(), format->writtenSuffixes.join(u", ."_s)));
    }
    return entries.join(u"; ");
}

} // namespace plib
