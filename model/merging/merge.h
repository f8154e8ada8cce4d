#pragma once

#include "merging/conflict.h"
#include "merging/numbermerge.h"

namespace plib {

/// The three with the ids of `ours`. What we deleted gets the id that it has in our baseline, which is aligned already.
Three<Dictionary> alignedForMerge(const Dictionary &base, const Dictionary &ours, const Dictionary &theirs,
                                  const Dictionary &baseline);

struct MergeResult
{
    Dictionary dictionary;
    Choices choices;
    /// Also those that are resolved. The dictionary has ours for the open ones.
    QList<Conflict> conflicts;
    /// Their new elements that got another code, with the one that they had.
    QList<std::pair<ElementId, QString>> recoded;

    qsizetype openCount() const
    {
        return std::ranges::count(conflicts, std::optional<Resolution>(), &Conflict::resolution);
    }
};

/// Our draft with the changes that they made to the common base. Copies are cheap.
class Merge
{
    Q_DECLARE_TR_FUNCTIONS(Merge)

public:
    /// The sides are aligned, and of one edition.
    Merge(Three<Dictionary> sides, NumberMerge numbers, QString codePattern);

    /// For what they changed outside the model.
    void addConflict(const Conflict &conflict) { m_given.append(conflict); }
    /// Looks only at what a side has changed. `language` is for the words of conflicts.
    MergeResult resolved(const Resolutions &resolutions, const Language &language) const;

private:
    class Run;

    Three<Dictionary> m_sides;
    NumberMerge m_numbers;
    QString m_codePattern;
    QList<Conflict> m_given;
};

} // namespace plib
