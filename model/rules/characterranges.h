#pragma once

#include <QList>
#include <QString>

/// The sets of characters that the patterns of XML Schema can name.
namespace plib {

struct CharacterRange
{
    char32_t first, last;
};

/// They do not overlap.
using CharacterRanges = QList<CharacterRange>;

/// Surrogates are no characters, so it has none.
CharacterRanges complementOf(CharacterRanges ranges);

CharacterRanges xmlSpaces();
/// What a name in XML can start with, and what it can go on with.
CharacterRanges xmlNameStarts();
CharacterRanges xmlNameCharacters();
/// By its name in XML Schema 1.0, such as "BasicLatin". Empty if there is no such block.
CharacterRanges unicodeBlock(const QString &name);

} // namespace plib
