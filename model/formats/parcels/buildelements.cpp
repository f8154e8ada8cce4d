// The descriptions of suppliers, classes and properties.
#include "formats/parcels/builder.h"

namespace plib::parcels {
namespace {

QString kindWordIn(RecordReader &reader, Field field)
{
    return reader.line(field).simplified().toUpper().replace(u' ', u'_').replace(u'-', u'_');
}

Box<QString> boxedLine(RecordReader &reader, Field field)
{
    const std::optional<QString> text = reader.optionalLine(field);
    return text ? *text : Box<QString>();
}

Box<Dates> datesIn(RecordReader &reader)
{
    Dates dates{reader.line(Field::OriginalDate), reader.line(Field::VersionDate),
                reader.optionalLine(Field::RevisionDate)};
    if (dates == Dates())
        return {};
    if (!reader.record().isOurs && (dates.original.isEmpty() || dates.version.isEmpty())) {
        if (dates.version.isEmpty())
            dates.version = dates.original.isEmpty() ? dates.revision.value_or(QString()) : dates.original;
        if (dates.original.isEmpty())
            dates.original = dates.version;
        reader.note(Losses::Fate::Placeholder, Parcels::tr("dates, for which another of the element's stands in"));
    }
    return dates;
}

Supplier supplierIn(RecordReader &reader)
{
    Address address;
    reader.parse(Field::Address, [&address](const QString &text) {
        const Term lines = parseTerm(text);
        if (!lines.hasBrackets || size_t(lines.items.size()) > address.lines.size())
            throw BadCell{Parcels::tr("An address is twelve lines between brackets, with commas between them.")};
        std::ranges::transform(lines.items, address.lines.begin(), &Term::optionalText);
    });
    return {Organization{reader.optionalLine(Field::OrganizationId), reader.line(Field::Organization),
                         reader.optionalLine(Field::OrganizationNote)},
            address};
}

} // namespace

void Builder::describe(Element &element, RecordReader &reader)
{
    element.revision = reader.line(Field::Revision);
    if (element.revision.isEmpty() && !reader.record().isOurs) {
        element.revision = placeholder::revision;
        reader.note(Losses::Fate::Placeholder, tr("revision numbers"));
    }
    if (element.as<DictionaryHeader>())
        return;
    describeAdministration(element, reader);
    if (element.as<Supplier>()) {
        element.details = supplierIn(reader);
        return;
    }
    element.names = reader.names(element.code);
    if (!element.as<Class>())
        describeType(element, reader);
    if (element.as<NamedType>())
        return;
    element.definition = reader.requiredText(Field::Definition, placeholder::definition, tr("definitions"));
    element.note = reader.text(Field::Note);
    element.remark = reader.text(Field::Remark);
    element.source = reader.source();
    if (auto *details = element.as<Class>())
        describeClass(*details, reader);
    else
        describeProperty(*element.as<Property>(), reader);
}

void Builder::describeAdministration(Element &element, RecordReader &reader)
{
    element.dates = datesIn(reader);
    if (const Deprecation deprecation = reader.deprecation(); deprecation != Deprecation())
        element.deprecation = deprecation;
    if (!reader.has(Field::Status) && !reader.has(Field::SourceLanguage) && !reader.has(Field::Translations))
        return;
    Administration administration{
        reader.optionalLine(Field::Status),
        languageOf(reader.optionalLine(Field::SourceLanguage).value_or(m_parcel.languages.first()))};
    if (administration.sourceLanguage.code.isEmpty()) {
        administration.sourceLanguage.code = u"en"_s;
        reader.note(Losses::Fate::Placeholder, tr("source languages, taken to be English"));
    }
    reader.forEachItem(Field::Translations, [&](const Term &term) {
        administration.translations.append({languageOf(term[0].text()),
                                            resolverFor(reader)(ElementKind::Supplier, term[1]), term[2].text(),
                                            term[3].optionalText()});
    });
    element.administration = administration;
}

Value Builder::constantFrom(const Term &term, ElementId property)
{
    const DataType *type = &ownInnermostType(at(property));
    constexpr int mostNamedTypes = 16;
    for (int step = 0; type->kind == TypeKind::Named && type->target && step < mostNamedTypes; ++step)
        type = &ownInnermostType(at(type->target));
    return at(property).isDescribed ? valueOfKind(term, type->kind) : valueFrom(term);
}

void Builder::describeClass(Class &details, RecordReader &reader)
{
    const QString kind = kindWordIn(reader, Field::ClassKind);
    if (kind.startsWith(u"CATEGOR"))
        details.kind = ClassKind::Categorization;
    else if (!kind.isEmpty() && !kind.startsWith(u"ITEM"))
        reader.note(Losses::Fate::Changed, tr("classes of other kinds, now item classes"), kind);

    // IEC CDD hangs its roots below this name, which is no class.
    if (reader.line(Field::Superclass) != u"UNIVERSE")
        details.superclass = reference(reader, Field::Superclass, ElementKind::Class);
    details.properties = references(reader, Field::Properties, ElementKind::Property);
    details.types = references(reader, Field::Types, ElementKind::Type);
    details.selectors = references(reader, Field::Selectors, ElementKind::Property);
    details.keywords = reader.labels(Field::Keywords);
    details.position = boxedLine(reader, Field::Position);
    const Resolve resolver = resolverFor(reader);
    reader.parse(Field::Constants, [&](const QString &text) {
        // A single pair may come without the braces of its set.
        for (const Term &pair :
             parseList(text.startsWith(u'(') && !text.startsWith(u"((") ? u'{' + text + u'}' : text)) {
            if (pair.items.size() != 2) {
                reader.note(Losses::Fate::LeftOut, tr("class values that are not written as (property,value)"),
                            pair.text());
                continue;
            }
            const ElementId property = resolver(ElementKind::Property, pair[0]);
            details.constants.append(
                {property, constantFrom(reader.isExact({Field::Constants}) ? pair[1] : withCommas(pair[1]), property)});
        }
    });
    reader.forEachItem(Field::Constraints,
                       [&](const Term &term) { details.constraints.append(constraintFrom(term, resolver)); });
    if (details.kind == ClassKind::Categorization) {
        details.categories = references(reader, Field::Categories, ElementKind::Class);
        return;
    }

    details.drawing = reader.graphics(Field::Drawing);
    details.codedName = boxedLine(reader, Field::CodedName);
    if (kind.startsWith(u"FEATURE"))
        details.isInstanceSharable = false;
    reader.parse(Field::Sharable, [&details](const QString &text) { details.isInstanceSharable = Term{text}.truth(); });
    CaseOf caseOf{references(reader, Field::CaseOf, ElementKind::Class)};
    if (caseOf.classes.isEmpty())
        return;
    caseOf.properties = references(reader, Field::ImportedProperties, ElementKind::Property);
    caseOf.types = references(reader, Field::ImportedTypes, ElementKind::Type);
    caseOf.documents = references(reader, Field::ImportedDocuments, ElementKind::Document);
    reader.forEachItem(Field::ImportedConstraints,
                       [&](const Term &term) { caseOf.constraints.append(constraintFrom(term, resolver)); });
    details.caseOf = std::move(caseOf);
}

void Builder::describeProperty(Property &details, RecordReader &reader)
{
    details.symbol = reader.mathString(Field::Symbol, Field::SymbolMarkup);
    details.formula = reader.mathString(Field::Formula, Field::FormulaMarkup);
    details.figure = reader.graphics(Field::Figure);
    details.classification = reader.optionalLine(Field::Classification);
    if (const QString others = reader.line(Field::OtherSymbols); !others.isEmpty() && !others.startsWith(u'{')) {
        details.otherSymbols.append({others});
    } else {
        reader.forEachItem(Field::OtherSymbols, [&details](const Term &term) {
            const bool hasMarkup = term.word.isEmpty() && term.items.size() == 2;
            details.otherSymbols.append(hasMarkup ? MathString{term[0].text(), term[1].text()}
                                                  : MathString{term.text()});
        });
    }

    const QString kind = kindWordIn(reader, Field::PropertyKind);
    if (kind.startsWith(u"CONDITION")) {
        details.kind = PropertyKind::Condition;
        return;
    }
    // IEC CDD also has conditions that are expressions.
    const bool mayDepend = kind.isEmpty() || kind.startsWith(u"DEPENDENT");
    if (mayDepend && !reader.record().text(Field::Conditions).contains(u'='))
        details.conditions = references(reader, Field::Conditions, ElementKind::Property);
    if (!details.conditions.isEmpty())
        details.kind = PropertyKind::Dependent;
    else if (!kind.isEmpty() && !kind.startsWith(u"NON"))
        reader.note(Losses::Fate::Changed,
                    tr("properties of other kinds, or without their conditions, now non-dependent"), kind);
    if (details.kind == PropertyKind::Dependent && kind.contains(u"_C"))
        reader.note(Losses::Fate::Changed, tr("dependent conditions, now dependent properties"));
}

} // namespace plib::parcels
