#include "dictionary/overlay.h"

#include "dictionary/remap.h"

namespace plib {
namespace {

class Overlay
{
public:
    Overlay(const Dictionary &own, const QList<IdentityIndex> &others)
        : m_world(own)
        , m_own(own)
        , m_others(others)
    {
        for (const ElementId id : own.ids()) {
            if (!own[id].isDescribed)
                m_pending.append({id, Identity::of(own, id)});
        }
    }

    Dictionary take()
    {
        while (!m_pending.isEmpty()) {
            const auto [id, identity] = m_pending.takeFirst();
            const Description found = findDescription(m_others, identity);
            if (!found.element)
                continue;
            const Dictionary &from = m_others[found.dictionary].dictionary();
            Element element = remapped(from[found.element], [&](ElementId foreign) { return idOf(from, foreign); });
            element.version = m_world[id].version;
            element.scope = m_world[id].scope;
            m_world.replace(id, std::move(element));
        }
        return std::move(m_world);
    }

private:
    ElementId idOf(const Dictionary &from, ElementId foreign)
    {
        if (!from.find(foreign))
            return {};
        const Identity identity = Identity::of(from, foreign);
        if (const ElementId known = m_ids.value(identity))
            return known;
        if (!m_index)
            m_index.emplace(m_own);
        ElementId id;
        for (const ElementId candidate : m_index->find(identity)) {
            const Identity own = Identity::of(m_own, candidate);
            if (own.scope == identity.scope && (!id || own.version == identity.version))
                id = candidate;
        }
        if (!id) {
            Element stub{.code = identity.code, .version = identity.version, .scope = idOf(from, from[foreign].scope)};
            std::visit([&stub]<typename Details>(const Details &) { stub.details.emplace<Details>(); },
                       from[foreign].details);
            id = m_world.add(std::move(stub));
            m_pending.append({id, identity});
        }
        m_ids.insert(identity, id);
        return id;
    }

    Dictionary m_world;
    const Dictionary &m_own;
    const QList<IdentityIndex> &m_others;
    std::optional<IdentityIndex> m_index;
    QHash<Identity, ElementId> m_ids;
    QList<std::pair<ElementId, Identity>> m_pending;
};

} // namespace

Description findDescription(const QList<IdentityIndex> &others, const Identity &identity)
{
    Description best;
    QString bestVersion;
    for (qsizetype index = 0; index < others.size(); ++index) {
        const Dictionary &other = others[index].dictionary();
        for (const ElementId id : others[index].find(identity)) {
            const Identity found = Identity::of(other, id);
            if (other[id].isDescribed && (found.scope == identity.scope || other.edition() == Edition::Of2012)
                && std::is_gteq(compareNumbers(found.version, identity.version))
                && (!best.element || std::is_lt(compareNumbers(found.version, bestVersion)))) {
                best = {index, id};
                bestVersion = found.version;
            }
        }
    }
    return best;
}

Dictionary overlaid(const Dictionary &own, const QList<IdentityIndex> &others)
{
    return others.isEmpty() ? own : Overlay(own, others).take();
}

} // namespace plib
