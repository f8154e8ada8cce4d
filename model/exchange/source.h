#pragma once

#include "exchange/schema.h"
#include "part21/file.h"

#include <QVarLengthArray>

#include <map>

namespace plib {

using part21::InstanceIndex;

/// An instance with its parameters matched to the attributes of its entity. A null record has only unset ones.
class Record
{
public:
    Record() = default;
    Record(const part21::File &file, InstanceIndex index, const EntityDef &entity);

    explicit operator bool() const { return m_entity != nullptr; }
    InstanceIndex index() const { return m_index; }
    Origin origin() const { return m_entity ? Origin(m_index) : Origin(); }
    const EntityDef &entity() const { return *m_entity; }
    bool is(Entity entity) const { return m_entity && m_entity->is(entity); }

    /// Unset if the entity has no such attribute, or the instance lacks the parameter.
    part21::Parameter operator[](Field field) const
    {
        return at(m_entity ? m_entity->positions[size_t(field)] - 1 : -1);
    }
    part21::Parameter at(qsizetype position) const { return m_parameters.value(position); }

    /// Not counting the extra stars of files from before Cor. 1.
    qsizetype count() const { return m_parameters.size(); }
    bool hasRightCount() const { return count() == qsizetype(m_entity->attributes.size()); }
    bool hasExtraStars() const { return m_hasExtraStars; }

private:
    void dropExtraStars();

    const EntityDef *m_entity = nullptr;
    InstanceIndex m_index = 0;
    bool m_hasExtraStars = false;
    QVarLengthArray<part21::Parameter, 36> m_parameters;
};

/// For a value of a select that lacks the name of its type: the one option that it can be, or null.
const TypeDef *impliedOption(const TypeDef &select, part21::Parameter value);

/// A Part 21 file seen through the schema of its edition. It never changes, so threads may share it.
class Source
{
public:
    /// Tells the edition by parameter counts.
    explicit Source(std::unique_ptr<const part21::File> file);
    Source(std::unique_ptr<const part21::File> file, Edition edition);
    Q_DISABLE_COPY_MOVE(Source)

    const part21::File &file() const { return *m_file; }
    const Schema &schema() const { return m_schema; }
    Edition edition() const { return m_schema.edition(); }
    InstanceIndex size() const { return InstanceIndex(m_file->instances().size()); }

    /// Null if the instance is unreadable or its entity unknown.
    const EntityDef *entityOf(InstanceIndex index) const { return m_entities[m_entityNumbers[index]]; }
    const EntityDef *entityNamed(part21::KeywordId keyword) const { return m_entityByKeyword[keyword]; }
    const TypeDef *typeNamed(part21::KeywordId keyword) const { return m_typeByKeyword[keyword]; }
    bool is(InstanceIndex index, Entity entity) const { return entityOf(index) && entityOf(index)->is(entity); }

    Record record(InstanceIndex index) const;
    /// Null unless the parameter refers to an instance of this entity.
    Record follow(part21::Parameter reference, Entity entity) const;

    /// How many references there are to an instance, in the whole file.
    quint32 useCount(InstanceIndex index) const;

private:
    void bindEntities();
    quint16 complexEntity(const part21::Instance &instance);

    std::unique_ptr<const part21::File> m_file;
    const Schema &m_schema;
    std::vector<quint16> m_entityNumbers; // By instance, into m_entities.
    std::vector<const EntityDef *> m_entities, m_entityByKeyword;
    std::vector<const TypeDef *> m_typeByKeyword;
    std::map<std::vector<const EntityDef *>, std::pair<quint16, EntityDef>> m_combinations;

    mutable std::once_flag m_usesCounted;
    mutable std::vector<quint32> m_useCounts;
};

} // namespace plib
