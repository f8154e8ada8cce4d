#pragma once

#include "reports/review.h"

namespace plib {

/// Which differences a reviewer wants to see. What is not set lets all through.
struct ReviewFilter
{
    std::optional<Verdict> verdict;
    std::optional<Difference> difference;
    std::optional<ElementKind> kind;
    std::optional<ElementId> branch;
    std::optional<Language> language; ///< Only elements whose wording in it differs.
    bool isOwnOnly = false;
    bool isWronglyNumberedOnly = false;
    bool operator==(const ReviewFilter &) const = default;
};

/// The two dictionaries of a review as one class tree and a few lists, each sorted by name.
class Outline
{
    Q_DECLARE_TR_FUNCTIONS(Outline)

public:
    enum class Section : quint8 { Classes, Properties, Types, Documents, Others };
    static constexpr int sectionCount = 5;

    struct Line
    {
        ElementId id;
        int parent = -1, depth = 0;
        bool isInOlder = false, isInNewer = false;
        /// A moved class has a second line, without its subclasses, where it used to be.
        bool isVacated = false;
        bool isMatch = false;         ///< It differs, and passes the filter.
        bool leadsToOwnMatch = false; ///< A line below it is a match with changes of its own.
        int matchesBelow = 0;
    };

    struct BranchTally
    {
        ElementId branch;
        std::array<int, 4> counts{}; ///< By Verdict.
        int total() const { return counts[0] + counts[1] + counts[2] + counts[3]; }
    };

    Outline(Review review, Language language);

    const Review &review() const { return m_review; }
    /// That of the names.
    const Language &language() const { return m_language; }
    QString nameOf(ElementId id) const { return m_review.nameOf(id, m_language); }
    static Section sectionOf(ElementKind kind);

    /// Parents come before their children. Unchanged classes are there if the filter is empty, or to lead to a match.
    QList<Line> lines(Section section, const ReviewFilter &filter) const;
    /// The differences that pass, in the order of the sections and their lines.
    QList<ElementId> matches(const ReviewFilter &filter) const;

    /// The top-level class under which the element is defined; null for suppliers and the like.
    ElementId branchOf(ElementId id) const { return m_branches.value(id.index()); }
    QString nameOfBranch(ElementId branch) const;
    /// The branch with the most first.
    QList<BranchTally> tallyOf(const QList<ElementId> &ids) const;
    /// In words; empty for an empty filter.
    QString describe(const ReviewFilter &filter) const;

private:
    void growTree();
    void fillLists();
    void findBranches();
    void sortByName(QList<Line> &lines) const;
    bool passes(ElementId id, const ReviewFilter &filter) const;
    bool differsIn(ElementId id, const Language &language) const;

    Review m_review;
    Language m_language, m_ofOlderPlain, m_ofNewerPlain;
    std::array<QList<Line>, sectionCount> m_lines;
    QList<ElementId> m_branches; // By id.
};

} // namespace plib
