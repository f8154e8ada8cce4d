// Names, definitions and their languages.
#include "rules/rules.h"

#include <QLocale>

namespace plib::rules {
namespace {

enum class Form : quint8 { Label, Paragraph };

struct Limit
{
    QLatin1StringView rule;
    int most = std::numeric_limits<int>::max();
};

void checkSpaces(Report &report, const QString &wording, Form form, const FaultPlace &place, const Subject &subject)
{
    if (!report.id || wording.isEmpty())
        return;
    if (wording.front().isSpace() || wording.back().isSpace())
        report.add("method.stray_spaces"_L1, place, Report::tr("%1 begins or ends with a space.").arg(subject()));
    else if (form == Form::Label && wording.contains(u"  "))
        report.add("method.stray_spaces"_L1, place, Report::tr("%1 has two spaces in a row.").arg(subject()));
}

void checkText(Report &report, const Text &text, Form form, FaultPlace place, const Subject &subject, Limit limit = {})
{
    if (!text.isSet())
        return;
    checkWordingCount(report, form == Form::Label ? "translated_label.WR1"_L1 : "translated_text.WR1"_L1, text, place);
    const auto inLanguage = [&] {
        return text.languages() ? Report::tr("%1 in %2").arg(subject(), place.language.name()) : subject();
    };
    const Subject wordingSubject = std::ref(inLanguage);
    for (qsizetype index = 0, count = text.count(); index < count; ++index) {
        const QString wording = text.at(index);
        place.language = text.languageAt(index);
        checkLength(report, limit.rule, place, wording, limit.most, wordingSubject);
        checkSpaces(report, wording, form, place, wordingSubject);
    }
}

void checkTranslated(Report &report, const Text &text, FaultPlace place, const Subject &subject)
{
    const Box<LanguageList> &wanted = report.context.mainLanguages;
    if (!report.id || !wanted || text.isBlank())
        return;
    for (qsizetype index = 0; index < wanted->languages.size(); ++index) {
        const Language &language = wanted->languages[index];
        if (text.languages() ? !text.hasWordingIn(language) : index > 0) {
            place.language = language;
            report.add("method.missing_translation"_L1, place,
                       Report::tr("%1 is not given in %2.").arg(subject(), language.name()));
        }
    }
}

void checkLanguagesOfNames(Report &report, const Names &names, const std::function<FaultPlace(Attribute)> &place)
{
    for (const auto &[attribute, text] :
         {std::pair(Attribute::Name, &names.preferred), std::pair(Attribute::ShortName, &names.shortName)}) {
        if (!text->isSet() || isSameList(names.languages, text->languages()))
            continue;
        if (names.languages) {
            report.add("item_names.WR1"_L1, place(attribute),
                       Report::tr("%1 has to be given in the very list of languages that the names have.")
                           .arg(infoOf(attribute).label()));
        } else {
            report.add("item_names.WR3"_L1, place(attribute),
                       Report::tr("%1 is translated, but the names have no list of languages.")
                           .arg(infoOf(attribute).label()));
        }
    }
    for (const Label &synonym : names.synonyms) {
        if (names.languages && !synonym.language) {
            report.add("item_names.WR1"_L1, place(Attribute::Synonyms),
                       Report::tr("Synonym “%1” has to say what language it is in.").arg(synonym.text));
        } else if (!names.languages && synonym.language) {
            report.add("item_names.WR3"_L1, place(Attribute::Synonyms),
                       Report::tr("Synonym “%1” has a language, but the names have none.").arg(synonym.text));
        } else if (synonym.language && !names.languages->languages.contains(*synonym.language)) {
            report.add("item_names.WR2"_L1, place(Attribute::Synonyms),
                       Report::tr("Synonym “%1” is in %2, which is not one of the languages of the names.")
                           .arg(synonym.text, synonym.language->name()));
        }
    }
}

void checkDefinition(Report &report, const Element &element)
{
    const Text &definition = element.definition;
    if (definition.isBlank()) {
        report.add("method.empty_definition"_L1, {Attribute::Definition}, Report::tr("The definition is empty."));
        return;
    }
    for (qsizetype index = 0, count = definition.count(); index < count; ++index) {
        const Language language = definition.languageAt(index);
        const QString wording = definition.at(index), name = element.names.preferred.in(language);
        const QStringView bare = QStringView(wording).trimmed();
        if (!name.isEmpty()
            && bare.chopped(bare.endsWith(u'.') ? 1 : 0).compare(QStringView(name).trimmed(), Qt::CaseInsensitive)
                   == 0) {
            report.add("method.definition_repeats_name"_L1, {Attribute::Definition, {}, language},
                       Report::tr("The definition only repeats the name “%1”.").arg(name));
        }
    }
}

void checkKeywords(Report &report, const QList<Label> &keywords)
{
    const auto withLanguage = std::ranges::count_if(keywords, [](const Label &each) { return bool(each.language); });
    if (withLanguage > 0 && withLanguage < keywords.size()) {
        report.add("class.WR10"_L1, {Attribute::Keywords},
                   Report::tr("Some keywords have a language and others have none."));
    }
    for (const Label &keyword : keywords) {
        if (keyword.language)
            check(report, *keyword.language, {Attribute::Keywords});
    }
}

void checkLanguageCode(Report &report, const Language &language, const FaultPlace &outer)
{
    const FaultPlace place = outer.at(language.origin);
    const qsizetype length = characterCount(language.code);
    const QLocale::Language known = QLocale::codeToLanguage(language.code);
    if (!report.is1998() && length != 2 && length != 3) {
        report.add("language_code.WR1"_L1, place,
                   Report::tr("Language code “%1” has to have two or three letters.").arg(language.code));
    } else if (known == QLocale::AnyLanguage || known == QLocale::C) {
        report.add("method.language_code"_L1, place,
                   Report::tr("“%1” is not the code of a language that this program knows.").arg(language.code));
    }
    if (language.country.isEmpty())
        return;
    if (characterCount(language.country) != 2) {
        report.add("language_code.WR2"_L1, place,
                   Report::tr("Country code “%1” has to have two letters.").arg(language.country));
    } else if (QLocale::codeToTerritory(language.country) == QLocale::AnyTerritory) {
        report.add("method.language_code"_L1, place,
                   Report::tr("“%1” is not the code of a country.").arg(language.country));
    }
}

} // namespace

bool isSameList(const Box<LanguageList> &a, const Box<LanguageList> &b)
{
    return a && b && a->origin && b->origin ? a->origin.isSameInstance(b->origin) : a == b;
}

void checkWordingCount(Report &report, QLatin1StringView rule, const Text &text, const FaultPlace &place)
{
    // An empty list is one that could not be read, which is a fault of its own.
    const qsizetype languages = text.languages() ? text.languages()->languages.size() : 0;
    if (languages > 0 && languages != text.count()) {
        report.add(rule, place.at(text.origin()),
                   Report::tr("A text has %n wording(s), but needs one for each language of its list: %1.", nullptr,
                              int(text.count()))
                       .arg(languages));
    }
}

void check(Report &report, const Names &names, const FaultPlace &outer, const Subject &owner)
{
    const auto place = [&](Attribute own) { return (owner ? outer : FaultPlace{own}).at(names.origin); };
    const auto subject = [&owner](Attribute own) -> Subject {
        return [&owner, own] {
            return owner ? Report::tr("%1 of %2").arg(infoOf(own).label(), owner()) : infoOf(own).label();
        };
    };
    checkText(report, names.preferred, Form::Label, place(Attribute::Name), subject(Attribute::Name),
              {"pref_name_type.WR1"_L1, report.limits.name});
    checkTranslated(report, names.preferred, place(Attribute::Name), subject(Attribute::Name));
    if (report.id && names.preferred.isSet() && names.preferred.isBlank())
        report.add("method.empty_name"_L1, place(Attribute::Name),
                   Report::tr("%1 is empty.").arg(subject(Attribute::Name)()));
    checkText(report, names.shortName, Form::Label, place(Attribute::ShortName), subject(Attribute::ShortName),
              {"short_name_type.WR1"_L1, report.limits.shortName});
    for (const Label &synonym : names.synonyms) {
        FaultPlace where = place(Attribute::Synonyms);
        where.language = synonym.language.value_or(Language());
        const Subject quoted = [&synonym] {
            constexpr qsizetype shown = 30;
            return Report::tr("Synonym “%1”")
                .arg(synonym.text.size() > shown ? synonym.text.left(shown) + u'…' : synonym.text);
        };
        checkLength(report, "syn_name_type.WR1"_L1, where, synonym.text, report.limits.synonym, quoted);
        checkSpaces(report, synonym.text, Form::Label, where, quoted);
        if (synonym.language)
            check(report, *synonym.language, where);
    }
    checkLanguagesOfNames(report, names, std::ref(place));
}

void check(Report &report, const SourceDocument &source, const FaultPlace &place)
{
    const Text &text = source.identifier;
    checkWordingCount(report, "translated_label.WR1"_L1, text, place);
    for (qsizetype index = 0, count = text.count(); index < count; ++index) {
        checkLength(report, report.is1998() ? "source_doc_type.WR1"_L1 : "identified_document.WR1"_L1,
                    place.at(source.origin), text.at(index), report.limits.source,
                    [] { return Report::tr("Source document"); });
    }
}

void check(Report &report, const Language &language, const FaultPlace &place)
{
    if (!report.context.languages.contains(language))
        checkLanguageCode(report, language, place);
}

void checkTexts(Report &report, const Element &element)
{
    check(report, element.names, {});
    for (const Attribute attribute : {Attribute::Definition, Attribute::Note, Attribute::Remark}) {
        const Text &text = infoOf(attribute).text(element);
        checkText(report, text, Form::Paragraph, {attribute}, labelOf(attribute));
        checkTranslated(report, text, {attribute}, labelOf(attribute));
    }
    if (element.source)
        check(report, *element.source, {Attribute::Source});
    if (const auto *details = element.as<Class>())
        checkKeywords(report, details->keywords);
    if (element.as<Class>() || element.as<Property>())
        checkDefinition(report, element);
}

void checkLanguagesOfFile(Report &report)
{
    const DictionarySettings &settings = report.dictionary.settings();
    const auto &[globals, lists] = std::tie(settings.globalLanguages, settings.languageLists);
    if (!globals.isEmpty() || !lists.isEmpty()) {
        for (const Language &language : report.context.languages)
            checkLanguageCode(report, language, {});
    }
    for (const GlobalLanguage &further : globals.mid(1)) {
        report.add("single_language_assignment.WR1"_L1, {.origin = further.origin},
                   Report::tr("The file says a second time what language it is in: %1.").arg(further.language.name()));
    }
    QSet<QString> seen;
    for (const Box<LanguageList> &list : lists) {
        QStringList tags;
        for (const Language &language : list->languages)
            tags.append(language.tag());
        const QString key = tags.join(u", ");
        if (seen.contains(key)) {
            report.add("present_translations.UR1"_L1, {.origin = list->origin},
                       Report::tr("The list of languages “%1” stands in the file twice.").arg(key));
        }
        seen.insert(key);
    }
    if (report.context.namesPart25 && globals.isEmpty() == lists.isEmpty()) {
        report.add("allowed_language_assignment_rule.WR1"_L1, {.origin = globals.value(0).origin},
                   globals.isEmpty() ? Report::tr("The file does not say what language it is in.")
                                     : Report::tr("The file has both one language for everything and translations; it "
                                                  "may have only one of the two."));
    }
}

} // namespace plib::rules
