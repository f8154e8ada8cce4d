#pragma once

#include "rules/finding.h"
#include "versioning/comparison.h"

namespace plib {

/// What stands in the way of a release, unless it is forced.
struct Obstacles
{
    QList<ElementId> forbidden;
    QList<Finding> newErrors;

    bool isEmpty() const { return forbidden.isEmpty() && newErrors.isEmpty(); }
};

inline Obstacles obstaclesTo(const Comparison &comparison, const Findings &findings)
{
    Obstacles obstacles{comparison.affected(), findings.all()};
    obstacles.forbidden.removeIf(
        [&comparison](ElementId id) { return comparison.verdictOf(id) != Verdict::Forbidden; });
    obstacles.newErrors.removeIf(
        [](const Finding &finding) { return !finding.isNew || finding.severity != Severity::Error; });
    return obstacles;
}

} // namespace plib
