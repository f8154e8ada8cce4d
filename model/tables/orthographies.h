#pragma once

#include <QHash>
#include <QRegularExpression>

namespace plib {

/// As much of a language's spelling as tells its words from those that a wrong encoding makes of them.
/// The numbers are on the scale of implausibilityOf().
struct Orthography
{
    double rarity = 0;
    QHash<QChar, double> costsOfLetters; ///< Those beyond ASCII, in lower case.
    QRegularExpression oddSpellings;     ///< Matches within one word in lower case.
    /// That of the most usual encoding that has all its letters. Czech is not more likely for fitting Windows-1252.
    double rarityOfEncoding = 0;
};

const QList<Orthography> &orthographies();

} // namespace plib
