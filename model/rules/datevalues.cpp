// Values of the types for dates and times (IEC 61360-2:2012, 5.10.3.18 to 5.10.3.20).
#include "rules/datevalues.h"

#include <QDate>
#include <QRegularExpression>

namespace plib::rules {
namespace {

QRegularExpression withTimeZone(const QString &pattern)
{
    const QString zone = uR"((?:Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00))?)"_s;
    return QRegularExpression(QRegularExpression::anchoredPattern(pattern + zone));
}

bool isDayOfCalendar(const QRegularExpressionMatch &match)
{
    // A year may have any number of digits, and leap years repeat every 400 years.
    constexpr int cycle = 400;
    const QStringView year = match.capturedView(u"year");
    const int likeYear = cycle + year.right(4).toInt() % cycle;
    return year != u"0000"
           && QDate::isValid(likeYear, match.capturedView(u"month").toInt(), match.capturedView(u"day").toInt());
}

} // namespace

bool isDateOrTimeOf(TypeKind kind, const QString &text)
{
    if (kind != TypeKind::Date && kind != TypeKind::Time && kind != TypeKind::DateTime)
        return true;
    static const QString day = uR"(-?(?<year>\d{4}|[1-9]\d{4,})-(?<month>\d\d)-(?<day>\d\d))"_s;
    static const QString clock = uR"((?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?|24:00:00(?:\.0+)?))"_s;
    static const QRegularExpression date = withTimeZone(day);
    static const QRegularExpression time = withTimeZone(clock);
    static const QRegularExpression dateAndTime = withTimeZone(day + u'T' + clock);
    if (kind == TypeKind::Time)
        return time.match(text).hasMatch();
    const QRegularExpressionMatch match = (kind == TypeKind::Date ? date : dateAndTime).match(text);
    return match.hasMatch() && isDayOfCalendar(match);
}

void checkDateOrTime(Report &report, const QString &text, TypeKind kind, ElementId property, const FaultPlace &place)
{
    if (isDateOrTimeOf(kind, text))
        return;
    const QString sentence =
        kind == TypeKind::Date   ? Report::tr("%1 cannot be “%2”: it has to be a real day, written as 2024-02-06.")
        : kind == TypeKind::Time ? Report::tr("%1 cannot be “%2”: it has to be a time of day, written as 13:20:00.")
                                 : Report::tr("%1 cannot be “%2”: it has to be a real day and time, written as "
                                              "2024-02-06T13:20:00.");
    report.add("value.date"_L1, place, sentence.arg(report.name(property), text), property);
}

} // namespace plib::rules
