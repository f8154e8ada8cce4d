#include "formats/parcels/parcels.h"

namespace plib {
namespace {

bool looksLikeParcels(const FileStart &start)
{
    if (start.isFolder)
        return true;
    const bool hasSheetSuffix = parcelsFormat().suffixes.contains(start.suffix);
    const bool isArchive = start.bytes.startsWith("PK\x03\x04") || start.bytes.startsWith("\xD0\xCF\x11\xE0");
    if (isArchive)
        return hasSheetSuffix || start.text.contains("xl/");
    if (start.text.isEmpty() || start.text.startsWith('<') || start.text.contains("iso-10303-21"))
        return false;
    return hasSheetSuffix || start.text.contains("#property_id") || start.text.contains("#class_id");
}

} // namespace

const Format &parcelsFormat()
{
    static const Format format{
        .name = QT_TRANSLATE_NOOP("Format", "Parcel workbooks and sheets"),
        .exportCommand = QT_TRANSLATE_NOOP("Format", "Parcel &Workbook…"),
        .suffixes = {u"xlsx"_s, u"xlsm"_s, u"xls"_s, u"csv"_s, u"tsv"_s},
        .writtenSuffixes = {u"xlsx"_s},
        .recognises = looksLikeParcels,
        .read = [](const QString &path, const QStringList &,
                   const Progress &progress) { return readParcels({path}, progress); },
        .write = writeParcels,
    };
    return format;
}

} // namespace plib
