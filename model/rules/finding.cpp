#include "rules/finding.h"

namespace plib {

void Findings::set(ElementId id, QList<Finding> findings)
{
    if (findings == of(id))
        return;
    for (const Finding &finding : of(id))
        --m_counts[size_t(finding.severity)];
    for (const Finding &finding : std::as_const(findings))
        ++m_counts[size_t(finding.severity)];
    (id ? m_byElement[id] : m_ofFile) = std::move(findings);
}

QList<Finding> Findings::all() const
{
    QList<Finding> findings = m_ofFile;
    for (qsizetype index = 0; index < m_byElement.limit(); ++index)
        findings += m_byElement.at(ElementId(index));
    return findings;
}

QList<ElementId> Findings::changedSince(const Findings &earlier) const
{
    QList<ElementId> ids = m_byElement.differences(earlier.m_byElement, std::equal_to());
    if (m_ofFile != earlier.m_ofFile)
        ids.prepend(ElementId());
    return ids;
}

} // namespace plib
