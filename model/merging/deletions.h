#pragma once

#include "merging/conflict.h"

#include <QSet>

namespace plib {

/// The elements that one side of a merge has deleted, and the other still has. What both have deleted stays deleted.
class Deletions
{
    Q_DECLARE_TR_FUNCTIONS(Deletions)

public:
    /// Asks about those that the other side has changed or newly uses. What is to stay is put back into `sides`, and
    /// its uses are taken out of the base, so that they merge as additions of the side that kept it.
    Deletions(Three<Dictionary> &sides, const Language &language, Arbiter &arbiter);

    /// Gives the merged dictionary the others for now, so that their uses can be seen.
    void prepare(Dictionary &merged) const;
    /// Takes them out again. Those that it still needs stay, unless the user said otherwise.
    void carryOut(Dictionary &merged) const;

private:
    /// Returns whether it is to stay.
    bool settle(ElementId id, Resolution deleter, const Language &language, Arbiter &arbiter);
    void rescue(const QList<ElementId> &ids, Resolution deleter);
    void forgetUsesInBase(const QSet<ElementId> &rescued, const Dictionary &deleter);
    void moveSurvivorsOutOf(ElementId deletedClass, Dictionary &merged) const;

    Three<Dictionary> &m_sides;
    const Three<Dictionary> m_given; ///< The sides before anything was put back.
    QSet<ElementId> m_gone, m_forced;
};

} // namespace plib
