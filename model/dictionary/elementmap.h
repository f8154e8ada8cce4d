#pragma once

#include "dictionary/basics.h"

#include <QList>

#include <algorithm>

namespace plib {

/// A value for each element. Copies are cheap and share all but the chunks that were written to.
template<typename T>
class ElementMap
{
public:
    /// A default value where none was set.
    const T &at(ElementId id) const
    {
        static const T none{};
        const qsizetype chunk = id.index() / chunkSize;
        return id && chunk < m_chunks.size() ? m_chunks[chunk][id.index() % chunkSize] : none;
    }

    T &operator[](ElementId id)
    {
        Q_ASSERT(id);
        while (id.index() / chunkSize >= m_chunks.size())
            m_chunks.append(QList<T>(chunkSize));
        return m_chunks[id.index() / chunkSize][id.index() % chunkSize];
    }

    /// The ids, in order, whose values are not `same` in the two maps. Shared chunks are not looked into.
    template<typename Same>
    QList<ElementId> differences(const ElementMap &other, Same same) const
    {
        QList<ElementId> ids;
        const qsizetype common = std::min(m_chunks.size(), other.m_chunks.size());
        for (qsizetype chunk = 0; chunk < std::max(m_chunks.size(), other.m_chunks.size()); ++chunk) {
            if (chunk < common && m_chunks[chunk].isSharedWith(other.m_chunks[chunk]))
                continue;
            for (qsizetype index = chunk * chunkSize; index < (chunk + 1) * chunkSize; ++index) {
                if (const ElementId id(index); !same(at(id), other.at(id)))
                    ids.append(id);
            }
        }
        return ids;
    }

    /// No id at or past this index has a value.
    qsizetype limit() const { return m_chunks.size() * chunkSize; }

private:
    static constexpr qsizetype chunkSize = 256;
    QList<QList<T>> m_chunks;
};

} // namespace plib
