#include "authoring/setting.h"

#include "authoring/citations.h"
#include "authoring/contenttext.h"
#include "authoring/editing.h"
#include "authoring/maker.h"
#include "authoring/types.h"
#include "dictionary/days.h"
#include "dictionary/kindnames.h"
#include "dictionary/search.h"

namespace plib {
namespace {

using A = Attribute;

class Setter
{
    Q_DECLARE_TR_FUNCTIONS(Setter)

public:
    const Dictionary &dictionary;
    Element &element;
    Attribute attribute;
    const Language &language;
    const QString &text;

    void set()
    {
        if (!setIdentity() && !setAdministration() && !setType())
            setDetails();
    }

private:
    std::optional<QString> optional() const { return text.isEmpty() ? std::nullopt : std::optional(text); }

    QStringList items() const
    {
        QStringList all = QString(text).replace(u'\n', u';').split(u';');
        for (QString &item : all)
            item = item.trimmed();
        all.removeAll(QString());
        all.removeDuplicates();
        return all;
    }

    const QString &required() const
    {
        if (text.isEmpty())
            throw InputError{tr("“%1” cannot be empty.").arg(infoOf(attribute).label())};
        return text;
    }

    ElementId find(const QString &code, ElementKind kind) const
    {
        QList<ElementId> found = findByCode(dictionary, code);
        found.removeIf([&](ElementId id) { return dictionary[id].kind() != kind; });
        if (found.size() != 1) {
            throw InputError{(found.isEmpty() ? tr("No %1 has the code “%2”.")
                                              : tr("More than one %1 has the code “%2”; give the full identifier."))
                                 .arg(kindId(kind), code)};
        }
        return found.first();
    }

    QList<ElementId> findAll(ElementKind kind) const
    {
        QList<ElementId> ids;
        for (const QString &code : items())
            ids.append(find(code, kind));
        return ids;
    }

    /// The one whose name is the text, in English or in the language of the interface. The first word of it will do.
    template<typename Kind>
    Kind choose(const QList<Kind> &kinds) const
    {
        const QString wanted = text.simplified().replace(u'-', u' ');
        QStringList english, translated;
        for (const Kind kind : kinds) {
            english.append(QString::fromUtf8(englishNameOf(kind)));
            translated.append(Printer::tr(englishNameOf(kind)));
        }
        const QStringList names = english + translated;
        for (const bool byFirstWord : {false, true}) {
            for (qsizetype index = 0; index < names.size(); ++index) {
                const QString name = byFirstWord ? names[index].section(u' ', 0, 0) : names[index];
                if (QString(name).replace(u'-', u' ').compare(wanted, Qt::CaseInsensitive) == 0)
                    return kinds[index % kinds.size()];
            }
        }
        throw InputError{tr("“%1” is none of these: %2.").arg(text, translated.join(u"; "))};
    }

    /// Throws if one of these new parents is the class itself, or below it.
    void refuseCycle(const QList<ElementId> &parents) const
    {
        QSet<ElementId> seen;
        for (const ElementId parent : parents) {
            for (QList pending{parent}; !pending.isEmpty();) {
                const ElementId id = pending.takeLast();
                const Element *above = dictionary.find(id);
                if (!above || !above->as<Class>() || seen.contains(id))
                    continue;
                seen.insert(id);
                if (above->code == element.code && above->scope == element.scope && above->version == element.version) {
                    throw CycleError{{tr("%1 cannot stand under %2: it would be its own ancestor.")
                                          .arg(element.code, dictionary[parent].code)}};
                }
                pending += above->as<Class>()->categories;
                pending += above->as<Class>()->superclass;
            }
        }
    }

    std::optional<bool> truth() const
    {
        const DataType type{TypeKind::Boolean};
        const Value value = valueFrom(dictionary, text, &type);
        return std::holds_alternative<bool>(value) ? std::optional(std::get<bool>(value)) : std::nullopt;
    }

    Box<MathString> mathString(const Box<MathString> &old) const
    {
        // Its markup would say something else now.
        return text.isEmpty()             ? Box<MathString>()
               : old && old->text == text ? old
                                          : MathString{text, {}, old.valueOrDefault().origin};
    }

    bool setIdentity()
    {
        switch (attribute) {
        case A::Code:
            element.code = required();
            if (auto *header = element.as<DictionaryHeader>(); header && !std::exchange(header->isIdentified, true))
                identify(*header);
            return true;
        case A::Version:
            element.version = required();
            return true;
        case A::Revision:
            element.revision = required();
            return true;
        case A::Scope:
            element.scope =
                find(required(), element.as<Class>() || element.as<DictionaryHeader>() ? ElementKind::Supplier
                                                                                       : ElementKind::Class);
            return true;
        case A::Synonyms:
            element = withSynonyms(element, language, items());
            return true;
        case A::Kind:
            setKind();
            return true;
        default:
            return false;
        }
    }

