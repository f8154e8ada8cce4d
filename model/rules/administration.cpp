// Dates, translation records, deprecation, and who stands behind an element.
#include "dictionary/days.h"
#include "rules/rules.h"

namespace plib::rules {
namespace {

QDate checkDate(Report &report, const QString &text, const FaultPlace &place)
{
    const QDate day = isoDay(text);
    if (day.isValid())
        return day;
    const QString label = place.attribute == Attribute::Translations ? Report::tr("Date of translation")
                                                                     : infoOf(place.attribute).label();
    if (looksLikeIsoDay(text)) {
        report.add("method.date"_L1, place, Report::tr("%1 “%2” is not a day of the calendar.").arg(label, text));
    } else if (!report.is1998() || characterCount(text) == 10) { // Any other length is a fault of structure.
        report.add(report.is1998() ? "method.date"_L1 : "date_type.WR1"_L1, place,
                   Report::tr("%1 “%2” has to be written as YYYY-MM-DD.").arg(label, text));
    }
    return {};
}

void checkLocations(Report &report, const DocumentElement &details)
{
    for (const QString &location : details.locations) {
        if (!location.contains(u"://")) {
            report.add("absolute_url_type.WR1"_L1, {Attribute::Locations},
                       Report::tr("“%1” is not a whole web address, such as https://example.org/a.pdf.").arg(location));
        }
    }
    if (details.locationLanguages && details.locationLanguages->languages.size() != details.locations.size()) {
        report.add("document_element_with_translated_http_access.WR1"_L1, {Attribute::Locations},
                   Report::tr("There are %n web address(es), but one is needed for each language: %1.", nullptr,
                              int(details.locations.size()))
                       .arg(details.locationLanguages->languages.size()));
    }
}

} // namespace

void check(Report &report, const Dates &dates)
{
    const std::pair<Attribute, const QString *> texts[] = {
        {Attribute::OriginalDate, &dates.original},
        {Attribute::VersionDate, &dates.version},
        {Attribute::RevisionDate, dates.revision ? &*dates.revision : nullptr}};
    QDate previous;
    Attribute previousAttribute = Attribute::None;
    for (const auto &[attribute, text] : texts) {
        const QDate day = text ? checkDate(report, *text, {attribute, dates.origin}) : QDate();
        if (!day.isValid())
            continue;
        if (previous.isValid() && day < previous) {
            report.add("method.date_order"_L1, {attribute, dates.origin},
                       Report::tr("%1 (%2) is earlier than “%3” (%4).")
                           .arg(infoOf(attribute).label(), *text, infoOf(previousAttribute).label(),
                                previous.toString(Qt::ISODate)));
        }
        previous = day;
        previousAttribute = attribute;
    }
}

void check(Report &report, const Administration &administration)
{
    const FaultPlace place{Attribute::Translations, administration.origin};
    if (!administration.sourceLanguage.code.isEmpty())
        check(report, administration.sourceLanguage, place);
    QList<Language> seen;
    for (const Translation &translation : administration.translations) {
        const QString name = translation.language.name();
        if (seen.contains(translation.language))
            report.add("administrative_data.WR1"_L1, place,
                       Report::tr("There are two records of the translation into %1.").arg(name));
        else if (translation.language == administration.sourceLanguage)
            report.add("administrative_data.WR2"_L1, place,
                       Report::tr("%1 is the source language, and cannot also be a translation.").arg(name));
        seen.append(translation.language);
        check(report, translation.language, place);
        checkRevision(report, translation.revision, place.at(translation.origin));
        if (translation.date)
            checkDate(report, *translation.date, place.at(translation.origin));
    }
}

void check(Report &report, const Address &address)
{
    if (std::ranges::none_of(address.lines, &std::optional<QString>::has_value))
        report.add("address.WR1"_L1, {Attribute::Address, address.origin}, Report::tr("The address is empty."));
}

void check(Report &report, const Person &person)
{
    if (!person.firstName && !person.lastName) {
        report.add("person.WR1"_L1, {Attribute::Authors, person.origin},
                   Report::tr("Person “%1” needs a first or a last name.").arg(person.id));
    }
}

void check(Report &report, QLatin1StringView rule, const Deprecation &deprecation, const FaultPlace &place)
{
    checkWordingCount(report, "translated_text.WR1"_L1, deprecation.interpretation, place);
    if (deprecation.isDeprecated && !deprecation.interpretation.isSet())
        report.add(rule, place,
                   Report::tr("It is stated whether this is deprecated, but not what that means for users."));
}

void checkAdministration(Report &report, const Element &element)
{
    if (element.dates)
        check(report, *element.dates);
    if (element.administration)
        check(report, *element.administration);
    if (element.deprecation)
        check(report, "dictionary_element.WR1"_L1, *element.deprecation, {Attribute::Deprecation});
    if (const auto *supplier = element.as<Supplier>(); supplier && supplier->address)
        check(report, *supplier->address);
    if (const auto *document = element.as<DocumentElement>()) {
        for (const Person &author : document->authors)
            check(report, author);
        checkLocations(report, *document);
    }
}

} // namespace plib::rules
