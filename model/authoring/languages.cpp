#include "authoring/languages.h"

#include "authoring/editing.h"
#include "dictionary/rewriter.h"

namespace plib {
namespace {

class Relanguaging : public Rewriter
{
public:
    /// The wordings for `languages` are taken from `sources`, one for one.
    Relanguaging(Language ofPlain, QList<Language> sources, QList<Language> languages, Box<LanguageList> list)
        : m_ofPlain(std::move(ofPlain))
        , m_sources(std::move(sources))
        , m_languages(std::move(languages))
        , m_list(std::move(list))
    {
    }

    using Rewriter::rewrite;

    /// A plain source document or designation is no translation, and stays plain.
    void rewrite(Text &text) override
    {
        if (text.languages())
            text = moved(text);
    }

    void rewrite(Value &value) override
    {
        if (const auto *text = std::get_if<Box<Text>>(&value); text && !(*text)->languages())
            value = (*text)->at(0);
    }

    void rewrite(Names &names) override
    {
        if (!names.preferred.isSet())
            return;
        include(names.preferred);
        include(names.shortName, true);
        rewrite(names.synonyms);
        names.languages = m_list;
    }

    void rewrite(ValueList &list) override
    {
        list.languages = m_list;
        include(list.definition, true);
        for (ListedValue &value : list.values) {
            if (value.details) {
                changeBox(value.details, [this](ValueDetails &details) {
                    include(details.definition, true);
                    include(details.deprecation.interpretation);
                });
            }
        }
    }

    Element applied(const Element &original)
    {
        Element element = rewritten(original);
        include(element.definition);
        include(element.note, true);
        include(element.remark, true);
        if (element.deprecation)
            changeBox(element.deprecation, [this](Deprecation &each) { include(each.interpretation); });
        if (element.administration) {
            changeBox(element.administration, [this](Administration &each) {
                each.translations.removeIf(
                    [this](const Translation &record) { return !m_languages.contains(record.language); });
            });
        }
        if (auto *details = element.as<Class>())
            rewrite(details->keywords);
        if (auto *document = element.as<DocumentElement>(); document && document->locationLanguages)
            moveLocations(*document);
        return element;
    }

private:
    Text moved(const Text &text) const
    {
        QStringList wordings;
        for (const Language &source : m_sources)
            wordings.append(text.languages() || source == m_ofPlain ? text.in(source) : QString());
        if (!m_list)
            return Text(wordings.first());
        return {QList<QStringView>(wordings.cbegin(), wordings.cend()), m_list, text.origin()};
    }

    /// Translated texts have been moved by now.
    void include(Text &text, bool isOptional = false) const
    {
        if (text.isSet() && !text.languages() && m_list)
            text = moved(text);
        if (isOptional && text.isBlank())
            text = {};
    }

    void rewrite(QList<Label> &labels) const
    {
        labels.removeIf([this](const Label &label) { return !m_sources.contains(label.language.value_or(m_ofPlain)); });
        for (Label &label : labels) {
            const qsizetype index = m_sources.indexOf(label.language.value_or(m_ofPlain));
            label.language = m_list ? std::optional(m_languages[index]) : std::nullopt;
        }
    }

    /// Each language needs an address, so a new one starts with the first.
    void moveLocations(DocumentElement &document) const
    {
        QStringList locations;
        for (const Language &source : m_sources)
            locations.append(document.locations.value(document.locationLanguages->languages.indexOf(source),
                                                      document.locations.value(0)));
        document.locations = locations;
        document.locationLanguages = m_list;
    }

    Language m_ofPlain;
    QList<Language> m_sources, m_languages;
    Box<LanguageList> m_list;
};

QList<Language> sourcesFor(QList<Language> languages, const QList<Language> &present)
{
    if (std::ranges::find_first_of(languages, present) == languages.end())
        languages.first() = present.first();
    return languages;
}

} // namespace

void setLanguages(Dictionary &dictionary, const QList<Language> &languages)
{
    const QList<Language> present = dictionary.languages();
    DictionarySettings settings = dictionary.settings();
    const auto isWanted = [&languages](const Box<LanguageList> &list) { return list->languages == languages; };
    const auto existing = std::ranges::find_if(std::as_const(settings.languageLists), isWanted);
    const Box<LanguageList> list = languages.size() == 1                       ? Box<LanguageList>()
                                   : existing != settings.languageLists.cend() ? *existing
                                                                               : LanguageList{languages};
    settings.languageLists = list ? QList{list} : QList<Box<LanguageList>>();
    settings.globalLanguages = list
                                   ? QList<GlobalLanguage>()
                                   : QList{GlobalLanguage{languages.first(), settings.globalLanguages.value(0).origin}};

    Relanguaging relanguaging(present.first(), sourcesFor(languages, present), languages, list);
    for (const ElementId id : dictionary.ids()) {
        if (dictionary[id].isDescribed && !dictionary[id].isMisaligned)
            changeElement(dictionary, id,
                          [&relanguaging](Element &element) { element = relanguaging.applied(element); });
    }
    dictionary.setSettings(std::move(settings));
}

Element inLanguagesOf(const Dictionary &into, const Dictionary &from, Element element)
{
    const Box<LanguageList> list = into.mainLanguageList();
    const QList<Language> languages = list ? list->languages : into.languages().mid(0, 1), present = from.languages();
    if (!languages.isEmpty())
        element = Relanguaging(present.first(), sourcesFor(languages, present), languages, list).applied(element);
    return element;
}

void forEachText(const Dictionary &dictionary, ElementId id,
                 const std::function<void(const TextPlace &, const Text &)> &visit)
{
    const Element &element = dictionary[id];
    for (const Attribute attribute :
         {Attribute::Name, Attribute::ShortName, Attribute::Definition, Attribute::Note, Attribute::Remark}) {
        if (const Text &text = infoOf(attribute).text(element); !text.isBlank())
            visit({id, attribute}, text);
    }
    const ValueList *list = ownInnermostType(element).valueList.get();
    for (qsizetype row = 0; list && row < list->values.size(); ++row) {
        if (const Text &text = list->values[row].meaning.preferred; !text.isBlank())
            visit({id, Attribute::Values, row}, text);
    }
}

bool lacksTranslation(const Dictionary &dictionary, const Text &text, const Language &language)
{
    return text.languages() ? !text.hasWordingIn(language) : language != dictionary.languages().first();
}

TextPlace nextMissingTranslation(const Dictionary &dictionary, const Language &language, const TextPlace &after)
{
    TextPlace first, next;
    for (const ElementId id : dictionary.ids()) {
        if (!dictionary[id].isEditable() || (first.element && id < after.element))
            continue;
        forEachText(dictionary, id, [&](const TextPlace &place, const Text &text) {
            if (next.element || !lacksTranslation(dictionary, text, language))
                return;
            if (!first.element)
                first = place;
            if (place > after)
                next = place;
        });
        if (next.element)
            return next;
    }
    return first;
}

} // namespace plib