    void identify(DictionaryHeader &header)
    {
        element.version = element.revision = u"001"_s;
        changeBox(header.contents, [this](DictionaryContents &contents) {
            contents.isComplete = contents.isComplete.value_or(true);
            element.scope = contents.responsibleSupplier;
        });
    }

    void setKind()
    {
        if (auto *details = element.as<Class>()) {
            const ClassKind kind = choose(classKindsOf(dictionary.edition()));
            const bool hasContent = details->superclass || !details->properties.isEmpty() || details->caseOf
                                    || details->drawing || details->codedName
                                    || details->isInstanceSharable.has_value();
            if (kind != details->kind
                && (kind == ClassKind::Categorization ? hasContent : !details->categories.isEmpty()))
                throw InputError{tr("A categorization class has only names and parent categories. Remove what the "
                                    "other kind cannot have first.")};
            details->kind = kind;
            return;
        }
        Property &details = *element.as<Property>();
        details.kind = choose(QList{PropertyKind::NonDependent, PropertyKind::Dependent, PropertyKind::Condition});
        if (details.kind != PropertyKind::Dependent)
            details.conditions.clear();
        else if (details.conditions.isEmpty())
            throw InputError{tr("A property becomes dependent by being given conditions.")};
    }

    bool setAdministration()
    {
        if (attribute >= A::OriginalDate) {
            setDate();
        } else if (attribute == A::Status) {
            Administration data =
                element.administration ? *element.administration : Administration{{}, dictionary.languages().first()};
            data.status = optional();
            element.administration = data.status || !data.translations.isEmpty() ? Box(data) : Box<Administration>();
        } else if (attribute == A::Deprecation) {
            setDeprecation();
        } else {
            return false;
        }
        return true;
    }

    void setDate()
    {
        if (text.isEmpty() && (attribute != A::RevisionDate || !element.dates)) {
            element.dates = {};
            return;
        }
        if (!text.isEmpty() && !isoDay(text).isValid())
            throw InputError{tr("“%1” is not a day written as YYYY-MM-DD.").arg(text)};
        Dates dates = element.dates ? *element.dates : Dates{text, text};
        if (attribute == A::RevisionDate)
            dates.revision = optional();
        else
            (attribute == A::OriginalDate ? dates.original : dates.version) = text;
        element.dates = dates;
    }

    /// Yes, no, or what the deprecation means for users.
    void setDeprecation()
    {
        const auto says = [this](bool truth) {
            QStringList words = (truth ? u"yes true"_s : u"no false"_s).split(u' ');
            words.append(Printer::print(truth).toString());
            return words.contains(text.trimmed(), Qt::CaseInsensitive);
        };
        if (text.isEmpty() || says(false)) {
            element.deprecation = element.isDeprecated() ? Box<Deprecation>() : element.deprecation;
            return;
        }
        Text meaning = element.deprecation.valueOrDefault().interpretation;
        if (!says(true)) {
            meaning = meaning.with(language, text, dictionary.mainLanguageList());
        } else if (meaning.isBlank()) {
            const QString usual = contentText(language, "Setter", QT_TRANSLATE_NOOP("Setter", "Not for new use."));
            meaning = meaning.with(language, usual, dictionary.mainLanguageList());
        }
        element.deprecation = Deprecation{true, meaning};
    }

    bool setType()
    {
        const DataType &innermost = ownInnermostType(element);
        const auto refuse = [&](const QString &sentence) {
            return InputError{
                innermost.kind == TypeKind::Named
                    ? tr("That belongs to its named type, %1.")
                          .arg(dictionary.find(innermost.target) ? dictionary[innermost.target].code : QString())
                    : sentence.arg(Printer::typeName(innermost.kind))};
        };
        if (attribute == A::DataType) {
            const QList<ElementId> named = findByCode(dictionary, text);
            if (named.size() == 1
                && (dictionary[named.first()].as<NamedType>() || dictionary[named.first()].as<Class>()))
                element.setDataType(DataType{
                    dictionary[named.first()].as<Class>() ? TypeKind::ClassReference : TypeKind::Named, named.first()});
            else
                element.setDataType(typeOfKind(dictionary, choose(typeKindsOf(dictionary.edition())), element.scope,
                                               element.dataType()));
        } else if (attribute == A::Format) {
            if (!isSimple(innermost.kind))
                throw refuse(tr("The type “%1” has no value format."));
            changeInnermostType(element, [this](DataType &type) { type.format = optional(); });
        } else if (attribute == A::Unit && isMeasure(innermost.kind)) {
            const Box<DictionaryUnit> unit = text.isEmpty() ? Box<DictionaryUnit>() : unitSpelt(dictionary, text);
            changeInnermostType(element, [&unit](DataType &type) { type.unit = unit; });
        } else if (attribute == A::Unit) {
            if (innermost.kind != TypeKind::IntegerCurrency && innermost.kind != TypeKind::RealCurrency)
                throw refuse(tr("The type “%1” has no unit."));
            changeInnermostType(element, [this](DataType &type) { type.currency = optional(); });
        } else {
            return false;
        }
        return true;
    }

