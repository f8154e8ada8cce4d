#pragma once

#include "rules/rulecontext.h"
#include "rules/structure.h"

namespace plib {

/// The findings that come from instances and not from the model: syntax, structure, and what is only kept.
class FileFindings
{
public:
    FileFindings() = default;
    FileFindings(const LoadedFile &loaded, const Progress &progress);

    /// Those of the instances that saving would copy, and those of the ones that it would write.
    QList<Finding> of(const RuleContext &context, ElementId id) const;

private:
    struct Entry
    {
        Finding finding;
        Origin origin;
        bool survivesRewrite; // It is not about the text that an edit writes anew.
    };

    QList<Finding> ofEdited(const RuleContext &context, ElementId id) const;

    QHash<ElementId, QList<Entry>> m_entries;
};

/// Whether a finding of the model only follows from a value that one of these says could not be read.
bool followsFrom(const Finding &finding, const QList<Finding> &ofFile);

} // namespace plib
