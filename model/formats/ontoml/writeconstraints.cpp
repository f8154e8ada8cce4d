// Constraints, and the values that they and class constants hold.
#include "formats/ontoml/definitionwriter.h"

#include "dictionary/inheritance.h"
#include "formats/ontoml/spelling.h"

namespace plib::ontoml {

bool DefinitionWriter::canWrite(const Value &value) const
{
    if (const auto *aggregate = std::get_if<Box<AggregateValue>>(&value))
        return std::ranges::all_of((*aggregate)->items, [this](const Value &item) { return canWrite(item); });
    if (const auto *levels = std::get_if<Box<LevelValue>>(&value))
        return (*levels)->levels != LevelValue().levels;
    return !std::holds_alternative<std::monostate>(value) && !std::holds_alternative<Box<Part>>(value)
           && !std::holds_alternative<Gap>(value) && !std::holds_alternative<Box<Kept>>(value);
}

bool DefinitionWriter::canWrite(const DomainConstraint &constraint) const
{
    if (const auto *enumeration = std::get_if<EnumerationConstraint>(&constraint.rule)) {
        return !enumeration->values.isEmpty()
               && std::ranges::all_of(enumeration->values, [this](const Value &each) { return canWrite(each); });
    }
    if (const auto *subclasses = std::get_if<SubclassConstraint>(&constraint.rule))
        return !subclasses->classes.isEmpty();
    return !std::holds_alternative<EntitySubtypeConstraint>(constraint.rule);
}

bool DefinitionWriter::canWrite(const Constraint &constraint) const
{
    switch (constraint.kind) {
    case ConstraintKind::Identifier:
        return constraint.identifier.has_value();
    case ConstraintKind::Integrity:
        return m_dictionary.find(constraint.property) && constraint.domain && canWrite(*constraint.domain);
    case ConstraintKind::Context:
        return m_dictionary.find(constraint.property) && !constraint.context.isEmpty()
               && std::ranges::all_of(constraint.context, [this](const Box<Constraint> &inner) {
                      return inner && inner->kind == ConstraintKind::Integrity && canWrite(*inner);
                  });
    case ConstraintKind::Configuration:
        break;
    }
    return !constraint.postcondition.isEmpty()
           && std::ranges::all_of(constraint.precondition + constraint.postcondition, [this](const Filter &filter) {
                  return m_dictionary.find(filter.property) && filter.domain && canWrite(*filter.domain)
                         && std::holds_alternative<EnumerationConstraint>(filter.domain->rule);
              });
}

void DefinitionWriter::writeConstants(QList<ClassConstant> constants)
{
    if (constants.removeIf(
            [this](const ClassConstant &each) { return !m_dictionary.find(each.property) || !canWrite(each.value); })
        > 0)
        list(Fate::LeftOut, tr("class values that are parts or entity instances, or incomplete"));
    if (constants.isEmpty())
        return;
    const auto all = m_xml.open(u"class_constant_values");
    for (const ClassConstant &constant : std::as_const(constants)) {
        const auto assignment = m_xml.open(u"class_value_assignment");
        writeReference(u"super_class_defined_property", constant.property);
        const auto value = m_xml.open(u"assigned_value");
        writeValue(constant.value, m_dictionary[constant.property].dataType(), ValueUse::Assigned);
    }
}

void DefinitionWriter::writeConstraints(QStringView tag, QList<Constraint> constraints)
{
    for (qsizetype count = constraints.removeIf([this](const Constraint &each) { return !canWrite(each); }); count > 0;
         --count)
        list(Fate::LeftOut, tr("constraints that are about parts or entity instances, or incomplete"));
    if (constraints.isEmpty())
        return;
    const auto all = m_xml.open(tag);
    for (const Constraint &constraint : std::as_const(constraints)) {
        const auto element = m_xml.open(u"constraint");
        if (constraint.kind == ConstraintKind::Identifier)
            writeIdentifier(u"constraint_ref", constraint.identifier, constraintSpace);
        else
            writeConstraint(u"constraint_definition", constraint);
    }
}

void DefinitionWriter::writeConstraint(QStringView tag, const Constraint &constraint)
{
    const auto element = m_xml.open(tag, spellingOf(constraintKinds, constraint.kind));
    writeIdentifier(u"constraint_id", constraint.identifier, constraintSpace);
    if (constraint.kind == ConstraintKind::Configuration) {
        writeFilters(u"precondition", constraint.precondition);
        return writeFilters(u"postcondition", constraint.postcondition);
    }
    writeReference(u"constrained_property", constraint.property);
    if (constraint.kind == ConstraintKind::Integrity)
        return writeDomainConstraint(u"redefined_domain", *constraint.domain,
                                     m_dictionary[constraint.property].dataType());
    const auto context = m_xml.open(u"context_parameter_constraints");
    for (const Box<Constraint> &inner : constraint.context)
        writeConstraint(u"integrity_constraint", *inner);
}

void DefinitionWriter::writeFilters(QStringView tag, const QList<Filter> &filters)
{
    const auto all = m_xml.open(tag);
    for (const Filter &filter : filters) {
        const auto element = m_xml.open(u"filter");
        writeReference(u"referenced_property", filter.property);
        writeDomainConstraint(u"domain", *filter.domain, m_dictionary[filter.property].dataType());
    }
}

void DefinitionWriter::writeDomainConstraints(const DataType &type)
{
    QList<DomainConstraint> constraints = type.constraints;
    for (qsizetype count = constraints.removeIf([this](const DomainConstraint &each) { return !canWrite(each); });
         count > 0; --count)
        list(Fate::LeftOut, tr("constraints that are about parts or entity instances, or incomplete"));
    if (constraints.isEmpty())
        return;
    const auto all = m_xml.open(u"constraints");
    for (const DomainConstraint &constraint : std::as_const(constraints))
        writeDomainConstraint(u"constraint", constraint, &type);
}

void DefinitionWriter::writeDomainConstraint(QStringView tag, const DomainConstraint &constraint, const DataType *type)
{
    const auto writeBound = [this](QStringView name, std::optional<qint64> bound) {
        if (bound)
            writeNumber(name, *bound);
    };
    std::visit(Overloaded{
                   [&](const RangeConstraint &range) {
                       if ((range.min && range.minInclusive != true) || (range.max && range.maxInclusive != true))
                           list(Fate::Changed, tr("ranges that exclude a bound, and now include it"));
                       const auto element = m_xml.open(tag, u"RANGE_CONSTRAINT");
                       writeNumber(u"min_value", range.min);
                       writeNumber(u"max_value", range.max);
                   },
                   [&](const EnumerationConstraint &enumeration) {
                       if (firstRepeat(enumeration.values) >= 0)
                           list(Fate::Faulty, tr("repeated values of enumerations"));
                       const auto element = m_xml.open(tag, u"ENUMERATION_CONSTRAINT");
                       {
                           const auto subset = m_xml.open(u"subset");
                           for (const Value &value : enumeration.values)
                               writeValue(value, type, ValueUse::Enumerated);
                       }
                       if (enumeration.meanings)
                           writeType(u"value_meaning", enumeration.meanings);
                   },
                   [&](const LengthConstraint &length) {
                       const auto element = m_xml.open(tag, u"STRING_SIZE_CONSTRAINT");
                       writeBound(u"min_length", length.min);
                       writeBound(u"max_length", length.max);
                   },
                   [&](const PatternConstraint &pattern) {
                       const auto element = m_xml.open(tag, u"STRING_PATTERN_CONSTRAINT");
                       writeString(u"pattern", pattern.pattern);
                   },
                   [&](const CardinalityConstraint &size) {
                       const auto element = m_xml.open(tag, u"CARDINALITY_CONSTRAINT");
                       writeBound(u"bound_1", size.min);
                       writeBound(u"bound_2", size.max);
                   },
                   [&](const SubclassConstraint &subclasses) {
                       const auto element = m_xml.open(tag, u"SUBCLASS_CONSTRAINT");
                       writeReferences(u"subclasses", subclasses.classes);
                   },
                   [](const EntitySubtypeConstraint &) {},
               },
               constraint.rule);
}

void DefinitionWriter::writeValue(const Value &value, const DataType *declared, ValueUse use)
{
    const DataType *type = resolvedType(m_dictionary, declared);
    if (const std::optional<ControlledValue> controlled = controlledFormOf(value, type, use)) {
        const auto element = m_xml.open(u"val:controlled_value");
        writeIdentifier(u"value_ref", controlled->identifier, valueSpace);
        if (controlled->code)
            m_xml.attribute(u"value_code", *controlled->code);
        return;
    }
    std::visit(
        Overloaded{
            [this](bool truth) { writeBoolean(u"val:boolean_value", truth); },
            [this](qint64 integer) {
                const bool fits = std::in_range<qint32>(integer);
                if (!fits)
                    list(Fate::Changed, tr("integers of more than 32 bits, now real numbers"));
                writeNumber(fits ? QStringView(u"val:integer_value") : u"val:real_value", integer);
            },
            [this](double real) { writeNumber(u"val:real_value", real); },
            [&](const QString &text) { writeTextValue(text, type); },
            [this](const Box<Text> &text) { writeTranslatedValue(*text); },
            [&](const Box<LevelValue> &levels) {
                const auto all = m_xml.open(u"val:measure_qualified_number_value");
                for (const auto &[level, name] : levelTags) {
                    if (const std::optional<Number> &number = levels->levels[size_t(level)]) {
                        const auto element = m_xml.open(u"val:qualified_value");
                        m_xml.attribute(u"qualifier_code", name.toString());
                        std::visit([&](auto each) { writeValue(each, nullptr, use); }, *number);
                    }
                }
            },
            [&](const Box<AggregateValue> &aggregate) {
                QStringView name = spellingOf(aggregateValueTags, aggregate->kind);
                if (name.isEmpty()) {
                    list(Fate::Changed, tr("values that are arrays or sets of subsets, now plain lists and sets"));
                    name = spellingOf(aggregateValueTags, aggregate->kind == AggregateKind::Array ? AggregateKind::List
                                                                                                  : AggregateKind::Set);
                }
                const QString tag = u"val:%1"_s.arg(name);
                const auto all = m_xml.open(tag);
                for (const Value &item : aggregate->items)
                    writeValue(item, type && type->aggregate ? type->item.get() : nullptr, use);
            },
            [](const auto &) {},
        },
        value);
}

void DefinitionWriter::writeTextValue(const QString &text, const DataType *type)
{
    const QStringView kind = tagOfText(text, type);
    const QString tag = u"val:%1"_s.arg(kind);
    if (kind != fileValueTag)
        return writeString(tag, text);
    const auto file = m_xml.open(tag);
    writeString(u"val:URI", text);
}

void DefinitionWriter::writeTranslatedValue(const Text &text)
{
    if (!text.languages())
        return writeString(u"val:string_value", text.at(0));
    const auto value = m_xml.open(u"val:localized_text_value");
    const auto content = m_xml.open(u"val:content");
    for (const Language &language : text.languages()->languages) {
        const auto string = m_xml.open(u"basic:local_string");
        writeString(u"basic:content", text.in(language));
        m_xml.element(u"basic:language_code", language.code.toLower());
        if (!language.country.isEmpty())
            m_xml.element(u"basic:country_code", language.country.toUpper());
    }
}

} // namespace plib::ontoml
