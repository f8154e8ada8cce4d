// Data types, with their value lists, units and constraints.
#include "exchange/decoder.h"
#include "exchange/kinds.h"

namespace plib {
namespace {

/// "length" for a length_unit, or for a length_measure_with_unit, given the suffix.
QString quantityOf(const EntityDef &entity, const QByteArray &suffix)
{
    static const QList<QByteArray> general = {"named",  "si", "non_si", "conversion_based", "context_dependent",
                                              "derived"};
    if (entity.name.startsWith("si_unit"))
        return {};
    for (const QByteArray &part : entity.name.split('+')) {
        if (part.endsWith(suffix) && !general.contains(part.chopped(suffix.size())))
            return QString::fromLatin1(part.chopped(suffix.size()));
    }
    return {};
}

template<typename Entry>
const Entry *entryNamed(std::span<const Entry> table, part21::Parameter parameter)
{
    const auto found =
        std::ranges::find_if(table, [&](const Entry &entry) { return parameter.isEnumeration(entry.name); });
    return found == table.end() ? nullptr : &*found;
}

} // namespace

Box<DataType> Decoder::dataType(Parameter reference)
{
    const auto guard = nesting();
    const Record record = enter(reference, Entity::data_type);
    const std::optional<TypeKind> kind = kinds::kindOf(kinds::types, record);
    if (!kind)
        return {};

    DataType type{.kind = *kind,
                  .format = optionalRepeatedString(record[Field::value_format]),
                  .currency = optionalRepeatedString(record[Field::currency]),
                  .entityNames = strings(record[Field::type_name]),
                  .constraints = each(record[Field::constraints], &Decoder::domainConstraint),
                  .origin = record.origin()};
    if (isMeasure(*kind)) {
        type.unit = boxed(dictionaryUnit(record[Field::unit]));
        type.unitOptions = unlessEmpty(UnitOptions{optionalRepeatedString(record[Field::unit_id]),
                                                   each(record[Field::alternative_units], &Decoder::dictionaryUnit),
                                                   strings(record[Field::alternative_unit_ids])});
    } else if (*kind == TypeKind::CodeList || *kind == TypeKind::IntegerList) {
        type.valueList = valueList(record[Field::domain]);
    } else if (*kind == TypeKind::ClassReference) {
        type.target = id(record[Field::domain], ElementKind::Class);
    } else if (*kind == TypeKind::Named) {
        type.target = id(record[Field::referred_type], ElementKind::Type);
    } else if (*kind == TypeKind::Levels) {
        type.item = dataType(record[Field::value_type]);
        for (const Parameter item : record[Field::levels]) {
            const auto *found =
                std::ranges::find_if(kinds::levels, [&](const char *name) { return item.isEnumeration(name); });
            if (found != std::end(kinds::levels))
                type.levels.append(Level(found - kinds::levels));
        }
    } else if (*kind == TypeKind::Aggregate) {
        readAggregate(type, record[Field::type_structure]);
    }
    return type;
}

void Decoder::readAggregate(DataType &type, Parameter reference)
{
    const Record record = follow(reference, Entity::aggregate_type);
    const std::optional<AggregateKind> kind = kinds::kindOf(kinds::aggregateTypes, record);
    if (!kind)
        return;
    type.aggregate = Aggregate{*kind,
                               record[Field::bound_1].integer(),
                               record[Field::bound_2].integer(),
                               record[Field::cardinal_min].integer(),
                               record[Field::cardinal_max].integer(),
                               boolean(record[Field::uniqueness]).value_or(false),
                               boolean(record[Field::are_optional]).value_or(false),
                               record.origin()};
    type.item = dataType(record[Field::value_type]);
}

Box<ValueList> Decoder::valueList(Parameter reference)
{
    const Record record = follow(reference, Entity::value_domain);
    if (!record)
        return {};
    {
        const std::scoped_lock lock(m_shared.mutex);
        if (const auto found = m_shared.valueLists.find(record.index()); found != m_shared.valueLists.end())
            return found->second;
    }
    // A misaligned meaning does not lock the element: which element reads a shared list first is a matter of chance.
    const bool wasMisaligned = m_isMisaligned;
    ValueList list{.values = each(record[Field::its_values], &Decoder::listedValue),
                   .source = sourceDocument(record[Field::source_doc_of_value_domain]),
                   .languages = languageList(record[Field::languages]),
                   .definition = text(record[Field::definition]),
                   .icon = graphics(record[Field::icon]),
                   .origin = record.origin()};
    for (const Parameter item : record[Field::terms]) {
        if (Names term = names(item); term.origin)
            list.terms.append(std::move(term));
    }
    m_isMisaligned = wasMisaligned;
    const std::scoped_lock lock(m_shared.mutex);
    return m_shared.valueLists.try_emplace(record.index(), std::move(list)).first->second;
}

std::optional<ListedValue> Decoder::listedValue(Parameter reference)
{
    const Record record = follow(reference, Entity::dic_value);
    if (!record)
        return std::nullopt;
    const std::optional<qint64> integer = record[Field::value_code].untyped().integer();
    return ListedValue{
        integer ? ValueCode(*integer) : ValueCode(string(record[Field::value_code])), names(record[Field::meaning]),
        sourceDocument(record.at(2)), // The editions name it differently.
        unlessEmpty(ValueDetails{text(record[Field::definition]), optionalRepeatedString(record[Field::status]),
                                 optionalString(record[Field::value_meaning_id]), deprecation(record)}),
        record.origin()};
}

std::optional<DictionaryUnit> Decoder::dictionaryUnit(Parameter reference)
{
    const Record record = follow(reference, Entity::dic_unit);
    if (!record)
        return std::nullopt;
    return DictionaryUnit{unit(record[Field::structured_representation]),
                          boxed(mathString(record[Field::string_representation])), record.origin()};
}

Box<Unit> Decoder::unit(Parameter reference)
{
    const auto guard = nesting();
    const bool isDerived = reference.isReference() && m_source.is(reference.target(), Entity::derived_unit);
    const Record record = enter(reference, isDerived ? Entity::derived_unit : Entity::named_unit);
    if (!record)
        return {};

    Unit result{.kind = *kinds::kindOf(kinds::units, record),
                .prefix = entryNamed(siPrefixes(), record[Field::prefix]),
                .siName = entryNamed(siNames(), record[Field::name]),
                .name = repeatedString(record[Field::name]),
                .quantity = quantityOf(record.entity(), "_unit"),
                .origin = record.origin()};
    if (const Record exponents = follow(record[Field::dimensions], Entity::dimensional_exponents)) {
        Dimensions dimensions{.origin = exponents.origin()};
        for (size_t position = 0; position < dimensions.exponents.size(); ++position)
            dimensions.exponents[position] = exponents.at(qsizetype(position)).real().value_or(0);
        result.dimensions = dimensions;
    }
    for (const Parameter item : record[Field::elements]) {
        if (const Record factor = follow(item, Entity::derived_unit_element))
            result.factors.append(
                {unit(factor[Field::unit]), factor[Field::exponent].real().value_or(0), factor.origin()});
    }
    result.conversion = conversion(record[Field::conversion_factor]);
    return result;
}

Box<Conversion> Decoder::conversion(Parameter reference)
{
    const Record record = follow(reference, Entity::measure_with_unit);
    if (!record)
        return {};
    const Parameter factor = record[Field::value_component];
    const TypeDef *measure = factor.kind() == part21::Kind::Typed ? m_source.typeNamed(factor.keyword()) : nullptr;
    return Conversion{factor.untyped().real().value_or(0), unit(record[Field::unit_component]),
                      measure ? QString::fromLatin1(measure->name) : QString(),
                      quantityOf(record.entity(), "_measure_with_unit"), record.origin()};
}

std::optional<DomainConstraint> Decoder::domainConstraint(Parameter reference)
{
    const auto guard = nesting();
    const Record record = enter(reference, Entity::domain_constraint);
    DomainConstraint result{.origin = record.origin()};
    if (record.is(Entity::range_constraint)) {
        result.rule = RangeConstraint{number(record[Field::min_value]), number(record[Field::max_value]),
                                      boolean(record[Field::min_inclusive]), boolean(record[Field::max_inclusive])};
    } else if (record.is(Entity::enumeration_constraint)) {
        result.rule = EnumerationConstraint{values(record[Field::subset]), dataType(record[Field::value_meaning])};
    } else if (record.is(Entity::string_size_constraint)) {
        result.rule = LengthConstraint{record[Field::min_length].integer(), record[Field::max_length].integer()};
    } else if (record.is(Entity::string_pattern_constraint)) {
        result.rule = PatternConstraint{string(record[Field::pattern])};
    } else if (record.is(Entity::cardinality_constraint)) {
        result.rule = CardinalityConstraint{record[Field::bound_1].integer(), record[Field::bound_2].integer()};
    } else if (record.is(Entity::subclass_constraint)) {
        result.rule = SubclassConstraint{ids(record[Field::subclasses], ElementKind::Class)};
    } else if (record.is(Entity::entity_subtype_constraint)) {
        result.rule = EntitySubtypeConstraint{strings(record[Field::subtype_names])};
    } else {
        return std::nullopt;
    }
    return result;
}

std::optional<Constraint> Decoder::constraint(Parameter parameter)
{
    if (parameter.untyped().isString())
        return Constraint{ConstraintKind::Identifier, string(parameter)};
    const auto guard = nesting();
    const Record record = enter(parameter, Entity::constraint);
    const std::optional<ConstraintKind> kind = kinds::kindOf(kinds::constraints, record);
    if (!kind)
        return std::nullopt;
    Constraint result{.kind = *kind,
                      .identifier = optionalString(record[Field::constraint_id]),
                      .property = id(record[Field::constrained_property], ElementKind::Property),
                      .domain = boxed(domainConstraint(record[Field::redefined_domain])),
                      .precondition = each(record[Field::precondition], &Decoder::filter),
                      .postcondition = each(record[Field::postcondition], &Decoder::filter),
                      .origin = record.origin()};
    for (Constraint &inner : each(record[Field::context_parameter_constraints], &Decoder::constraint))
        result.context.append(std::move(inner));
    return result;
}

std::optional<Filter> Decoder::filter(Parameter reference)
{
    const Record record = follow(reference, Entity::filter);
    if (!record)
        return std::nullopt;
    return Filter{id(record[Field::referenced_property], ElementKind::Property),
                  boxed(domainConstraint(record[Field::domain])), record.origin()};
}

} // namespace plib