    void setDetails()
    {
        if (attribute == A::Source) {
            const SourceDocument old = element.source.valueOrDefault();
            const QList<ElementId> found = findByCode(dictionary, text);
            if (found.size() == 1 && dictionary[found.first()].as<DocumentElement>())
                element.source = SourceDocument{{}, found.first(), old.origin};
            else
                element.source = text.isEmpty()
                                     ? Box<SourceDocument>()
                                     : SourceDocument{old.identifier.with(language, text, {}), {}, old.origin};
        } else if (attribute == A::Icon && dictionary.edition() == Edition::Of2012 && text.contains(u'.')) {
            element.names.icon = Citations(dictionary).iconFrom(text, element.names.icon);
        } else if (attribute == A::Figure || attribute == A::Icon) {
            Box<Graphics> &figure = attribute == A::Icon  ? element.names.icon
                                    : element.as<Class>() ? element.as<Class>()->drawing
                                                          : element.as<Property>()->figure;
            figure = text.isEmpty() ? Box<Graphics>() : Graphics{find(text, ElementKind::Document)};
        } else if (attribute == A::Organization) {
            changeBox(element.as<Supplier>() ? element.as<Supplier>()->organization
                                             : element.as<DocumentElement>()->publisher,
                      [this](Organization &organization) { organization.name = required(); });
        } else if (auto *document = element.as<DocumentElement>()) {
            if (!document->locationLanguages && items().size() > 1) {
                document->locationLanguages = dictionary.mainLanguageList();
                if (document->locationLanguages.valueOrDefault().languages.size() != items().size())
                    throw InputError{tr("Give one web address, or one for each of the dictionary's languages.")};
            }
            document->locations = items();
            document->locationLanguages = text.isEmpty() ? Box<LanguageList>() : document->locationLanguages;
        } else if (auto *details = element.as<Class>()) {
            setOfClass(*details);
        } else {
            setOfProperty(*element.as<Property>());
        }
    }

    void setOfClass(Class &details)
    {
        if (attribute == A::Superclass) {
            details.superclass = text.isEmpty() ? ElementId() : find(text, ElementKind::Class);
            refuseCycle({details.superclass});
        } else if (attribute == A::Categories) {
            details.categories = findAll(ElementKind::Class);
            refuseCycle(details.categories);
        } else if (attribute == A::InstanceSharable) {
            details.isInstanceSharable = truth();
        } else if (attribute == A::Keywords) {
            const Names holder{.synonyms = details.keywords, .languages = element.names.languages};
            details.keywords = withSynonyms({.names = holder}, language, items()).names.synonyms;
        } else {
            (attribute == A::CodedName ? details.codedName : details.position) = text.isEmpty() ? Box<QString>() : text;
        }
    }

