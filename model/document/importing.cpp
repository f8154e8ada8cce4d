#include "document/importing.h"

#include "exchange/patch.h"
#include "ontoml/ontoml.h"
#include "parcels/parcels.h"

#include <QFile>
#include <QFileInfo>

namespace plib {
namespace {

bool hasSheetSuffix(const QString &path)
{
    return QStringList{u"csv"_s, u"tsv"_s, u"xls"_s, u"xlsx"_s, u"xlsm"_s}.contains(QFileInfo(path).suffix().toLower());
}

} // namespace

bool hasForeignSuffix(const QString &path)
{
    return hasSheetSuffix(path) || path.endsWith(u".xml", Qt::CaseInsensitive);
}

FileFormat formatOfFile(const QString &path)
{
    const QFileInfo info(path);
    if (info.isDir())
        return FileFormat::Parcels;
    // To look into a pipe would use it up.
    QFile file(path);
    if (!info.isFile() || !file.open(QIODevice::ReadOnly))
        return FileFormat::Part21;
    const QByteArray head = file.read(8192);
    // Without its zero bytes and byte order mark, UTF-16 and UTF-32 read as ASCII here.
    QByteArray text = head.toLower().replace('\0', "");
    text = text.mid(std::ranges::find_if(text, [](char each) { return each > ' ' && each < '\x7F'; }) - text.begin());

    if (head.startsWith("PK\x03\x04") || head.startsWith("\xD0\xCF\x11\xE0"))
        return hasSheetSuffix(path) || text.contains("xl/") ? FileFormat::Parcels : FileFormat::Part21;
    if (text.startsWith('<'))
        return text.contains("<html") ? FileFormat::Part21 : FileFormat::Ontoml;
    if (text.isEmpty() || text.contains("iso-10303-21"))
        return FileFormat::Part21;
    return hasSheetSuffix(path) || text.contains("#property_id") || text.contains("#class_id") ? FileFormat::Parcels
                                                                                               : FileFormat::Part21;
}

std::shared_ptr<const LoadedFile> importFile(const QString &path, FileFormat format, const QStringList &unitFiles,
                                             const Progress &progress)
{
    Converted read = format == FileFormat::Ontoml ? readOntoml(path, unitFiles, progress.stage(0, 0.6))
                                                  : readParcels({path}, progress.stage(0, 0.6));
    const QByteArray bytes = newFileBytes(std::exchange(read.dictionary, {}), progress.stage(0.6, 0.85));
    return LoadedFile::read(bytes, progress.stage(0.85, 1), std::move(read.losses));
}

} // namespace plib
