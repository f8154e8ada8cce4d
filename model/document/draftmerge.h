#pragma once

#include "document/draft.h"
#include "merging/merge.h"

namespace plib {

/// A merge of another file into a draft. Copies are cheap.
class DraftMerge
{
    Q_DECLARE_TR_FUNCTIONS(DraftMerge)

public:
    /// With no `basePath`, the base is the draft's baseline. A draft that is its own baseline takes the base as that.
    /// Throws FileError, also if the three cannot be merged at all.
    static DraftMerge prepare(Draft ours, const QString &basePath, const QString &theirPath,
                              const Progress &progress = {});

    MergeResult resolved(const Resolutions &resolutions, const Language &language) const
    {
        return m_merge.resolved(resolutions, language);
    }
    /// Of their file, if it was imported.
    const std::optional<Losses> &theirLosses() const { return m_theirLosses; }
    Draft draftOf(const MergeResult &result) const;

private:
    DraftMerge(Draft ours, Merge merge, std::optional<Losses> theirLosses);

    Draft m_ours;
    Merge m_merge;
    std::optional<Losses> m_theirLosses;
};

} // namespace plib
