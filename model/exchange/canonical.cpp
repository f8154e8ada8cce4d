#include "exchange/canonical.h"

#include "exchange/kinds.h"
#include "part21/splice.h"
#include "part21/strings.h"

#include <QCoreApplication>

namespace plib {
namespace {

using part21::Kind;
using part21::Parameter;

/// FNV-1a. Unlike qHash it is the same on every machine, and the order of the file rests on it.
quint64 digestOf(QByteArrayView bytes)
{
    quint64 digest = 0xCBF29CE484222325;
    for (const char byte : bytes)
        digest = (digest ^ uchar(byte)) * 0x100000001B3;
    return digest;
}

class CanonicalWriter
{
public:
    explicit CanonicalWriter(const Source &source)
        : m_source(source)
        , m_file(source.file())
        , m_digests(source.size())
        , m_numbers(source.size())
        , m_states(source.size())
    {
    }

    QByteArray write(const Progress &progress)
    {
        for (InstanceIndex start = 0; start < m_source.size(); ++start)
            digest(start);
        progress(0.5);
        QByteArray out = "ISO-10303-21;\nHEADER;\n";
        for (const part21::Instance &entry : m_file.header())
            out += m_file.keywords()[entry.keyword] + spelling(m_file.parameters(entry), nullptr) + ";\n";
        out += "ENDSEC;\nDATA;\n";

        m_isNumbering = true;
        for (const InstanceIndex root : roots()) {
            // Numbers are given as references are written, so the queue is written in the order of its numbers.
            for (numberOf(root); m_written < m_queue.size(); ++m_written)
                out += '#' + QByteArray::number(m_written + 1) + '=' + spelling(m_queue[m_written]) + ";\n";
            progress(0.5 + 0.5 * double(m_written) / m_source.size());
        }
        return out += "ENDSEC;\nEND-ISO-10303-21;\n";
    }

    void standIn(InstanceIndex index, const QByteArray &name)
    {
        m_digests[index] = digestOf(name);
        m_states[index] = State::Done;
    }

    /// Depth first, without recursion. What leads to a cycle counts alike for all, wherever the search entered it.
    quint64 digest(InstanceIndex start)
    {
        for (m_stack.push_back(start); !m_stack.empty();) {
            const InstanceIndex index = m_stack.back();
            if (m_states[index] == State::New) {
                m_states[index] = State::Open;
                m_file.forEachTarget(m_file[index], [this](InstanceIndex target) {
                    if (m_states[target] == State::New)
                        m_stack.push_back(target);
                });
                continue;
            }
            m_stack.pop_back();
            if (m_states[index] != State::Open)
                continue;
            bool isAcyclic = true;
            m_file.forEachTarget(m_file[index],
                                 [&](InstanceIndex target) { isAcyclic &= m_states[target] == State::Done; });
            m_digests[index] = digestOf(spelling(index));
            m_states[index] = isAcyclic ? State::Done : State::LeadsToCycle;
        }
        return m_digests[start];
    }

private:
    enum class State : quint8 { New, Open, Done, LeadsToCycle };

    /// Elements by kind and code, each identifier before its description; then all else, unused instances first.
    std::vector<InstanceIndex> roots() const
    {
        struct Key
        {
            int group;
            QString code;
            quint64 identifier;
            bool isDescription;
            quint64 digest;
            InstanceIndex index;
            bool operator<(const Key &other) const
            {
                return std::tie(group, code, identifier, isDescription, digest, index) < std::tie(
                           other.group, other.code, other.identifier, other.isDescription, other.digest, other.index);
            }
        };
        constexpr int unused = 100, cyclic = 101;
        std::vector<Key> keys;
        for (InstanceIndex index = 0; index < m_source.size(); ++index) {
            const bool isDescription = m_source.is(index, Entity::dictionary_element);
            Record identifier;
            if (isDescription)
                identifier = m_source.follow(m_source.record(index)[Field::identified_by], Entity::basic_semantic_unit);
            else if (m_source.is(index, Entity::basic_semantic_unit))
                identifier = m_source.record(index);
            if (const std::optional<ElementKind> kind = kinds::kindOf(kinds::identifiers, identifier)) {
                keys.push_back({int(*kind), identifier[Field::code].string(), m_digests[identifier.index()],
                                isDescription, m_digests[index], index});
            } else if (m_source.useCount(index) == 0 || m_states[index] == State::LeadsToCycle) {
                keys.push_back(
                    {m_source.useCount(index) == 0 ? unused : cyclic, {}, 0, false, m_digests[index], index});
            }
        }
        std::sort(keys.begin(), keys.end());
        std::vector<InstanceIndex> order(keys.size());
        std::ranges::transform(keys, order.begin(), &Key::index);
        return order;
    }

    quint32 numberOf(InstanceIndex index)
    {
        if (m_numbers[index] == 0) {
            m_queue.push_back(index);
            m_numbers[index] = quint32(m_queue.size());
        }
        return m_numbers[index];
    }

