#pragma once

#include "dictionary/attribute.h"

namespace plib {

/// Gives every text of the dictionary these languages, in this order. New ones start empty; the wordings, synonyms and
/// keywords of others are dropped. A dictionary that names no language is taken to be in the first.
void setLanguages(Dictionary &dictionary, const QList<Language> &languages);

/// An element of `from`, with its texts in the languages of `into`. If the two have none in common, its first
/// language stands in for the first of `into`.
Element inLanguagesOf(const Dictionary &into, const Dictionary &from, Element element);

/// A name, definition, note, remark or name of a listed value.
struct TextPlace
{
    ElementId element;
    Attribute attribute = Attribute::None;
    qsizetype row = -1; ///< Of a listed value.
    auto operator<=>(const TextPlace &) const = default;
};

/// Calls `visit` with each of an element's texts that is not blank, in the order of their places.
void forEachText(const Dictionary &dictionary, ElementId id,
                 const std::function<void(const TextPlace &, const Text &)> &visit);
/// The first text behind `after` that lacks the language, starting again at the top. Null if there is none.
TextPlace nextMissingTranslation(const Dictionary &dictionary, const Language &language, const TextPlace &after = {});
bool lacksTranslation(const Dictionary &dictionary, const Text &text, const Language &language);

} // namespace plib
