// The last steps of a patch: reading it back, and dropping what it leaves unused.
#include "exchange/patcher.h"

#include <QCoreApplication>

#include <numeric>
#include <unordered_map>

namespace plib {

Patch Patcher::finish()
{
    QByteArray text;
    text.reserve(std::transform_reduce(m_patch.entries.begin(), m_patch.entries.end(), qsizetype(0), std::plus(),
                                       [](const Patch::Entry &entry) { return entry.text.size() + 1; }));
    for (const Patch::Entry &entry : m_patch.entries)
        text.append(entry.text).append('\n');
    m_patch.fragment = std::make_shared<Source>(part21::File::parseFragment(text), m_source.edition());

    // A last guard: what we would write has to read back.
    const std::span<const part21::Instance> parsed = m_patch.fragment->file().instances();
    if (parsed.size() != m_patch.entries.size() || !std::ranges::all_of(parsed, &part21::Instance::isReadable))
        throw FileError(
            QCoreApplication::translate("Patcher", "The changes would not read back, so nothing was written."));
    if (!m_patch.entries.empty() || !m_removedRoots.empty())
        dropUnused();
    return std::move(m_patch);
}

/// Drops what the edits have left without a use. What never had one stays.
void Patcher::dropUnused()
{
    std::unordered_map<InstanceIndex, qint64> gained;
    const part21::File &fragment = m_patch.fragment->file();
    std::vector<InstanceIndex> candidates(m_removedRoots.begin(), m_removedRoots.end());
    const auto lose = [&](InstanceIndex target) {
        --gained[target];
        candidates.push_back(target);
    };

    for (InstanceIndex index = 0; const Patch::Entry &entry : m_patch.entries) {
        fragment.forEachTargetNumber(fragment[index++], [&](quint64 number) {
            if (const std::optional<InstanceIndex> target = m_file.find(number))
                ++gained[*target];
        });
        if (entry.replaces)
            m_file.forEachTarget(m_file[entry.replaces.instance()], lose);
    }

    while (!candidates.empty()) {
        const InstanceIndex index = candidates.back();
        candidates.pop_back();
        // Unknown and damaged instances are not ours to judge, and a language list says what languages the file has.
        const bool isKept = m_loaded.roots().elementAt(index) || !m_source.entityOf(index)
                            || m_source.is(index, Entity::present_translations);
        if (m_source.useCount(index) + gained[index] > 0 || (isKept && !m_removedRoots.contains(index))
            || !m_patch.dropped.insert(index).second)
            continue;
        m_file.forEachTarget(m_file[index], lose);
    }
}

} // namespace plib
