#pragma once

#include <QStringList>

namespace plib {

/// Some hundred different words that go beyond ASCII, and among them every such character of a small alphabet.
/// Words end only at those characters of ASCII that no encoding uses as the second byte of a character.
QStringList sampleWordsOf(QStringView text);

/// How unlikely it is that someone wrote the characters beyond ASCII of these words into a table. The scale is about
/// that of a natural logarithm: 3 more means twenty times less likely. Only differences between readings of the same
/// bytes have a meaning. The result includes the rarity of the encoding.
double implausibilityOf(const QStringList &words, double rarityOfEncoding = 0);

} // namespace plib
