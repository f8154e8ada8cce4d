#pragma once

#include "dictionary/element.h"

/// What the reader and the writer must agree on. Names of types come without "_Type".
namespace plib::ontoml {

/// `<?plib-identifier IRDI CODE SCOPE?>` tells what an IRDI cannot: a code that had to be respelt, and the definition
/// class of an element that is only referred to. All three are percent-encoded, and the scope is an IRDI or absent.
/// For a unit, a listed value or a constraint, CODE is the whole identifier that the IRDI stands for.
constexpr QStringView identifierInstruction = u"plib-identifier";
/// `<?plib-text TEXT?>`, at the end of an element, is its text where XML or the schemas do not allow that.
constexpr QStringView exactTextInstruction = u"plib-text";
/// `<?plib-elements XML?>` holds percent-encoded elements that the schemas have no place for. They are read as the
/// children of an element that has the instruction's name.
constexpr QStringView hiddenElementsInstruction = u"plib-elements";

/// How the header of an export names this program, and what follows its version. Format 1 had no such mark.
constexpr QStringView ownSystemName = u"PLIB Studio", exportFormatMark = u" (export format 2)";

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

/// The names of data types come without the "_TYPE" before their "_Type", too.
constexpr Spelling<TypeKind> typeKinds[] = {
    {TypeKind::Boolean, u"BOOLEAN"},
    {TypeKind::String, u"STRING"},
    {TypeKind::TranslatableString, u"TRANSLATABLE_STRING"},
    {TypeKind::NonTranslatableString, u"NON_TRANSLATABLE_STRING"},
    {TypeKind::Uri, u"URI"},
    {TypeKind::Date, u"DATE_DATA"},
    {TypeKind::Time, u"TIME_DATA"},
    {TypeKind::DateTime, u"DATE_TIME_DATA"},
    {TypeKind::CodeList, u"NON_QUANTITATIVE_CODE"},
    {TypeKind::Number, u"NUMBER"},
    {TypeKind::Integer, u"INT"},
    {TypeKind::IntegerMeasure, u"INT_MEASURE"},
    {TypeKind::IntegerCurrency, u"INT_CURRENCY"},
    {TypeKind::IntegerList, u"NON_QUANTITATIVE_INT"},
    {TypeKind::Real, u"REAL"},
    {TypeKind::RealMeasure, u"REAL_MEASURE"},
    {TypeKind::RealCurrency, u"REAL_CURRENCY"},
    {TypeKind::Rational, u"RATIONAL"},
    {TypeKind::RationalMeasure, u"RATIONAL_MEASURE"},
    {TypeKind::Levels, u"LEVEL"},
    {TypeKind::ClassReference, u"CLASS_REFERENCE"},
    {TypeKind::Named, u"NAMED"},
    {TypeKind::Placement, u"PLACEMENT"},
    {TypeKind::Axis1Placement, u"AXIS1_PLACEMENT"},
    {TypeKind::Axis2Placement2d, u"AXIS2_PLACEMENT_2D"},
    {TypeKind::Axis2Placement3d, u"AXIS2_PLACEMENT_3D"},
    {TypeKind::RepresentationReference, u"REPRESENTATION_REFERENCE"},
    {TypeKind::ProgramReference, u"PROGRAM_REFERENCE"},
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
    {AggregateKind::List, u"LIST"},
    {AggregateKind::Set, u"SET"},
    {AggregateKind::Bag, u"BAG"},
    {AggregateKind::Array, u"ARRAY"},
    {AggregateKind::SubsetConstrainedSet, u"SET_WITH_SUBSET_CONSTRAINT"},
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

/// The schemas allow hyphens in a code, or white space, but not both. So this puts "_" for the spaces of one with both.
QString withoutSpacesBesideHyphens(QString code);

/// The code of an element as an IRDI can hold it. The suffix keeps apart those that would come out alike.
QString respeltCode(const QString &code, const QString &suffix);
/// Any text, such as the "0112/2///62720#UAA296" of IEC CDD, as the IRDI of a unit, a listed value or a constraint.
QString respeltIdentifier(const QString &identifier, QStringView codeSpace, const QString &suffix);
/// Whether an export could have made this IRDI of that code or identifier. If not, somebody has edited the IRDI.
bool isRespelling(const QString &irdi, const QString &exact);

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