    QByteArray spelling(InstanceIndex index)
    {
        const part21::Instance &instance = m_file[index];
        if (instance.form() == part21::Instance::Form::Damaged)
            return part21::bytesOf(m_file.source(instance));
        const Record record = m_source.record(index);
        if (instance.form() == part21::Instance::Form::Complex) {
            QByteArray text = "(";
            for (const Parameter part : m_file.parameters(instance)) {
                const EntityDef *entity = m_source.entityNamed(part.keyword());
                text += entity ? entity->name.toUpper() : m_file.keywords()[part.keyword()];
                text += spelling(part.content(), nullptr);
            }
            return text + ')';
        }
        if (!record || !record.hasRightCount())
            return m_file.keywords()[instance.keyword] + spelling(m_file.parameters(instance), nullptr);

        QByteArray text = record.entity().name.toUpper() + '(';
        for (qsizetype position = 0; const AttributeDef &attribute : record.entity().attributes) {
            const Parameter parameter = record.at(position);
            if (position++ > 0)
                text += ',';
            const bool isEmptySet = parameter.kind() == Kind::Unset && !attribute.isOptional && !attribute.isDerived
                                    && attribute.type->kind == TypeDef::Kind::Aggregate && attribute.type->fewest == 0;
            text += isEmptySet ? "()" : spelling(parameter, attribute.type);
        }
        return text += ')';
    }

    QByteArray spelling(Parameter parameter, const TypeDef *type)
    {
        if (const TypeDef *implied = type ? impliedOption(*type, parameter) : nullptr)
            return implied->name.toUpper() + '(' + spelling(parameter, implied) + ')';
        switch (parameter.kind()) {
        case Kind::Reference:
            if (m_isNumbering)
                return '#' + QByteArray::number(numberOf(parameter.target()));
            return '#'
                   + QByteArray::number(m_states[parameter.target()] == State::Done ? m_digests[parameter.target()] : 0,
                                        16);
        case Kind::Dangling:
            return m_isNumbering ? '#' + QByteArray::number(danglingNumber(parameter.targetNumber())) : QByteArray("#");
        case Kind::String:
            return part21::stringLiteral(parameter.string());
        case Kind::AsciiString:
            return std::ranges::all_of(parameter.inner(), [](char c) { return c >= ' ' && c <= '~'; })
                       ? part21::bytesOf(parameter.source())
                       : part21::stringLiteral(parameter.string());
        case Kind::Integer:
        case Kind::Real:
            return numberSpelling(parameter, type);
        case Kind::Typed:
            return m_file.keywords()[parameter.keyword()] + '('
                   + spelling(parameter.content(), m_source.typeNamed(parameter.keyword())) + ')';
        case Kind::List:
            return listSpelling(parameter, type && type->kind == TypeDef::Kind::Aggregate ? type : nullptr);
        default:
            return part21::bytesOf(parameter.source()).toUpper();
        }
    }

    static QByteArray numberSpelling(Parameter parameter, const TypeDef *type)
    {
        if (const std::optional<qint64> whole = parameter.integer();
            whole && (!type || type->kind != TypeDef::Kind::Real))
            return QByteArray::number(*whole);
        const std::optional<double> real =
            parameter.kind() == Kind::Real || parameter.integer() ? parameter.real() : std::nullopt;
        return real ? part21::realLiteral(*real) : part21::bytesOf(parameter.source());
    }

    QByteArray listSpelling(Parameter list, const TypeDef *type)
    {
        const TypeDef *itemType = type ? type->item : nullptr;
        std::vector<std::pair<QByteArray, Parameter>> items;
        const bool wasNumbering = std::exchange(m_isNumbering, m_isNumbering && (!type || !type->isSet));
        for (const Parameter item : list)
            items.emplace_back(spelling(item, itemType), item);
        if (type && type->isSet) {
            // Sorted by content, before any of the items is given a number.
            std::ranges::stable_sort(items, {}, &std::pair<QByteArray, Parameter>::first);
            m_isNumbering = wasNumbering;
            if (m_isNumbering) {
                for (auto &[text, item] : items)
                    text = spelling(item, itemType);
            }
        }
        QByteArray joined = "(";
        for (const auto &[text, item] : items)
            joined.append(joined.size() > 1 ? "," : "").append(text);
        return joined += ')';
    }

    quint64 danglingNumber(quint64 old)
    {
        return m_dangling.try_emplace(old, m_source.size() + m_dangling.size() + 1).first->second;
    }

    const Source &m_source;
    const part21::File &m_file;
    std::vector<quint64> m_digests;
    std::vector<quint32> m_numbers;
    std::vector<State> m_states;
    std::vector<InstanceIndex> m_stack, m_queue;
    std::map<quint64, quint64> m_dangling;
    size_t m_written = 0;
    bool m_isNumbering = false; // Otherwise references are spelt as digests.
};

} // namespace

QByteArray canonicalBytes(const Source &source, const Progress &progress)
{
    for (const part21::Fault &fault : source.file().faults()) {
        if (fault.isError() && (!fault.instance || !source.file()[*fault.instance].isReadable())) {
            throw FileError(
                QCoreApplication::translate("Canonical", "It cannot be written anew until line %1 is repaired: %2")
                    .arg(source.file().position(fault.offset).line)
                    .arg(fault.message));
        }
    }
    return CanonicalWriter(source).write(progress);
}

std::vector<quint64> canonicalDigests(const Source &source, const std::vector<InstanceIndex> &instances,
                                      const std::map<InstanceIndex, QByteArray> &names)
{
    CanonicalWriter writer(source);
    for (const auto &[index, name] : names)
        writer.standIn(index, name);
    std::vector<quint64> digests(instances.size());
    std::ranges::transform(instances, digests.begin(), [&writer](InstanceIndex index) { return writer.digest(index); });
    return digests;
}

} // namespace plib
