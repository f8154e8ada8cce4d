#pragma once

#include "dictionary/text.h"

#include <QStringList>

#include <optional>

namespace plib {

/// A synonym or a keyword.
struct Label
{
    QString text;
    std::optional<Language> language;
    Origin origin;
    bool operator==(const Label &) const = default;
};

/// A symbol, a formula or the spelling of a unit.
struct MathString
{
    QString text;
    std::optional<QString> markup; ///< SGML in 1998, MathML in 2012.
    Origin origin;
    bool operator==(const MathString &) const = default;
};

/// Where a definition comes from: a document that is only named, or one that is an element.
struct SourceDocument
{
    Text identifier;
    ElementId document;
    Origin origin;
    bool operator==(const SourceDocument &) const = default;
};

/// A figure, drawing or icon: a document of the dictionary, or external files.
struct Graphics
{
    ElementId document;
    std::optional<Kept> external;
    QStringList files; ///< Of an external one. Only the 2012 edition can be given new ones.
    Origin origin;

    bool operator==(const Graphics &other) const
    {
        return document == other.document && files == other.files && (!files.isEmpty() || external == other.external);
    }
};

struct Names
{
    Text preferred;
    Text shortName;
    QList<Label> synonyms;
    Box<LanguageList> languages;
    Box<Graphics> icon;
    Origin origin;
    bool operator==(const Names &) const = default;
};

/// 2012 only.
struct Deprecation
{
    std::optional<bool> isDeprecated;
    Text interpretation;
    bool operator==(const Deprecation &) const = default;
};

} // namespace plib
