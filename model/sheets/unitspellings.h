#pragma once

#include <QStringList>

namespace plib {

/// The proper spellings that a unit, as people write it, can stand for: "lb" for "lbs", "pF" for "PF", and both "mV"
/// and "MV" for "MV". What is not recognised stays as it is, so the list is never empty.
QStringList spellingsOfUnit(const QString &written);
/// "pcs" and the like, which count and do not measure.
bool isCountingWord(const QString &text);
/// Those, and words such as "box" that say how parts are sold.
bool isPackingWord(const QString &text);

} // namespace plib
