// From files and folders to a parcel.
#include "parcels/sheetreader.h"

#include <QDir>
#include <QRegularExpression>
#include <QStringDecoder>

namespace plib::parcels {
namespace {

/// Excel in Japan saves CSV as Shift JIS. Kana are what no Western text turns into when it is read so.
std::optional<QByteArray> japaneseTextOf(const QString &path)
{
    QFile file(path);
    if (!QFileInfo(path).isFile() || file.size() > sheetlimits::fileBytes || !file.open(QIODevice::ReadOnly)
        || file.peek(64).contains('\0'))
        return std::nullopt;
    const QByteArray bytes = file.readAll();
    QStringDecoder decoder("Shift_JIS");
    if (QByteArrayView(bytes).isValidUtf8() || !decoder.isValid())
        return std::nullopt;
    static const QRegularExpression kana(uR"([\x{3041}-\x{30FC}]{2})"_s);
    const QString text = decoder.decode(bytes);
    return !decoder.hasError() && text.contains(kana) ? std::optional(text.toUtf8()) : std::nullopt;
}

Workbook workbookIn(const QFileInfo &file, const Progress &progress)
{
    try {
        const std::optional<QByteArray> japanese = japaneseTextOf(file.filePath());
        return japanese ? readCsv(*japanese, progress) : readWorkbook(file.filePath(), progress);
    } catch (const FileError &error) {
        throw FileError(Parcels::tr("%1: %2").arg(file.fileName(), error.message()));
    }
}

bool mayHoldSheets(const QFileInfo &file)
{
    // Excel keeps a lock file, ~$name.xlsx, beside an open workbook.
    if (!file.isFile() || file.size() == 0 || file.fileName().startsWith(u"~$"))
        return false;
    const QString suffix = file.suffix().toLower();
    if (QFile text(file.filePath()); suffix == u"txt" && text.open(QIODevice::ReadOnly))
        return text.read(1 << 16).replace('\0', "").toUpper().contains("#PROPERTY_ID");
    return QStringList{u"csv"_s, u"tsv"_s, u"xls"_s, u"xlsx"_s, u"xlsm"_s}.contains(suffix);
}

/// Whether it holds a sheet of a dictionary.
bool readSheetsOf(const QFileInfo &file, SheetReader &reader, Losses &losses, const Progress &progress)
{
    const Workbook workbook = workbookIn(file, progress.stage(0, 0.6));
    const double share = 0.4 / double(workbook.sheets.size());
    bool hasSheet = false;
    for (double from = 0.6; const Sheet &sheet : workbook.sheets) {
        const QString name = workbook.sheets.size() == 1 ? file.fileName()
                                                         : Parcels::tr("%1, sheet %2").arg(file.fileName(), sheet.name);
        if (reader.read(sheet, name, progress.stage(from, from + share)))
            hasSheet = true;
        else if (!sheet.rows.isEmpty())
            losses.add(Losses::Fate::LeftOut,
                       Parcels::tr("sheets of other things than classes, properties, types, values and units"), name);
        from += share;
    }
    return hasSheet;
}

} // namespace

Parcel parcelOf(const QStringList &paths, Losses &losses, const Progress &progress)
{
    SheetReader reader(losses);
    for (qsizetype index = 0; index < paths.size(); ++index) {
        const QFileInfo given(QDir::cleanPath(paths[index]));
        const QFileInfoList files =
            given.isDir() ? QDir(given.filePath()).entryInfoList(QDir::AllEntries | QDir::NoDotAndDotDot, QDir::Name)
                          : QFileInfoList{given};
        bool hasSheet = false;
        for (qsizetype done = 0; done < files.size(); ++done) {
            const auto shareAt = [&](qsizetype count) {
                return (double(index) + double(count) / double(files.size())) / double(paths.size());
            };
            if (given.isDir() && !mayHoldSheets(files[done]))
                losses.add(Losses::Fate::LeftOut, Parcels::tr("other files in the folder"), files[done].fileName());
            else
                hasSheet |= readSheetsOf(files[done], reader, losses, progress.stage(shareAt(done), shareAt(done + 1)));
        }
        if (!hasSheet) {
            throw FileError(
                Parcels::tr(
                    "%1 holds no parcel sheet of a dictionary: none has a row that starts with #PROPERTY_ID and "
                    "names a column of codes, such as MDC_P001_5 for classes or MDC_P001_6 for properties.")
                    .arg(given.fileName()));
        }
    }
    return reader.finish();
}

} // namespace plib::parcels
