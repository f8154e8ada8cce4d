#include "dictionary/attributecopy.h"

namespace plib {
namespace {

/// For what lies within a box, which is made if it has to be and dropped if it ends up empty.
template<typename T, typename... Members>
void copyWithin(const Box<T> &from, Box<T> &to, Members... members)
{
    const T source = from.valueOrDefault();
    T target = to ? *to : source;
    ((target.*members = source.*members), ...);
    to = target == T() ? Box<T>() : Box(target);
}

template<typename... Members>
AttributeCopy typeCopier(Members... members)
{
    return [members...](const Element &from, Element &to) {
        changeInnermostType(to, [&](DataType &type) { ((type.*members = ownInnermostType(from).*members), ...); });
    };
}

Box<DataType> withConstraintsOf(const DataType *from, DataType to)
{
    to.constraints = from ? from->constraints : QList<DomainConstraint>();
    if (to.item)
        to.item = withConstraintsOf(from ? from->item.get() : nullptr, *to.item);
    return to;
}

} // namespace

AttributeCopy copierOf(Attribute attribute)
{
    using E = const Element &;
    const auto both = [](const AttributeCopy &one, const AttributeCopy &other) {
        return [one, other](E from, Element &to) {
            one(from, to);
            other(from, to);
        };
    };
    const auto ofDates = [](auto member) {
        return [member](E from, Element &to) { copyWithin(from.dates, to.dates, member); };
    };
    const auto ofCaseOf = [](auto... members) {
        return [members...](E from, Element &to) {
            copyWithin(from.as<Class>()->caseOf, to.as<Class>()->caseOf, members...);
        };
    };
    switch (attribute) {
    case Attribute::Synonyms:
        return [](E from, Element &to) { to.names.synonyms = from.names.synonyms; };
    case Attribute::Icon:
        return [](E from, Element &to) { to.names.icon = from.names.icon; };
    case Attribute::Code:
        return copier(&Element::code);
    case Attribute::Version:
        return copier(&Element::version);
    case Attribute::Revision:
        return copier(&Element::revision);
    case Attribute::Scope:
        return copier(&Element::scope);
    case Attribute::Source:
        return copier(&Element::source);
    case Attribute::Deprecation:
        return copier(&Element::deprecation);
    case Attribute::Superclass:
        return copier(&Class::superclass);
    case Attribute::Parts:
        return copier(&Catalogue::parts);
    case Attribute::Contents:
        return copier(&DictionaryHeader::contents);
    case Attribute::Kind:
        return both(copier(&Class::kind), copier(&Property::kind));
    case Attribute::Figure:
        return both(copier(&Class::drawing), copier(&Property::figure));
    case Attribute::Organization:
        return both(copier(&Supplier::organization), copier(&DocumentElement::publisher));
    case Attribute::ContentVersion:
        return both(copier(&Catalogue::contentVersion), copier(&Catalogue::contentRevision));
    case Attribute::Presentation:
        return both(copier(&Catalogue::presentations), copier(&Catalogue::groups));
    // With its unit, format and values, which would not suit another type.
    case Attribute::DataType:
        return both(copier(&Property::type), copier(&NamedType::type));
    case Attribute::Unit:
        return typeCopier(&DataType::unit, &DataType::unitOptions, &DataType::currency);
    case Attribute::Format:
        return typeCopier(&DataType::format);
    case Attribute::Values:
        return typeCopier(&DataType::valueList);
    case Attribute::TypeConstraints:
        return [](E from, Element &to) {
            if (to.dataType())
                to.setDataType(withConstraintsOf(from.dataType(), *to.dataType()));
        };
    case Attribute::CaseOf:
        return [ofCaseOf](E from, Element &to) {
            from.as<Class>()->caseOf ? ofCaseOf (&CaseOf::classes)(from, to) : copier (&Class::caseOf)(from, to);
        };
    case Attribute::Imports:
        return ofCaseOf(&CaseOf::properties, &CaseOf::types, &CaseOf::documents, &CaseOf::constraints);
    case Attribute::Status:
        return [](E from, Element &to) { copyWithin(from.administration, to.administration, &Administration::status); };
    case Attribute::Translations:
        return [](E from, Element &to) {
            copyWithin(from.administration, to.administration, &Administration::sourceLanguage,
                       &Administration::translations);
        };
    case Attribute::OriginalDate:
        return ofDates(&Dates::original);
    case Attribute::VersionDate:
        return ofDates(&Dates::version);
    case Attribute::RevisionDate:
        return ofDates(&Dates::revision);
    default:
        return {};
    }
}

} // namespace plib
