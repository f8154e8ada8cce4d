// The tables in schema/ have a declaration on each line:
//   type NAME BASE
//   select NAME OPTION…
//   enumeration NAME ITEM…
//   entity NAME <SUPERTYPE… ATTRIBUTE…     ("abstract" in place of "entity"; supertypes are declared first)
//   inverse ENTITY FEWEST MOST REFERRER ATTRIBUTE
//   short SHORTNAME ENTITY
// An attribute is name:TYPE, name?:TYPE if optional, or name:* if derived; ^ in front redeclares an inherited one.
// An aggregate is KIND/FEWEST/MOST/[unique/|optional/]TYPE, and "n" is no limit.
#include "exchange/schema.h"

#include <QFile>
#include <QMetaEnum>

static void loadSchemaResources()
{
    Q_INIT_RESOURCE(schemas);
}

namespace plib {
namespace {

QList<QList<QByteArray>> tableLines(const QString &name)
{
    QFile file(u":/schema/%1.txt"_s.arg(name));
    if (!file.open(QIODevice::ReadOnly))
        qFatal("A schema table was not compiled in.");
    QList<QList<QByteArray>> lines;
    for (const QByteArray &line : file.readAll().split('\n')) {
        if (!line.trimmed().isEmpty() && !line.startsWith('#'))
            lines.append(line.trimmed().split(' '));
    }
    return lines;
}

template<typename Enum>
Enum fromName(const QByteArray &name)
{
    static const QHash<QByteArray, Enum> byName = [] {
        QHash<QByteArray, Enum> all;
        const QMetaEnum meta = QMetaEnum::fromType<Enum>();
        for (int index = 0; index < meta.keyCount(); ++index) {
            const QByteArray key = meta.key(index);
            all.insert(key.endsWith('_') ? key.chopped(1) : key, Enum(meta.value(index)));
        }
        return all;
    }();
    return byName.value(name, Enum::other);
}

std::optional<qsizetype> upperBound(const QByteArray &word)
{
    return word == "n" ? std::nullopt : std::optional<qsizetype>(word.toInt());
}

auto findDeclaration(std::vector<AttributeDef> &attributes, const AttributeDef &wanted)
{
    return std::ranges::find_if(attributes, [&](const AttributeDef &attribute) {
        return attribute.name == wanted.name && attribute.declaredIn == wanted.declaredIn;
    });
}

} // namespace

void EntityDef::indexFields()
{
    for (size_t position = attributes.size(); position > 0; --position)
        positions[size_t(attributes[position - 1].field)] = quint8(position);
    positions[size_t(Field::other)] = 0;
}

const Schema &Schema::of(Edition edition)
{
    if (edition == Edition::Of1998) {
        static const Schema schema(Edition::Of1998);
        return schema;
    }
    static const Schema schema(Edition::Of2012);
    return schema;
}

Schema::Schema(Edition edition)
    : m_edition(edition)
{
    using enum TypeDef::Kind;
    for (const TypeDef &simple :
         {TypeDef{"integer", Integer}, TypeDef{"real", Real}, TypeDef{"number", Number}, TypeDef{"string", String},
          TypeDef{.name = "string10", .width = 10}, TypeDef{"boolean", Boolean}})
        m_typeByName.insert(simple.name, &m_types.emplace_back(simple));

    loadSchemaResources();
    const QList<Words> lines = tableLines(editionYear(edition));
    QHash<QByteArray, Words> typeLines;
    for (const Words &line : lines) {
        declare(line);
        if (line[0] == "type" || line[0] == "select")
            typeLines.insert(line[1], line);
    }
    for (const Words &line : lines) {
        if (line[0] == "entity" || line[0] == "abstract")
            complete(*m_entityByName[line[1]], line);
        else if (line[0] == "inverse")
            addInverse(line);
        else
            complete(*m_typeByName[line[1]], typeLines);
    }
    for (const Words &line : tableLines(u"shortnames"_s)) {
        if (EntityDef *entity = m_entityByName.value(line[2]))
            m_entityByName.insert(line[1], entity);
    }
}

void Schema::declare(const Words &line)
{
    if (line[0] == "inverse")
        return;
    TypeDef &type = m_types.emplace_back(TypeDef{line[1]});
    m_typeByName.insert(type.name, &type);
    if (line[0] == "enumeration") {
        type.kind = TypeDef::Kind::Enumeration;
        type.items = line.mid(2);
    } else if (line[0] == "entity" || line[0] == "abstract") {
        EntityDef &entity = m_entities.emplace_back(EntityDef{line[1], m_entities.size(), line[0] == "abstract"});
        m_entityByName.insert(entity.name, &entity);
        type.kind = TypeDef::Kind::Entity;
        type.entity = &entity;
    }
}

void Schema::complete(TypeDef &type, const QHash<QByteArray, Words> &lines)
{
    const Words line = lines.value(type.name);
    if (line.isEmpty() || type.base || !type.options.empty())
        return;
    for (const QByteArray &name : line.mid(2)) {
        TypeDef &other = *m_typeByName[name];
        complete(other, lines);
        if (line[0] == "type") {
            type = other;
            type.name = line[1];
            type.base = &other;
            return;
        }
        type.kind = TypeDef::Kind::Select;
        if (other.kind == TypeDef::Kind::Select)
            type.options.insert(type.options.end(), other.options.begin(), other.options.end());
        else
            type.options.push_back(&other);
    }
}

void Schema::complete(EntityDef &entity, const Words &line)
{
    entity.lineage.set(entity.index);
    if (const auto kind = fromName<Entity>(entity.name); kind != Entity::other) {
        entity.kinds.set(size_t(kind));
        m_entityByKind[size_t(kind)] = &entity;
    }
    for (const QByteArray &word : line.mid(2)) {
        if (word.startsWith('<')) {
            const EntityDef &supertype = *m_entityByName[word.mid(1)];
            entity.lineage |= supertype.lineage;
            entity.kinds |= supertype.kinds;
            for (const AttributeDef &inherited : supertype.attributes) {
                if (findDeclaration(entity.attributes, inherited) == entity.attributes.end())
                    entity.attributes.push_back(inherited);
            }
            continue;
        }
        const Words halves = word.split(':');
        const bool isRedeclared = word.startsWith('^'), isOptional = halves[0].endsWith('?');
        const QByteArray name = halves[0].mid(isRedeclared).chopped(isOptional);
        AttributeDef &attribute =
            isRedeclared ? *std::ranges::find(entity.attributes, name, &AttributeDef::name)
                         : entity.attributes.emplace_back(AttributeDef{name, fromName<Field>(name), &entity});
        attribute.isOptional = isOptional;
        attribute.isDerived = halves[1] == "*";
        if (!attribute.isDerived)
            attribute.type = typeFrom(halves[1].split('/'));
    }
    entity.indexFields();
}

void Schema::addInverse(const Words &line)
{
    const InverseDef inverse{entity(line[1]), entity(line[4]), line[2].toInt(), upperBound(line[3])};
    for (EntityDef &referrer : m_entities) {
        if (referrer.is(*inverse.referrer))
            std::ranges::find(referrer.attributes, line[5], &AttributeDef::name)->inverse = m_inverses.size();
    }
    m_inverses.push_back(inverse);
}

const TypeDef *Schema::typeFrom(Words path)
{
    if (path.size() == 1)
        return m_typeByName.value(path[0]);
    TypeDef type{.kind = TypeDef::Kind::Aggregate, .fewest = path[1].toInt(), .most = upperBound(path[2])};
    if (path[0] == "array")
        type.fewest = *(type.most = *type.most - type.fewest + 1);
    type.isSet = path[0] == "set";
    type.isUnique = type.isSet || path[3] == "unique";
    type.hasOptionalItems = path[3] == "optional";
    type.item = typeFrom(path.mid(path[3] == "unique" || type.hasOptionalItems ? 4 : 3));
    return &m_types.emplace_back(type);
}

EntityDef Schema::combination(const std::vector<const EntityDef *> &parts)
{
    EntityDef combined{.parts = parts};
    for (const EntityDef *part : parts) {
        combined.name += (combined.name.isEmpty() ? "" : "+") + part->name;
        combined.lineage |= part->lineage;
        combined.kinds |= part->kinds;
        std::ranges::copy_if(part->attributes, std::back_inserter(combined.attributes),
                             [part](const AttributeDef &attribute) { return attribute.declaredIn == part; });
    }
    // A subtype's redeclaration holds wherever the parameter stands.
    for (const EntityDef *part : parts) {
        for (const AttributeDef &seen : part->attributes) {
            const auto declared = findDeclaration(combined.attributes, seen);
            if (declared == combined.attributes.end() || declared->isDerived || seen.declaredIn == part)
                continue;
            const auto original = std::ranges::find(seen.declaredIn->attributes, seen.name, &AttributeDef::name);
            if (seen.isDerived || seen.type != original->type || seen.isOptional != original->isOptional)
                *declared = seen;
        }
    }
    combined.indexFields();
    return combined;
}

const EntityDef &Schema::unitOfQuantity(const EntityDef &unit, const EntityDef &quantity) const
{
    std::vector parts{&unit, &quantity, entity(Entity::named_unit)};
    std::ranges::sort(parts, {}, &EntityDef::name);
    const std::scoped_lock lock(m_mutex);
    return m_units.try_emplace(parts, combination(parts)).first->second;
}

} // namespace plib
