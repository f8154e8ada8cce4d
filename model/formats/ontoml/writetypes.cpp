// Data types, with their value lists and units.
#include "formats/ontoml/definitionwriter.h"

#include "formats/ontoml/spelling.h"

namespace plib::ontoml {
namespace {

std::optional<Number> asNumber(std::optional<qint64> integer)
{
    return integer ? std::optional<Number>(*integer) : std::nullopt;
}

bool isWholeUnit(const Box<Unit> &unit)
{
    if (!unit)
        return false;
    switch (unit->kind) {
    case UnitKind::Si:
        return unit->siName;
    case UnitKind::Derived:
        return !unit->factors.isEmpty() && std::ranges::all_of(unit->factors, isWholeUnit, &UnitFactor::unit);
    case UnitKind::ConversionBased:
        return unit->conversion && isWholeUnit(unit->conversion->unit);
    default:
        return true;
    }
}

} // namespace

void DefinitionWriter::writeType(QStringView tag, const Box<DataType> &type)
{
    const bool needsTarget = type && (type->kind == TypeKind::Named || type->kind == TypeKind::ClassReference);
    QStringView name;
    if (type && (!needsTarget || m_dictionary.find(type->target)))
        name = type->aggregate ? spellingOf(aggregateKinds, type->aggregate->kind) : spellingOf(typeKinds, type->kind);
    const auto element = m_xml.open(tag, u"%1_TYPE"_s.arg(name.isEmpty() ? u"STRING" : name));
    if (name.isEmpty()) {
        return type && !needsTarget ? list(Fate::Changed, tr("types whose values are entity instances, now text"))
                                    : list(Fate::Placeholder, tr("data types, taken to be text"));
    }

    const QStringList implied = impliedEntityNames(type->kind);
    if (!std::ranges::is_permutation(type->entityNames, implied))
        list(Fate::LeftOut, tr("entity names of types, where they are not the usual ones"));
    writeDomainConstraints(*type);
    if (isSimple(type->kind))
        writeString(u"value_format", type->format, m_limits.format);
    if (isMeasure(type->kind))
        writeUnits(*type);
    else if (type->kind == TypeKind::CodeList || type->kind == TypeKind::IntegerList)
        writeValueList(type->valueList.valueOrDefault());
    else if (needsTarget)
        writeReference(type->kind == TypeKind::Named ? QStringView(u"referred_type") : u"domain", type->target);
    else if (type->aggregate)
        writeAggregate(*type->aggregate, type->item);
    writeString(u"currency", type->currency, 3);
    if (type->kind != TypeKind::Levels)
        return;
    {
        if (type->levels.isEmpty()
            || std::ranges::adjacent_find(type->levels, std::greater_equal()) != type->levels.end())
            list(Fate::Changed, tr("levels, now each once and in the order min, nom, typ, max"));
        const auto levels = m_xml.open(u"levels");
        for (const auto &[level, levelTag] : levelTags) {
            if (type->levels.contains(level))
                m_xml.element(levelTag, {});
        }
    }
    writeType(u"value_type", type->item);
}

void DefinitionWriter::writeAggregate(const Aggregate &aggregate, const Box<DataType> &item)
{
    const bool isArray = aggregate.kind == AggregateKind::Array;
    if (isArray && (!aggregate.lower || !aggregate.upper))
        list(Fate::Faulty, tr("arrays without bounds"));
    writeNumber(u"bound_1", asNumber(aggregate.lower));
    writeNumber(u"bound_2", asNumber(aggregate.upper));
    writeType(u"value_type", item);
    if (isArray || aggregate.kind == AggregateKind::List)
        writeBoolean(u"uniqueness", aggregate.isUnique);
    if (isArray)
        writeBoolean(u"are_optional", aggregate.allowsGaps);
    writeNumber(u"cardinal_min", asNumber(aggregate.smallestSubset));
    writeNumber(u"cardinal_max", asNumber(aggregate.largestSubset));
}

void DefinitionWriter::writeValueList(const ValueList &values)
{
    if (values.values.isEmpty())
        list(Fate::Faulty, tr("lists that must not be empty"));
    if (!values.terms.isEmpty()) {
        list(Fate::Changed, tr("terms for whole value lists, which other programs will not see"));
        m_xml.hide([this, &values] {
            for (const Names &names : values.terms) {
                const auto term = m_xml.open(u"term");
                writeNames(names);
            }
        });
    }
    {
        const auto all = m_xml.open(u"its_values");
        for (const ListedValue &value : values.values) {
            const auto *code = std::get_if<QString>(&value.code);
            const ValueDetails details = value.details.valueOrDefault();
            const auto element = m_xml.open(u"dic_value", code ? QStringView(u"STRING_DIC_VALUE") : u"INT_DIC_VALUE");
            writeIdentifier(u"value_meaning_id", details.identifier, valueSpace);
            writeNames(value.meaning);
            writeSource(u"source_doc_of_definition", value.source);
            writeText(u"definition", details.definition);
            writeCode(u"status", details.status);
            writeDeprecation(details.deprecation);
            code ? writeCode(u"value_code", *code, m_limits.valueCode)
                 : writeNumber(u"value_code", std::get<qint64>(value.code));
        }
    }
    writeSource(u"source_doc_of_value_domain", values.source);
    writeText(u"definition", values.definition);
    writeGraphics(u"icon", values.icon);
}

void DefinitionWriter::writeUnits(const DataType &type)
{
    const UnitOptions options = type.unitOptions.valueOrDefault();
    const auto writeUnitReference = [this](QStringView tag, const QString &identifier) {
        const auto element = m_xml.open(tag);
        writeIdentifier(u"dic_unit_ref", identifier, unitSpace);
    };
    if (type.unit)
        writeDictionaryUnit(u"unit", *type.unit);
    if (!options.alternatives.isEmpty()) {
        const auto all = m_xml.open(u"alternative_units");
        for (const DictionaryUnit &unit : options.alternatives)
            writeDictionaryUnit(u"dic_unit", unit);
    }
    if (options.identifier)
        writeUnitReference(u"unit_id", *options.identifier);
    if (!options.alternativeIdentifiers.isEmpty()) {
        const auto all = m_xml.open(u"alternative_unit_ids");
        for (const QString &identifier : options.alternativeIdentifiers)
            writeUnitReference(u"dic_unit", identifier);
    }
}

void DefinitionWriter::writeDictionaryUnit(QStringView tag, const DictionaryUnit &unit)
{
    const auto element = m_xml.open(tag);
    if (isWholeUnit(unit.structure))
        writeUnit(u"structured_representation", unit.structure);
    else
        list(Fate::LeftOut, tr("units that lack a part"));
    writeMathString(u"string_representation", unit.spelling);
}

void DefinitionWriter::writeUnit(QStringView tag, const Box<Unit> &unit)
{
    const auto element = m_xml.open(tag, spellingOf(unitKinds, unit->kind));
    if ((!unit->quantity.isEmpty() && (unit->kind != UnitKind::Unnamed || unit->quantity != quantityOf(*unit)))
        || (unit->conversion
            && (!unit->conversion->quantity.isEmpty()
                || unit->conversion->measure != measureIn(*unit->conversion->unit))))
        list(Fate::LeftOut, tr("notes of what quantity a unit measures"));
    if (unit->dimensions && unit->kind != UnitKind::Si) {
        const auto dimensions = m_xml.open(u"dimensions");
        for (size_t index = 0; index < std::size(exponentTags); ++index)
            writeNumber(exponentTags[index], unit->dimensions->exponents[index]);
    }
    for (const UnitFactor &factor : unit->factors) {
        const auto item = m_xml.open(u"derived_unit_element");
        writeUnit(u"unit", factor.unit);
        writeNumber(u"exponent", factor.exponent);
    }
    if (unit->kind == UnitKind::Si) {
        if (unit->prefix)
            m_xml.element(u"prefix", QString::fromLatin1(unit->prefix->name));
        m_xml.element(u"name", QString::fromLatin1(unit->siName->name));
    } else if (unit->kind != UnitKind::Derived && unit->kind != UnitKind::Unnamed) {
        writeString(u"name", unit->name);
    }
    if (unit->kind == UnitKind::ConversionBased) {
        writeNumber(u"value_component", unit->conversion->factor);
        writeUnit(u"unit_component", unit->conversion->unit);
    }
}

} // namespace plib::ontoml
