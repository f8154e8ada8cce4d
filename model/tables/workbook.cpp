#include "tables/workbook.h"

#include "tables/formatcode.h"
#include "tables/xlsreader.h"

#include <QCoreApplication>
#include <QFile>
#include <QFileInfo>
#include <QLocale>

#include <cmath>

namespace plib {
namespace {

struct WorkbookFile
{
    Q_DECLARE_TR_FUNCTIONS(WorkbookFile)
};

struct CellSpeller
{
    QString operator()(std::monostate) const { return {}; }
    QString operator()(const QString &text) const { return text; }
    QString operator()(bool truth) const { return truth ? QStringLiteral("true") : QStringLiteral("false"); }
    QString operator()(QDate date) const { return date.toString(Qt::ISODate); }
    QString operator()(const QDateTime &time) const { return time.toString(u"yyyy-MM-ddTHH:mm:ss"); }
    QString operator()(const SheetError &error) const { return error.text; }
    QString operator()(double number) const
    {
        const bool isPlain = number == 0 || (std::abs(number) >= 1e-6 && std::abs(number) < 1e15);
        return QString::number(number, isPlain ? 'f' : 'g', QLocale::FloatingPointShortest);
    }
};

QByteArray bytesOfTable(const QString &path)
{
    const QFileInfo info(path);
    if (!info.exists() || info.isDir())
        throw FileError(info.isDir() ? WorkbookFile::tr("It is a folder.")
                                     : WorkbookFile::tr("There is no such file."));
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw FileError(file.errorString() + u'.');
    constexpr qint64 chunk = 1 << 22;
    QByteArray bytes;
    for (QByteArray more = file.read(chunk); !more.isEmpty(); more = file.read(chunk)) {
        bytes += more;
        if (std::max(qint64(bytes.size()), info.size()) > sheetlimits::fileBytes)
            throw FileError(
                WorkbookFile::tr("It is larger than the limit of %1 MB.").arg(sheetlimits::fileBytes >> 20));
    }
    if (file.error() != QFile::NoError)
        throw FileError(file.errorString() + u'.');
    return bytes;
}

} // namespace

QString toText(const SheetCell &cell)
{
    return std::visit(CellSpeller(), cell);
}

bool isBlank(const SheetCell &cell)
{
    const auto *text = std::get_if<QString>(&cell);
    return text ? QStringView(*text).trimmed().isEmpty() : std::holds_alternative<std::monostate>(cell);
}

QString columnLetters(qsizetype column)
{
    constexpr int alphabet = 26;
    QString letters;
    for (; column >= 0; column = column / alphabet - 1)
        letters.prepend(QChar(u'A' + int(column % alphabet)));
    return letters;
}

const SheetCell &Sheet::at(qsizetype row, qsizetype column) const
{
    static const SheetCell none;
    return row >= 0 && row < rows.size() && column >= 0 && column < rows[row].size() ? rows[row][column] : none;
}

CellTraits Sheet::traitsAt(qsizetype row, qsizetype column) const
{
    return row >= 0 && row < traits.size() ? traits[row].value(column) : CellTraits();
}

const NumberFormat &Sheet::formatAt(qsizetype row, qsizetype column) const
{
    static const NumberFormat general;
    const qsizetype index = traitsAt(row, column).format;
    return index < formats.size() ? formats[index] : general;
}

QString Sheet::shownAt(qsizetype row, qsizetype column) const
{
    return shownIn(at(row, column), formatAt(row, column));
}

QTime timeIn(const SheetCell &cell, const NumberFormat &format)
{
    const auto *text = std::get_if<QString>(&cell);
    return text && format.isDateOrTime(0) ? QTime::fromString(*text, u"HH:mm:ss") : QTime();
}

QString shownIn(const SheetCell &cell, const NumberFormat &format)
{
    if (const auto *number = std::get_if<double>(&cell))
        return format.shown(*number);
    if (format.isGeneral())
        return toText(cell);
    if (const auto *date = std::get_if<QDate>(&cell))
        return format.shown(date->startOfDay(Qt::UTC));
    if (const auto *moment = std::get_if<QDateTime>(&cell))
        return format.shown(*moment);
    const auto *text = std::get_if<QString>(&cell);
    if (!text)
        return toText(cell);
    const QTime time = timeIn(cell, format);
    return time.isValid() ? format.shown(time.msecsSinceStartOfDay() / formatcode::millisecondsOfDay)
                          : format.shown(*text);
}

Workbook readWorkbook(const QString &path, const Progress &progress, const CsvOptions &options)
{
    const QByteArray bytes = bytesOfTable(path);
    if (bytes.startsWith("PK\3\4"))
        return readXlsx(bytes, progress);
    if (startsLikeXls(bytes))
        return readXls(bytes, progress);
    Workbook workbook = readCsv(bytes, progress, options);
    workbook.sheets.first().name = QFileInfo(path).completeBaseName();
    return workbook;
}

} // namespace plib
