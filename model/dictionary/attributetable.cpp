// Every attribute, once. What a change to one requires is in versioning/tables.cpp.
#include "dictionary/attributecopy.h"
#include "dictionary/inheritance.h"

namespace plib {
namespace {

using Applies = std::function<bool(const Element &)>;

struct Head
{
    Attribute attribute;
    const char *id, *label;
};

Applies ofKinds(std::initializer_list<ElementKind> kinds)
{
    quint32 mask = 0;
    for (const ElementKind kind : kinds)
        mask |= 1U << uint(kind);
    return [mask](const Element &element) { return (mask >> uint(element.kind()) & 1) != 0; };
}

/// `get` gives what is compared; `print` shows it.
template<typename Get, typename Print>
AttributeInfo entry(Head head, Applies applies, Get get, Print print)
{
    return {head.attribute,
            QLatin1StringView(head.id),
            head.label,

            std::move(applies),
            print,
            [get](const Element &a, const Element &b) { return get(a) == get(b); }};
}

template<typename Get>
AttributeInfo entry(Head head, Applies applies, Get get)
{
    return entry(head, std::move(applies), get,
                 [get](const Printer &printer, const Element &element) { return printer.print(get(element)); });
}

template<typename Details, typename T>
auto getter(T Details::*member)
{
    return [member](const Element &element) -> const T & {
        static const T none{};
        if constexpr (std::is_same_v<Details, Element>)
            return element.*member;
        else
            return element.as<Details>() ? element.as<Details>()->*member : none;
    };
}

AttributeInfo copiedBy(AttributeCopy copy, AttributeInfo info)
{
    info.copy = std::move(copy);
    return info;
}

template<typename Details, typename T>
AttributeInfo member(Head head, T Details::*member)
{
    return copiedBy(copier(member),
                    entry(
                        head, [](const Element &element) { return element.as<Details>() != nullptr; }, getter(member)));
}

/// A list whose items are sentences, each on a line of its own.
template<typename Details, typename T>
AttributeInfo lines(Head head, QList<T> Details::*list)
{
    AttributeInfo info = member(head, list);
    info.print = [list](const Printer &printer, const Element &element) {
        return printer.print(getter(list)(element), u"\n"_s);
    };
    return info;
}

/// `where` is a generic lambda without captures, so that it converts to both accessors.
template<typename Where>
AttributeInfo text(Head head, Applies applies, Where where)
{
    AttributeInfo info = entry(head, std::move(applies), where);
    info.text = [](const Element &element) -> const Text & { return Where()(element); };
    info.copy = [](const Element &from, Element &to) { Where()(to) = Where()(from); };
    info.mutableText = [](Element &element) -> Text & { return Where()(element); };
    return info;
}

/// The type without what has an attribute of its own.
DataType outline(DataType type)
{
    type.format.reset();
    type.unit = {};
    type.unitOptions = {};
    type.currency.reset();
    type.valueList = {};
    type.constraints.clear();
    if (type.item)
        type.item = outline(*type.item);
    return type;
}

QList<DomainConstraint> typeConstraints(const Element &element)
{
    QList<DomainConstraint> all;
    for (const DataType *type = element.dataType(); type; type = type->item.get())
        all += type->constraints;
    return all;
}

Phrase printValues(const Printer &printer, const Element &element)
{
    const DataType *type = innermostType(printer.dictionary(), element.dataType());
    if (!type || !type->valueList)
        return {};
    QStringList lines;
    for (const ListedValue &value : type->valueList->values)
        lines.append(u"%1 = %2"_s.arg(Printer::code(value.code), value.meaning.preferred.shown(printer.language())));
    return lines.join(u'\n');
}

Phrase printContents(const Printer &printer, const Element &element)
{
    const auto *header = element.as<DictionaryHeader>();
    if (!header || !header->contents)
        return {};
    const DictionaryContents &contents = *header->contents;
    QList<Phrase> lines{printer.print(contents.conformance),
                        Printer::tr("%n class(es)", nullptr, int(contents.classes.size()))};
    for (const auto &[pattern, value] :
         {std::pair(Printer::tr("Responsible supplier: %1"), printer.link(contents.responsibleSupplier)),
          std::pair(Printer::tr("Suppliers: %1"), printer.links(contents.suppliers)),
          std::pair(Printer::tr("Complete: %1"), printer.print(contents.isComplete)),
          std::pair(Printer::tr("Updates: %1"), printer.print(contents.updates)),
          std::pair(Printer::tr("Update agreement: %1"), printer.print(contents.updateAgreement)),
          std::pair(Printer::tr("Refers to: %1"), printer.print(contents.referenced, u"; "_s))}) {
        if (!value.isEmpty())
            lines.append(Phrase::format(pattern, {value}));
    }
    lines.append(printer.print(contents.mappings, u"\n"_s));
    return Phrase::join(lines, u"\n"_s);
}

Phrase printPresentation(const Printer &printer, const Element &element)
{
    QList<Phrase> lines;
    for (const Presentation &shown : getter (&Catalogue::presentations)(element)) {
        lines.append(Phrase::format(
            Printer::tr("%1 in %2, format %3"),
            {printer.link(shown.property), shown.unit ? symbolOf(*shown.unit) : QString(), shown.format}));
    }
    for (const PropertyGroup &group : getter (&Catalogue::groups)(element))
        lines.append(Phrase::format(Printer::tr("%1 in group %2"),
                                    {printer.link(group.property), QString::number(group.group)}));
    return Phrase::join(lines, u"\n"_s);
}

std::vector<AttributeInfo> makeTable()
{
    using A = Attribute;
    using K = ElementKind;
    using E = const Element &;
    using P = const Printer &;
    const Applies named = [](E e) {
        const auto *header = e.as<DictionaryHeader>();
        return header ? bool(header->contents) : e.kind() != K::Supplier && e.kind() != K::Catalogue;
    };
    const Applies defined = ofKinds({K::Class, K::Property, K::Document});
    const Applies annotated = [named](E e) { return named(e) && e.kind() != K::Type; };
    const Applies identified = [](E e) { return e.kind() != K::Catalogue; };
    const Applies dated = ofKinds({K::Supplier, K::Class, K::Property, K::Type, K::Document});
    const Applies typed = ofKinds({K::Property, K::Type});
    const Applies classes = ofKinds({K::Class}), catalogues = ofKinds({K::Catalogue});
    const auto caseOf = [](E e) { return getter(&Class::caseOf)(e).valueOrDefault(); };

    // clang-format off
    return {
        text({A::Name, "name", QT_TRANSLATE_NOOP("Attribute", "Preferred name")}, named,
             [](auto &e) -> auto & { return e.names.preferred; }),
        text({A::ShortName, "short-name", QT_TRANSLATE_NOOP("Attribute", "Short name")}, named,
             [](auto &e) -> auto & { return e.names.shortName; }),
        entry({A::Synonyms, "synonyms", QT_TRANSLATE_NOOP("Attribute", "Synonyms")}, named,
              [](E e) { return e.names.synonyms; }),
        text({A::Definition, "definition", QT_TRANSLATE_NOOP("Attribute", "Definition")}, defined,
             [](auto &e) -> auto & { return e.definition; }),
        text({A::Note, "note", QT_TRANSLATE_NOOP("Attribute", "Note")}, annotated,
             [](auto &e) -> auto & { return e.note; }),
        text({A::Remark, "remark", QT_TRANSLATE_NOOP("Attribute", "Remark")}, annotated,
             [](auto &e) -> auto & { return e.remark; }),
        entry({A::Code, "code", QT_TRANSLATE_NOOP("Attribute", "Code")}, identified, getter(&Element::code)),
        entry({A::Version, "version", QT_TRANSLATE_NOOP("Attribute", "Version")}, identified, getter(&Element::version)),
        entry({A::Revision, "revision", QT_TRANSLATE_NOOP("Attribute", "Revision")}, identified, getter(&Element::revision)),
        entry({A::Scope, "scope", QT_TRANSLATE_NOOP("Attribute", "Defined in")},
              [](E e) { return e.kind() != K::Supplier; }, getter(&Element::scope),
              [](P p, E e) { return e.scope ? p.link(e.scope) : Phrase(); }),
        entry({A::Kind, "kind", QT_TRANSLATE_NOOP("Attribute", "Kind")}, ofKinds({K::Class, K::Property}),
              [](E e) { return std::pair(getter(&Class::kind)(e), getter(&Property::kind)(e)); },
              [](P, E e) { return Phrase(Printer::kind(e)); }),
        entry({A::Superclass, "superclass", QT_TRANSLATE_NOOP("Attribute", "Superclass")}, classes, getter(&Class::superclass),
              [](P p, E e) { return getter(&Class::superclass)(e) ? p.link(e.as<Class>()->superclass) : Phrase(); }),
        member({A::Categories, "categories", QT_TRANSLATE_NOOP("Attribute", "Parent categories")}, &Class::categories),
        member({A::Symbol, "symbol", QT_TRANSLATE_NOOP("Attribute", "Symbol")}, &Property::symbol),
        member({A::OtherSymbols, "other-symbols", QT_TRANSLATE_NOOP("Attribute", "Other symbols")}, &Property::otherSymbols),
        entry({A::DataType, "type", QT_TRANSLATE_NOOP("Attribute", "Data type")}, typed,
              [](E e) { return e.dataType() ? Box(outline(*e.dataType())) : Box<DataType>(); },
              [](P p, E e) { return p.type(e.dataType()); }),
        entry({A::Unit, "unit", QT_TRANSLATE_NOOP("Attribute", "Unit")}, typed,
              [](E e) { const DataType &t = ownInnermostType(e); return std::tie(t.unit, t.unitOptions, t.currency); },
              [](P p, E e) { return Phrase(p.unitInFull(e.dataType())); }),
        entry({A::Format, "format", QT_TRANSLATE_NOOP("Attribute", "Value format")}, typed,
              [](E e) { return ownInnermostType(e).format; },
              [](P p, E e) { const DataType *t = innermostType(p.dictionary(), e.dataType()); return t ? p.print(t->format) : Phrase(); }),
        entry({A::Values, "values", QT_TRANSLATE_NOOP("Attribute", "Values")}, typed,
              [](E e) { return ownInnermostType(e).valueList; }, printValues),
        entry({A::TypeConstraints, "type-constraints", QT_TRANSLATE_NOOP("Attribute", "Values must be")}, typed,
              typeConstraints, [](P p, E e) { return p.print(typeConstraints(e), u"\n"_s); }),
        member({A::Conditions, "conditions", QT_TRANSLATE_NOOP("Attribute", "Conditions")}, &Property::conditions),
        member({A::Formula, "formula", QT_TRANSLATE_NOOP("Attribute", "Formula")}, &Property::formula),
        member({A::Classification, "classification", QT_TRANSLATE_NOOP("Attribute", "Classification")}, &Property::classification),
        member({A::Properties, "properties", QT_TRANSLATE_NOOP("Attribute", "Applicable properties")}, &Class::properties),
        member({A::Types, "types", QT_TRANSLATE_NOOP("Attribute", "Applicable types")}, &Class::types),
        member({A::Documents, "documents", QT_TRANSLATE_NOOP("Attribute", "Documents")}, &Class::documentLinks),
        member({A::Selectors, "selectors", QT_TRANSLATE_NOOP("Attribute", "Class-valued properties")}, &Class::selectors),
        lines({A::Constants, "constants", QT_TRANSLATE_NOOP("Attribute", "Class values")}, &Class::constants),
        lines({A::Constraints, "constraints", QT_TRANSLATE_NOOP("Attribute", "Constraints")}, &Class::constraints),
        entry({A::CaseOf, "case-of", QT_TRANSLATE_NOOP("Attribute", "Case of")}, classes,
              [caseOf](E e) { return caseOf(e).classes; }),
        entry({A::Imports, "imports", QT_TRANSLATE_NOOP("Attribute", "Imports")}, classes,
              [caseOf](E e) { const CaseOf c = caseOf(e); return std::pair(c.properties + c.types + c.documents, c.constraints); },
              [caseOf](P p, E e) {
                  const CaseOf c = caseOf(e);
                  return Phrase::join({p.links(c.properties + c.types + c.documents), p.print(c.constraints, u"\n"_s)}, u"\n"_s);
              }),
        member({A::Keywords, "keywords", QT_TRANSLATE_NOOP("Attribute", "Keywords")}, &Class::keywords),
        member({A::CodedName, "coded-name", QT_TRANSLATE_NOOP("Attribute", "Coded name")}, &Class::codedName),
        member({A::Position, "position", QT_TRANSLATE_NOOP("Attribute", "Hierarchical position")}, &Class::position),
        member({A::InstanceSharable, "sharable", QT_TRANSLATE_NOOP("Attribute", "Instances can be shared")}, &Class::isInstanceSharable),
        entry({A::Source, "source", QT_TRANSLATE_NOOP("Attribute", "Source of definition")}, ofKinds({K::Class, K::Property}),
              getter(&Element::source)),
        entry({A::Figure, "figure", QT_TRANSLATE_NOOP("Attribute", "Figure")}, ofKinds({K::Class, K::Property}),
              figureOf),
        entry({A::Icon, "icon", QT_TRANSLATE_NOOP("Attribute", "Icon")}, named, [](E e) { return e.names.icon; }),
        entry({A::Organization, "organization", QT_TRANSLATE_NOOP("Attribute", "Organization")}, ofKinds({K::Supplier, K::Document}),
              [](E e) { return e.as<Supplier>() ? e.as<Supplier>()->organization : getter(&DocumentElement::publisher)(e); }),
        member({A::Address, "address", QT_TRANSLATE_NOOP("Attribute", "Address")}, &Supplier::address),
        member({A::Authors, "authors", QT_TRANSLATE_NOOP("Attribute", "Authors")}, &DocumentElement::authors),
        lines({A::Locations, "locations", QT_TRANSLATE_NOOP("Attribute", "Web addresses")}, &DocumentElement::locations),
        member({A::Files, "files", QT_TRANSLATE_NOOP("Attribute", "Files")}, &DocumentElement::files),
        entry({A::ContentVersion, "content-version", QT_TRANSLATE_NOOP("Attribute", "Content version and revision")}, catalogues,
              [](E e) { return QList{getter(&Catalogue::contentVersion)(e), getter(&Catalogue::contentRevision)(e)}; }),
        member({A::Keys, "keys", QT_TRANSLATE_NOOP("Attribute", "Identifying properties")}, &Catalogue::keys),
        entry({A::Parts, "parts", QT_TRANSLATE_NOOP("Attribute", "Parts")}, catalogues, getter(&Catalogue::parts),
              [](P, E e) { return e.as<Catalogue>() ? Phrase(QString::number(e.as<Catalogue>()->parts.size())) : Phrase(); }),
        entry({A::Presentation, "presentation", QT_TRANSLATE_NOOP("Attribute", "Presentation")}, catalogues,
              [](E e) { return std::pair(getter(&Catalogue::presentations)(e), getter(&Catalogue::groups)(e)); }, printPresentation),
        entry({A::Contents, "contents", QT_TRANSLATE_NOOP("Attribute", "Contents")}, ofKinds({K::Dictionary}),
              getter(&DictionaryHeader::contents), printContents),
        entry({A::Status, "status", QT_TRANSLATE_NOOP("Attribute", "Status")}, dated,
              [](E e) { return e.administration.valueOrDefault().status; }),
        entry({A::Translations, "translations", QT_TRANSLATE_NOOP("Attribute", "Translations")}, dated,
              [](E e) { const Administration a = e.administration.valueOrDefault(); return std::pair(a.sourceLanguage, a.translations); },
              [](P p, E e) {
                  if (!e.administration)
                      return Phrase();
                  const QString source = Printer::tr("written in %1").arg(e.administration->sourceLanguage.name());
                  return Phrase::join({source, p.print(e.administration->translations, u"\n"_s)}, u"\n"_s);
              }),
        entry({A::Deprecation, "deprecated", QT_TRANSLATE_NOOP("Attribute", "Deprecated")}, dated, getter(&Element::deprecation)),
        entry({A::OriginalDate, "original-date", QT_TRANSLATE_NOOP("Attribute", "First defined")}, dated,
              [](E e) { return e.dates.valueOrDefault().original; }),
        entry({A::VersionDate, "version-date", QT_TRANSLATE_NOOP("Attribute", "Date of version")}, dated,
              [](E e) { return e.dates.valueOrDefault().version; }),
        entry({A::RevisionDate, "revision-date", QT_TRANSLATE_NOOP("Attribute", "Date of revision")}, dated,
              [](E e) { return e.dates.valueOrDefault().revision; }),
    };
    // clang-format on
}

} // namespace

std::span<const AttributeInfo> attributes()
{
    static const std::vector<AttributeInfo> table = [] {
        std::vector<AttributeInfo> all = makeTable();
        for (AttributeInfo &info : all) {
            if (!info.copy)
                info.copy = copierOf(info.attribute);
        }
        return all;
    }();
    return table;
}

} // namespace plib
