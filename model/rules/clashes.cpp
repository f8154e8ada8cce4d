#include "rules/clashes.h"

#include "base/parallel.h"
#include "dictionary/walk.h"

#include <mutex>
#include <set>

namespace plib {
namespace {

quint64 entryOf(Clashes::Key key, qsizetype index)
{
    return quint64(key.hash) << 32 | quint64(index);
}

quint32 hashOf(quint64 entry)
{
    return quint32(entry >> 32);
}

qsizetype indexOf(quint64 entry)
{
    return quint32(entry);
}

} // namespace

QVarLengthArray<Clashes::Key, 8> Clashes::keysOf(const Dictionary &dictionary, ElementId id)
{
    QVarLengthArray<Key, 8> keys;
    const Element *element = dictionary.find(id);
    if (!element || element->kind() >= ElementKind::Catalogue)
        return keys;
    const auto add = [&](Subject subject, const auto &...parts) {
        const Key key{subject, quint32(qHashMulti(0, int(subject), int(element->kind()), parts...))};
        if (!keys.contains(key))
            keys.append(key);
    };
    // A 1998 dictionary may use one code in thousands of classes.
    const bool isScoped = element->kind() == ElementKind::Document
                          || (element->kind() > ElementKind::Class && dictionary.edition() == Edition::Of1998);
    const Element *scope = isScoped ? dictionary.find(element->scope) : nullptr;
    add(Subject::Identifier, element->code, element->version, scope ? scope->code : QString());

    const auto *asClass = element->as<Class>();
    const auto *asProperty = element->as<Property>();
    const Text &name = element->names.preferred;
    for (qsizetype index = 0, count = asClass || asProperty ? name.count() : 0; index < count; ++index) {
        if (QString wording = name.at(index); !wording.isEmpty())
            add(Subject::Name, std::move(wording).toCaseFolded(), name.languageAt(index).code,
                asClass ? asClass->superclass : ElementId());
    }
    if (asProperty && asProperty->symbol && !asProperty->symbol->text.isEmpty())
        add(Subject::Symbol, asProperty->symbol->text);
    forEachConstraint(*element, [&](const Constraint &constraint) {
        if (constraint.identifier && constraint.kind != ConstraintKind::Identifier)
            add(Subject::Constraint, *constraint.identifier);
    });
    return keys;
}

Clashes::Clashes(const Dictionary &dictionary)
{
    std::mutex mutex;
    forEachBatch(dictionary.idLimit(), [&](qsizetype begin, qsizetype end) {
        QList<quint64> entries;
        for (qsizetype index = begin; index < end; ++index) {
            for (const Key key : keysOf(dictionary, ElementId(index)))
                entries.append(entryOf(key, index));
        }
        const std::scoped_lock lock(mutex);
        m_entries += entries;
    });
    std::ranges::sort(m_entries);
    markInvolved(dictionary.idLimit());
}

QList<ElementId> Clashes::update(const Dictionary &before, const Dictionary &after, const QList<ElementId> &ids)
{
    std::vector<quint64> gone, come;
    std::set<quint32> hashes;
    for (const ElementId id : ids) {
        for (const auto &[dictionary, entries] : {std::pair(&before, &gone), std::pair(&after, &come)}) {
            for (const Key key : keysOf(*dictionary, id)) {
                entries->push_back(entryOf(key, id.index()));
                hashes.insert(key.hash);
            }
        }
    }
    std::ranges::sort(gone);
    std::ranges::sort(come);
    if (gone != come) {
        std::vector<quint64> kept;
        kept.reserve(m_entries.size());
        std::ranges::set_difference(std::as_const(m_entries), gone, std::back_inserter(kept));
        m_entries = QList<quint64>(qsizetype(kept.size() + come.size()));
        std::ranges::merge(kept, come, m_entries.begin());
        markInvolved(after.idLimit());
    }
    QList<ElementId> partners;
    for (const quint32 hash : hashes)
        partners += sharing({{}, hash});
    return partners;
}

QList<ElementId> Clashes::sharing(Key key, qsizetype most) const
{
    QList<ElementId> ids;
    for (auto entry = std::ranges::lower_bound(m_entries, entryOf(key, 0));
         entry != m_entries.end() && hashOf(*entry) == key.hash && ids.size() < most; ++entry)
        ids.append(ElementId(indexOf(*entry)));
    return ids;
}

void Clashes::markInvolved(qsizetype idLimit)
{
    m_isInvolved = QList<bool>(idLimit, false);
    for (qsizetype at = 1; at < m_entries.size(); ++at) {
        if (hashOf(m_entries.at(at)) == hashOf(m_entries.at(at - 1)))
            m_isInvolved[indexOf(m_entries.at(at))] = m_isInvolved[indexOf(m_entries.at(at - 1))] = true;
    }
}

} // namespace plib
