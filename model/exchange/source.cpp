#include "exchange/source.h"

namespace plib {
namespace {

/// The standards' own examples do not name their schema, so each instance votes for the editions that it fits.
Edition detectEdition(const part21::File &file)
{
    const Schema &old = Schema::of(Edition::Of1998), &recent = Schema::of(Edition::Of2012);
    std::vector<std::pair<const EntityDef *, const EntityDef *>> entities;
    for (const QByteArray &keyword : file.keywords())
        entities.emplace_back(old.entity(keyword), recent.entity(keyword));

    constexpr int decisiveLead = 1000;
    int lead = 0; // For 2012.
    for (const part21::Instance &instance : file.instances()) {
        if (instance.form() != part21::Instance::Form::Simple)
            continue;
        const auto count = size_t(file.parameters(instance).count());
        const auto fits = [count](const EntityDef *entity) { return entity && entity->attributes.size() == count; };
        lead += fits(entities[instance.keyword].second) - fits(entities[instance.keyword].first);
        if (std::abs(lead) >= decisiveLead)
            break;
    }
    if (lead == 0)
        lead = file.schemaName().compare(recent.name(), Qt::CaseInsensitive) == 0;
    return lead > 0 ? Edition::Of2012 : Edition::Of1998;
}

} // namespace

const TypeDef *impliedOption(const TypeDef &select, part21::Parameter value)
{
    const TypeDef *found = nullptr;
    for (const TypeDef *option : select.options) {
        const bool fits = (option->kind == TypeDef::Kind::String && value.isString())
                          || (option->kind == TypeDef::Kind::Integer && value.kind() == part21::Kind::Integer)
                          || (option->kind == TypeDef::Kind::Real && value.kind() == part21::Kind::Real)
                          || (option->kind == TypeDef::Kind::Boolean && value.kind() == part21::Kind::Enumeration);
        if (fits && found && found != option)
            return nullptr;
        found = fits ? option : found;
    }
    return found;
}

Record::Record(const part21::File &file, InstanceIndex index, const EntityDef &entity)
    : m_entity(&entity)
    , m_index(index)
{
    const part21::Instance &instance = file[index];
    for (const part21::Parameter parameter : file.parameters(instance)) {
        if (instance.form() == part21::Instance::Form::Simple) {
            m_parameters.append(parameter);
            continue;
        }
        for (const part21::Parameter ofPart : parameter.content())
            m_parameters.append(ofPart);
    }
    if (m_parameters.size() > qsizetype(entity.attributes.size()))
        dropExtraStars();
}

/// Before Cor. 1, the standard's example had a star for each attribute that a subtype redeclares.
void Record::dropExtraStars()
{
    const std::vector<AttributeDef> &attributes = m_entity->attributes;
    decltype(m_parameters) rest;
    for (const part21::Parameter parameter : std::as_const(m_parameters)) {
        const auto position = size_t(rest.size());
        if (parameter.kind() != part21::Kind::Derived
            || (position < attributes.size() && attributes[position].isDerived))
            rest.append(parameter);
    }
    m_hasExtraStars = size_t(rest.size()) == attributes.size();
    if (m_hasExtraStars)
        m_parameters = rest;
}

Source::Source(std::unique_ptr<const part21::File> file)
    : m_file(std::move(file))
    , m_schema(Schema::of(detectEdition(*m_file)))
{
    bindEntities();
}

Source::Source(std::unique_ptr<const part21::File> file, Edition edition)
    : m_file(std::move(file))
    , m_schema(Schema::of(edition))
{
    bindEntities();
}

void Source::bindEntities()
{
    // Number 0 is no entity; then come those of the schema by their index, and then the complex ones.
    m_entities.resize(EntityDef::maxEntities + 1);
    for (const QByteArray &keyword : m_file->keywords()) {
        m_typeByKeyword.push_back(m_schema.type(keyword));
        if (const EntityDef *entity = m_entityByKeyword.emplace_back(m_schema.entity(keyword)))
            m_entities[entity->index + 1] = entity;
    }
    m_entityNumbers.reserve(size());
    for (const part21::Instance &instance : m_file->instances()) {
        if (instance.form() != part21::Instance::Form::Simple)
            m_entityNumbers.push_back(instance.isReadable() ? complexEntity(instance) : 0);
        else
            m_entityNumbers.push_back(entityNamed(instance.keyword) ? quint16(entityNamed(instance.keyword)->index + 1)
                                                                    : 0);
    }
}

quint16 Source::complexEntity(const part21::Instance &instance)
{
    constexpr size_t maxParts = 16, maxCombinations = 1000;
    std::vector<const EntityDef *> parts;
    for (const part21::Parameter part : m_file->parameters(instance)) {
        parts.push_back(entityNamed(part.keyword()));
        if (!parts.back() || parts.size() > maxParts)
            return 0;
    }
    auto found = m_combinations.find(parts);
    if (found == m_combinations.end()) {
        if (m_combinations.size() == maxCombinations)
            return 0;
        found = m_combinations.try_emplace(parts, quint16(m_entities.size()), Schema::combination(parts)).first;
        m_entities.push_back(&found->second.second);
    }
    return found->second.first;
}

Record Source::record(InstanceIndex index) const
{
    if (!entityOf(index))
        return {};
    return {*m_file, index, *entityOf(index)};
}

Record Source::follow(part21::Parameter reference, Entity entity) const
{
    if (!reference.isReference() || !is(reference.target(), entity))
        return {};
    return record(reference.target());
}

quint32 Source::useCount(InstanceIndex index) const
{
    std::call_once(m_usesCounted, [this] {
        m_useCounts.resize(size());
        for (const part21::Instance &instance : m_file->instances())
            m_file->forEachTarget(instance, [this](InstanceIndex target) { ++m_useCounts[target]; });
    });
    return m_useCounts[index];
}

} // namespace plib
