// From files and folders to a parcel.
#include "parcels/sheetreader.h"

#include <QDir>
#include <QRegularExpression>
#include <QStringDecoder>

namespace plib::parcels {
namespace {

/// Excel saves CSV in the code page of its country, and does not say which. The sheet's languages narrow it down.
const char *codePageOf(const QByteArray &bytes)
{
    struct Candidate
    {
        const char *name;
        QStringView suffixes, script;
    };
    // Western text has no such runs, in whichever of these it is read.
    constexpr Candidate candidates[] = {{"Shift_JIS", u"ja|jp", uR"([\x{3041}-\x{30FC}]{2})"},
                                        {"EUC-KR", u"ko|kr", uR"(\p{Hangul}{3})"},
                                        {"GB18030", u"zh|cn", uR"(\p{Han}{2}|[\x{3041}-\x{30FC}]{2})"},
                                        {"windows-1251", u"ru|uk|bg", uR"(\p{Cyrillic}{4})"}};
    for (const auto &[name, suffixes, script] : candidates) {
        QStringDecoder decoder(name);
        const QString text = decoder.isValid() ? decoder.decode(bytes) : QString();
        const QRegularExpression language(uR"((\d\.|:=)(%1)\b)"_s.arg(suffixes),
                                          QRegularExpression::CaseInsensitiveOption);
        if (!decoder.hasError() && !text.contains(QChar::ReplacementCharacter) && text.contains(language)
            && text.contains(QRegularExpression(script.toString())))
            return name;
    }
    return nullptr;
}

/// Empty unless it is text, and not Unicode.
QByteArray legacyTextOf(const QFileInfo &info)
{
    QFile file(info.filePath());
    if (!info.isFile() || info.size() > sheetlimits::fileBytes || !file.open(QIODevice::ReadOnly)
        || file.peek(64).contains('\0'))
        return {};
    const QByteArray bytes = file.readAll();
    return bytes.isValidUtf8() ? QByteArray() : bytes;
}

Workbook workbookIn(const QFileInfo &file, Losses &losses, const Progress &progress)
{
    try {
        const QByteArray legacy = legacyTextOf(file);
        const char *codePage = legacy.isEmpty() ? nullptr : codePageOf(legacy);
        if (!legacy.isEmpty()) {
            losses.add(Losses::Fate::Changed,
                       Parcels::tr("files that are not in Unicode, read as %1")
                           .arg(QLatin1StringView(codePage ? codePage : "windows-1252")),
                       file.fileName());
        }
        return codePage ? readCsv(QString(QStringDecoder(codePage).decode(legacy)).toUtf8(), progress)
                        : readWorkbook(file.filePath(), progress);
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
    const Workbook workbook = workbookIn(file, losses, progress.stage(0, 0.6));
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
                    .arg(given.isDir() ? Parcels::tr("The folder") : given.fileName()));
        }
    }
    return reader.finish();
}

} // namespace plib::parcels
