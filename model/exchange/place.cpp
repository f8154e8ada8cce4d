#include "exchange/place.h"

#include <QSet>

namespace plib {
namespace {

struct Refinement
{
    Attribute outer;
    Field field;
    Attribute inner;
};

namespace table {

using enum Attribute;

constexpr Refinement refinements[] = {
    {None, Field::code, Code},
    {None, Field::version, Version},
    {None, Field::revision, Revision},
    {None, Field::defined_by, Scope},
    {None, Field::name_scope, Scope},
    {None, Field::time_stamps, OriginalDate},
    {OriginalDate, Field::date_of_current_version, VersionDate},
    {OriginalDate, Field::date_of_current_revision, RevisionDate},
    {None, Field::administration, Status},
    {Status, Field::translation, Translations},
    {None, Field::is_deprecated, Attribute::Deprecation},
    {None, Field::is_deprecated_interpretation, Attribute::Deprecation},
    {None, Field::names, Name},
    {Name, Field::short_name, ShortName},
    {Name, Field::synonymous_names, Synonyms},
    {Name, Field::icon, Icon},
    {None, Field::definition, Definition},
    {None, Field::source_doc_of_definition, Attribute::Source},
    {None, Field::note, Note},
    {None, Field::remark, Remark},
    {None, Field::its_superclass, Superclass},
    {None, Field::categorization_class_superclasses, Categories},
    {None, Field::described_by, Properties},
    {None, Field::defined_types, Types},
    {None, Field::related_tokens, Documents},
    {None, Field::constraints, Constraints},
    {None, Field::hierarchical_position, Attribute::Position},
    {None, Field::keywords, Keywords},
    {None, Field::sub_class_properties, Selectors},
    {None, Field::class_constant_values, Constants},
    {None, Field::simplified_drawing, Figure},
    {None, Field::coded_name, CodedName},
    {None, Field::instance_sharable, InstanceSharable},
    {None, Field::is_case_of, Attribute::CaseOf},
    {None, Field::imported_properties, Imports},
    {None, Field::imported_types, Imports},
    {None, Field::imported_documents, Imports},
    {None, Field::preferred_symbol, Symbol},
    {None, Field::synonymous_symbols, OtherSymbols},
    {None, Field::figure, Figure},
    {None, Field::det_classification, Classification},
    {None, Field::formula, Formula},
    {None, Field::depends_on, Conditions},
    {None, Field::domain, Attribute::DataType},
    {None, Field::type_definition, Attribute::DataType},
    {Attribute::DataType, Field::value_format, Format},
    {Attribute::DataType, Field::unit, Attribute::Unit},
    {Attribute::DataType, Field::its_values, Values},
    {Attribute::DataType, Field::constraints, TypeConstraints},
    {None, Field::org, Attribute::Organization},
    {None, Field::publishing_organisation, Attribute::Organization},
    {None, Field::addr, Attribute::Address},
    {None, Field::authors, Authors},
    {None, Field::content, Files},
    {None, Field::content_version, ContentVersion},
    {None, Field::instance_identification, Keys},
    {None, Field::population, Parts},
    {None, Field::properties, Parts},
    {None, Field::contained_classes, Contents},
};

} // namespace table

template<typename Visit>
void forEachReference(part21::Parameter parameter, Visit &visit)
{
    parameter = parameter.untyped();
    if (parameter.isReference())
        visit(parameter.target());
    for (const part21::Parameter item : parameter)
        forEachReference(item, visit);
}

/// Visits what an element is made of. `claim` says whether an instance is met for the first time.
template<typename Claim>
void walk(const LoadedFile &loaded, ElementId id, Claim claim)
{
    const ElementRoots &roots = loaded.roots().elements()[id.index()];
    std::vector<std::pair<InstanceIndex, Place>> pending;
    const auto reach = [&](InstanceIndex index, Place place) {
        if (claim(index, place))
            pending.emplace_back(index, place);
    };
    for (const Origin origin : {roots.identifier, roots.description}) {
        if (origin)
            reach(origin.instance(), {id});
    }
    for (const InstanceIndex index : roots.attached)
        reach(index, {id});

    while (!pending.empty()) {
        const Record record = loaded.source().record(pending.back().first);
        const Place place = pending.back().second;
        pending.pop_back();
        for (qsizetype position = 0; position < record.count(); ++position) {
            const std::vector<AttributeDef> &attributes = record.entity().attributes;
            auto visit = [&](InstanceIndex target) {
                const bool isOfWholeFile = loaded.source().is(target, Entity::present_translations)
                                           || loaded.source().is(target, Entity::language_code);
                if (!isOfWholeFile && !loaded.roots().elementAt(target))
                    reach(target,
                          size_t(position) < attributes.size() ? place.within(attributes[position].field) : place);
            };
            forEachReference(record.at(position), visit);
        }
    }
}

} // namespace

Place Place::within(Field field) const
{
    // Nothing in a part is a place of its own, and there are millions of such things.
    static_assert(std::ranges::count(table::refinements, Attribute::Parts, &Refinement::outer) == 0);
    if (attribute == Attribute::Parts)
        return *this;
    for (const Refinement &refinement : table::refinements) {
        if (refinement.field == field && refinement.outer == attribute)
            return {element, refinement.inner};
    }
    return *this;
}

std::vector<Place> placesOf(const LoadedFile &loaded)
{
    std::vector<Place> places(loaded.source().size());
    for (qsizetype index = 0; index < loaded.dictionary().idLimit(); ++index) {
        walk(loaded, ElementId(index), [&](InstanceIndex instance, Place place) {
            if (places[instance].element)
                return false;
            places[instance] = place;
            return true;
        });
    }
    return places;
}

std::vector<InstanceIndex> instancesOf(const LoadedFile &loaded, ElementId id)
{
    QSet<InstanceIndex> seen;
    if (id && id.index() < loaded.dictionary().idLimit()) {
        walk(loaded, id, [&](InstanceIndex instance, Place) {
            const qsizetype before = seen.size();
            seen.insert(instance);
            return seen.size() > before;
        });
    }
    std::vector<InstanceIndex> sorted(seen.begin(), seen.end());
    std::ranges::sort(sorted);
    return sorted;
}

} // namespace plib
