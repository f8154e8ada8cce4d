// Codes, versions and revisions.
#include "dictionary/identity.h"
#include "rules/rules.h"

#include <QRegularExpression>

namespace plib::rules {
namespace {

void checkCode(Report &report, const QString &code, const FaultPlace &place, const Subject &subject)
{
    checkCodeCharacters(report.dictionary.edition(), code, subject,
                        [&](QLatin1StringView rule, const QString &message) { report.add(rule, place, message); });
}

void checkNumber(Report &report, QLatin1StringView rule, const QString &number, const FaultPlace &place,
                 const Subject &subject)
{
    checkCode(report, number, place, subject);
    if (!number.isEmpty() && !isWholeNumber(QStringView(number).sliced(number.startsWith(u'+') ? 1 : 0)))
        report.add(rule, place, Report::tr("%1 “%2” has to be a whole number, such as 001.").arg(subject(), number));
}

void checkDictionaryCode(Report &report, const QString &code, const FaultPlace &place)
{
    checkLength(report, "dictionary_code_type.WR1"_L1, place, code, report.limits.dictionaryCode,
                labelOf(Attribute::Code));
    if (report.is1998())
        checkCode(report, code, place, labelOf(Attribute::Code));
}

/// The two characters before the code, which tell what kind of thing an IRDI names. Nothing if the text is no IRDI.
std::optional<QString> codeSpaceOf(const QString &identifier)
{
    const auto compiled = [](QString pattern) {
        return QRegularExpression(QRegularExpression::anchoredPattern(pattern.replace(u'@', u"[0-9A-Z:_.]"_s)));
    };
    static const QRegularExpression ofIso29002 =
        compiled(uR"(\d{4}-@{1,35}(?:-@{1,35}(?:-[0-9A-Z](?:-@{1,70})?)?|(?:-@{1,35}|-)?--@{1,70})?)"
                 uR"(#([0-9A-Z]{2})-@{1,131}#\d{1,10})"_s);
    // IEC CDD and parcel sheets may leave out the kind, and spell the rest in their own way: 0112/2///62720#UAA862.
    static const QRegularExpression ofIecCdd = compiled(uR"(\d{1,4}/[^#\s]+#(?:(\d\d)-)?[^#\s]+(?:##?\d+)?)"_s);
    static const QRegularExpression ofParcel = compiled(uR"(\d{1,4}-[^#\s]+#(?:(\d\d)-)?[^#\s]+##\d+)"_s);
    for (const QRegularExpression *spelling : {&ofIso29002, &ofIecCdd, &ofParcel}) {
        if (const QRegularExpressionMatch match = spelling->match(identifier); match.hasMatch())
            return match.captured(1);
    }
    return std::nullopt;
}

} // namespace

void checkLength(Report &report, QLatin1StringView rule, const FaultPlace &place, QStringView text, int most,
                 const Subject &subject)
{
    if (text.size() > most && characterCount(text) > most) {
        report.add(rule, place,
                   Report::tr("%1 has %n characters; the limit is %2.", nullptr, int(characterCount(text)))
                       .arg(subject(), QString::number(most)));
    }
}

void checkCodeCharacters(Edition edition, const QString &code, const Subject &subject,
                         const std::function<void(QLatin1StringView, const QString &)> &visit)
{
    // Each edition numbers its rules in the order of these characters; the last rule is against an empty code.
    static constexpr QLatin1StringView rules[] = {"code_type.WR1"_L1, "code_type.WR2"_L1, "code_type.WR3"_L1,
                                                  "code_type.WR4"_L1};
    const QStringView forbidden = edition == Edition::Of1998 ? QStringView(u".- ") : QStringView(u"# ");
    if (code.isEmpty())
        visit(rules[forbidden.size()], Report::tr("%1 is empty.").arg(subject()));
    for (qsizetype index = 0; index < forbidden.size(); ++index) {
        if (!code.contains(forbidden[index]))
            continue;
        visit(rules[index], forbidden[index] == u' '
                                ? Report::tr("%1 “%2” may not contain a space.").arg(subject(), code)
                                : Report::tr("%1 “%2” may not contain “%3”.").arg(subject(), code, forbidden[index]));
    }
}

void checkVersion(Report &report, const QString &version, const FaultPlace &place)
{
    checkLength(report, "version_type.WR1"_L1, place, version, report.limits.version, labelOf(Attribute::Version));
    checkNumber(report, "version_type.WR2"_L1, version, place, labelOf(Attribute::Version));
}

void checkRevision(Report &report, const QString &revision, const FaultPlace &place)
{
    checkLength(report, "revision_type.WR1"_L1, place, revision, report.limits.revision, labelOf(Attribute::Revision));
    checkNumber(report, "revision_type.WR2"_L1, revision, place, labelOf(Attribute::Revision));
}

void checkIrdi(Report &report, const std::optional<QString> &identifier, CodeSpace space, const FaultPlace &place)
{
    if (!identifier)
        return;
    checkLength(report, "iso_29002_irdi_type.WR1"_L1, place, *identifier, report.limits.identifier,
                [] { return Report::tr("The identifier"); });
    if (characterCount(*identifier) > report.limits.identifier)
        return;
    const QString wanted = u"0%1"_s.arg(int(space));
    const std::optional<QString> given = codeSpaceOf(*identifier);
    if (!given) {
        report.add(
            "method.irdi"_L1, place,
            Report::tr("The identifier “%1” is not an IRDI, such as 0173-1#%2-AAA123#001.").arg(*identifier, wanted));
    } else if (!given->isEmpty() && *given != wanted) {
        report.add("method.irdi"_L1, place,
                   Report::tr("The identifier “%1” names another kind of thing: here its code has to start with %2-.")
                       .arg(*identifier, wanted));
    }
}

void check(Report &report, const DictionaryReference &reference, const FaultPlace &place)
{
    checkDictionaryCode(report, reference.code, place.at(reference.origin));
    checkVersion(report, reference.version, place.at(reference.origin));
    checkRevision(report, reference.revision, place.at(reference.origin));
}

void checkIdentifier(Report &report, const Element &element)
{
    const Limits &limits = report.limits;
    const FaultPlace code{Attribute::Code, element.identifierOrigin}, version = code.in(Attribute::Version);
    if (const auto *header = element.as<DictionaryHeader>()) {
        if (header->isIdentified) {
            checkDictionaryCode(report, element.code, code);
            checkVersion(report, element.version, version);
            checkRevision(report, element.revision, code.in(Attribute::Revision));
        }
        return;
    }
    if (element.as<Catalogue>())
        return;

    const std::pair<QLatin1StringView, int> byKind[] = {{"supplier_code_type.WR1"_L1, limits.supplierCode},
                                                        {"class_code_type.WR1"_L1, limits.code},
                                                        {"property_code_type.WR1"_L1, limits.code},
                                                        {"data_type_code_type.WR1"_L1, limits.code},
                                                        {"document_code_type.WR1"_L1, limits.documentCode}};
    const auto &[rule, most] = byKind[size_t(element.kind())];
    checkLength(report, rule, code, element.code, most, labelOf(Attribute::Code));
    checkCode(report, element.code, code, labelOf(Attribute::Code));
    if (!element.as<Supplier>())
        checkVersion(report, element.version, version);
    if (element.isDescribed)
        checkRevision(report, element.revision, {Attribute::Revision});

    if (const auto *details = element.as<Class>(); details && details->codedName) {
        checkLength(report, "value_code_type.WR1"_L1, {Attribute::CodedName}, *details->codedName, limits.valueCode,
                    labelOf(Attribute::CodedName));
    }
    if (const auto *details = element.as<DocumentElement>(); details && details->files)
        checkRevision(report, details->files->revision, {Attribute::Files, details->files->origin});
    if (const auto *details = element.as<Property>();
        details && details->classification && characterCount(*details->classification) != 3) {
        report.add(
            "det_classification_type.WR1"_L1, {Attribute::Classification},
            Report::tr("Classification “%1” has to have three characters, such as T03.").arg(*details->classification));
    }
}

} // namespace plib::rules
