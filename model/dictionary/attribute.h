#pragma once

#include "dictionary/printer.h"

#include <functional>

namespace plib {

/// In the order in which they are shown.
enum class Attribute : quint8 {
    None,
    Name,
    ShortName,
    Synonyms,
    Definition,
    Note,
    Remark,
    Code,
    Version,
    Revision,
    Scope,
    Kind,
    Superclass,
    Categories,
    Symbol,
    OtherSymbols,
    DataType,
    Unit,
    Format,
    Values,
    TypeConstraints,
    Conditions,
    Formula,
    Classification,
    Properties,
    Types,
    Documents,
    Selectors,
    Constants,
    Constraints,
    CaseOf,
    Imports,
    Keywords,
    CodedName,
    Position,
    InstanceSharable,
    Source,
    Figure,
    Icon,
    Organization,
    Address,
    Authors,
    Locations,
    Files,
    ContentVersion,
    Keys,
    Parts,
    Presentation,
    Contents,
    Status,
    Translations,
    Deprecation,
    OriginalDate,
    VersionDate,
    RevisionDate,
};

/// All that the program knows of one attribute. Pages, the command line and numbering run off these.
struct AttributeInfo
{
    Attribute attribute;
    QLatin1StringView id; ///< As the command line spells it.
    const char *sourceLabel;

    /// Whether an element of this kind can have the attribute at all.
    std::function<bool(const Element &)> appliesTo;
    /// Empty if the element does not have it.
    std::function<Phrase(const Printer &, const Element &)> print;
    /// Whether two states of one element agree.
    std::function<bool(const Element &, const Element &)> same;

    /// Gives the second element the value of the first, which is of the same kind.
    std::function<void(const Element &, Element &)> copy;

    /// Only for a translatable text: where the element holds it.
    const Text &(*text)(const Element &) = nullptr;
    Text &(*mutableText)(Element &) = nullptr;

    QString label() const;
};

/// Every attribute but None, in order.
std::span<const AttributeInfo> attributes();
const AttributeInfo &infoOf(Attribute attribute);
const AttributeInfo *findAttribute(QStringView id);

/// The most characters that a text attribute may have, if there is a limit.
std::optional<int> lengthLimit(Attribute attribute, Edition edition);

/// The languages in which a text attribute of the element can be written: one, if its texts are plain.
QList<Language> writableLanguages(const Dictionary &dictionary, const Element &element, Attribute attribute);

/// The element with one wording of a text attribute replaced. An optional text that ends up blank becomes unset.
Element withWording(const Dictionary &dictionary, Element element, Attribute attribute, const Language &language,
                    const QString &wording);

/// The element with its synonyms in one language replaced. Those that stay keep their place.
Element withSynonyms(Element element, const Language &language, const QStringList &synonyms);
QStringList synonymsIn(const Names &names, const Language &language);

} // namespace plib
