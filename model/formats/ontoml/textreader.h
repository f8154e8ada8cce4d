#pragma once

#include "dictionary/losses.h"
#include "formats/ontoml/xmltree.h"

#include <QCoreApplication>

namespace plib::ontoml {

/// In OntoML each label names its language or does not. In the model, a dictionary of one language has plain texts,
/// and in any other the translated ones share a list of languages.
class TextReader
{
    Q_DECLARE_TR_FUNCTIONS(Ontoml)

public:
    static Language languageOf(XmlNode node);
    static bool hasLanguageWithin(XmlNode node) { return node.hasAttributeWithin(u"language_code"); }

    void setGlobalLanguage(const Language &language);
    /// Learns the languages of what is about to be read.
    void survey(XmlTree &tree);
    /// Whether a language has come up after texts were read that should have had a place for it.
    bool isOutdated() const { return m_isOutdated; }
    /// To read the file again, with the languages known from the start.
    void restart() { m_isOutdated = m_hasRead = false; }

    Language mainLanguage() const;
    /// Null with a single language.
    const Box<LanguageList> &list() const { return m_list; }
    DictionarySettings settings(Losses &losses) const;

    /// From the children of `node`. It is plain if none has a language, unless it `mustBeTranslated`.
    Text text(XmlNode node, bool mustBeTranslated = false);
    /// From the local_string children of ISO 29002.
    Text localizedText(XmlNode node);
    /// Preferred name, short name and synonyms, from the children of `owner`.
    Names names(XmlNode owner, bool mustBeTranslated = false);
    QList<Label> keywords(XmlNode node) const;

private:
    struct Wording
    {
        XmlNode node;
        QStringView code, country, text;
    };

    static Wording wordingOf(XmlNode node);
    qsizetype indexOf(const Wording &wording) const;
    Text textOf(const XmlNode::List &nodes, bool mustBeTranslated);
    void settle();

    std::optional<Language> m_declared;
    QList<Language> m_used;
    QList<Language> m_languages; // The main one first.
    Box<LanguageList> m_list;
    bool m_hasRead = false, m_isOutdated = false;
};

} // namespace plib::ontoml
