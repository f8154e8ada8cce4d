#include "formats/parcels/sheetdates.h"

#include "dictionary/days.h"

#include <QLocale>
#include <QRegularExpression>

namespace plib::parcels {
namespace {

QDate dayWithMonthName(const QString &text)
{
    static const QRegularExpression punctuation(u"[-., ]+"_s);
    const QString words = QString(text).replace(punctuation, u" "_s);
    for (const QStringView format : {u"d MMM yyyy", u"MMM d yyyy"}) {
        if (const QDate day = QLocale::c().toDate(words, format.toString()); day.isValid())
            return day;
    }
    const QDate day = QLocale::c().toDate(words, u"d MMMM yyyy"_s);
    return day.isValid() ? day : QLocale::c().toDate(words, u"MMMM d yyyy"_s);
}

/// As possibleDays(), and also as spreadsheets save dates.
QList<QDate> daysSavedAs(QString text)
{
    static const QRegularExpression time(uR"([ T]\d\d?:\d\d.*$)"_s), serial(uR"(^(\d{5})([.,]\d+)?$)"_s),
        eastAsian(uR"(^(\d{4})[年년] ?(\d\d?)[月월] ?(\d\d?)[日일]$)"_s),
        shortYear(uR"(^(\d\d?[-/. ](?:\d\d?|\p{L}+)[-/. ])(\d\d)$)"_s);
    text.remove(time).replace(eastAsian, u"\\1-\\2-\\3"_s);
    if (const QRegularExpressionMatch match = serial.match(text); match.hasMatch())
        return {QDate(1899, 12, 30).addDays(match.captured(1).toInt())};
    if (const QRegularExpressionMatch match = shortYear.match(text); match.hasMatch())
        text = match.captured(1) + (match.captured(2).toInt() < 70 ? u"20"_s : u"19"_s) + match.captured(2);
    if (QList<QDate> days = possibleDays(text); !days.isEmpty())
        return days;
    const QDate named = dayWithMonthName(text);
    return named.isValid() ? QList{named} : QList<QDate>();
}

struct Habit
{
    bool putsDayFirst = false, putsMonthFirst = false;

    void learn(const QString &text, const QList<QDate> &days)
    {
        static const QRegularExpression start(uR"(^(\d\d?)[-/]\d)"_s);
        if (days.size() != 1 || days.first().day() == days.first().month())
            return;
        const int first = start.match(text).captured(1).toInt();
        putsDayFirst |= first == days.first().day();
        putsMonthFirst |= first == days.first().month();
    }
};

} // namespace

void settleDates(Parcel &parcel, Losses &losses)
{
    const auto forEachDate = [&parcel](const auto &visit) {
        for (QList<Record> &records : parcel.records) {
            for (Record &record : records) {
                for (Cell &cell : record.cells) {
                    if (isDate(cell.column.field) && !cell.isAsExported && !isoDay(cell.text).isValid())
                        visit(cell);
                }
                record.cells.removeIf([](const Cell &cell) { return cell.text.isEmpty(); });
            }
        }
    };
    QHash<QString, QList<QDate>> meanings;
    QList<Habit> ofSheets(parcel.sheets.size());
    Habit ofAll;
    forEachDate([&](const Cell &cell) {
        if (!meanings.contains(cell.text))
            meanings.insert(cell.text, daysSavedAs(cell.text));
        for (Habit *habit : {&ofSheets[cell.place.sheet], &ofAll})
            habit->learn(cell.text, meanings[cell.text]);
    });
    forEachDate([&](Cell &cell) {
        const QList<QDate> days = meanings.value(cell.text);
        const Habit &own = ofSheets[cell.place.sheet], &habit = own.putsDayFirst || own.putsMonthFirst ? own : ofAll;
        const QString example = u"%1 (%2)"_s.arg(cell.text, parcel.nameOf(cell.place));
        if (days.isEmpty())
            losses.add(Losses::Fate::LeftOut, Parcels::tr("dates that cannot be read"), example);
        else if (days.size() > 1 && habit.putsDayFirst == habit.putsMonthFirst)
            losses.add(Losses::Fate::Changed,
                       Parcels::tr("dates that can be read in two ways, read with the day first"), example);
        cell.text = days.value(habit.putsMonthFirst && !habit.putsDayFirst ? days.size() - 1 : 0).toString(Qt::ISODate);
    });
}

} // namespace plib::parcels
