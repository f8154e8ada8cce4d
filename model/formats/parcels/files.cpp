// From files and folders to a parcel.
#include "formats/parcels/sheetreader.h"

#include "formats/parcels/parcels.h"

#include <QDir>
#include <QRegularExpression>

namespace plib::parcels {
namespace {

/// Excel saves CSV in the code page of its country, and does not say which. The languages of the columns hint at it.
bool hasLanguageOf(const Sheet &sheet, const QString &encoding)
{
    static const QHash<QString, QString> languages{{u"Shift_JIS"_s, u"ja|jp"_s},
                                                   {u"EUC-KR"_s, u"ko|kr"_s},
                                                   {u"GBK"_s, u"zh|cn"_s},
                                                   {u"Windows-1251"_s, u"ru|uk|bg"_s}};
    if (!languages.contains(encoding))
        return false;
    const QRegularExpression suffix(uR"((\d\.|:=)(%1)\b)"_s.arg(languages[encoding]),
                                    QRegularExpression::CaseInsensitiveOption);
    const auto namesLanguage = [&suffix](const SheetCell &cell) { return toText(cell).contains(suffix); };
    return std::ranges::any_of(sheet.rows,
                               [&](const SheetRow &row) { return std::ranges::any_of(row, namesLanguage); });
}

plib::CellPlace firstCellBeyondAscii(const Sheet &sheet)
{
    for (qsizetype row = 0; row < sheet.rows.size(); ++row) {
        for (qsizetype column = 0; column < sheet.rows[row].size(); ++column) {
            if (std::ranges::any_of(toText(sheet.at(row, column)), [](QChar each) { return each.unicode() >= 0x80; }))
                return {row, column};
        }
    }
    return {};
}

void listGuesses(const Workbook &workbook, const QString &fileName, Losses &losses)
{
    const auto named = [&fileName](plib::CellPlace cell) {
        return Parcels::tr("%1, row %2, column %3")
            .arg(fileName, QString::number(cell.row + 1), columnLetters(cell.column));
    };
    if (workbook.encodingBasis == EncodingBasis::Doubtful) {
        losses.add(Losses::Fate::Changed,
                   Parcels::tr("texts that were read as %1 but may be in %2 (saving the file as UTF-8 settles it)")
                       .arg(workbook.encoding, workbook.rivalEncoding),
                   named(firstCellBeyondAscii(workbook.sheets.first())));
    } else if (!workbook.encoding.isEmpty() && !workbook.encoding.startsWith(u"UTF")) {
        losses.add(Losses::Fate::Changed,
                   Parcels::tr("files that are not in Unicode, read as %1").arg(workbook.encoding), fileName);
    }
    if (workbook.doubtfulQuote) {
        losses.add(Losses::Fate::Changed,
                   Parcels::tr("quotation marks that join what look like several rows or cells into one cell"),
                   named(*workbook.doubtfulQuote));
    }
}

/// A parcel holds text. Where 007 or 5% was typed, the spreadsheet keeps a number and a format.
void restoreTypedText(Sheet &sheet)
{
    static const QRegularExpression padded(uR"(^0\d+$)"_s);
    for (qsizetype row = 0; row < sheet.traits.size(); ++row) {
        for (qsizetype column = 0; column < sheet.traits[row].size(); ++column) {
            const auto *number = std::get_if<double>(&sheet.at(row, column));
            if (!number)
                continue;
            const QString shown = sheet.shownAt(row, column);
            if (sheet.formatAt(row, column).isPercent(*number))
                sheet.rows[row][column] = NumberFormat().shown(*number * 100) + u'%';
            else if (shown.contains(padded) && shown.toDouble() == *number)
                sheet.rows[row][column] = shown;
        }
    }
}

Workbook workbookIn(const QFileInfo &file, Losses &losses, const Progress &progress)
{
    try {
        Workbook workbook = readWorkbook(file.filePath(), progress);
        const Sheet &first = workbook.sheets.first();
        if (hasLanguageOf(first, workbook.rivalEncoding) && !hasLanguageOf(first, workbook.encoding)) {
            const QString guessed = workbook.encoding;
            workbook = readWorkbook(file.filePath(), {}, {.encoding = workbook.rivalEncoding});
            workbook.encodingBasis = EncodingBasis::Doubtful;
            workbook.rivalEncoding = guessed;
        }
        listGuesses(workbook, file.fileName(), losses);
        std::ranges::for_each(workbook.sheets, restoreTypedText);
        return workbook;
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
    return parcelsFormat().suffixes.contains(suffix);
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
