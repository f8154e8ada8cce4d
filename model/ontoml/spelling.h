#pragma once

#include "dictionary/element.h"

/// What the reader and the writer must agree on. Names of types come without "_Type".
namespace plib::ontoml {

/// `<?plib-identifier IRDI CODE SCOPE?>` tells what an IRDI cannot: a code that had to be respelt, and the definition
/// class of an element that is only referred to. All three are percent-encoded, and the scope is an IRDI or absent.
constexpr QStringView identifierInstruction = u"plib-identifier";
/// `<?plib-text TEXT?>`, at the end of an element, is its text where XML or the schemas do not allow that.
constexpr QStringView exactTextInstruction = u"plib-text";

template<typename Kind>
struct Spelling
{
    Kind kind;
    QStringView name;
};

template<typename Kind, size_t Count>
std::optional<Kind> kindSpelt(const Spelling<Kind> (&table)[Count], QStringView name)
{
    const auto *found = std::ranges::find(table, name, &Spelling<Kind>::name);
    return found == std::end(table) ? std::nullopt : std::optional(found->kind);
}

/// Empty if OntoML has no such kind.
template<typename Kind, size_t Count>
QStringView spellingOf(const Spelling<Kind> (&table)[Count], Kind kind)
{
    const auto *found = std::ranges::find(table, kind, &Spelling<Kind>::kind);
    return found == std::end(table) ? QStringView() : found->name;
}

/// What follows the supplier in an IRDI.
constexpr Spelling<ElementKind> codeSpaces[] = {
    {ElementKind::Class, u"01"},    {ElementKind::Property, u"02"},   {ElementKind::Type, u"09"},
    {ElementKind::Document, u"10"}, {ElementKind::Dictionary, u"11"},
};
constexpr QStringView constraintSpace = u"04", unitSpace = u"05", valueSpace = u"07";

/// The items of a list of references.
constexpr Spelling<ElementKind> referenceTags[] = {
    {ElementKind::Class, u"class"},
    {ElementKind::Property, u"property"},
    {ElementKind::Type, u"datatype"},
    {ElementKind::Document, u"document"},
};

constexpr Spelling<ElementKind> referenceAttributes[] = {
    {ElementKind::Class, u"class_ref"},       {ElementKind::Property, u"property_ref"},
    {ElementKind::Type, u"datatype_ref"},     {ElementKind::Document, u"document_ref"},
    {ElementKind::Supplier, u"supplier_ref"},
};

constexpr Spelling<PropertyKind> propertyKinds[] = {
    {PropertyKind::NonDependent, u"NON_DEPENDENT_P_DET"},
    {PropertyKind::Dependent, u"DEPENDENT_P_DET"},
    {PropertyKind::Condition, u"CONDITION_DET"},
    {PropertyKind::Representation, u"REPRESENTATION_P_DET"},
};

constexpr Spelling<TypeKind> typeKinds[] = {
    {TypeKind::Boolean, u"BOOLEAN_TYPE"},
    {TypeKind::String, u"STRING_TYPE"},
    {TypeKind::TranslatableString, u"TRANSLATABLE_STRING_TYPE"},
    {TypeKind::NonTranslatableString, u"NON_TRANSLATABLE_STRING_TYPE"},
    {TypeKind::Uri, u"URI_TYPE"},
    {TypeKind::Date, u"DATE_DATA_TYPE"},
    {TypeKind::Time, u"TIME_DATA_TYPE"},
    {TypeKind::DateTime, u"DATE_TIME_DATA_TYPE"},
    {TypeKind::CodeList, u"NON_QUANTITATIVE_CODE_TYPE"},
    {TypeKind::Number, u"NUMBER_TYPE"},
    {TypeKind::Integer, u"INT_TYPE"},
    {TypeKind::IntegerMeasure, u"INT_MEASURE_TYPE"},
    {TypeKind::IntegerCurrency, u"INT_CURRENCY_TYPE"},
    {TypeKind::IntegerList, u"NON_QUANTITATIVE_INT_TYPE"},
    {TypeKind::Real, u"REAL_TYPE"},
    {TypeKind::RealMeasure, u"REAL_MEASURE_TYPE"},
    {TypeKind::RealCurrency, u"REAL_CURRENCY_TYPE"},
    {TypeKind::Rational, u"RATIONAL_TYPE"},
    {TypeKind::RationalMeasure, u"RATIONAL_MEASURE_TYPE"},
    {TypeKind::Levels, u"LEVEL_TYPE"},
    {TypeKind::ClassReference, u"CLASS_REFERENCE_TYPE"},
    {TypeKind::Named, u"NAMED_TYPE"},
    {TypeKind::Placement, u"PLACEMENT_TYPE"},
    {TypeKind::Axis1Placement, u"AXIS1_PLACEMENT_TYPE"},
    {TypeKind::Axis2Placement2d, u"AXIS2_PLACEMENT_2D_TYPE"},
    {TypeKind::Axis2Placement3d, u"AXIS2_PLACEMENT_3D_TYPE"},
    {TypeKind::RepresentationReference, u"REPRESENTATION_REFERENCE_TYPE"},
    {TypeKind::ProgramReference, u"PROGRAM_REFERENCE_TYPE"},
};

/// The entities that Part 21 lists with such a type, and that OntoML takes for granted.
constexpr Spelling<TypeKind> impliedEntities[] = {
    {TypeKind::Aggregate, u"AGGREGATE_TYPE"},
    {TypeKind::Placement, u"PLACEMENT"},
    {TypeKind::Axis1Placement, u"PLACEMENT AXIS1_PLACEMENT"},
    {TypeKind::Axis2Placement2d, u"PLACEMENT AXIS2_PLACEMENT_2D"},
    {TypeKind::Axis2Placement3d, u"PLACEMENT AXIS2_PLACEMENT_3D"},
    {TypeKind::RepresentationReference, u"REPRESENTATION_REFERENCE"},
    {TypeKind::ProgramReference, u"PROGRAM_REFERENCE"},
};

constexpr Spelling<AggregateKind> aggregateKinds[] = {
    {AggregateKind::List, u"LIST_TYPE"},
    {AggregateKind::Set, u"SET_TYPE"},
    {AggregateKind::Bag, u"BAG_TYPE"},
    {AggregateKind::Array, u"ARRAY_TYPE"},
    {AggregateKind::SubsetConstrainedSet, u"SET_WITH_SUBSET_CONSTRAINT_TYPE"},
};

constexpr Spelling<AggregateKind> aggregateValueTags[] = {
    {AggregateKind::List, u"sequence_value"},
    {AggregateKind::Set, u"set_value"},
    {AggregateKind::Bag, u"bag_value"},
};

constexpr Spelling<Level> levelTags[] = {
    {Level::Min, u"min"}, {Level::Nom, u"nom"}, {Level::Typ, u"typ"}, {Level::Max, u"max"}};

constexpr Spelling<ConstraintKind> constraintKinds[] = {
    {ConstraintKind::Integrity, u"INTEGRITY_CONSTRAINT"},
    {ConstraintKind::Context, u"CONTEXT_RESTRICTION_CONSTRAINT"},
    {ConstraintKind::Configuration, u"CONFIGURATION_CONTROL_CONSTRAINT"},
};

constexpr Spelling<UnitKind> unitKinds[] = {
    {UnitKind::Si, u"SI_UNIT"},
    {UnitKind::Derived, u"DERIVED_UNIT"},
    {UnitKind::ConversionBased, u"CONVERSION_BASED_UNIT"},
    {UnitKind::NonSi, u"NON_SI_UNIT"},
    {UnitKind::ContextDependent, u"CONTEXT_DEPENDENT_UNIT"},
    {UnitKind::Unnamed, u"NAMED_UNIT"},
};

/// In the order of Dimensions::exponents.
constexpr QStringView exponentTags[] = {u"length_exponent",
                                        u"mass_exponent",
                                        u"time_exponent",
                                        u"electric_current_exponent",
                                        u"thermodynamic_temperature_exponent",
                                        u"amount_of_substance_exponent",
                                        u"luminous_intensity_exponent"};

/// In the order of Address::lines.
constexpr QStringView addressTags[] = {u"internal_location",
                                       u"street_number",
                                       u"street",
                                       u"postal_box",
                                       u"town",
                                       u"region",
                                       u"postal_code",
                                       u"country",
                                       u"facsimile_number",
                                       u"telephone_number",
                                       u"electronic_mail_address",
                                       u"telex_number"};

/// As a type of this kind has them in the 2012 edition.
QStringList impliedEntityNames(TypeKind kind);

/// "length" and the like, where the dimensions are those of a base quantity, an area or a volume.
QString quantityOf(const Unit &unit);
/// The kind of a conversion factor that is given in this unit, which OntoML does not state: "length_measure".
QString measureIn(const Unit &unit);

/// "0173-1#02-AAA123#001" in its parts.
struct Irdi
{
    QStringView supplier, space, code, version;

    /// Nothing unless it has all four. They may hold anything.
    static std::optional<Irdi> split(QStringView text);
    /// The same for all ways to write it: "#1" and "#001" are one version.
    QString key() const;
    /// Whether the schemas accept the text as an IRDI of that kind.
    static bool isAllowed(QStringView text, QStringView codeSpace);
};

} // namespace plib::ontoml
