#pragma once

#include "merging/conflict.h"

namespace plib {

/// Finds the cycles of classes that only the edits of both sides together have made: a class that is its own ancestor,
/// or, in a 1998 dictionary, classes that cannot be listed because each needs the other before it.
class Cycles
{
    Q_DECLARE_TR_FUNCTIONS(Cycles)

public:
    Cycles(const Three<Dictionary> &sides, Language language, Arbiter &arbiter);

    /// Asks about each, and takes back what the losing side has added to it.
    void breakAllIn(Dictionary &merged);

private:
    enum class Reach : quint8 { Superclasses, AllNeeds };

    /// Why one class has to come after another.
    struct Need
    {
        enum class Reason : quint8 { Superclass, CaseOf, Member };

        ElementId ofClass, needed;
        Reason reason = Reason::Superclass;
        ElementId member; ///< The property or type that refers to the needed class.
        bool operator==(const Need &) const = default;
    };

    static QList<Need> needsOf(const Dictionary &dictionary, ElementId ofClass, Reach reach);
    static bool has(const Dictionary &dictionary, const Need &need);
    static QList<Need> cycleThrough(const Dictionary &dictionary, const Need &first, Reach reach);

    QList<QList<Need>> newCyclesIn(const Dictionary &merged, Reach reach) const;
    bool breakOne(Dictionary &merged, Reach reach);
    Conflict conflictOver(const QList<Need> &cycle, Reach reach) const;
    QString lineageIn(const Dictionary &side, ElementId ofClass) const;
    QString needsIn(const Dictionary &side, const QList<Need> &cycle) const;
    void takeBack(Dictionary &merged, const Need &need, Resolution winner) const;

    const Three<Dictionary> &m_sides;
    Language m_language;
    Arbiter &m_arbiter;
    QList<Need> m_takenBack; ///< Each only once, or two resolutions might undo each other for ever.
};

} // namespace plib
