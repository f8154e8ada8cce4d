#pragma once

#include "dictionary/edition.h"
#include "exchange/vocabulary.h"

#include <QHash>
#include <QList>

#include <array>
#include <bitset>
#include <deque>
#include <map>
#include <mutex>
#include <optional>
#include <vector>

namespace plib {

struct EntityDef;

struct TypeDef
{
    enum class Kind : quint8 { Integer, Real, Number, String, Boolean, Entity, Enumeration, Select, Aggregate };

    QByteArray name; ///< Empty for an aggregate.
    Kind kind = Kind::String;
    const TypeDef *base = nullptr; ///< What a named type is defined as. The other members are those of the base.
    const EntityDef *entity = nullptr;
    QList<QByteArray> items;              ///< Of an enumeration.
    std::vector<const TypeDef *> options; ///< Of a select, with those of nested selects in their place.
    int width = 0;                        ///< Of a string that has a fixed one.

    const TypeDef *item = nullptr; ///< Of an aggregate, like the members below.
    qsizetype fewest = 0;
    std::optional<qsizetype> most;
    bool isSet = false, isUnique = false, hasOptionalItems = false;
};

struct AttributeDef
{
    QByteArray name;
    Field field = Field::other;
    const EntityDef *declaredIn = nullptr;
    const TypeDef *type = nullptr;
    bool isOptional = false, isDerived = false;
    std::optional<size_t> inverse; ///< Which of Schema::inverses() counts the references made here.
};

struct EntityDef
{
    static constexpr size_t maxEntities = 256;

    QByteArray name; ///< In lower case; the parts of a complex entity are joined by '+'.
    size_t index = 0;
    bool isAbstract = false;
    std::vector<const EntityDef *> parts; ///< Of a complex entity.
    std::vector<AttributeDef> attributes; ///< In the order of the parameters.
    std::bitset<maxEntities> lineage;     ///< By index: itself and its supertypes.
    std::bitset<maxEntities> kinds;       ///< The same, by Entity.
    std::array<quint8, 256> positions{};  ///< By Field: position + 1.

    bool is(Entity entity) const { return kinds[size_t(entity)]; }
    bool is(const EntityDef &other) const { return lineage[other.index]; }
    bool has(Field field) const { return positions[size_t(field)] != 0; }
    void indexFields();
};

/// How often an instance of `entity` may be referred to from one attribute of `referrer`.
struct InverseDef
{
    const EntityDef *entity, *referrer;
    qsizetype fewest;
    std::optional<qsizetype> most;
};

/// The entities and types of one edition.
class Schema
{
public:
    static const Schema &of(Edition edition);

    Edition edition() const { return m_edition; }
    QString name() const { return schemaNameOf(m_edition); }

    /// By long or short name, in any letter case. Null if the edition has none.
    const EntityDef *entity(const QByteArray &name) const { return m_entityByName.value(name.toLower()); }
    const EntityDef *entity(Entity entity) const { return m_entityByKind[size_t(entity)]; }
    const TypeDef *type(const QByteArray &name) const { return m_typeByName.value(name.toLower()); }
    const std::vector<InverseDef> &inverses() const { return m_inverses; }

    /// The entity of a complex instance: its attributes are those that each part declares, part by part.
    static EntityDef combination(const std::vector<const EntityDef *> &parts);
    /// The complex entity of, say, an SI unit that is a length unit.
    const EntityDef &unitOfQuantity(const EntityDef &unit, const EntityDef &quantity) const;

private:
    using Words = QList<QByteArray>;

    explicit Schema(Edition edition);
    Q_DISABLE_COPY_MOVE(Schema)

    void declare(const Words &line);
    void complete(TypeDef &type, const QHash<QByteArray, Words> &lines);
    void complete(EntityDef &entity, const Words &line);
    void addInverse(const Words &line);
    const TypeDef *typeFrom(Words path);

    Edition m_edition;
    std::deque<EntityDef> m_entities;
    std::deque<TypeDef> m_types;
    std::vector<InverseDef> m_inverses;
    QHash<QByteArray, EntityDef *> m_entityByName;
    QHash<QByteArray, TypeDef *> m_typeByName;
    std::array<const EntityDef *, EntityDef::maxEntities> m_entityByKind{};

    mutable std::mutex m_mutex;
    mutable std::map<std::vector<const EntityDef *>, EntityDef> m_units;
};

} // namespace plib
