#include "dictionary/walk.h"
#include "rules/rules.h"

namespace plib::rules {
namespace {

/// `subject` is only asked for when there is a finding.
template<typename Subject>
void limit(Report &report, QLatin1StringView rule, const Spot &spot, QStringView text, int most, Subject subject)
{
    if (text.size() > most && characterCount(text) > most) {
        report.error(rule, spot,
                     Report::tr("%1 has %n characters; the limit is %2.", nullptr, int(characterCount(text)))
                         .arg(subject(), QString::number(most)));
    }
}

template<typename Subject>
void limit(Report &report, QLatin1StringView rule, Spot spot, const Text &text, int most, Subject subject)
{
    for (qsizetype index = 0, count = text.count(); index < count; ++index) {
        if (text.at(index).size() <= most)
            continue;
        spot.language = text.languageAt(index);
        limit(report, rule, spot, text.at(index), most, [&] {
            return text.languages() ? Report::tr("%1 in %2").arg(subject(), spot.language.name()) : subject();
        });
    }
}

/// `owner` is given for names other than the element's own.
void names(Report &report, const Names &names, const Spot &outer, const std::function<QString()> &owner = {})
{
    const auto spot = [&](Attribute own) { return (owner ? outer : Spot{own}).at(names.origin); };
    const auto subject = [&](const QString &what) { return owner ? Report::tr("%1 of %2").arg(what, owner()) : what; };
    limit(report, "pref_name_type.WR1"_L1, spot(Attribute::Name), names.preferred, report.limits.name,
          [&] { return subject(infoOf(Attribute::Name).label()); });
    limit(report, "short_name_type.WR1"_L1, spot(Attribute::ShortName), names.shortName, report.limits.shortName,
          [&] { return subject(infoOf(Attribute::ShortName).label()); });
    for (const Label &synonym : names.synonyms) {
        Spot where = spot(Attribute::Synonyms);
        where.language = synonym.language.value_or(Language());
        limit(report, "syn_name_type.WR1"_L1, where, synonym.text, report.limits.synonym,
              [&] { return subject(Report::tr("Synonym “%1…”").arg(synonym.text.left(20))); });
    }
}

void source(Report &report, const Box<SourceDocument> &document, const Spot &spot)
{
    if (document) {
        limit(report, report.is1998() ? "source_doc_type.WR1"_L1 : "identified_document.WR1"_L1,
              spot.at(document->origin), document->identifier, report.limits.source,
              [] { return Report::tr("Source document"); });
    }
}

void valueList(Report &report, const ValueList &list)
{
    for (qsizetype row = 0; row < list.values.size(); ++row) {
        const ListedValue &value = list.values[row];
        const Spot spot{Attribute::Values, value.origin, {}, row};
        if (const auto *code = std::get_if<QString>(&value.code))
            limit(report, "value_code_type.WR1"_L1, spot, *code, report.limits.valueCode,
                  [&] { return Report::tr("Value code “%1”").arg(*code); });
        names(report, value.meaning, spot,
              [&value] { return Report::tr("value “%1”").arg(Printer::code(value.code)); });
        source(report, value.source, spot);
    }
    for (const Names &term : list.terms)
        names(report, term, {Attribute::Values}, [] { return Report::tr("a term of the value list"); });
    source(report, list.source, {Attribute::Values});
}

void identifier(Report &report)
{
    const Element &element = report.element;
    const Limits &limits = report.limits;
    const std::pair<QLatin1StringView, int> byKind[] = {{"supplier_code_type.WR1"_L1, limits.supplierCode},
                                                        {"class_code_type.WR1"_L1, limits.code},
                                                        {"property_code_type.WR1"_L1, limits.code},
                                                        {"data_type_code_type.WR1"_L1, limits.code},
                                                        {"document_code_type.WR1"_L1, limits.documentCode},
                                                        {{}, 0},
                                                        {"dictionary_code_type.WR1"_L1, limits.dictionaryCode}};
    const auto check = [&](QLatin1StringView rule, Attribute attribute, Origin origin, const QString &text, int most) {
        limit(report, rule, {attribute, origin}, text, most, [attribute] { return infoOf(attribute).label(); });
    };
    const auto &[rule, most] = byKind[size_t(element.kind())];
    check(rule, Attribute::Code, element.identifierOrigin, element.code, most);
    check("version_type.WR1"_L1, Attribute::Version, element.identifierOrigin, element.version, limits.version);
    check("revision_type.WR1"_L1, Attribute::Revision, element.origin, element.revision, limits.revision);
    if (const auto *details = element.as<Class>(); details && details->codedName)
        check("value_code_type.WR1"_L1, Attribute::CodedName, element.origin, *details->codedName, limits.valueCode);
}

} // namespace

void checkLengths(Report &report)
{
    identifier(report);
    names(report, report.element.names, {});
    source(report, report.element.source, {Attribute::Source});
    forEachDataType(report.element, [&report](const DataType &type) {
        if (type.format) {
            limit(report, "value_format_type.WR1"_L1, {Attribute::Format, type.origin}, *type.format,
                  report.limits.format, [] { return infoOf(Attribute::Format).label(); });
        }
        if (type.valueList)
            valueList(report, *type.valueList);
    });
}

} // namespace plib::rules
