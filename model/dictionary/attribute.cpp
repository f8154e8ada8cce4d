#include "dictionary/attribute.h"

namespace plib {

QString AttributeInfo::label() const
{
    return QCoreApplication::translate("Attribute", sourceLabel);
}

const AttributeInfo &infoOf(Attribute attribute)
{
    Q_ASSERT(attribute != Attribute::None);
    const AttributeInfo &info = attributes()[size_t(attribute) - 1];
    Q_ASSERT(info.attribute == attribute);
    return info;
}

const AttributeInfo *findAttribute(QStringView id)
{
    const std::span<const AttributeInfo> all = attributes();
    const auto found = std::ranges::find_if(all, [&](const AttributeInfo &info) { return info.id == id; });
    return found == all.end() ? nullptr : &*found;
}

std::optional<int> lengthLimit(Attribute attribute, Edition edition)
{
    switch (attribute) {
    case Attribute::Name:
        return limitsOf(edition).name;
    case Attribute::ShortName:
        return limitsOf(edition).shortName;
    case Attribute::Synonyms:
        return limitsOf(edition).synonym;
    default:
        return std::nullopt;
    }
}

namespace {

/// The list on which a text is, or would be if it were given.
Box<LanguageList> listFor(const Dictionary &dictionary, const Element &element, Attribute attribute)
{
    const Text &text = infoOf(attribute).text(element);
    if (text.isSet())
        return text.languages();
    return element.names.origin || element.names.preferred.isSet() ? element.names.languages
                                                                   : dictionary.mainLanguageList();
}

} // namespace

QList<Language> writableLanguages(const Dictionary &dictionary, const Element &element, Attribute attribute)
{
    const Box<LanguageList> list = listFor(dictionary, element, attribute);
    if (!list || list->languages.isEmpty())
        return {dictionary.languages().first()};
    // Names must all stay on one list; a longer text may gain a language on its own.
    if (attribute == Attribute::Name || attribute == Attribute::ShortName)
        return list->languages;
    QList<Language> languages = list->languages;
    for (const Language &language : dictionary.languages()) {
        if (!languages.contains(language))
            languages.append(language);
    }
    return languages;
}

Element withWording(const Dictionary &dictionary, Element element, Attribute attribute, const Language &language,
                    const QString &wording)
{
    const Box<LanguageList> list = listFor(dictionary, element, attribute);
    Text &text = infoOf(attribute).mutableText(element);
    if (text.in(language) == wording)
        return element;
    text = text.with(language, wording, list);
    if (text.isBlank() && attribute != Attribute::Name && attribute != Attribute::Definition)
        text = {};
    if (attribute == Attribute::Name && !element.names.origin)
        element.names.languages = text.languages();
    return element;
}

QStringList synonymsIn(const Names &names, const Language &language)
{
    QStringList texts;
    for (const Label &label : names.synonyms) {
        if (!label.language || *label.language == language)
            texts.append(label.text);
    }
    return texts;
}

Element withSynonyms(Element element, const Language &language, const QStringList &synonyms)
{
    QStringList wanted = synonyms;
    wanted.removeDuplicates();
    wanted.removeAll(QString());
    QList<Label> &labels = element.names.synonyms;
    QList<qsizetype> vacant;
    for (qsizetype index = 0; index < labels.size(); ++index) {
        if ((!labels[index].language || *labels[index].language == language) && !wanted.removeOne(labels[index].text))
            vacant.append(index);
    }
    for (const QString &text : std::as_const(wanted)) {
        if (vacant.isEmpty())
            labels.append({text, element.names.languages ? std::optional(language) : std::nullopt});
        else
            labels[vacant.takeFirst()].text = text;
    }
    while (!vacant.isEmpty())
        labels.removeAt(vacant.takeLast());
    return element;
}

} // namespace plib
