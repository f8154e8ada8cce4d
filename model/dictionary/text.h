#pragma once

#include "dictionary/basics.h"

#include <QList>

#include <span>

namespace plib {

struct Language
{
    QString code;
    QString country; ///< 2012 only, and optional.
    Origin origin;

    /// "de" or "de-CH".
    QString tag() const;
    /// "German", or the tag if the code is unknown.
    QString name() const;
    bool operator==(const Language &) const = default;
};

struct LanguageList
{
    QList<Language> languages;
    Origin origin;
    bool operator==(const LanguageList &) const = default;
};

/// A label or a text: unset, plain (in the dictionary's one language), or one wording for each language of a list.
class Text
{
public:
    Text() = default;
    explicit Text(QStringView plain);
    /// A faulty file may have more or fewer wordings than languages.
    Text(std::span<const QStringView> wordings, Box<LanguageList> languages, Origin origin = {});

    bool isSet() const { return !m_packed.isEmpty() || m_languages; }
    /// Unset, or empty in every language.
    bool isBlank() const;
    /// Null for a plain text.
    const Box<LanguageList> &languages() const { return m_languages; }
    Origin origin() const { return m_origin; }

    qsizetype count() const;
    QString at(qsizetype index) const;
    /// The language of wording `index`; empty for a plain text.
    Language languageAt(qsizetype index) const;

    /// The wording in exactly this language, or nothing. A plain text answers for every language.
    QString in(const Language &language) const;
    bool hasWordingIn(const Language &language) const;
    /// As in(), but falls back on the first wording that is not empty.
    QString shown(const Language &language) const;

    /// This text, with a new wording in one language.
    /// An unset text becomes plain, or takes `languages` if that is given; so does a text that lacks the language.
    Text with(const Language &language, const QString &wording, const Box<LanguageList> &languages) const;

    /// The same wordings with no origin, on an equal list.
    Text detachedOnto(Box<LanguageList> languages) const;

    bool operator==(const Text &) const = default;

private:
    qsizetype indexOf(const Language &language) const;

    // All wordings in one heap block, in Latin-1 where they can be: a large dictionary has 300,000 texts.
    QByteArray m_packed;
    Box<LanguageList> m_languages;
    Origin m_origin;
};

/// The length as the standards count it: in characters, not in UTF-16 units.
qsizetype characterCount(QStringView text);

} // namespace plib
