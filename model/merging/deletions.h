#pragma once

#include "merging/conflict.h"

#include <QSet>

namespace plib {

/// The elements that one side of a merge has deleted, and the other still has.
class Deletions
{
    Q_DECLARE_TR_FUNCTIONS(Deletions)

public:
    /// Asks about those that the other side has changed or newly uses. What is to stay is put back into `sides`.
    Deletions(Three<Dictionary> &sides, const Language &language, Arbiter &arbiter);

    const QSet<ElementId> &rescued() const { return m_rescued; }
    /// Takes the others out of the merged dictionary. Those that it still needs stay, unless the user said otherwise.
    void carryOut(Dictionary &merged) const;

private:
    void settle(ElementId id, Resolution deleter, const Language &language, Arbiter &arbiter);
    void rescue(ElementId first, Resolution deleter);

    Three<Dictionary> &m_sides;
    QSet<ElementId> m_gone, m_forced, m_rescued;
};

} // namespace plib
