#include "formats/ontoml/textreader.h"

#include "base/error.h"

namespace plib::ontoml {
namespace {

bool isSameCode(QStringView a, QStringView b)
{
    return a == b || a.compare(b, Qt::CaseInsensitive) == 0;
}

qsizetype positionIn(const QList<Language> &languages, QStringView code, QStringView country)
{
    const auto found = std::ranges::find_if(languages, [&](const Language &each) {
        return isSameCode(each.code, code) && isSameCode(each.country, country);
    });
    return found == languages.end() ? -1 : found - languages.begin();
}

} // namespace

Language TextReader::languageOf(XmlNode node)
{
    const Wording wording = wordingOf(node);
    return {wording.code.toString(), wording.country.toString()};
}

TextReader::Wording TextReader::wordingOf(XmlNode node)
{
    if (node.name() == u"local_string")
        return {node, node[u"language_code"].text().trimmed(), node[u"country_code"].text().trimmed(),
                node[u"content"].text()};
    return {node, node.attribute(u"language_code").text().trimmed(), node.attribute(u"country_code").text().trimmed(),
            node.text()};
}

void TextReader::setGlobalLanguage(const Language &language)
{
    if (!language.code.isEmpty()) {
        m_declared = language;
        settle();
    }
}

void TextReader::survey(XmlTree &tree)
{
    // Keywords need no list: each has its own language.
    constexpr QStringView worded[] = {u"label", u"text", u"local_string"};
    constexpr qsizetype mostLanguages = 500;
    const qsizetype known = m_used.size();
    tree.forEachNamed(worded, u"keywords", [this](XmlNode node) {
        const Wording wording = wordingOf(node);
        node.markUnread();
        if (!wording.code.isEmpty() && positionIn(m_used, wording.code, wording.country) < 0)
            m_used.append({wording.code.toString(), wording.country.toString()});
        if (m_used.size() > mostLanguages)
            throw FileError(tr("Line %1: the file has more than %2 languages.").arg(node.line()).arg(mostLanguages));
    });
    if (m_used.size() != known)
        settle();
}

void TextReader::settle()
{
    m_languages = m_used;
    if (m_declared) {
        // ECLASS declares "en", and labels its texts "en-US".
        qsizetype main = positionIn(m_used, m_declared->code, m_declared->country);
        for (qsizetype index = 0; main < 0 && index < m_used.size(); ++index)
            main = isSameCode(m_used[index].code, m_declared->code) ? index : -1;
        if (main < 0)
            m_languages.prepend(*m_declared);
        else if (m_used.size() == 1)
            m_languages = {*m_declared};
        else
            m_languages.move(main, 0);
    }
    const Box<LanguageList> list = m_languages.size() > 1 ? Box(LanguageList{m_languages}) : Box<LanguageList>();
    if (list != m_list) {
        m_isOutdated = m_isOutdated || m_hasRead;
        m_list = list;
    }
}

Language TextReader::mainLanguage() const
{
    return m_languages.value(0, {u"en"_s});
}

DictionarySettings TextReader::settings(Losses &losses) const
{
    DictionarySettings settings{Edition::Of2012, schemaNameOf(Edition::Of2012)};
    if (m_list)
        settings.languageLists = {m_list};
    if (m_declared || m_languages.size() == 1)
        settings.globalLanguages = {{mainLanguage()}};
    if (const Language given = m_list ? m_declared.value_or(mainLanguage()) : m_used.value(0, mainLanguage());
        given != mainLanguage()) {
        losses.add(Losses::Fate::Changed, tr("languages that the header and the texts name differently"),
                   tr("%1, now %2").arg(given.tag(), mainLanguage().tag()));
    }
    return settings;
}

qsizetype TextReader::indexOf(const Wording &wording) const
{
    return std::max<qsizetype>(0, positionIn(m_languages, wording.code, wording.country));
}

Text TextReader::textOf(const XmlNode::List &nodes, bool mustBeTranslated)
{
    m_hasRead = true;
    bool isTranslated = mustBeTranslated;
    QVarLengthArray<QStringView, 8> wordings(std::max<qsizetype>(1, m_languages.size()), QStringView());
    for (const XmlNode node : nodes) {
        const Wording wording = wordingOf(node);
        isTranslated = isTranslated || !wording.code.isEmpty();
        QStringView &place = wordings[indexOf(wording)];
        if (place.isEmpty())
            place = wording.text;
        else if (place != wording.text && !wording.text.isEmpty())
            node.markUnread();
    }
    return m_list && isTranslated ? Text(wordings, m_list) : Text(wordings.first());
}

Text TextReader::text(XmlNode node, bool mustBeTranslated)
{
    if (!node)
        return {};
    // Files that are written by hand leave out the inner element.
    const XmlNode::List inner = node.children();
    return textOf(inner.isEmpty() ? XmlNode::List{node} : inner, mustBeTranslated);
}

Text TextReader::localizedText(XmlNode node)
{
    return textOf(node.children(u"local_string"), false);
}

Names TextReader::names(XmlNode owner, bool mustBeTranslated)
{
    const XmlNode preferred = owner[u"preferred_name"], shortName = owner[u"short_name"],
                  synonyms = owner[u"synonymous_names"];
    const bool isTranslated = m_list
                              && (mustBeTranslated || hasLanguageWithin(preferred) || hasLanguageWithin(shortName)
                                  || hasLanguageWithin(synonyms));
    Names names{text(preferred, isTranslated), text(shortName, isTranslated)};
    if (names.shortName.isBlank())
        names.shortName = {};
    if (isTranslated)
        names.languages = m_list;
    for (const XmlNode node : synonyms.children(u"label")) {
        const Wording wording = wordingOf(node);
        const Label label{wording.text.toString(),
                          isTranslated ? std::optional(m_languages[indexOf(wording)]) : std::nullopt};
        if (names.synonyms.contains(label))
            node.markUnread();
        else
            names.synonyms.append(label);
    }
    return names;
}

QList<Label> TextReader::keywords(XmlNode node) const
{
    const XmlNode::List labels = node.children(u"label");
    const bool needLanguages = std::ranges::any_of(labels, [this](XmlNode each) {
        const Language language = languageOf(each);
        const bool isMain = !m_languages.isEmpty() && (language == m_languages.first() || m_used.contains(language));
        return !language.code.isEmpty() && (m_list || !isMain);
    });
    QList<Label> keywords;
    QSet<QString> seen;
    for (const XmlNode each : labels) {
        Label label{each.text().toString()};
        if (const Language language = languageOf(each); needLanguages)
            label.language = language.code.isEmpty() ? mainLanguage() : language;
        if (const QString key = label.language.value_or(Language()).tag() + u' ' + label.text; seen.contains(key)) {
            each.markUnread();
        } else {
            seen.insert(key);
            keywords.append(label);
        }
    }
    return keywords;
}

} // namespace plib::ontoml
