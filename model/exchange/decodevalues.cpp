// Parts and their values.
#include "base/parallel.h"
#include "exchange/decoder.h"
#include "exchange/kinds.h"
#include "part21/splice.h"

namespace plib {
namespace {

/// Spells out an instance with all that it refers to, up to a length that also ends any cycle.
class Summary
{
public:
    explicit Summary(const Source &source)
        : m_source(source)
    {
    }

    QString of(InstanceIndex index)
    {
        instance(index);
        return isFull() ? m_text.left(maxLength) + u'…' : m_text;
    }

private:
    static constexpr qsizetype maxLength = 400;

    bool isFull() const { return m_text.size() > maxLength; }

    void instance(InstanceIndex index)
    {
        const Record record = m_source.record(index);
        if (!record) {
            m_text += u'?';
        } else if (record.is(Entity::basic_semantic_unit)) {
            m_text += record[Field::code].string();
        } else {
            m_text += QString::fromLatin1(record.entity().name).replace(u'_', u' ') + u' ';
            parameter(m_source.file().parameters(m_source.file()[index]));
        }
    }

    void parameter(part21::Parameter value)
    {
        value = value.untyped();
        if (value.kind() == part21::Kind::List) {
            m_text += u'(';
            for (qsizetype position = 0; const part21::Parameter item : value) {
                if (isFull())
                    return;
                m_text += position++ > 0 ? u", "_s : QString();
                parameter(item);
            }
            m_text += u')';
        } else if (value.isReference()) {
            instance(value.target());
        } else if (const std::optional<double> number = value.real()) {
            m_text += QString::number(*number, 'g', 15);
        } else if (value.kind() == part21::Kind::Enumeration) {
            m_text += QString::fromLatin1(part21::bytesOf(value.inner()).toLower());
        } else {
            m_text += value.isString() ? value.string() : u"–"_s;
        }
    }

    const Source &m_source;
    QString m_text;
};

} // namespace

Kept Decoder::kept(InstanceIndex index) const
{
    return {Summary(m_source).of(index), Origin(index)};
}

Value Decoder::value(Parameter parameter)
{
    if (!parameter.isReference()) {
        const Parameter plain = parameter.untyped();
        if (plain.isString())
            return plain.string();
        // Writers drop the point of a real that is whole; the type's name still says what it is.
        const TypeDef *named =
            parameter.kind() == part21::Kind::Typed ? m_source.typeNamed(parameter.keyword()) : nullptr;
        if (const std::optional<qint64> whole = plain.integer();
            whole && (!named || named->kind != TypeDef::Kind::Real))
            return *whole;
        if (const std::optional<double> real = plain.real())
            return *real;
        const std::optional<bool> truth = boolean(plain);
        return truth ? Value(*truth) : Value();
    }

    const InstanceIndex index = parameter.target();
    if (m_source.is(index, Entity::translated_string_value))
        return Box(text(parameter));
    if (m_source.is(index, Entity::null_value))
        return Gap{Origin(index)};
    if (m_source.is(index, Entity::aggregate_entity_instance_value)) {
        const auto guard = nesting();
        const Record wrapper = enter(parameter, Entity::aggregate_entity_instance_value);
        return aggregateValue(wrapper[Field::the_value], wrapper.origin());
    }
    if (m_source.is(index, Entity::dic_class_instance)) {
        const auto guard = nesting();
        return enter(parameter, Entity::dic_class_instance) ? Value(part(index)) : Value();
    }
    if (const Record record = follow(parameter, Entity::level_spec_value)) {
        LevelValue levels{.isReal = !record.is(Entity::int_level_spec_value), .origin = record.origin()};
        for (size_t level = 0; const Parameter item : record[Field::values]) {
            if (const std::optional<Number> given = number(item); given && level < levels.levels.size())
                levels.levels[level] = levels.isReal ? Number(toDouble(*given)) : *given;
            ++level;
        }
        return Box(levels);
    }
    return Box(kept(index));
}

QList<Value> Decoder::values(Parameter list)
{
    QList<Value> all;
    for (const Parameter item : list) {
        if (Value read = value(item); !std::holds_alternative<std::monostate>(read))
            all.append(std::move(read));
    }
    return all;
}

Value Decoder::aggregateValue(Parameter reference, Origin wrapper)
{
    const Record record = follow(reference, Entity::aggregate_value);
    const std::optional<AggregateKind> kind = kinds::kindOf(kinds::aggregateValues, record);
    if (!kind)
        return {};
    return Box(AggregateValue{*kind, values(record[Field::values]), record.at(1).integer(), record.at(2).integer(),
                              record.origin(), wrapper});
}

std::optional<PropertyValue> Decoder::propertyValue(Parameter reference)
{
    const auto guard = nesting();
    const Record record = enter(reference, Entity::property_value);
    if (!record)
        return std::nullopt;
    PropertyValue result{value(record[Field::its_value]), id(record[Field::prop_def], ElementKind::Property),
                         record.origin()};
    if (record.is(Entity::context_dependent_property_value))
        result.context = each(record[Field::the_context], &Decoder::propertyValue);
    return result;
}

Box<Part> Decoder::part(InstanceIndex index)
{
    m_shared.isRead[index].store(true, std::memory_order_relaxed);
    const Record record = m_source.record(index);
    Part result{.ofClass = id(record[Field::class_def], ElementKind::Class),
                .kind = *kinds::kindOf(kinds::parts, record),
                .values = each(record[Field::properties], &Decoder::propertyValue),
                .caseOf = ids(record[Field::case_of], ElementKind::Class),
                .origin = record.origin()};
    if (record.is(Entity::lib_item_instance)) {
        PartIdentification identification{optionalString(record[Field::supplier_identification]),
                                          optionalString(record[Field::user_identification]),
                                          text(record[Field::supplier_designation]),
                                          text(record[Field::user_designation]),
                                          optionalRepeatedString(record[Field::source_class_content]),
                                          boolean(record[Field::is_global_id]).value_or(false)};
        result.identification =
            identification == *m_noIdentification ? m_noIdentification : Box(std::move(identification));
    }
    return result;
}

QList<Box<Part>> Decoder::parts(const std::vector<InstanceIndex> &indices)
{
    QList<Box<Part>> all(qsizetype(indices.size()));
    Box<Part> *rows = all.data();
    forEachBatch(all.size(), [&](qsizetype begin, qsizetype end) {
        Decoder decoder(m_shared);
        for (qsizetype row = begin; row < end; ++row)
            rows[row] = decoder.part(indices[row]);
    });
    return all;
}

} // namespace plib
