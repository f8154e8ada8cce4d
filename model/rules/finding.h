#pragma once

#include "dictionary/attribute.h"

namespace plib {

enum class Severity : quint8 { Error, Warning, Note };

struct Finding
{
    QLatin1StringView rule; ///< Never translated: "short_name_type.WR1".
    Severity severity = Severity::Error;
    ElementId element; ///< Null if the fault lies in no element.
    Attribute attribute = Attribute::None;
    Language language;  ///< Of a faulty wording; empty if the text is plain or the fault is not one of a text.
    qsizetype row = -1; ///< Of a faulty value in the element's value list, or part in its catalogue.
    QString message;
    /// The instance that holds the faulty value, and its line in the file as it was opened. 0 where there is none.
    quint64 instance = 0;
    qsizetype line = 0;
    ElementId related;  ///< The other element that the fault is about, if there is one.
    bool isNew = false; ///< The baseline does not have it.
    bool operator==(const Finding &) const = default;
};

/// The findings of a whole dictionary, by element. Copies are cheap.
class Findings
{
public:
    /// The null id stands for the file as a whole.
    const QList<Finding> &of(ElementId id) const { return id ? m_byElement.at(id) : m_ofFile; }
    void set(ElementId id, QList<Finding> findings);

    /// Those of the file first, then in the order of their elements' ids.
    QList<Finding> all() const;
    qsizetype count(Severity severity) const { return m_counts[size_t(severity)]; }
    /// The ids, in order, whose findings differ from those of an earlier state; the null id too.
    QList<ElementId> changedSince(const Findings &earlier) const;

private:
    QList<Finding> m_ofFile;
    ElementMap<QList<Finding>> m_byElement;
    std::array<qsizetype, 3> m_counts{};
};

} // namespace plib
