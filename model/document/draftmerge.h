#pragma once

#include "document/draft.h"
#include "merging/merge.h"
#include "rules/checker.h"

namespace plib {

struct MergeFiles
{
    /// A draft that is its own baseline takes this as that. With no base at all, it is the draft's baseline.
    QString basePath;
    /// In place of a path: an earlier state of our own draft.
    QByteArray baseBytes;
    QString theirPath;
    /// They are branches in git: theirs had side files too, which are not at hand.
    bool areBranches = false;
};

/// A merge of another file into a draft. Copies are cheap.
class DraftMerge
{
    Q_DECLARE_TR_FUNCTIONS(DraftMerge)

public:
    /// Throws FileError, also if the three cannot be merged at all.
    static DraftMerge prepare(Draft ours, const MergeFiles &files, const Progress &progress = {});

    MergeResult resolved(const Resolutions &resolutions, const Language &language) const
    {
        return m_merge.resolved(resolutions, language);
    }
    /// Of their file, if it was imported.
    const std::optional<Losses> &theirLosses() const { return m_theirLosses; }
    Draft draftOf(const MergeResult &result) const;
    /// The errors of the result that our draft does not have. Edits that merge can still break a rule together.
    /// Throws FileError if the result could not be written.
    QList<Finding> newErrorsOf(const MergeResult &result) const;

private:
    DraftMerge(Draft ours, Merge merge, std::optional<Losses> theirLosses);

    Draft m_ours;
    Checker m_ourChecker;
    Merge m_merge;
    std::optional<Losses> m_theirLosses;
    QSet<ElementId> m_keptNumbers; // They are not worked out anew.
};

} // namespace plib
