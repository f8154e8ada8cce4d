#include "dictionary/days.h"

#include "dictionary/identity.h"

#include <QRegularExpression>

namespace plib {

bool looksLikeIsoDay(QStringView text)
{
    return text.size() == 10 && text[4] == u'-' && text[7] == u'-' && isWholeNumber(text.first(4))
           && isWholeNumber(text.sliced(5, 2)) && isWholeNumber(text.last(2));
}

QDate isoDay(QStringView text)
{
    if (!looksLikeIsoDay(text))
        return {};
    const auto pair = [text](qsizetype at) { return (text[at].unicode() - '0') * 10 + text[at + 1].unicode() - '0'; };
    return {pair(0) * 100 + pair(2), pair(5), pair(8)};
}

QList<QDate> possibleDays(const QString &text)
{
    static const QRegularExpression yearFirst(uR"(^\s*(\d{4})(?|[-/.](\d\d?)[-/.](\d\d?)|(\d\d)(\d\d))(T.*|\s*)$)"_s);
    static const QRegularExpression yearLast(uR"(^\s*(\d\d?)([-/.])(\d\d?)[-/.](\d{4})\s*$)"_s);
    QList<QDate> days;
    if (const QRegularExpressionMatch match = yearFirst.match(text); match.hasMatch())
        days.append(QDate(match.captured(1).toInt(), match.captured(2).toInt(), match.captured(3).toInt()));
    if (const QRegularExpressionMatch match = yearLast.match(text); match.hasMatch()) {
        const int one = match.captured(1).toInt(), other = match.captured(3).toInt(), year = match.captured(4).toInt();
        days.append(QDate(year, other, one));
        // Nobody who writes full stops puts the month first.
        if (one != other && match.captured(2) != u".")
            days.append(QDate(year, one, other));
    }
    days.removeIf([](QDate day) { return !day.isValid(); });
    return days;
}

} // namespace plib
