// Shows a date, a time or a duration in one section of a format code.
#include "tables/formatcode.h"

#include <QLocale>

#include <cmath>

namespace plib::formatcode {
namespace {

/// Excel counts a 29 February 1900, which never was.
constexpr double falseLeapDay = 60;

QDateTime serialZero(bool isBeforeFalseLeapDay)
{
    return QDate(1899, 12, isBeforeFalseLeapDay ? 31 : 30).startOfDay(Qt::UTC);
}

QString paddedNumber(qint64 number, qsizetype width)
{
    return QString::number(number).rightJustified(width, u'0');
}

/// Names are English, as the workbook does not say in which language its author saw them.
QString shownDatePart(const QString &part, const QDateTime &moment, bool hasTwelveHours)
{
    const QDate date = moment.date();
    const QTime time = moment.time();
    const qsizetype length = part.size(), width = std::min(length, qsizetype(2));
    const QLocale::FormatType nameLength = length == 3 ? QLocale::ShortFormat : QLocale::LongFormat;
    constexpr int buddhistYears = 543, lengthForInitial = 5;
    switch (part.front().unicode()) {
    case u'y':
        return paddedNumber(date.year(), 4).right(length > 2 ? 4 : 2);
    case u'b':
        return paddedNumber(date.year() + buddhistYears, 4).right(length > 2 ? 4 : 2);
    case u'e': // The year of an era is given as the common year, and so the era's name is left out.
        return paddedNumber(date.year(), 4);
    case u'g':
        return {};
    case u'm':
        if (length <= 2)
            return paddedNumber(date.month(), width);
        return QLocale::c().monthName(date.month(), nameLength).left(length == lengthForInitial ? 1 : -1);
    case u'd':
        return length <= 2 ? paddedNumber(date.day(), width) : QLocale::c().dayName(date.dayOfWeek(), nameLength);
    case u'a':
        return QLocale::c().dayName(date.dayOfWeek(), nameLength);
    case u'h':
        return paddedNumber(hasTwelveHours ? (time.hour() + 11) % 12 + 1 : time.hour(), width);
    case u'n':
        return paddedNumber(time.minute(), width);
    default:
        return paddedNumber(time.second(), width);
    }
}

QString shownElapsed(const QString &part, const QDateTime &moment)
{
    const qint64 seconds = std::llround(serialOfMoment(moment) * millisecondsOfDay) / 1000;
    const int secondsOfUnit = part.startsWith(u'h') ? 3600 : part.startsWith(u'n') ? 60 : 1;
    return paddedNumber(seconds / secondsOfUnit, part.size());
}

} // namespace

QDateTime momentOfSerial(double days)
{
    constexpr double firstDayOfYear10000 = 2'958'466;
    if (days < 0 || days >= firstDayOfYear10000)
        return {};
    return serialZero(days < falseLeapDay).addMSecs(std::llround(days * millisecondsOfDay));
}

double serialOfMoment(const QDateTime &moment)
{
    return double(serialZero(moment.date() < QDate(1900, 3, 1)).msecsTo(moment)) / millisecondsOfDay;
}

QString shownMoment(const Section &section, const QDateTime &moment)
{
    const qsizetype decimals = std::min(section.count(Token::Kind::Digit), qsizetype(3));
    const int step = int(std::lround(std::pow(10, 3 - decimals)));
    const int milliseconds = moment.time().msec();
    const QDateTime rounded = moment.addMSecs((milliseconds + step / 2) / step * step - milliseconds);
    const QString decimalDigits = paddedNumber(rounded.time().msec(), 3);
    const bool hasTwelveHours = section.has(Token::Kind::HalfOfDay);

    QString text;
    qsizetype decimal = 0;
    for (const Token &token : section.tokens) {
        if (token.kind == Token::Kind::DatePart)
            text += shownDatePart(token.text, rounded, hasTwelveHours);
        else if (token.kind == Token::Kind::Elapsed)
            text += shownElapsed(token.text, rounded);
        else if (token.kind == Token::Kind::HalfOfDay)
            text += token.text.split(u'/').at(rounded.time().hour() / 12);
        else if (token.kind == Token::Kind::Digit)
            text += decimalDigits.mid(decimal++, 1);
        else
            text += token.text;
    }
    return text;
}

} // namespace plib::formatcode
