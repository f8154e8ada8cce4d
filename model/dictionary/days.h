#pragma once

#include "dictionary/basics.h"

#include <QDate>
#include <QList>

namespace plib {

/// Four digits, hyphen, two digits, hyphen, two digits.
bool looksLikeIsoDay(QStringView text);
/// Invalid unless the text is a real day, written as YYYY-MM-DD.
QDate isoDay(QStringView text);
/// The days that a date can mean as people write it. Where there are two, the first reads the day first.
QList<QDate> possibleDays(const QString &text);

} // namespace plib
