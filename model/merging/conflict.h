#pragma once

#include "dictionary/attribute.h"
#include "merging/three.h"

#include <QCoreApplication>

#include <map>

namespace plib {

enum class Resolution : quint8 {
    Ours,
    Theirs,
    Both, ///< Theirs gets a new code.
};

/// The same from one run of a merge to the next.
struct ConflictPlace
{
    ElementId element; ///< Null for the file as a whole.
    Attribute attribute = Attribute::None;
    QString item; ///< Tells apart the conflicts of one attribute.

    bool operator==(const ConflictPlace &) const = default;
    bool operator<(const ConflictPlace &other) const
    {
        return std::tie(element, attribute, item) < std::tie(other.element, other.attribute, other.item);
    }
};

using Resolutions = std::map<ConflictPlace, Resolution>;

struct Conflict
{
    Q_DECLARE_TR_FUNCTIONS(Conflict)

public:
    enum class Kind : quint8 {
        Edits,
        Code,
        DeletedAndChanged,
        DeletedAndUsed,
        Cycle,
        Language,
        Untransferable,
        CycleOfNeeds,
    };

    Kind kind = Kind::Edits;
    ConflictPlace place;
    QString detail; ///< The language, value or part that it is about, in words.
    Three<QString> wordings;
    QList<Resolution> offered{Resolution::Ours, Resolution::Theirs};
    std::optional<Resolution> resolution;
    QString name, code; ///< Of the element.

    /// "Definition, German".
    QString subject() const;
    /// A sentence.
    QString explanation() const;
};

/// Collects the conflicts of one run, and answers those that have been resolved.
class Arbiter
{
public:
    explicit Arbiter(Resolutions resolutions)
        : m_resolutions(std::move(resolutions))
    {
    }

    /// An open conflict counts as ours. `holder` has the element.
    Resolution ask(Conflict conflict, const Printer &holder);
    /// By element, and within one by attribute.
    QList<Conflict> conflicts() const;

private:
    Resolutions m_resolutions;
    std::map<ConflictPlace, Conflict> m_conflicts;
};

} // namespace plib