    void setOfProperty(Property &details)
    {
        if (attribute == A::Symbol) {
            details.symbol = mathString(details.symbol);
        } else if (attribute == A::Formula) {
            details.formula = mathString(details.formula);
        } else if (attribute == A::Classification) {
            details.classification = optional();
        } else if (attribute == A::Conditions) {
            details.conditions = findAll(ElementKind::Property);
            if (!details.conditions.isEmpty() || details.kind == PropertyKind::Dependent)
                details.kind = details.conditions.isEmpty() ? PropertyKind::NonDependent : PropertyKind::Dependent;
        } else {
            const QList<MathString> old = std::exchange(details.otherSymbols, {});
            for (const QString &symbol : items()) {
                const auto same = std::ranges::find(old, symbol, &MathString::text);
                details.otherSymbols.append(same != old.end() ? *same : MathString{symbol});
            }
        }
    }
};

QString codesOf(const Dictionary &dictionary, const QList<ElementId> &ids)
{
    QStringList codes;
    for (const ElementId id : ids) {
        if (const Element *element = dictionary.find(id))
            codes.append(element->code);
    }
    return codes.join(u"; ");
}

} // namespace

bool isSettable(Attribute attribute)
{
    static constexpr Attribute others[] = {
        A::Synonyms,       A::Code,        A::Version,      A::Revision,     A::Scope,
        A::Kind,           A::Superclass,  A::Categories,   A::Symbol,       A::OtherSymbols,
        A::DataType,       A::Unit,        A::Format,       A::Conditions,   A::Formula,
        A::Classification, A::Keywords,    A::CodedName,    A::Position,     A::InstanceSharable,
        A::Source,         A::Figure,      A::Icon,         A::Organization, A::Locations,
        A::Status,         A::Deprecation, A::OriginalDate, A::VersionDate,  A::RevisionDate};
    return attribute != A::None && (infoOf(attribute).text || std::ranges::find(others, attribute) != std::end(others));
}

bool isSettable(const Element &element, Attribute attribute, Edition edition)
{
    if (!isSettable(attribute) || !infoOf(attribute).appliesTo(element) || element.as<Catalogue>())
        return false;
    const bool is2012 = edition == Edition::Of2012;
    const bool isCategory = element.as<Class>() && element.as<Class>()->kind == ClassKind::Categorization;
    const auto *header = element.as<DictionaryHeader>();
    switch (attribute) {
    case A::Version:
    case A::Revision:
    case A::Scope:
        return header ? header->isIdentified : !element.as<Supplier>() || attribute == A::Revision;
    case A::Keywords:
    case A::Position:
    case A::Status:
    case A::Deprecation:
        return is2012;
    case A::InstanceSharable:
        return is2012 && !isCategory;
    case A::Categories:
        return isCategory;
    case A::Superclass:
    case A::CodedName:
    case A::Figure:
        return !isCategory;
    default:
        return true;
    }
}

QString valueAsText(const Dictionary &dictionary, const Element &element, Attribute attribute, const Language &language)
{
    const AttributeInfo &info = infoOf(attribute);
    if (info.text)
        return info.text(element).in(language);
    const Printer printer(dictionary, language);
    const DataType *type = element.dataType();
    switch (attribute) {
    case A::Synonyms:
        return synonymsIn(element.names, language).join(u"; ");
    case A::Keywords:
        return synonymsIn({.synonyms = element.as<Class>()->keywords}, language).join(u"; ");
    case A::Scope:
        return codesOf(dictionary, {element.scope});
    case A::Superclass:
        return codesOf(dictionary, {element.as<Class>()->superclass});
    case A::Categories:
        return codesOf(dictionary, element.as<Class>()->categories);
    case A::Conditions:
        return codesOf(dictionary, element.as<Property>()->conditions);
    case A::OtherSymbols:
        return printer.print(element.as<Property>()->otherSymbols, u"; "_s).toString();
    case A::DataType:
        return !type ? QString() : type->target ? codesOf(dictionary, {type->target}) : Printer::typeName(type->kind);
    case A::Unit:
        return printer.unit(type);
    case A::Source:
        return element.source
                   ? element.source->identifier.in(language) + codesOf(dictionary, {element.source->document})
                   : QString();
    case A::Figure:
    case A::Icon:
        if (const ElementId document =
                (attribute == A::Icon ? element.names.icon : figureOf(element)).valueOrDefault().document)
            return codesOf(dictionary, {document});
        break;
    case A::Organization:
        return (element.as<Supplier>() ? element.as<Supplier>()->organization
                                       : element.as<DocumentElement>()->publisher)
            .valueOrDefault()
            .name;
    case A::Locations:
        return element.as<DocumentElement>()->locations.join(u"; ");
    case A::Deprecation:
        if (!element.isDeprecated())
            return {};
        return element.deprecation->interpretation.hasWordingIn(language)
                   ? element.deprecation->interpretation.in(language)
                   : u"yes"_s;
    default:
        break;
    }
    return info.print(printer, element).toString();
}

Element withValue(const Dictionary &dictionary, Element element, Attribute attribute, const Language &language,
                  const QString &text)
{
    const AttributeInfo &info = infoOf(attribute);
    if (!isSettable(element, attribute, dictionary.edition())) {
        throw InputError{Setter::tr("In the %2 edition, this %1 has no “%3” that can be set.")
                             .arg(Printer::kind(element), editionYear(dictionary.edition()), info.label())};
    }
    if (info.text && !writableLanguages(dictionary, element, attribute).contains(language))
        throw InputError{Setter::tr("“%1” of %2 is not given in %3.").arg(info.label(), element.code, language.name())};
    if (info.text)
        return withWording(dictionary, std::move(element), attribute, language, text);
    // A line does not say all that a value holds, so the same line has to leave it alone.
    if (text != valueAsText(dictionary, element, attribute, language))
        Setter{dictionary, element, attribute, language, text}.set();
    return element;
}

} // namespace plib
